package shadowlab.scene.parameter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import shadowlab.scene.Key;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** A parameter that is one of a few named options. */
public record ChoiceParameter(String name, Concept concept, Accessor<String> access, List<String> options)
        implements Parameter<String> {

    public static <E extends Enum<E>> ChoiceParameter of(Key<E> key, Concept concept) {
        return of(key.name(), concept, Accessor.of(key), Keyword.all(key.usual().getDeclaringClass()));
    }

    public static <T> ChoiceParameter of(String name, Concept concept, Accessor<T> access, Map<String, T> options) {
        Map<T, String> names = new HashMap<>();
        options.forEach((option, value) -> names.put(value, option));
        Accessor<String> named = access.then(
                value -> Objects.requireNonNull(names.get(value)), (old, to) -> options.getOrDefault(to, old));
        return new ChoiceParameter(name, concept, named, List.copyOf(options.keySet()));
    }

    /** An option's name for people. One that came from a file is shown as it is. */
    public static String optionLabel(String option) {
        return Text.orElse("option." + option, option);
    }

    public ChoiceParameter without(Enum<?> option) {
        List<String> others = new ArrayList<>(options);
        others.remove(Keyword.of(option));
        return new ChoiceParameter(name, concept, access, List.copyOf(others));
    }
}
