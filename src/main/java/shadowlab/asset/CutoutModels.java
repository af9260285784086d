package shadowlab.asset;

import java.util.List;
import shadowlab.asset.Model.Part;
import shadowlab.collections.Lists;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/** Models made of flat pictures, whose clear texels are cut out. */
final class CutoutModels {
    private static final int LEAF_CARDS = 13;
    private static final double GOLDEN_ANGLE = 137.5;

    private static final Texture LEAVES = Texture.of(new Picture("sprites", "leaves"), Wrap.CLAMP);
    static final SpriteSheet RUNNER = new SpriteSheet(new Picture("sprites", "runner"), 8, 1);

    private CutoutModels() {}

    /** A crown of cards that lean every way, as in a game's tree. */
    static Part crown() {
        List<Square> cards = Lists.generate(LEAF_CARDS, i -> {
            Vec3 outwards = Heading.direction(80 - 105.0 * i / (LEAF_CARDS - 1), GOLDEN_ANGLE * i);
            return Square.facing(
                    outwards.plus(Vec3.Y.times(0.4)), new Vec3(0, 1.5, 0).plus(outwards.times(0.55)), 1.05);
        });
        Mesh mesh = mesh(
                cards.stream().map(Square::corners).toList(),
                cards.stream().map(Square::normal).toList(),
                new float[] {0, 0, 1, 0, 1, 1, 0, 1});
        return new Part(mesh, mesh, 0xffffff, LEAVES, MaterialOptions.CUT_OUT);
    }

    static Mesh mesh(List<List<Vec3>> cards, List<Vec3> normals, float[] cornerUvs) {
        MeshBuilder builder = new MeshBuilder();
        float[] uvs = new float[8 * cards.size()];
        for (int i = 0; i < cards.size(); i++) {
            Vec3 normal = normals.get(i);
            builder.polygon(cards.get(i).stream()
                    .map(corner -> builder.vertex(corner, normal))
                    .toList());
            System.arraycopy(cornerUvs, 0, uvs, 8 * i, 8);
        }
        return builder.build().withUvs(uvs);
    }
}
