package shadowlab.scene;

/** How a scene's shadow or picture is made. */
public enum Technique {
    NONE,
    PLANAR,
    PROJECTOR,
    BOX_DECAL,
    MESH_DECAL,
    SHADOW_MAP,
    RAY_CAST,
    /** No shadow and no scenery: only one or two loose triangles. */
    TRIANGLES;

    public boolean needsProjector() {
        return this == PROJECTOR || this == BOX_DECAL || this == MESH_DECAL;
    }
}
