package shadowlab.glsl;

import java.util.List;
import shadowlab.asset.Picture;
import shadowlab.glsl.translate.Sampling;

/** The values of a program's uniforms for one draw, by name. */
public interface Bindings {
    /** The array is an int[] or a float[], as its {@link Sampling.Format} says. */
    record Texels(int width, int height, Object array) {
        public static Texels of(Picture picture) {
            return new Texels(picture.pixels().getWidth(), picture.pixels().getHeight(), picture.argb());
        }
    }

    /** As many as the uniform's type has. A matrix's come column by column. */
    List<Double> numbers(String name);

    /** Its layers, of which only an array texture has more than one. */
    List<Texels> texture(String name);

    Sampling sampling(String name);
}
