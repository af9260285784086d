package shadowlab.lesson;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.text.CjkText;
import shadowlab.text.Text;

/** Finds faults from a few words about what is seen, as a person would type them into a search engine. */
public final class FaultSearch {

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{IsHan})(?=\\p{Alnum})|(?<=\\p{Alnum})(?=\\p{IsHan})");
    private static final int LEAST_PREFIX = 3;

    private FaultSearch() {}

    /** Those that have the most of the words, with the likeliest first. With no words, all of them. */
    public static List<Fault> among(List<Fault> faults, String query) {
        // Nearly every question has these.
        List<String> idle = List.of(Text.of("gallery.idleWords").split(" "));
        List<String> words = wordsOf(withoutIdleRuns(query, idle))
                .filter(word -> !idle.contains(word))
                .map(FaultSearch::stem)
                .distinct()
                .toList();
        Map<String, int[]> weights = faults.stream()
                .collect(Collectors.toMap(
                        Fault::id,
                        fault -> words.stream()
                                .mapToInt(word -> weight(word, fault))
                                .toArray()));
        Function<Fault, IntStream> found = fault ->
                IntStream.of(Objects.requireNonNull(weights.get(fault.id()))).filter(weight -> weight > 0);
        long most = faults.stream()
                .mapToLong(fault -> found.apply(fault).count())
                .max()
                .orElse(0);
        return faults.stream()
                .filter(fault ->
                        words.isEmpty() || found.apply(fault).count() >= Math.max(1, most > 2 ? most - 1 : most))
                .sorted(Comparator.comparingInt(
                        fault -> -found.apply(fault).map(weight -> weight + 4).sum()))
                .toList();
    }

    /** A name counts for most, and then what is seen. */
    private static int weight(String word, Fault fault) {
        List<String> texts = List.of(
                fault.cure() + " "
                        + ChoiceParameter.optionLabel(fault.technique().name()),
                fault.seen() + " " + fault.cause(),
                String.join(" ", fault.called()));
        return IntStream.range(0, texts.size())
                        .filter(i -> wordsOf(texts.get(i)).anyMatch(own -> fits(word, own)))
                        .max()
                        .orElse(-1)
                + 1;
    }

    private static Stream<String> wordsOf(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}|['’]", "");
        return BETWEEN_WORDS
                .splitAsStream(plain.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .flatMap(FaultSearch::pairs);
    }

    /** Chinese has no spaces, so an idle word is cut out wherever it stands. */
    private static String withoutIdleRuns(String query, List<String> idle) {
        return idle.stream()
                .filter(word -> CjkText.isWide(word.codePointAt(0)))
                .sorted(Comparator.comparing(String::length).reversed())
                .reduce(query, (text, word) -> text.replace(word, " "));
    }

    /** Most Chinese words have two characters, so each pair of neighbours is taken for a word. */
    private static Stream<String> pairs(String word) {
        return word.length() > 2 && CjkText.isWide(word.codePointAt(0))
                ? IntStream.range(0, word.length() - 1).mapToObj(i -> word.substring(i, i + 2))
                : Stream.of(word);
    }

    private static boolean fits(String word, String own) {
        if (CjkText.isWide(word.codePointAt(0))) {
            return own.contains(word);
        }
        return word.length() < LEAST_PREFIX ? own.equals(word) : own.startsWith(word);
    }

    private static String stem(String word) {
        return word.replaceFirst("(?<=.{4})(ing|ed|es|s|y|e)$", "");
    }
}
