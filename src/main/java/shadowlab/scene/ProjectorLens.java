package shadowlab.scene;

import shadowlab.geometry.Lens;

/** A projector's lens. It keeps both the field of view and the height, so that switching kinds loses neither. */
public record ProjectorLens(Kind kind, double fov, double height, double aspect, double near, double far) {
    public enum Kind {
        PERSPECTIVE,
        ORTHOGRAPHIC
    }

    public static final ProjectorLens DEFAULT = new ProjectorLens(Kind.PERSPECTIVE, 45, 3, 1, 0.5, 10);

    public boolean isPerspective() {
        return kind == Kind.PERSPECTIVE;
    }

    public Lens lens() {
        return isPerspective()
                ? new Lens.Perspective(fov, aspect, near, far)
                : new Lens.Orthographic(height, aspect, near, far);
    }

    public ProjectorLens withKind(Kind to) {
        return new ProjectorLens(to, fov, height, aspect, near, far);
    }

    public ProjectorLens withFov(double to) {
        return new ProjectorLens(kind, to, height, aspect, near, far);
    }

    public ProjectorLens withHeight(double to) {
        return new ProjectorLens(kind, fov, to, aspect, near, far);
    }

    public ProjectorLens withAspect(double to) {
        return new ProjectorLens(kind, fov, height, to, near, far);
    }

    public ProjectorLens withNear(double to) {
        return new ProjectorLens(kind, fov, height, aspect, to, far);
    }

    public ProjectorLens withFar(double to) {
        return new ProjectorLens(kind, fov, height, aspect, near, to);
    }
}
