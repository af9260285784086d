package shadowlab.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Memoiser;
import shadowlab.effect.Effect;
import shadowlab.io.Source;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.Unit;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

/** Reads a technique's file in {@code shaders/}, whose notes after {@code //@} are explained in the README there. */
public final class ShaderFile {
    private static final Memoiser<String, List<String>> FILES = new Memoiser<>(
            16, name -> new Source.BuiltIn("shaders/" + name).text(1).lines().toList());
    private static final Pattern CONDITION = Pattern.compile("([\\w.]+)(!=|[=<>])([\\w.-]+)");
    private static final Pattern BLANK = Pattern.compile("\\$\\{([\\w.]+)}");

    private static final Map<String, CodeListing.Status> STATUSES = Map.of(
            "wrong:",
            CodeListing.Status.WRONG,
            "blame:",
            CodeListing.Status.WRONG,
            "lost:",
            CodeListing.Status.MISSING,
            "off:",
            CodeListing.Status.OFF);

    private final Evaluation evaluation;
    private final List<CodeListing.Line> lines = new ArrayList<>();
    private boolean boilerplate;

    private ShaderFile(Scene scene) {
        evaluation = new Evaluation(scene);
    }

    public static CodeListing listing(Scene scene, CodeListing.Language language) {
        if (scene.technique().equals(Techniques.CUSTOM)) {
            return CodeListing.plain(
                    Techniques.of(scene).effect(scene).map(Effect::text).orElse("// " + Text.of("notice.noEffect")));
        }
        ShaderFile file = new ShaderFile(scene);
        FILES.get(Techniques.showcased(scene).id().name() + "." + language.extension())
                .forEach(file::read);
        return new CodeListing(List.copyOf(file.lines));
    }

    private void read(String written) {
        String[] parts = written.split("\\s*//@ ", 2);
        List<String> notes = parts.length == 1 ? List.of() : List.of(parts[1].split(" "));
        if (notes.contains("hide") || notes.contains("show")) {
            boilerplate = notes.contains("hide");
        } else if (under("if:", notes).allMatch(this::holds)
                && under("wrong:", notes).allMatch(this::holds)) {
            CodeListing.Status status = status(notes);
            String text = BLANK.matcher(parts[0]).replaceAll(blank -> literal(blank.group(1)));
            lines.add(new CodeListing.Line(
                    status == CodeListing.Status.MISSING || status == CodeListing.Status.OFF
                            ? text.replaceFirst("^\\s*", "$0// ")
                            : text,
                    status,
                    names(parts[0], notes),
                    under("=", notes).findFirst().orElse(""),
                    boilerplate));
        }
    }

    private CodeListing.Status status(List<String> notes) {
        return STATUSES.entrySet().stream()
                .filter(kind -> under(kind.getKey(), notes).anyMatch(this::holds))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(CodeListing.Status.SOUND);
    }

    private static Stream<String> under(String prefix, List<String> notes) {
        return notes.stream().filter(note -> note.startsWith(prefix)).map(note -> note.substring(prefix.length()));
    }

    private static Set<String> names(String code, List<String> notes) {
        return Stream.of(
                        CONDITION.matcher(String.join(" ", notes)).results().map(found -> found.group(1)),
                        BLANK.matcher(code).results().map(found -> found.group(1)),
                        under("=", notes),
                        under("~", notes))
                .flatMap(Function.identity())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether any of the conditions between bars does. */
    private boolean holds(String conditions) {
        return CONDITION.matcher(conditions).results().anyMatch(condition -> {
            Reading reading = evaluation.read(condition.group(1));
            String wanted = condition.group(3);
            return switch (condition.group(2)) {
                case "<" -> reading.numberOrNaN() < Double.parseDouble(wanted);
                case ">" -> reading.numberOrNaN() > Double.parseDouble(wanted);
                default ->
                    reading.equals(new Reading.Word(wanted))
                            == condition.group(2).equals("=");
            };
        });
    }

    /** A number as both languages write it. */
    private String literal(String name) {
        Reading.Scalar number = (Reading.Scalar) evaluation.read(name);
        return number.unit() == Unit.COUNT
                ? String.valueOf(Math.round(number.value()))
                : String.format(Locale.ROOT, "%.5f", number.value()).replaceFirst("(\\.\\d+?)0+$", "$1");
    }
}
