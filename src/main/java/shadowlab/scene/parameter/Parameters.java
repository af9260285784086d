package shadowlab.scene.parameter;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.scene.Crowd;
import shadowlab.scene.Scene;
import shadowlab.scene.Settings;
import shadowlab.scene.Technique;
import shadowlab.text.Spelling;

/** Every parameter, by name. */
public final class Parameters {
    public static final ChoiceParameter TECHNIQUE = ChoiceParameter.of(
            "technique", Concept.PLAIN, Access.of(Scene::technique, Scene::withTechnique), Technique.class);
    public static final VectorParameter PROBE =
            VectorParameter.point("probe", Concept.PROBE, Access.of(Scene::probe, Scene::withProbe), -2, 5);
    public static final NumberParameter TIME = new NumberParameter(
            "time",
            Concept.PLAIN,
            Access.SETTINGS
                    .when(scene -> scene.objects().stream()
                            .anyMatch(object -> object.model().isAnimated()))
                    .then(Settings::time, Settings::withTime),
            new Range(0, 1, 0.01, Unit.SECONDS));

    public static final NumberParameter OBJECT_COUNT = NumberParameter.whole(
            "count.objects",
            Concept.PLAIN,
            Access.of(scene -> scene.objects().size(), Crowd::withObjects),
            Range.counts(1, 12),
            Rule.whole(0, Crowd.MOST_OBJECTS));

    public static final NumberParameter PROJECTOR_COUNT = NumberParameter.whole(
            "count.projectors",
            Concept.LIGHT,
            Access.of((Scene scene) -> scene.projectors().size(), Crowd::withProjectors)
                    .when(scene -> scene.technique().needsProjector()),
            Range.counts(1, 8),
            Rule.whole(1, Crowd.MOST_PROJECTORS));

    private static final Pattern LISTED = Pattern.compile("(object|projector)s\\.([1-9]\\d{0,3})\\.(.+)");
    private static final List<Parameter<?>> ALL = Stream.<List<Parameter<?>>>of(
                    List.of(TECHNIQUE),
                    LightParameters.ALL,
                    PlaneParameters.ALL,
                    List.of(PROBE),
                    CameraParameters.ALL,
                    new ObjectParameters(0).all(),
                    new ProjectorParameters(0).all(),
                    SketchParameters.ALL,
                    ShadowParameters.ALL,
                    PaintParameters.PROJECTION,
                    PaintParameters.BOX,
                    PaintParameters.MESH,
                    MapParameters.ALL,
                    TruthParameters.RAY_CAST,
                    TruthParameters.COMPARISON,
                    PixelParameters.SCREEN,
                    PixelParameters.TRIANGLES,
                    List.of(TIME, OBJECT_COUNT, PROJECTOR_COUNT))
            .flatMap(List::stream)
            .toList();
    private static final Map<String, Parameter<?>> BY_NAME = byName(ALL);

    private Parameters() {}

    /** Those of the first object and the first projector stand for the others. */
    public static List<Parameter<?>> all() {
        return ALL;
    }

    /** The names of {@link #all}, and of each vector's numbers. */
    public static Set<String> names() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    /** It may be typed in capitals. */
    public static Optional<Parameter<?>> find(String name) {
        Matcher listed = LISTED.matcher(name.toLowerCase(Locale.ROOT));
        if (!listed.matches()) {
            return among(BY_NAME, name);
        }
        int index = Integer.parseInt(listed.group(2)) - 1;
        List<Parameter<?>> family = listed.group(1).equals("object")
                ? new ObjectParameters(index).all()
                : new ProjectorParameters(index).all();
        return among(byName(family), index == 0 ? listed.group(1) + "." + listed.group(3) : name);
    }

    private static Optional<Parameter<?>> among(Map<String, Parameter<?>> named, String name) {
        return Spelling.resolve(name, named.keySet()).map(named::get);
    }

    private static Map<String, Parameter<?>> byName(List<Parameter<?>> parameters) {
        Map<String, Parameter<?>> named = new LinkedHashMap<>();
        for (Parameter<?> parameter : parameters) {
            named.put(parameter.name(), parameter);
            parameter.controls().forEach(control -> named.put(control.name(), control));
        }
        return named;
    }
}
