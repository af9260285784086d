package shadowlab.asset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import shadowlab.asset.Model.Part;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;

/** A figure of rigid limbs that walks on the spot, facing +x, at one stride a second. */
final class WalkerModel {
    private static final int SKIN = 0xf0cfa8;
    private static final int SHIRT = 0xe0937a;
    private static final int TROUSERS = 0x7f98c8;
    private static final double LEG_PIECE = 0.45;
    private static final double ARM_PIECE = 0.32;
    private static final double LEG_RADIUS = 0.09;

    private final Part head = Part.of(SolidShapes.ball(new Vec3(0, 0.84, 0), 0.18), SKIN);
    private final Part body = Part.of(limb(0.36, 0.19).projected(Mat4.translation(Vec3.Y.times(0.46))), SHIRT);
    private final Part legPiece = Part.of(limb(LEG_PIECE, LEG_RADIUS), TROUSERS);
    private final Part upperArm = Part.of(limb(ARM_PIECE, 0.065), SHIRT);
    private final Part forearm = Part.of(limb(ARM_PIECE, 0.055), SKIN);

    List<Part> at(double seconds) {
        double phase = 360 * seconds + 90;
        List<Part> parts = new ArrayList<>(List.of(head, body));
        for (int side : List.of(-1, 1)) {
            double own = phase + (side < 0 ? 180 : 0);
            Mat4 thigh = ModelParts.joint(Mat4.IDENTITY, new Vec3(0, 0, 0.11 * side), swing(own));
            Mat4 arm = ModelParts.joint(Mat4.IDENTITY, new Vec3(0, 0.52, 0.26 * side), -1.2 * swing(own));
            parts.add(legPiece.placed(thigh));
            parts.add(legPiece.placed(ModelParts.joint(thigh, Vec3.Y.times(-LEG_PIECE), knee(own))));
            parts.add(upperArm.placed(arm));
            parts.add(forearm.placed(ModelParts.joint(arm, Vec3.Y.times(-ARM_PIECE), 35)));
        }
        // The hips were at the origin. Now they ride on whichever foot is lower.
        double lowest = parts.stream()
                .mapToDouble(part -> part.shape().bounds().min().y())
                .min()
                .orElse(0);
        return parts.stream()
                .map(part -> part.placed(Mat4.translation(Vec3.Y.times(-lowest))))
                .toList();
    }

    private static double swing(double phase) {
        return 28 * Degrees.sin(phase);
    }

    /** The knee bends while its leg comes forward. */
    private static double knee(double phase) {
        return -50 * Math.max(0, Degrees.cos(phase + 25));
    }

    /** A capsule that hangs from the origin. */
    private static Mesh limb(double length, double radius) {
        double[] profile = IntStream.of(-90, -60, -30, -1, 1, 30, 60, 90)
                .boxed()
                .flatMapToDouble(angle -> DoubleStream.of(
                        radius * Degrees.cos(angle), radius * Degrees.sin(angle) - (angle < 0 ? length : 0)))
                .toArray();
        return SolidShapes.lathe(14, profile);
    }
}
