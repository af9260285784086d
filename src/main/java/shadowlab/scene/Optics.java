package shadowlab.scene;

import shadowlab.geometry.Lens;

/** A projector's lens. It keeps both the field of view and the height, so that switching kinds loses neither. */
public record Optics(Kind kind, double fov, double height, double aspect, double near, double far) {
    public enum Kind {
        PERSPECTIVE,
        ORTHOGRAPHIC
    }

    public static final Optics DEFAULT = new Optics(Kind.PERSPECTIVE, 45, 3, 1, 0.5, 10);

    public boolean isPerspective() {
        return kind == Kind.PERSPECTIVE;
    }

    public Lens lens() {
        return isPerspective()
                ? new Lens.Perspective(fov, aspect, near, far)
                : new Lens.Orthographic(height, aspect, near, far);
    }

    public Optics withKind(Kind to) {
        return new Optics(to, fov, height, aspect, near, far);
    }

    public Optics withFov(double to) {
        return new Optics(kind, to, height, aspect, near, far);
    }

    public Optics withHeight(double to) {
        return new Optics(kind, fov, to, aspect, near, far);
    }

    public Optics withAspect(double to) {
        return new Optics(kind, fov, height, to, near, far);
    }

    public Optics withNear(double to) {
        return new Optics(kind, fov, height, aspect, to, far);
    }

    public Optics withFar(double to) {
        return new Optics(kind, fov, height, aspect, near, to);
    }
}
