package shadowlab.geometry;

/** A place in a picture. */
public record Vec2(double x, double y) {}
