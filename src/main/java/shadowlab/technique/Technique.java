package shadowlab.technique;

import java.util.List;
import java.util.Optional;
import shadowlab.effect.Effect;
import shadowlab.geometry.Frustum;
import shadowlab.geometry.Vec3;
import shadowlab.raster.Framebuffer;
import shadowlab.raster.Pixel;
import shadowlab.scene.Conflict;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Parameter;
import shadowlab.shading.RenderPasses;

/** One way to make a shadow or project a picture. Begin with {@link AbstractTechnique}. */
public interface Technique {
    TechniqueId id();

    /** Draws the whole scene with the software renderer, pass by pass. */
    void draw(Scene scene, RenderPasses passes);

    /** The effect file that it draws this scene with, if its shaders are in GLSL. */
    default Optional<Effect> effect(Scene scene) {
        return Optional.empty();
    }

    /** Its settings, which files can hold and its section of the sandbox shows. */
    List<Parameter<?>> parameters();

    List<Readout> readouts();

    /** Its marks, in the order in which they are drawn. */
    List<Layer> layers();

    /** The resource that lists its faults, for the gallery and the bug hunt. It need not exist. */
    default String faults() {
        return getClass().getPackageName().replace('.', '/') + "/faults.yaml";
    }

    /** What the sandbox opens with. */
    default Showcase showcase() {
        return new Showcase(List.of(PaneKind.VIEW), "plane pivots light", List.of(), "light.elevation", "d");
    }

    /** Why the scene shows less than one might expect, as a key of the text bundle. */
    default Optional<String> notice(Scene scene) {
        return SceneNotices.of(scene);
    }

    /** Settings of its own that contradict each other. */
    default Optional<Conflict> conflict(Scene scene) {
        return Optional.empty();
    }

    /** Whether its {@link #overlays} give the true picture, so that JavaFX's 3D can draw it. */
    default boolean fitsSubScene(Scene scene) {
        return false;
    }

    /** Rough ones are for a drag. They may be made from fewer triangles, if they look all but the same. */
    default List<OverlayMesh> overlays(Scene scene, boolean rough) {
        return List.of();
    }

    /** All that {@link #overlays} depends on. While it is unchanged, they are not made again. */
    default List<Object> inputs(Scene scene) {
        return List.of();
    }

    /** A cheaper scene to show first, if a frame takes too long for a drag. */
    default Optional<Scene> preview(Scene scene) {
        return Optional.empty();
    }

    /** The point whose pixel is traced. */
    default Vec3 tracedPoint(Scene scene) {
        return scene.probe();
    }

    /** The frustum that it draws through from the light, if it does. */
    default Optional<Frustum> lightFrustum(Scene scene) {
        return Optional.empty();
    }

    /** What it has drawn through that frustum. */
    default Optional<LightDepths> lightDepths(Scene scene) {
        return Optional.empty();
    }

    /** Whether its mask includes the faces that are turned away from the light. */
    default boolean shadesBackFaces() {
        return false;
    }

    /** Whether a 3D view shows a machine behind each projector's lens. */
    default boolean showsProjectorBodies() {
        return false;
    }

    /** The panes, and their contents: layers' names with spaces between, lines of formula, and a chart's two axes. */
    record Showcase(List<PaneKind> panes, String layers, List<String> formula, String chartX, String chartY) {}

    /** A shadow map, and the probe's texel if it has one. */
    record LightDepths(Framebuffer buffer, Optional<Pixel> texel) {}
}
