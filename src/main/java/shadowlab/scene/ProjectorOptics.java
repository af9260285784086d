package shadowlab.scene;

import shadowlab.geometry.Lens;

/** A projector's lens. It keeps both the field of view and the height, so that switching kinds loses neither. */
public record ProjectorOptics(Kind kind, double fov, double height, double aspect, double near, double far) {
    public enum Kind {
        PERSPECTIVE,
        ORTHOGRAPHIC
    }

    public static final ProjectorOptics DEFAULT = new ProjectorOptics(Kind.PERSPECTIVE, 45, 3, 1, 0.5, 10);

    public boolean isPerspective() {
        return kind == Kind.PERSPECTIVE;
    }

    public Lens lens() {
        return isPerspective()
                ? new Lens.Perspective(fov, aspect, near, far)
                : new Lens.Orthographic(height, aspect, near, far);
    }

    public ProjectorOptics withKind(Kind to) {
        return new ProjectorOptics(to, fov, height, aspect, near, far);
    }

    public ProjectorOptics withFov(double to) {
        return new ProjectorOptics(kind, to, height, aspect, near, far);
    }

    public ProjectorOptics withHeight(double to) {
        return new ProjectorOptics(kind, fov, to, aspect, near, far);
    }

    public ProjectorOptics withAspect(double to) {
        return new ProjectorOptics(kind, fov, height, to, near, far);
    }

    public ProjectorOptics withNear(double to) {
        return new ProjectorOptics(kind, fov, height, aspect, to, far);
    }

    public ProjectorOptics withFar(double to) {
        return new ProjectorOptics(kind, fov, height, aspect, near, to);
    }
}
