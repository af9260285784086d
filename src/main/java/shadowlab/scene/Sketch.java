package shadowlab.scene;

import shadowlab.geometry.Line;
import shadowlab.geometry.Vec3;

/**
 * What a learner draws by hand on top of the scene. None of it changes a shadow.
 *
 * @param d how far along the line through a and b its moving point is
 * @param point a free point, to be tested against the plane
 * @param guess a guess at how far the probe's ray travels
 * @param scale the size of the small similar triangle's copy
 */
public record Sketch(Vec3 a, Vec3 b, double d, Vec3 point, double guess, double scale) {
    public static final Sketch DEFAULT =
            new Sketch(new Vec3(-2, 1, 0), new Vec3(1, 2, 0), 0.5, new Vec3(2, 1, 0), 1, 1);

    public Line line() {
        return Line.through(a, b);
    }

    public Sketch withA(Vec3 to) {
        return new Sketch(to, b, d, point, guess, scale);
    }

    public Sketch withB(Vec3 to) {
        return new Sketch(a, to, d, point, guess, scale);
    }

    public Sketch withD(double to) {
        return new Sketch(a, b, to, point, guess, scale);
    }

    public Sketch withPoint(Vec3 to) {
        return new Sketch(a, b, d, to, guess, scale);
    }

    public Sketch withGuess(double to) {
        return new Sketch(a, b, d, point, to, scale);
    }

    public Sketch withScale(double to) {
        return new Sketch(a, b, d, point, guess, to);
    }
}
