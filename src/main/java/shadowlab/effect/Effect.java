package shadowlab.effect;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import shadowlab.asset.AssetOrigin;
import shadowlab.error.BadInput;
import shadowlab.glsl.spirv.Type;

/** A compiled effect file: passes that run in order. Two are the same only if they are one object. */
public final class Effect {
    /** A uniform that its declaration gives a value, which a scene may change. */
    public record OwnUniform(Type type, List<Double> initial) {}

    private final String file;
    private final AssetOrigin origin;
    private final String text;
    private final List<Pass> passes;
    private final Uniforms uniforms;

    Effect(String file, AssetOrigin origin, String text, List<Pass> passes, Uniforms uniforms) {
        this.file = file;
        this.origin = origin;
        this.text = text;
        this.passes = passes;
        this.uniforms = uniforms;
    }

    /**
     * Throws {@link BadInput} for all the faults that it finds.
     *
     * @param file its name in messages
     * @param readouts the values of a scene that uniforms may ask for, besides the {@link SuppliedUniforms}
     */
    public static Effect compile(String file, AssetOrigin origin, String text, Map<String, SceneValue> readouts) {
        return new EffectCompiler(file, text, readouts).compile(origin);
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

    /** By name, in the order of the file. */
    public Map<String, OwnUniform> ownUniforms() {
        return uniforms.own();
    }

    public boolean usesProjector() {
        return uniforms.usesProjector();
    }

    /** The most pixels that a view can have before the targets are past their limit. */
    public long mostPixels() {
        long fixed = bytesOfTargets(0);
        return (Target.MOST_BYTES - fixed) / Math.max(1, bytesOfTargets(1) - fixed);
    }

    void requireRoomFor(long viewPixels) {
        Set<Target> seen = new HashSet<>();
        long bytes = 0;
        for (Pass pass : passes) {
            bytes += pass.settings()
                    .target()
                    .filter(seen::add)
                    .map(it -> it.bytes(viewPixels))
                    .orElse(0L);
            if (bytes > Target.MOST_BYTES) {
                throw new BadInput(file, pass.line(), "with this pass, the targets take more than the limit of 256 MB");
            }
        }
    }

    private long bytesOfTargets(long viewPixels) {
        return passes.stream()
                .flatMap(pass -> pass.settings().target().stream())
                .distinct()
                .mapToLong(it -> it.bytes(viewPixels))
                .sum();
    }

    @Override
    public String toString() {
        return origin.name();
    }
}
