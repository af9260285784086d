package shadowlab.registry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.scene.Scene;
import shadowlab.scene.TechniqueId;
import shadowlab.scene.parameter.Accessor;
import shadowlab.scene.parameter.CameraParameters;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Concept;
import shadowlab.scene.parameter.ConstructionParameters;
import shadowlab.scene.parameter.LightParameters;
import shadowlab.scene.parameter.ObjectParameters;
import shadowlab.scene.parameter.Parameter;
import shadowlab.scene.parameter.PlaneParameters;
import shadowlab.scene.parameter.ProjectorParameters;
import shadowlab.scene.parameter.SceneParameters;
import shadowlab.text.Spelling;

/** Every parameter, by name. */
public final class Parameters {
    public static final ChoiceParameter TECHNIQUE = ChoiceParameter.of(
            "technique", Concept.PLAIN, Accessor.of(Scene::technique, Scene::withTechnique), Techniques.IDS);

    private static final Pattern LISTED = Pattern.compile("(object|projector)s\\.([1-9]\\d{0,3})\\.(.+)");

    /** In the order in which a scene file is written. */
    private static final List<Parameter<?>> ALL = Lists.concat(
            List.of(TECHNIQUE),
            LightParameters.ALL,
            PlaneParameters.ALL,
            List.of(SceneParameters.PROBE),
            CameraParameters.ALL,
            new ObjectParameters(0).all(),
            new ProjectorParameters(0).all(),
            ConstructionParameters.ALL,
            own(TechniqueId::hasScenery),
            Comparison.PARAMETERS,
            SceneParameters.SCREEN,
            own(id -> !id.hasScenery()),
            List.of(SceneParameters.TIME, SceneParameters.OBJECT_COUNT, SceneParameters.PROJECTOR_COUNT));

    private static final Map<String, Parameter<?>> BY_NAME = byName(ALL);

    private Parameters() {}

    /** Those of the first object and the first projector stand for the others. */
    public static List<Parameter<?>> all() {
        return ALL;
    }

    /** Those that the scene has. */
    public static Stream<Parameter<?>> in(Scene scene) {
        return ALL.stream().filter(parameter -> parameter.existsIn(scene));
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

    private static List<Parameter<?>> own(Predicate<TechniqueId> which) {
        return Techniques.all(technique -> which.test(technique.id()) ? technique.parameters() : List.of());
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
