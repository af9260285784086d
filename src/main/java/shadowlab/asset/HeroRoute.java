package shadowlab.asset;

import java.util.List;
import shadowlab.geometry.Degrees;
import shadowlab.geometry.Vec3;

/** The hero's way round the island: three jumps over the pond, and then back along the path. */
final class HeroRoute {
    private static final List<Vec3> LANDINGS =
            List.of(IslandGround.WEST_BANK, IslandGround.RED_STONE, IslandGround.YELLOW_STONE, IslandGround.EAST_BANK);

    private static final double REST_SECONDS = 0.25;
    private static final double JUMP_SECONDS = 1.5;
    private static final double JUMP_HEIGHT = 1.6;
    private static final double WALK_SECONDS = 3.5;
    private static final int STRIDES = 7;

    static final double SECONDS = (LANDINGS.size() - 1) * JUMP_SECONDS + WALK_SECONDS;

    /** The phase of her stride is in degrees, and the leap is her share of a jump's height. */
    record Moment(Vec3 position, double phase, double leap) {}

    private HeroRoute() {}

    static Moment at(double anySeconds) {
        double seconds = anySeconds - SECONDS * Math.floor(anySeconds / SECONDS);
        int jump = (int) (seconds / JUMP_SECONDS);
        if (jump >= LANDINGS.size() - 1) {
            double share = 1 - (SECONDS - seconds) / WALK_SECONDS;
            return new Moment(IslandGround.onPath(share), 360 * STRIDES * share, 0);
        }
        double t = Math.max(0, (seconds - jump * JUMP_SECONDS - REST_SECONDS) / (JUMP_SECONDS - REST_SECONDS));
        double leap = 4 * t * (1 - t);
        return new Moment(LANDINGS.get(jump).towards(LANDINGS.get(jump + 1), t).with(1, JUMP_HEIGHT * leap), 0, leap);
    }

    /** She faces from where she has just been to where she will soon be, and so turns smoothly. */
    static double azimuthAt(double seconds) {
        Vec3 move = at(seconds + 0.25).position().minus(at(seconds - 0.25).position());
        return Degrees.atan2(move.x(), move.z());
    }
}
