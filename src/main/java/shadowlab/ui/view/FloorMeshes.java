package shadowlab.ui.view;

import java.util.Iterator;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import javafx.scene.shape.MeshView;
import org.jspecify.annotations.Nullable;
import shadowlab.asset.MaskPictures;
import shadowlab.asset.Picture;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Rgba;
import shadowlab.scene.Floor;
import shadowlab.scene.Scene;
import shadowlab.shading.Daylight;
import shadowlab.technique.OverlayMesh;

/** The floor in a SubScene, and the planar shadows on it. Both are unlit, and have the floor's picture. */
final class FloorMeshes {
    private final Group floor = new Group();
    private final Group shadows = new Group();
    private final boolean mask;
    private @Nullable Floor drawn;

    /** In a mask, the floor is black and the shadows are white. */
    FloorMeshes(boolean mask) {
        this.mask = mask;
    }

    Node floor() {
        return floor;
    }

    Node shadows() {
        return shadows;
    }

    void draw(Scene scene, List<OverlayMesh.Shadow> overlays, Vec3 eye) {
        Floor now = scene.floor();
        Picture picture = mask || MaskPictures.isNone(now.picture()) ? null : now.picture();
        Vec3 tint = Daylight.in(scene).floorTint();
        Vec3 lit = new Vec3(
                tint.x() * now.colour().x(),
                tint.y() * now.colour().y(),
                tint.z() * now.colour().z());
        MeshView ground = FxMeshes.views(floor, 1).get(0);
        if (!now.equals(drawn)) {
            drawn = now;
            FxMeshes.show(now.part().surface(), ground);
        }
        FxMeshes.paint(ground, mask ? Color.BLACK : FxMeshes.colour(lit), picture);
        Iterator<MeshView> views = FxMeshes.views(shadows, overlays.size()).iterator();
        for (OverlayMesh.Shadow shadow : overlays) {
            MeshView view = views.next();
            FxMeshes.show(picture == null ? shadow.mesh() : shadow.mesh().textured(now.uvFromWorld()), view);
            view.setVisible(shadow.side().test(eye) > 0);
            paint(view, shadow.colour(), lit, picture);
        }
    }

    /** A shadow is blended with the floor here, and opaque: a translucent mesh would darken twice where it overlaps. */
    private void paint(MeshView view, Rgba shadow, Vec3 floorColour, @Nullable Picture picture) {
        Vec3 left = floorColour.times(1 - shadow.alpha());
        Vec3 added = shadow.rgb().times(shadow.alpha());
        Color colour = FxMeshes.colour(picture == null ? left.plus(added) : left);
        FxMeshes.paint(view, mask ? Color.WHITE : colour, picture);
        FxMeshes.glow(view, picture == null ? Color.BLACK : FxMeshes.colour(added));
    }
}
