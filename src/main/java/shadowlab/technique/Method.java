package shadowlab.technique;

import java.util.List;
import java.util.Optional;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;
import shadowlab.shading.Passes;

/** How one {@link Technique} is carried out, and what the sandbox shows for it. */
public interface Method {

    Technique technique();

    /** Draws the whole scene with the software renderer. */
    void draw(Scene scene, Passes passes);

    /** Whether its {@link #coats} give the true picture, so that JavaFX's 3D can draw it. */
    boolean fitsSubScene(Scene scene);

    /** Whether a frame takes so long that a drag should first show a rough one. */
    default boolean isSlow() {
        return false;
    }

    /** Rough ones are for a drag. They may be made from fewer triangles, if they look all but the same. */
    default List<Coat> coats(Scene scene, boolean rough) {
        return List.of();
    }

    /** All that {@link #coats} depends on. While it is unchanged, they are not made again. */
    default List<Object> inputs(Scene scene) {
        return List.of();
    }

    /** Why the scene shows less than one might expect, as a key of the text bundle. */
    default Optional<String> notice(Scene scene) {
        return Optional.empty();
    }

    Showcase showcase();

    /** The names of panes' contents: layers, lines of formula, and a chart's two axes. */
    record Showcase(List<PaneKind> panes, List<String> layers, List<String> formula, String chartX, String chartY) {}
}
