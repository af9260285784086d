package shadowlab.asset;

import static shadowlab.asset.ModelParts.lump;
import static shadowlab.asset.ModelParts.moved;
import static shadowlab.asset.ModelParts.turned;
import static shadowlab.asset.SolidShapes.box;
import static shadowlab.asset.SolidShapes.lathe;
import static shadowlab.asset.SolidShapes.prism;

import java.util.List;
import java.util.function.DoubleFunction;
import shadowlab.collections.Lists;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.MeshJoiner;
import shadowlab.geometry.Vec3;

/** The scenery of the game. */
final class IslandModels {
    private static final int PLASTER = 0xfdf0d5;
    private static final int TILES = 0xe2604a;
    private static final int TIMBER = 0x96603c;
    private static final int PLANKS = 0xd9a566;
    private static final int ROCK = 0xb4b6c4;
    private static final int BLUE = 0x4f86c6;
    private static final int LAMPLIGHT = 0xffdf7e;
    private static final int LEAVES = 0x6fbf5a;
    private static final int DARK_LEAVES = 0x3f9b63;

    private IslandModels() {}

    /** What hangs under the floor, and the clouds around it. */
    static List<Model.Part> island() {
        double corner = IslandGround.SIDE / Math.sqrt(2);
        ModelParts parts = new ModelParts()
                .add(0x62ad4b, turned(lathe(4, corner - 0.2, -0.3, corner, -0.3, corner, 0), Vec3.Y, 45))
                .add(0xb07d52, turned(lathe(4, 0, -1.2, corner - 0.5, -1.2, corner - 0.15, -0.3), Vec3.Y, 45));
        for (int i = 0; i < 16; i++) {
            double x = 2.7 * (i % 4 - 1.5);
            double z = 2.7 * (Math.floor(i / 4.0) - 1.5);
            double depth = 5.6 - 0.45 * Math.hypot(x, z) + 0.5 * Math.sin(5 * i);
            Mesh crag = lathe(5, 0, -depth, 1.15, -0.6 * depth, 1.65, -1.15);
            parts.add(i % 3 == 0 ? 0x8d8494 : 0xa1908c, moved(turned(crag, Vec3.Y, 47 * i), x, 0, z));
        }
        return parts.add(
                        0xffffff,
                        cloud(-10, -1.4, 1, 1),
                        cloud(9, -2.2, -3, 1.1),
                        cloud(-7, 1.5, -13, 0.9),
                        cloud(6, 1, -16, 1.2))
                .parts();
    }

    private static Mesh cloud(double x, double y, double z, double size) {
        Mesh puffs = MeshJoiner.joined(List.of(puff(0, 0.2, 0.95), puff(-1.15, 0, 0.65), puff(1.15, 0, 0.72)));
        return moved(puffs.projected(Mat4.scaling(size)), x, y, z);
    }

    private static Mesh puff(double x, double y, double radius) {
        Mesh ball = lathe(12, 0, -0.5, 0.6, -0.5, 0.9, -0.35, 1, 0, 0.9, 0.4, 0.68, 0.7, 0.36, 0.88, 0, 0.93);
        return moved(ball.projected(Mat4.scaling(radius)), x, y, 0);
    }

    static List<Model.Part> cottage() {
        return new ModelParts()
                .add(PLASTER, prism(-1.1, 1.1, -1.3, 0, 1.3, 0, 1.3, 1.9, 0, 3, -1.3, 1.9))
                .add(
                        TILES,
                        prism(-1.35, 1.35, 0, 3, 1.6, 1.65, 1.72, 1.82, 0, 3.27),
                        prism(-1.35, 1.35, 0, 3, 0, 3.27, -1.72, 1.82, -1.6, 1.65))
                .add(ROCK, box(-1.36, 0, -1.16, 1.36, 0.25, 1.16), box(0.55, 2.3, -0.7, 0.95, 3.45, -0.3))
                .add(BLUE, prism(1.1, 1.19, -0.95, 0, -0.2, 0, -0.2, 1.2, -0.4, 1.45, -0.75, 1.45, -0.95, 1.2))
                .add(
                        TIMBER,
                        box(-1.3, 1.72, 1.1, 1.3, 1.84, 1.15),
                        box(0.2, 0.65, 1.1, 1, 1.45, 1.13),
                        box(0.57, 0.65, 1.1, 0.63, 1.45, 1.17),
                        box(0.2, 1.02, 1.1, 1, 1.08, 1.17),
                        box(1.3, 0.65, -0.45, 1.33, 1.45, 0.45))
                .add(
                        LAMPLIGHT,
                        box(0.28, 0.73, 1.1, 0.92, 1.37, 1.15),
                        box(1.3, 0.73, -0.37, 1.35, 1.37, 0.37),
                        moved(turned(lathe(8, 0, 0, 0.22, 0, 0.22, 0.05, 0, 0.05), Vec3.X, 90), 0, 2.3, 1.1))
                .parts();
    }

    /** Its four sails look the same after a quarter turn, which takes two seconds. */
    static Model windmill(String name) {
        List<Model.Part> tower = new ModelParts()
                .add(PLASTER, turned(lathe(8, 0, 0, 1.1, 0, 0.72, 3, 0, 3), Vec3.Y, 22.5))
                .add(ROCK, turned(lathe(8, 0, 0, 1.18, 0, 1.14, 0.4, 0, 0.4), Vec3.Y, 22.5))
                .add(BLUE, turned(lathe(8, 0, 3, 0.92, 3, 0.7, 3.6, 0, 4.1), Vec3.Y, 22.5))
                .add(TIMBER, box(-0.3, 0, 0.8, 0.3, 1.15, 1.12), box(-0.08, 3.12, 0.6, 0.08, 3.28, 1.2))
                .parts();
        ModelParts cross = new ModelParts();
        for (int degrees = 0; degrees < 360; degrees += 90) {
            cross.add(TIMBER, turned(box(0, -0.05, -0.04, 1.9, 0.05, 0.04), Vec3.Z, degrees))
                    .add(TILES, turned(box(0.5, 0.05, -0.02, 1.85, 0.5, 0.02), Vec3.Z, degrees));
        }
        List<Model.Part> sails = cross.parts();
        DoubleFunction<List<Model.Part>> at = seconds -> {
            Mat4 hub = Mat4.translation(new Vec3(0, 3.2, 1.1)).times(Mat4.rotation(Vec3.Z, 25 - 45 * seconds));
            return Lists.concat(
                    tower, sails.stream().map(sail -> sail.placed(hub)).toList());
        };
        return new Model(AssetOrigin.builtIn(name), at.apply(0), Vec3.ZERO, List.of(new Model.Animation(name, 2, at)));
    }

    static List<Model.Part> oak() {
        return new ModelParts()
                .add(TIMBER, lathe(6, 0, 0, 0.26, 0, 0.15, 0.4, 0.12, 1.5, 0, 1.5))
                .add(LEAVES, lump(0, 2.1, 0, 0.95, 0.85), lump(0.55, 1.55, 0.35, 0.6, 0.5))
                .add(0x8fd062, lump(-0.6, 1.65, 0.25, 0.62, 0.52))
                .parts();
    }

    static List<Model.Part> pine() {
        return new ModelParts()
                .add(TIMBER, lathe(6, 0, 0, 0.18, 0, 0.13, 0.6, 0, 0.6))
                .add(DARK_LEAVES, lathe(7, 0, 0.55, 0.95, 0.55, 0.4, 1.4, 0.75, 1.4, 0.27, 2.15, 0.52, 2.15, 0, 3.1))
                .parts();
    }

    static List<Model.Part> rocks() {
        return new ModelParts()
                .add(
                        ROCK,
                        lathe(6, 0, 0, 0.55, 0, 0.5, 0.35, 0.25, 0.6, 0, 0.63),
                        moved(lathe(5, 0, 0, 0.3, 0, 0.22, 0.25, 0, 0.3), 0.65, 0, 0.3))
                .add(LEAVES, lump(-0.65, 0.3, 0.1, 0.4, 0.3))
                .parts();
    }

    static List<Model.Part> fence() {
        ModelParts parts = new ModelParts()
                .add(PLANKS, box(-1.4, 0.25, -0.03, 1.4, 0.36, 0.03), box(-1.4, 0.55, -0.03, 1.4, 0.66, 0.03));
        for (int i = -2; i <= 2; i++) {
            parts.add(
                    PLASTER,
                    moved(prism(0.03, 0.1, -0.08, 0, 0.08, 0, 0.08, 0.78, 0, 0.9, -0.08, 0.78), 0.62 * i, 0, 0));
        }
        return parts.parts();
    }

    static List<Model.Part> crate() {
        ModelParts parts = new ModelParts().add(PLANKS, box(-0.46, 0, -0.46, 0.46, 0.96, 0.46));
        for (int degrees = 0; degrees < 360; degrees += 90) {
            parts.add(
                    TIMBER,
                    turned(box(0.38, 0, 0.38, 0.5, 1, 0.5), Vec3.Y, degrees),
                    turned(box(-0.38, 0, 0.38, 0.38, 0.12, 0.5), Vec3.Y, degrees),
                    turned(box(-0.38, 0.88, 0.38, 0.38, 1, 0.5), Vec3.Y, degrees));
        }
        return parts.parts();
    }
}
