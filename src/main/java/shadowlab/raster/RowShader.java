package shadowlab.raster;

import shadowlab.geometry.Vec4;

/** An opaque shader with one vec4 for its varyings, which can colour a whole row of fragments at once. */
public interface RowShader extends Shader {
    @Override
    default int varyings() {
        return 4;
    }

    /** Fragment i has the varyings first + i × step, times some positive factor. Colours are 0xAARRGGBB. */
    void shadeRow(Vec4 first, Vec4 step, int[] colours, int count);
}
