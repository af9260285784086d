package shadowlab.effect;

import shadowlab.effect.supply.Supplies;

/** The built-in effects that are used as they stand, whatever the technique. Each one's first pass has its shaders. */
public final class StandardEffects {
    public static final Effect SURFACE = read("surface.glsl");
    /** Where there are colours, it draws opaque black. */
    public static final Effect DEPTH = read("depth.glsl");

    public static final Effect WIRES = read("wires.glsl");

    private StandardEffects() {}

    private static Effect read(String file) {
        return Effect.builtIn(file, ShaderFolder.text(file), Supplies.COMMON);
    }
}
