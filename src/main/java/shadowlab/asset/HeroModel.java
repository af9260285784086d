package shadowlab.asset;

import static shadowlab.asset.ModelParts.lump;
import static shadowlab.asset.ModelParts.moved;
import static shadowlab.asset.SolidShapes.box;
import static shadowlab.asset.SolidShapes.lathe;

import java.util.ArrayList;
import java.util.List;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Vec3;
import shadowlab.text.Text;

/** The game's hero, who faces +x. She walks on the spot, holds a leap, or follows {@link HeroRoute}. */
final class HeroModel {
    private static final int SKIN = 0xffd9b3;
    private static final int COAT = 0xe8483f;
    private static final int HAT = 0x5a4fcf;
    private static final int BOOTS = 0x5b3a2a;
    private static final int GOLD = 0xffc93c;

    private static final double LEG = 0.5;

    /** The tip of the hat is at (0, 2, 0). */
    private final List<Model.Part> body = new ModelParts()
            .add(COAT, lathe(12, 0, 0.45, 0.36, 0.45, 0.27, 0.75, 0.17, 1.05, 0, 1.05))
            .add(SKIN, lathe(12, 0, 1, 0.17, 1.04, 0.27, 1.15, 0.29, 1.27, 0.26, 1.42, 0, 1.42))
            .add(HAT, lathe(12, 0, 1.41, 0.44, 1.41, 0.44, 1.45, 0.26, 1.5, 0, 2))
            .add(GOLD, lathe(12, 0, 0.95, 0.24, 0.97, 0.24, 1.05, 0, 1.07), box(-0.55, 0.95, -0.07, -0.2, 1.04, 0.07))
            .add(
                    BOOTS,
                    lump(0.255, 1.27, 0.11, 0.035, 0.05),
                    lump(0.255, 1.27, -0.11, 0.035, 0.05),
                    lump(-0.14, 1.26, 0, 0.24, 0.2))
            .parts();

    private final List<Model.Part> leg = new ModelParts()
            .add(BOOTS, lathe(8, 0, -LEG, 0.08, -LEG, 0.08, 0, 0, 0), box(-0.09, -LEG, -0.09, 0.2, 0.12 - LEG, 0.09))
            .parts();

    private final List<Model.Part> arm = new ModelParts()
            .add(COAT, lathe(8, 0, -0.34, 0.085, -0.34, 0.065, 0, 0, 0.05))
            .add(SKIN, moved(lump(0, 0, 0, 0.075, 0.075), 0, -0.39, 0))
            .parts();

    private HeroModel() {}

    static Model named(String name) {
        HeroModel hero = new HeroModel();
        List<Model.Part> leap = hero.posed(0, 1, Mat4.IDENTITY);
        return new Model(
                AssetOrigin.builtIn(name),
                leap,
                Vec3.ZERO,
                List.of(
                        new Model.Animation(
                                () -> Text.of("clip.walk"), 1, seconds -> hero.posed(360 * seconds, 0, Mat4.IDENTITY)),
                        new Model.Animation(() -> Text.of("clip.leap"), 0, seconds -> leap),
                        new Model.Animation(() -> Text.of("clip.route"), HeroRoute.SECONDS, hero::onRoute)));
    }

    private List<Model.Part> onRoute(double seconds) {
        HeroRoute.Moment now = HeroRoute.at(seconds);
        Mat4 place = Mat4.translation(now.position()).times(Mat4.rotation(Vec3.Y, HeroRoute.azimuthAt(seconds) - 90));
        return posed(now.phase(), now.leap(), place);
    }

    /** The phase of her stride is in degrees. The leap is how far her limbs are flung out, from 0 to 1. */
    private List<Model.Part> posed(double phase, double leap, Mat4 place) {
        double swing = 36 * Degrees.sin(phase) + 48 * leap;
        List<Model.Part> parts = new ArrayList<>();
        body.forEach(part -> parts.add(part.placed(place)));
        for (int side : List.of(-1, 1)) {
            // The hip is high enough to keep the toe of a swung boot out of the floor.
            Mat4 hip = ModelParts.joint(
                    place, new Vec3(0, LEG + 0.04 * Math.abs(Degrees.sin(2 * swing)), 0.13 * side), side * swing);
            Mat4 shoulder = ModelParts.joint(place, new Vec3(0, 0.92, 0.22 * side), -side * swing)
                    .times(Mat4.rotation(Vec3.X, -side * (22 + 45 * leap)));
            leg.forEach(part -> parts.add(part.placed(hip)));
            arm.forEach(part -> parts.add(part.placed(shoulder)));
        }
        return parts;
    }
}
