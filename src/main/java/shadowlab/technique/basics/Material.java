package shadowlab.technique.basics;

import org.jspecify.annotations.Nullable;
import shadowlab.asset.Model;
import shadowlab.asset.Texture;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;

/**
 * The colour of a model's part, at each place on it.
 *
 * @param cutoff texels that are clearer than this are holes
 * @param coloured whether its vertices have colours
 * @param lit false for the floor, and for a sprite, whose shading is painted in
 */
public record Material(Rgba colour, @Nullable Sampler texture, double cutoff, boolean coloured, boolean lit) {
    static Material of(Model.Part part, boolean isFloor) {
        Texture texture = part.texture();
        boolean sprite = texture != null && texture.sprite();
        return new Material(
                Rgba.opaque(part.rgb()),
                texture == null
                        ? null
                        : new Sampler(
                                texture.picture(),
                                texture.wrap(),
                                sprite ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR),
                texture == null ? 0 : texture.cutoff(),
                part.surface().colours().length > 0,
                !sprite && !isFloor);
    }

    /** For a fragment whose vertices went through a {@link Placement}. */
    public Rgba at(Fragment fragment) {
        Rgba own = coloured ? colour.times(fragment.vec3(Placement.COLOUR)) : colour;
        if (texture == null) {
            return own;
        }
        Rgba texel = texture.at(fragment.vec2(Placement.UV));
        // Where a picture is clear and yet makes no hole, the part's own colour shows.
        return own.times(cutoff > 0 ? texel.rgb() : new Vec3(1, 1, 1).towards(texel.rgb(), texel.alpha()));
    }

    /** Reads the varying in this slot only if there can be holes. */
    public boolean isHole(Fragment fragment, int uvSlot) {
        return texture != null
                && cutoff > 0
                && !fragment.test(
                        "solid",
                        fragment.note("cutout", texture.at(fragment.vec2(uvSlot)))
                                        .alpha()
                                >= cutoff);
    }
}
