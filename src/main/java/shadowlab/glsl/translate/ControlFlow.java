package shadowlab.glsl.translate;

import static org.lwjgl.util.spvc.Spv.*;
import static org.lwjgl.util.spvc.Spv.SpvOpBranch;
import static org.lwjgl.util.spvc.Spv.SpvOpBranchConditional;
import static org.lwjgl.util.spvc.Spv.SpvOpFunctionCall;
import static org.lwjgl.util.spvc.Spv.SpvOpKill;
import static org.lwjgl.util.spvc.Spv.SpvOpLoopMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpPhi;
import static org.lwjgl.util.spvc.Spv.SpvOpReturn;
import static org.lwjgl.util.spvc.Spv.SpvOpReturnValue;
import static org.lwjgl.util.spvc.Spv.SpvOpSelectionMerge;
import static org.lwjgl.util.spvc.Spv.SpvOpSwitch;
import static org.lwjgl.util.spvc.Spv.SpvOpUnreachable;
import static org.lwjgl.util.spvc.Spv.SpvOpVariable;

import java.util.List;
import java.util.Map;
import shadowlab.glsl.scalar.Code;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.BasicBlock;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.SpirvFunction;
import shadowlab.glsl.spirv.SpirvModule;

/** Follows a shader's branches, loops and calls. Each call is inlined, as a GPU's compiler does. */
final class ControlFlow {
    /** Ids that SPIR-V never uses, for two variables of our own and for the label at the shader's end. */
    static final int DISCARDED = -1;

    private static final int TURNS = -2;
    private static final int END = -3;

    private static final int MOST_UNROLLED_TURNS = 64;
    private static final int MOST_UNROLLED_OPERATIONS = 700;

    private final Translator translator;
    private final SpirvModule module;
    private final Code code;
    private final Paths paths;
    private final Plan plan;
    private final Writes writes;

    ControlFlow(Translator translator, Paths paths, Plan plan) {
        this.translator = translator;
        this.paths = paths;
        this.plan = plan;
        module = translator.module();
        code = translator.code();
        writes = new Writes(module);
    }

    void runMain() {
        paths.set(TURNS, Values.of(code.constant(0)));
        paths.set(DISCARDED, Values.of(code.constant(0)));
        if (call(module.main())) {
            paths.leave(END);
        }
        if (!paths.join(END)) {
            paths.beginUnreachable();
        }
    }

    /** Returns whether it ever returns. Its id serves as the label to return to, and as the variable for its result. */
    private boolean call(SpirvFunction function) {
        paths.leave(function.blocks().get(0).label());
        run(function, function.blocks());
        boolean returns = paths.join(function.id());
        if (returns) {
            function.blocks().get(0).instructions().stream()
                    .filter(it -> it.opcode() == SpvOpVariable)
                    .forEach(it -> paths.forget(it.operand(1)));
        }
        return returns;
    }

    private void run(SpirvFunction function, List<BasicBlock> blocks) {
        int at = 0;
        while (at < blocks.size()) {
            BasicBlock block = blocks.get(at);
            int end = at + 1;
            if (block.loop().isPresent()) {
                while (blocks.get(end).label() != block.loop().get().operand(0)) {
                    end++;
                }
                loop(function, blocks.subList(at, end));
            } else if (paths.join(block.label())) {
                run(function, block);
            }
            translator.spend(1);
            at = end;
        }
    }

    /** Unrolled, a short loop's counter is a constant in each turn, and much of its work can be done beforehand. */
    private void loop(SpirvFunction function, List<BasicBlock> blocks) {
        BasicBlock header = blocks.get(0);
        int before = code.size();
        for (int turn = 0; !plan.isRolled(header) && paths.leadTo(header.label()); turn++) {
            if (turn > MOST_UNROLLED_TURNS
                    || code.size() - before > MOST_UNROLLED_OPERATIONS
                    || !plan.hasRoomToUnroll()) {
                plan.roll(header);
            } else if (paths.join(header.label())) {
                countTurns(Math.min(turn, 1));
                turn(function, blocks);
            }
        }
        if (paths.join(header.label())) {
            Paths.Path start = paths.beginLoop(changedIn(blocks));
            turn(function, blocks);
            if (paths.join(header.label())) {
                code.invoke(
                        "turn",
                        countTurns(1),
                        code.constant(header.loop().orElseThrow().line()));
                paths.repeat(start);
            }
        }
    }

    private void turn(SpirvFunction function, List<BasicBlock> loop) {
        run(function, loop.get(0));
        run(function, loop.subList(1, loop.size()));
    }

    private Value countTurns(int more) {
        Value turns = paths.get(TURNS).orElseThrow().first().plus(more);
        paths.set(TURNS, Values.of(turns));
        return turns;
    }

    private Map<Integer, Values> changedIn(List<BasicBlock> loop) {
        Map<Integer, Values> changed = translator.inRegisters(writes.in(loop));
        for (int id : List.of(TURNS, Translator.WATCHED)) {
            paths.get(id).ifPresent(values -> changed.put(id, values));
        }
        return changed;
    }

    private void run(SpirvFunction function, BasicBlock block) {
        for (Instruction it : block.instructions()) {
            translator.begin(it);
            switch (it.opcode()) {
                case SpvOpLoopMerge, SpvOpSelectionMerge -> {}
                case SpvOpBranch -> goTo(it.operand(0), block);
                case SpvOpBranchConditional -> branch(it, block);
                case SpvOpSwitch -> choose(it, block);
                case SpvOpPhi -> translator.define(it.operand(1), phi(it));
                case SpvOpReturn, SpvOpUnreachable -> paths.leave(function.id());
                case SpvOpReturnValue -> {
                    translator.events().value(Observer.Kind.RETURN, it.operand(0));
                    paths.set(function.id(), translator.values(it.operand(0)));
                    paths.leave(function.id());
                }
                case SpvOpKill -> {
                    translator.events().discarded();
                    paths.set(DISCARDED, Values.of(code.constant(1)));
                    paths.leave(END);
                }
                case SpvOpFunctionCall -> {
                    if (!call(it)) {
                        return;
                    }
                }
                default -> translator.run(it);
            }
        }
    }

    private boolean call(Instruction it) {
        SpirvFunction called = module.function(it.operand(2));
        for (int i = 0; i < called.parameters().size(); i++) {
            translator.alias(called.parameters().get(i), it.operand(3 + i), called.line());
        }
        boolean returns = call(called);
        if (returns) {
            translator.define(
                    it.operand(1), paths.get(called.id()).orElseGet(() -> translator.zeros(called.returns())));
            paths.forget(called.id());
        }
        return returns;
    }

    private void branch(Instruction it, BasicBlock from) {
        // The two halves of && and || meet again in a phi. They are no statement of their own.
        if (from.end().map(label -> module.phisAt(label).isEmpty()).orElse(true)) {
            translator
                    .events()
                    .value(from.beginsChoice() ? Observer.Kind.CONDITION : Observer.Kind.LOOP_TEST, it.operand(0));
        }
        if (paths.fork(translator.values(it.operand(0)).first(), () -> goTo(it.operand(1), from))) {
            goTo(it.operand(2), from);
        }
    }

    private void choose(Instruction it, BasicBlock from) {
        Value selector = translator.values(it.operand(0)).first();
        for (int i = 2; i < it.count(); i += 2) {
            int label = it.operand(i + 1);
            if (!paths.fork(selector.equalTo(code.constant(it.operand(i))), () -> goTo(label, from))) {
                return;
            }
        }
        goTo(it.operand(1), from);
    }

    /** A phi is taken as a variable, which each way to its block sets. */
    private void goTo(int label, BasicBlock from) {
        for (Instruction phi : module.phisAt(label)) {
            for (int i = 2; i < phi.count(); i += 2) {
                if (phi.operand(i + 1) == from.label()) {
                    paths.set(phi.operand(1), translator.values(phi.operand(i)));
                }
            }
        }
        paths.leave(label);
    }

    private Values phi(Instruction it) {
        Values values = paths.get(it.operand(1)).orElseThrow();
        paths.forget(it.operand(1));
        return values;
    }
}
