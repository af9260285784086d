package shadowlab.technique.basics;

import org.jspecify.annotations.Nullable;
import shadowlab.asset.Model;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.Sampler;

/**
 * The colour of a model's part, at each place on it.
 *
 * @param lit false for a sprite, whose shading is painted in
 */
public record Material(Rgba colour, @Nullable Sampler texture, boolean lit) {
    /** Texels that are clearer than this are cut out. */
    public static final double CUTOFF = 0.5;

    public static Material of(Model.Part part) {
        Model.Cutout cutout = part.cutout();
        if (cutout == null) {
            return new Material(Rgba.opaque(part.rgb()), null, true);
        }
        Sampler.Filter filter = cutout.sprite() ? Sampler.Filter.NEAREST : Sampler.Filter.LINEAR;
        return new Material(Rgba.WHITE, new Sampler(cutout.picture(), Sampler.Wrap.CLAMP, filter), !cutout.sprite());
    }

    /** Reads the varying in this slot only if there is a texture. */
    public Rgba at(Fragment fragment, int uvSlot) {
        return texture == null ? colour : texture.at(fragment.vec2(uvSlot));
    }
}
