package shadowlab.scene;

/** How a scene's shadow or picture is made. */
public enum Technique {
    NONE,
    PLANAR,
    PROJECTOR,
    BOX_DECAL,
    MESH_DECAL,
    SHADOW_MAP,
    RAY_CAST;

    public boolean needsProjector() {
        return this == PROJECTOR || this == BOX_DECAL || this == MESH_DECAL;
    }
}
