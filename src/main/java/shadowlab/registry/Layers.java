package shadowlab.registry;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.figure.Mark;
import shadowlab.scene.Scene;
import shadowlab.technique.Layer;
import shadowlab.technique.PaneKind;
import shadowlab.technique.SceneMarks;
import shadowlab.technique.Technique;

/** Every layer of marks, in the order in which they are drawn. */
public final class Layers {
    public static final List<Layer> ALL =
            Lists.concat(SceneMarks.LAYERS, Techniques.all(Technique::layers), List.of(TracedPixel.LAYER));

    private Layers() {}

    public static List<String> names() {
        return ALL.stream().map(Layer::name).toList();
    }

    public static Stream<Layer> named(Set<String> names) {
        return ALL.stream().filter(layer -> names.contains(layer.name()));
    }

    /** The marks of the named layers, as one pane draws them. */
    public static List<Mark> draw(Set<String> names, Scene scene, PaneKind pane) {
        return named(names).flatMap(layer -> layer.draw(scene, pane).stream()).toList();
    }
}
