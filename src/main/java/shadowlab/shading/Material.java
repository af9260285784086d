package shadowlab.shading;

import org.jspecify.annotations.Nullable;
import shadowlab.asset.MaterialOptions;
import shadowlab.asset.Model;
import shadowlab.geometry.Vec2;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;

/**
 * The colour of a model's part, at each place on it.
 *
 * @param coloured whether its vertices have colours
 * @param lit false for the floor, and where the shading is painted in
 * @param glow the texture of its emission
 */
public record Material(
        Rgba colour,
        @Nullable Sampler texture,
        boolean coloured,
        boolean lit,
        MaterialOptions options,
        @Nullable Sampler glow) {
    static Material of(Model.Part part, boolean isFloor) {
        return new Material(
                Rgba.opaque(part.rgb()),
                part.texture() == null ? null : new Sampler(part.texture()),
                part.surface().colours().length > 0,
                part.options().lit() && !isFloor,
                part.options(),
                part.options()
                        .emission()
                        .map(MaterialOptions.Emission::texture)
                        .map(Sampler::new)
                        .orElse(null));
    }

    /** For a fragment whose vertices went through a {@link VertexTransform}. */
    public Rgba at(Fragment fragment) {
        Rgba own = coloured ? colour.times(fragment.vec3(VertexTransform.COLOUR)) : colour;
        if (texture == null) {
            return own;
        }
        Rgba texel = texture.at(fragment.vec2(VertexTransform.UV));
        // Where a picture is clear and yet makes no hole, the part's own colour shows.
        return own.times(options.cutsOut() ? texel.rgb() : new Vec3(1, 1, 1).towards(texel.rgb(), texel.alpha()));
    }

    /** Adds its own light. Amounts of light are about the squares of the screen's values. */
    public Rgba withEmission(Rgba reflected, Fragment fragment) {
        if (options.emission().isEmpty()) {
            return reflected;
        }
        Rgba factor = Rgba.opaque(options.emission().get().rgb());
        Rgba own = glow == null
                ? factor
                : factor.times(glow.at(fragment.vec2(VertexTransform.UV)).rgb());
        return new Rgba(
                Math.hypot(reflected.red(), own.red()),
                Math.hypot(reflected.green(), own.green()),
                Math.hypot(reflected.blue(), own.blue()),
                1);
    }

    /** Reads the varyings from this slot on, which are u, v and alpha, only if there can be holes. */
    public boolean isHole(Fragment fragment, int uvSlot) {
        return options.cutsOut()
                && !fragment.test(
                        "solid",
                        fragment.note("cutout", cutout(fragment.vec3(uvSlot))).alpha() >= options.cutoff());
    }

    public boolean isHole(Vec3 uvAndAlpha) {
        return cutout(uvAndAlpha).alpha() < options.cutoff();
    }

    private Rgba cutout(Vec3 uvAndAlpha) {
        Rgba texel = texture == null ? colour : texture.at(new Vec2(uvAndAlpha.x(), uvAndAlpha.y()));
        return texel.withAlpha(texel.alpha() * options.alpha() * (coloured ? uvAndAlpha.z() : 1));
    }
}
