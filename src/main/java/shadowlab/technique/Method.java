package shadowlab.technique;

import java.util.List;
import java.util.Optional;
import shadowlab.scene.Scene;
import shadowlab.scene.Technique;

/** How one {@link Technique} is carried out, and what the sandbox shows for it. */
public interface Method {

    Technique technique();

    /** All that {@link #coats} depends on. While it is unchanged, they are not made again. */
    List<Object> inputs(Scene scene);

    List<Coat> coats(Scene scene);

    /** Why the scene shows less than one might expect, as a key of the text bundle. */
    Optional<String> notice(Scene scene);

    Showcase showcase();

    /** The names of panes' contents: layers, lines of formula, and a chart's two axes. */
    record Showcase(List<PaneKind> panes, List<String> layers, List<String> formula, String chartX, String chartY) {}
}
