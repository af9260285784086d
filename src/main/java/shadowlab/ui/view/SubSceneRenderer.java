package shadowlab.ui.view;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import shadowlab.asset.Model;
import shadowlab.asset.Texture;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark;
import shadowlab.figure.Viewport;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Mat4;
import shadowlab.geometry.Mesh;
import shadowlab.geometry.Vec3;
import shadowlab.io.HeapBudget;
import shadowlab.scene.Scene;
import shadowlab.scene.SceneObject;
import shadowlab.shading.Daylight;
import shadowlab.shading.Drawable;
import shadowlab.technique.OverlayMesh;
import shadowlab.ui.Layouts;

/** Draws a scene with JavaFX's own 3D: the floor, the objects, and the meshes that the technique lays on them. */
public final class SubSceneRenderer {

    /** The depth offsets, in pixels' widths. A ribbon needs more, since half its width dips into the floor. */
    private static final double OVERLAY_PULL = 0.15;

    private static final double WIRE_PULL = 3;

    /** At the most, for a model and its shadow, while JavaFX works out their normals and tangents. */
    private static final long BYTES_A_TRIANGLE = 1200;

    private static final long BYTES_A_TEXEL = 16;
    private static final long OTHER_BYTES = 64L << 20;

    private final FloorMeshes ground;
    private final Group objects = new Group();

    private final Group paint = new Group();
    private final WireMeshes wires = new WireMeshes();
    private final boolean mask;
    private final Group holder = new Group();
    private SubScene subScene;
    private final CameraRig rig;
    private final SubSceneLights lighting;
    private final Map<ScaledPart, Mesh> scaledSurfaces = new HashMap<>();

    /** JavaFX lights a node more brightly the more it is scaled, so the scale goes into the mesh instead. */
    private record ScaledPart(Model.Part part, Mat4 sizing) {
        Mesh surface() {
            return part.surface().placed(sizing);
        }
    }

    /** A mask is white where the technique reaches and black elsewhere, from the same meshes, and is not smoothed. */
    public SubSceneRenderer(boolean mask) {
        this.mask = mask;
        ground = new FloorMeshes(mask);
        Node floor = ground.floor();
        Node shadows = ground.shadows();
        Group world = new Group(floor, objects, shadows, paint, wires.node());
        world.setMouseTransparent(true); // picking would test every triangle
        holder.setManaged(false);
        holder.getStyleClass().add("space");
        rig = new CameraRig();
        subScene = newSubScene(world, !mask);
        subScene.setCamera(rig.camera());
        holder.getChildren().add(subScene);
        lighting = mask
                ? new SubSceneLights(List.of(wires.node()), List.of(floor, objects, shadows, paint))
                : new SubSceneLights(List.of(objects, paint), List.of(floor, shadows, wires.node()));
        world.getChildren().addAll(rig.node(), lighting.node());
    }

    public static boolean isSupported() {
        return Platform.isSupported(ConditionalFeature.SCENE3D);
    }

    /** JavaFX builds meshes on its render thread, and if memory runs out there, the window never draws again. */
    public static boolean hasRoomFor(Scene scene, long views) {
        long triangles = scene.objects().stream()
                .mapToLong(object -> object.model().triangleCount())
                .sum();
        long texels = scene.objects().stream()
                .flatMap(object -> object.model().parts().stream())
                .flatMap(part -> Stream.ofNullable(part.texture()))
                .map(Texture::picture)
                .distinct()
                .mapToLong(picture -> picture.argb().length)
                .sum();
        return views * triangles * BYTES_A_TRIANGLE + texels * BYTES_A_TEXEL <= HeapBudget.limit() - OTHER_BYTES;
    }

    public Node node() {
        return holder;
    }

    /** A SubScene cannot change its smoothing, so the world moves to another. */
    public void setSmooth(boolean smooth) {
        if (smooth != (subScene.getAntiAliasing() == SceneAntialiasing.BALANCED)) {
            Parent world = subScene.getRoot();
            subScene.setCamera(null);
            subScene.setRoot(new Group());
            subScene = newSubScene(world, smooth);
            subScene.setCamera(rig.camera());
            holder.getChildren().setAll(subScene);
        }
    }

    private static SubScene newSubScene(Parent world, boolean smooth) {
        return new SubScene(world, 1, 1, true, smooth ? SceneAntialiasing.BALANCED : SceneAntialiasing.DISABLED);
    }

    /** Of the marks, it draws the wires. The props are only to be seen, and take no part in the technique. */
    public void draw(
            List<OverlayMesh> overlays, Scene scene, Viewport viewport, List<Mark> marks, List<SceneObject> props) {
        subScene.setWidth(viewport.width());
        subScene.setHeight(viewport.height());
        rig.moveTo(viewport.frustum());
        lighting.follow(scene.light(), Daylight.in(scene), viewport.frustum().viewpoint());
        ground.draw(
                scene,
                ofKind(OverlayMesh.Shadow.class, overlays),
                viewport.frustum().viewpoint().eye());
        drawObjects(Lists.concat(scene.posedObjects(), props), viewport.frustum());
        drawPaint(ofKind(OverlayMesh.Paint.class, overlays));
        wires.draw(marks, viewport);
        Vec3 subject = viewport.frustum().at(0, 0, scene.camera().distance());
        double pixel = Math.min(viewport.pixelAt(subject), scene.camera().distance() / 400);
        FxMeshes.place(ground.shadows(), rig.pull(OVERLAY_PULL * pixel, subject));
        // Each picture lies over the one before, and would fight it at the same depth.
        for (int i = 0; i < paint.getChildren().size(); i++) {
            FxMeshes.place(paint.getChildren().get(i), rig.pull((i + 1) * OVERLAY_PULL * pixel, subject));
        }
        FxMeshes.place(wires.node(), rig.pull(WIRE_PULL * pixel, subject));
    }

    private void drawObjects(List<SceneObject> placed, Frustum camera) {
        int count = placed.stream()
                .mapToInt(object -> object.model().parts().size())
                .sum();
        Iterator<MeshView> views = FxMeshes.views(objects, count).iterator();
        Set<ScaledPart> used = new HashSet<>();
        for (SceneObject object : placed) {
            boolean hidesBack = Drawable.of(object).hidesBackFrom(camera);

            for (Model.Part part : object.model().parts()) {
                MeshView view = views.next();
                ScaledPart scaled = new ScaledPart(part, object.sizing());
                used.add(scaled);
                FxMeshes.show(scaledSurfaces.computeIfAbsent(scaled, ScaledPart::surface), view);
                FxMeshes.paint(
                        view,
                        mask ? Color.BLACK : Layouts.fx(new java.awt.Color(part.rgb())),
                        mask || part.texture() == null ? null : part.texture().picture());
                FxMeshes.place(view, object.placing());
                view.setCullFace(hidesBack || part.options().singleSided() ? CullFace.BACK : CullFace.NONE);
            }
        }
        scaledSurfaces.keySet().retainAll(used);
    }

    private void drawPaint(List<OverlayMesh.Paint> overlays) {
        Iterator<MeshView> views = FxMeshes.views(paint, overlays.size()).iterator();
        for (OverlayMesh.Paint painted : overlays) {
            MeshView view = views.next();
            FxMeshes.show(painted.mesh(), view);
            FxMeshes.paint(view, Color.WHITE, mask ? null : painted.picture());
        }
    }

    private static <T> List<T> ofKind(Class<T> kind, List<OverlayMesh> overlays) {
        return overlays.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
