package shadowlab.glsl.translate;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import shadowlab.glsl.scalar.Value;
import shadowlab.glsl.scalar.Values;
import shadowlab.glsl.spirv.Instruction;
import shadowlab.glsl.spirv.Type;
import shadowlab.glsl.spirv.Variable;

/** Tells an {@link Observer} of what the instructions do. */
final class Events {

    /** The names that glslang gives to variables of its own. */
    private static final Set<String> TEMPORARIES = Set.of("", "param", "indexable");

    private static final Type BOOL = new Type.Single(Type.Scalar.BOOL);

    private final Observer observer;
    private final Translator translator;
    private final Variables variables;

    /** The variables that the code so far may have given a value. */
    private final Set<Integer> written = new HashSet<>();

    private int line;
    private int lineTold;

    Events(Observer observer, Translator translator, Variables variables) {
        this.observer = observer;
        this.translator = translator;
        this.variables = variables;
    }

    void begin(Instruction it) {
        line = it.line();
        if (it.showsLineRan() && line != lineTold) {
            flag(Observer.Kind.LINE, "", () -> translator.code().constant(1));
        }
        lineTold = it.showsLineRan() ? line : 0;
    }

    void assigned(Pointer to, int count) {
        Variable variable = to.variable();
        written.add(variable.id());
        Pointer shown = variable.type().size() <= Translator.LARGEST_REPORTED_WHOLE
                ? Pointer.to(variable, translator.code())
                : to;
        String name = variable.name();
        if (name.isEmpty()
                && variable.type() instanceof Type.Struct block
                && block.isBlock()
                && to.offset().isConstant()) {
            // Such as gl_Position, which is a member of a block that has no name.
            Type.Member member = block.memberAt(to.offset().number());
            name = member.name();
            shown = new Pointer(variable, member.type(), translator.code().constant(member.offset()));
        }
        tell(Observer.Kind.ASSIGNMENT, line, name, shown, count < shown.type().size());
    }

    void read(Pointer from) {
        Variable variable = from.variable();
        boolean isGlobal = variable.storage() == Variable.Storage.GLOBAL;
        if ((variable.storage() == Variable.Storage.LOCAL || isGlobal)
                && variable.initial() == 0
                && !written.contains(variable.id())
                && !TEMPORARIES.contains(variable.name())) {
            undefined(
                    (isGlobal ? "unsetGlobal " : "unset ") + variable.name(),
                    () -> translator.code().constant(1));
        }
    }

    void indexed(Pointer array, Value index) {
        undefined(
                "index",
                () -> index.less(index.like(0))
                        .or(index.like(array.type().count()).atMost(index)));
    }

    void argument(int functionLine, String name, Pointer value) {
        tell(Observer.Kind.ARGUMENT, functionLine, name, value, false);
    }

    /** A condition, or a function's result. */
    void value(Observer.Kind kind, int id) {
        Type type = translator.module().typeOf(id);
        if (type.size() <= Translator.LARGEST_REPORTED_WHOLE) {
            tell(kind, "", type, () -> translator.values(id));
        }
    }

    void lookedUp(String sampler, Supplier<Values> place, Values result) {
        tell(
                Observer.Kind.LOOKUP,
                sampler,
                Type.floats(3 + result.size()),
                () -> Values.joined(Stream.of(place.get(), result)));
    }

    void discarded() {
        flag(Observer.Kind.DISCARD, "", () -> translator.code().constant(1));
    }

    void undefined(String why, Supplier<Value> condition) {
        flag(Observer.Kind.UNDEFINED, why, condition);
    }

    private void flag(Observer.Kind kind, String name, Supplier<Value> value) {
        tell(kind, name, BOOL, () -> Values.of(value.get()));
    }

    private void tell(Observer.Kind kind, String name, Type type, Supplier<Values> values) {
        observer.observe(new Observer.Event(kind, line, name, type, false, values), translator);
    }

    private void tell(Observer.Kind kind, int at, String name, Pointer shown, boolean isPartial) {
        if (!TEMPORARIES.contains(name)
                && shown.type().size() <= Translator.LARGEST_REPORTED_WHOLE
                && !(shown.type().part(0) instanceof Type.Sampler)) {
            observer.observe(
                    new Observer.Event(kind, at, name, shown.type(), isPartial, () -> variables.load(shown)),
                    translator);
        }
    }
}
