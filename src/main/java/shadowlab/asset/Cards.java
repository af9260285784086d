package shadowlab.asset;

import java.util.List;
import java.util.stream.IntStream;
import shadowlab.asset.Model.Cutout;
import shadowlab.asset.Model.Part;
import shadowlab.geometry.Heading;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshBuilder;
import shadowlab.geometry.Square;
import shadowlab.geometry.Vec3;

/** Models made of flat pictures, whose clear texels are cut out. */
final class Cards {
    private static final int LEAF_CARDS = 13;
    private static final double GOLDEN_ANGLE = 137.5;
    private static final int SPRITE_FRAMES = 8;
    private static final Cutout LEAVES = new Cutout(new Picture("sprites", "leaves"), false);
    private static final Cutout RUNNER = new Cutout(new Picture("sprites", "runner"), true);

    private Cards() {}

    /** A crown of cards that lean every way, as in a game's tree. */
    static Part crown() {
        List<Square> cards = IntStream.range(0, LEAF_CARDS)
                .mapToObj(i -> {
                    Vec3 outwards = Heading.direction(80 - 105.0 * i / (LEAF_CARDS - 1), GOLDEN_ANGLE * i);
                    return Square.facing(
                            outwards.plus(Vec3.Y.times(0.4)), new Vec3(0, 1.5, 0).plus(outwards.times(0.55)), 1.05);
                })
                .toList();
        Mesh mesh = mesh(
                cards.stream().map(Square::corners).toList(),
                cards.stream().map(Square::normal).toList(),
                0,
                1);
        return new Part(mesh, mesh, 0xffffff, LEAVES);
    }

    /** One upright card in z = 0, which shows the frame of its sheet for a moment. */
    static List<Part> sprite(double seconds) {
        double frame = Math.floorMod((long) Math.floor(seconds * SPRITE_FRAMES), SPRITE_FRAMES);
        List<Vec3> corners =
                List.of(new Vec3(-0.75, 0, 0), new Vec3(0.75, 0, 0), new Vec3(0.75, 2, 0), new Vec3(-0.75, 2, 0));
        Mesh mesh = mesh(List.of(corners), List.of(Vec3.Z), (float) (frame / SPRITE_FRAMES), (float)
                ((frame + 1) / SPRITE_FRAMES));
        return List.of(new Part(mesh, mesh, 0xffffff, RUNNER));
    }

    private static Mesh mesh(List<List<Vec3>> cards, List<Vec3> normals, float left, float right) {
        MeshBuilder builder = new MeshBuilder();
        float[] uvs = new float[8 * cards.size()];
        for (int i = 0; i < cards.size(); i++) {
            Vec3 normal = normals.get(i);
            builder.polygon(cards.get(i).stream()
                    .map(corner -> builder.vertex(corner, normal))
                    .toList());
            System.arraycopy(new float[] {left, 0, right, 0, right, 1, left, 1}, 0, uvs, 8 * i, 8);
        }
        Mesh mesh = builder.build();
        return new Mesh(mesh.positions(), mesh.normals(), uvs, mesh.triangles());
    }
}
