package shadowlab.geometry;

/** Turns view coordinates into OpenGL's clip coordinates, where what is seen has x, y and z from −w to w. */
public sealed interface Lens {

    /** Width over height. */
    double aspect();

    double near();

    double far();

    Mat4 clipFromView();

    /** Half the height of what is seen, at a distance in front of the lens. */
    double halfHeightAt(double distance);

    /** Rays that fan out from one point. The field of view is vertical, in degrees. */
    record Perspective(double fov, double aspect, double near, double far) implements Lens {
        /** The distance at which the picture is 2 high, reaching from −1 to 1. */
        public double f() {
            return 1 / Degrees.tan(fov / 2);
        }

        @Override
        public Mat4 clipFromView() {
            return new Mat4(
                    new Vec4(f() / aspect, 0, 0, 0),
                    new Vec4(0, f(), 0, 0),
                    new Vec4(0, 0, (far + near) / (near - far), 2 * far * near / (near - far)),
                    new Vec4(0, 0, -1, 0));
        }

        @Override
        public double halfHeightAt(double distance) {
            return distance / f();
        }
    }

    /** Parallel rays that fill a box. */
    record Orthographic(double height, double aspect, double near, double far) implements Lens {
        @Override
        public Mat4 clipFromView() {
            return new Mat4(
                    new Vec4(2 / (height * aspect), 0, 0, 0),
                    new Vec4(0, 2 / height, 0, 0),
                    new Vec4(0, 0, 2 / (near - far), (far + near) / (near - far)),
                    new Vec4(0, 0, 0, 1));
        }

        @Override
        public double halfHeightAt(double distance) {
            return height / 2;
        }
    }
}
