package shadowlab.scene;

/**
 * How mesh decals are made and drawn, and how far one is taken apart to be looked at.
 *
 * @param clip whether triangles are clipped, and not kept whole if they have a vertex inside
 * @param reclip whether an animated receiver is clipped in each pose, and not only in its first
 * @param batched whether decals that blend alike share a draw
 * @param lift how far the mesh is moved towards its projector
 * @param flatten how far it has gone from its receivers' shape to a flat sheet, from 0 to 1
 * @param planes how many of the six planes the figure's triangle has been clipped to
 */
public record MeshPass(
        boolean clip, boolean offset, boolean reclip, boolean batched, double lift, double flatten, int planes) {
    public static final MeshPass RIGHT = new MeshPass(true, true, true, false, 0, 0, 6);

    public MeshPass withClip(boolean to) {
        return new MeshPass(to, offset, reclip, batched, lift, flatten, planes);
    }

    public MeshPass withOffset(boolean to) {
        return new MeshPass(clip, to, reclip, batched, lift, flatten, planes);
    }

    public MeshPass withReclip(boolean to) {
        return new MeshPass(clip, offset, to, batched, lift, flatten, planes);
    }

    public MeshPass withBatched(boolean to) {
        return new MeshPass(clip, offset, reclip, to, lift, flatten, planes);
    }

    public MeshPass withLift(double to) {
        return new MeshPass(clip, offset, reclip, batched, to, flatten, planes);
    }

    public MeshPass withFlatten(double to) {
        return new MeshPass(clip, offset, reclip, batched, lift, to, planes);
    }

    public MeshPass withPlanes(int to) {
        return new MeshPass(clip, offset, reclip, batched, lift, flatten, to);
    }
}
