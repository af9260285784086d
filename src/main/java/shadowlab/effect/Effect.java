package shadowlab.effect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import shadowlab.asset.AssetOrigin;
import shadowlab.collections.Lists;
import shadowlab.effect.supply.Loop;
import shadowlab.effect.supply.ProjectorSupplies;
import shadowlab.effect.supply.Supplies;
import shadowlab.error.BadInput;
import shadowlab.glsl.spirv.Type;
import shadowlab.text.Text;

/** An effect file: passes that run in order. Two are the same only if they are one object. */
public final class Effect {
    /** A uniform that its declaration gives a value, which a scene may change. */
    public record OwnUniform(Type type, List<Double> initial, int line) {}

    /** Something that a pass can do without, but whose absence is most likely an oversight. */
    public record Omission(Pass pass, int line, String cause) {}

    /** All that can follow '#pragma'. */
    public static final List<String> PRAGMAS = Lists.concat(
            List.of("pass", "vertex", "fragment"), DrawList.PRAGMAS, PassSettings.PRAGMAS, List.of("sample"));

    private final String file;
    private final AssetOrigin origin;
    private final String text;
    private final boolean isBuiltIn;
    private final EffectCompiler compiler;
    private final List<Pass> passes;
    private final boolean readsLayers;

    private Effect(String file, AssetOrigin origin, String text, Supplies supplies, boolean isBuiltIn) {
        this.file = file;
        this.origin = origin;
        this.text = text;
        this.isBuiltIn = isBuiltIn;
        EffectText sorted = new EffectText(file, text);
        compiler = new EffectCompiler(file, sorted, supplies);
        passes = compiler.passes();
        readsLayers = sorted.mentions("sampler2DArray");
    }

    /** A user's. Throws {@link BadInput} for all the faults that it finds. The file is its name in messages. */
    public static Effect compile(String file, AssetOrigin origin, String text, Supplies supplies) {
        Effect effect = new Effect(file, origin, text, supplies, false);
        effect.compiler.check(effect.passes);
        effect.requireRoomFor(0);
        return effect;
    }

    /** One of the program's own. A pass's shaders are compiled when it first draws, so no one else waits for glslang. */
    public static Effect builtIn(String file, String text, Supplies supplies) {
        return new Effect("shaders/" + file, AssetOrigin.builtIn(file), text, supplies, true);
    }

    public AssetOrigin origin() {
        return origin;
    }

    public String text() {
        return text;
    }

    public List<Pass> passes() {
        return passes;
    }

    public List<Omission> omissions() {
        return compiler.omissionsIn(passes);
    }

    /** By name, in the order of the file. */
    public Map<String, OwnUniform> ownUniforms() {
        return compiler.uniforms().own();
    }

    /** How many numbers a variable of its fragment shaders has; the most, if several have its name. */
    public int sizeOf(String variable) {
        return passes.stream()
                .mapToInt(pass -> pass.shaders().fragment().sizeOf(variable))
                .max()
                .orElse(0);
    }

    /** Whether any pass says which fragments are shadow. */
    public boolean hasMask() {
        return passes.stream().anyMatch(pass -> pass.settings().mask().isPresent());
    }

    public boolean usesProjector() {
        return compiler.uniforms().usesProjector()
                || passes.stream()
                        .anyMatch(pass -> pass.settings().draws().each().equals(Optional.of(ProjectorSupplies.EACH)));
    }

    /** The most pixels that a view can have before the targets are past their limit. */
    public long mostPixels() {
        long fixed = bytesOfTargets(passes, 0);
        return (Target.MOST_BYTES - fixed) / Math.max(1, bytesOfTargets(passes, 1) - fixed);
    }

    public boolean isPremultiplied(Target target) {
        return compiler.textures().anySamplingOf(target.name()).premultiplies();
    }

    boolean isBuiltIn() {
        return isBuiltIn;
    }

    boolean readsLayers() {
        return readsLayers;
    }

    /** The built-in effects keep to limits of their own, such as a shadow map's size. */
    void requireRoomFor(long viewPixels) {
        for (int i = 0; i < passes.size() && !isBuiltIn; i++) {
            if (bytesOfTargets(passes.subList(0, i + 1), viewPixels) > Target.MOST_BYTES) {
                throw new BadInput(file, passes.get(i).line(), Text.of("effect.targetsTooLarge"));
            }
        }
    }

    private long bytesOfTargets(List<Pass> of, long viewPixels) {
        Map<Target, Long> bytes = new HashMap<>();
        for (Pass pass : of) {
            int layers =
                    readsLayers ? pass.settings().draws().each().map(Loop::most).orElse(1) : 1;
            pass.settings().target().ifPresent(it -> bytes.merge(it, layers * it.bytes(viewPixels), Math::max));
        }
        return bytes.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public String toString() {
        return origin.name();
    }
}
