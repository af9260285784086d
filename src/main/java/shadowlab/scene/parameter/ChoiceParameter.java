package shadowlab.scene.parameter;

import java.util.List;
import java.util.Map;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** A parameter that is one of a few named options. */
public record ChoiceParameter(String name, Concept concept, Access<String> access, List<String> options)
        implements Parameter<String> {

    static <E extends Enum<E>> ChoiceParameter of(String name, Concept concept, Access<E> access, Class<E> type) {
        Map<String, E> constants = Keyword.all(type);
        Access<String> keyword = access.then(Keyword::of, (old, to) -> constants.getOrDefault(to, old));
        return new ChoiceParameter(name, concept, keyword, List.copyOf(constants.keySet()));
    }

    /** An option's name for people. One that came from a file is shown as it is. */
    public static String optionLabel(String option) {
        return Text.orElse("option." + option, option);
    }

    ChoiceParameter without(Enum<?> option) {
        return new ChoiceParameter(
                name,
                concept,
                access,
                options.stream()
                        .filter(other -> !other.equals(Keyword.of(option)))
                        .toList());
    }
}
