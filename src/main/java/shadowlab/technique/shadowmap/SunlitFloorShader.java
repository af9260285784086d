package shadowlab.technique.shadowmap;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.geometry.Vec4;
import shadowlab.raster.DepthMap;
import shadowlab.raster.Fragment;
import shadowlab.raster.Rgba;
import shadowlab.raster.RowShader;
import shadowlab.raster.Shader;
import shadowlab.raster.Vertex;
import shadowlab.shading.LitShader;
import shadowlab.shading.Material;

/** A plain floor under the sun has only two colours and one bias, and is most of a picture's pixels. */
record SunlitFloorShader(Mat4 clipFromWorld, ShadowMapFace face, double bias, Rgba lit, Rgba shaded)
        implements RowShader {
    private static final List<Vec4> MAPS_SIDES =
            List.of(new Vec4(1, 0, 0, 0), new Vec4(0, 1, 0, 0), new Vec4(-1, 0, 0, 1), new Vec4(0, -1, 0, 1));

    /** Nothing, for any other surface or light, or a sun that grazes the side that is seen. */
    static Optional<Shader> of(LitShader whole, ShadowMapFace face) {
        Material material = whole.materials().parts().get(0);
        if (!whole.drawable().isFloor() || whole.light().w() != 0 || material.texture() != null) {
            return Optional.empty();
        }
        Vec3 corner = whole.drawable().surface().vertex(0);
        Vec3 front = whole.drawable().faceNormal(0).unit();
        Vec3 normal = front.dot(whole.transform().camera().eye().minus(corner)) < 0 ? front.negated() : front;
        double facing = normal.dot(whole.light().xyz());
        LookupSettings lookup = face.lookup();
        return facing < ShadowMapFace.EDGE_ON
                ? Optional.empty()
                : Optional.of(new SunlitFloorShader(
                        whole.transform().clipFromModel(),
                        face,
                        lookup.bias() + lookup.slope() * face.depthSlope(corner, normal),
                        material.colour().times(whole.shine(normal, facing)),
                        material.colour().times(whole.shine(normal, 0))));
    }

    @Override
    public Vec4 vertex(Vertex vertex) {
        vertex.pass(0, face.textureFromWorld().times(vertex.position()));
        return clipFromWorld.times(vertex.position());
    }

    @Override
    public Rgba fragment(Fragment fragment) {
        Vec4 place = fragment.vec4(0);
        return UnfilteredLookup.behindStored(face.map(), place.x(), place.y(), place.z(), place.w()) > bias
                ? shaded
                : lit;
    }

    /** Only the part of the row that the map covers is looked up. */
    @Override
    public void shadeRow(Vec4 first, Vec4 step, int[] colours, int count) {
        double from = 0;
        double to = count;
        for (Vec4 side : MAPS_SIDES) {
            double crossing = -side.dot(first) / side.dot(step);
            from = side.dot(step) > 0 ? Math.max(from, crossing) : from;
            to = side.dot(step) < 0 ? Math.min(to, crossing + 1) : to;
        }
        Arrays.fill(colours, 0, count, lit.packed());
        darken(first, step, colours, (int) from, (int) to);
    }

    private void darken(Vec4 first, Vec4 step, int[] colours, int from, int to) {
        int dark = shaded.packed();
        DepthMap map = face.map();
        for (int i = from; i < to; i++) {
            if (UnfilteredLookup.behindStored(
                            map,
                            first.x() + i * step.x(),
                            first.y() + i * step.y(),
                            first.z() + i * step.z(),
                            first.w() + i * step.w())
                    > bias) {
                colours[i] = dark;
            }
        }
    }
}
