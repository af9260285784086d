package shadowlab.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import shadowlab.collections.Lists;

/** Holds every language to the English, and the Java to having no words of its own. */
class StringsTest {
    private static final Path TEXT = Path.of("src/main/resources/shadowlab/text");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}|%[sn]");
    private static final Pattern TOKEN = Pattern.compile(
            "//[^\\n]*|/\\*.*?\\*/|'(?:\\\\.|[^'])'|new (?:Illegal\\w+|UnsupportedOperationException|AssertionError)\\(.*?\\);"
                    + "|\"\"\"(.*?)\"\"\"|\"((?:\\\\.|[^\"\\\\])*+)\"",
            Pattern.DOTALL);

    /** No sentence, and hardly a phrase, does without one of these. A label begins with a capital, or is not in the Latin alphabet. */
    private static final Pattern FOR_PEOPLE = Pattern.compile(
            "(?i:(?:^|\\s)(?:the|an?|is|are|was|has|have|must|cannot|not|no|of|to|than|this|that|too|or|with|from)(?:\\s+[a-z'\"]|\\s$))"
                    + "|^[A-Z][a-z]+ [a-z]+|\\p{IsHan}{2}");

    /** They match what glslang says, list the words of GLSL and of TeX, or tell encodings apart by their commonest characters. */
    private static final Set<String> QUOTE_OTHERS = Set.of(
            "PlainErrors.java",
            "ExpressionErrors.java",
            "Diagnostics.java",
            "Vocabulary.java",
            "FormulaParser.java",
            "CodePage.java");

    static List<Language> translations() {
        return Language.ALL.subList(1, Language.ALL.size());
    }

    private static Map<String, String> strings(Language language) {
        return Catalogue.FILES.stream()
                .flatMap(file -> Catalogue.read(language, file).entrySet().stream())
                .collect(Collectors.toMap(it -> (String) it.getKey(), it -> (String) it.getValue()));
    }

    private static Set<String> placeholders(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(it -> !it.equals("%n"))
                .collect(Collectors.toSet());
    }

    private static List<Path> filesIn(String folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            return files.filter(file -> file.getFileName().toString().matches(".*\\.(" + ending + ")"))
                    .toList();
        }
    }

    private static List<String> literalsOf(Path java) throws IOException {
        return TOKEN.matcher(Files.readString(java))
                .results()
                .flatMap(token -> Stream.of(token.group(1), token.group(2)))
                .filter(Objects::nonNull)
                .map(literal -> literal.replace("\\n", "\n"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("translations")
    void everyStringIsThereWithTheSamePlaceholders(Language language) {
        Map<String, String> english = strings(Language.ENGLISH);
        Map<String, String> other = strings(language);

        assertThat(other.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
        english.forEach(
                (key, text) -> assertThat(placeholders(other.get(key))).as(key).isEqualTo(placeholders(text)));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void noSentenceIsLeftInEnglish(Language language) {
        Map<String, String> other = strings(language);

        assertThat(strings(Language.ENGLISH).entrySet())
                .filteredOn(it -> FOR_PEOPLE.matcher(it.getValue()).find()
                        && it.getValue().equals(other.get(it.getKey())))
                .extracting(Map.Entry::getKey)
                .allMatch(key -> key.endsWith(".example") || key.endsWith(".words"), "code");
    }

    /** Java would take the last of them, and so change a label somewhere else. */
    @Test
    void noStringIsGivenTwice() throws IOException {
        for (Language language : Language.ALL) {
            List<String> keys = new ArrayList<>();
            for (Path file : filesIn(TEXT.resolve(language.code()).toString(), "properties")) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("[\\w.-]+=.*"))
                        .forEach(line -> keys.add(line.substring(0, line.indexOf('='))));
            }
            assertThat(keys).isNotEmpty().doesNotHaveDuplicates();
        }
    }

    @Test
    void everyKeyThatTheJavaNamesIsThere() throws IOException {
        Pattern use = Pattern.compile("Text\\.of\\(\\s*\"([\\w.-]+)\"\\s*[,)]");
        List<String> named = new ArrayList<>();
        for (Path java : filesIn("src/main/java", "java")) {
            use.matcher(Files.readString(java)).results().forEach(found -> named.add(found.group(1)));
        }

        assertThat(named)
                .hasSizeGreaterThan(500)
                .isSubsetOf(strings(Language.ENGLISH).keySet());
    }

    /** Comments in generated code are code. So is what only a programmer's mistake can throw. */
    @Test
    void noTextForPeopleIsLeftInTheJava() throws IOException {
        List<String> left = new ArrayList<>();
        for (Path java : filesIn("src/main/java", "java")) {
            literalsOf(java).stream()
                    .filter(literal -> !QUOTE_OTHERS.contains(java.getFileName().toString()))
                    .filter(literal -> FOR_PEOPLE
                            .matcher(literal.replaceAll("(?m)(//|^% ).*", ""))
                            .find())
                    .forEach(literal -> left.add(java.getFileName() + ": " + literal));
        }

        assertThat(left).isEmpty();
    }

    @Test
    void noTextForPeopleIsLeftInTheLayouts() throws IOException {
        for (Path layout : filesIn("fxml", "fxml")) {
            assertThat(Files.readString(layout))
                    .as(layout.toString())
                    .doesNotContainPattern("(?i)(?<!wrap)text=\"[^%\"]*[a-z]{2}");
        }
    }

    /** A failure names the line that comments.properties needs. */
    @Test
    void theCommentsAreThoseOfTheBuiltInShaders() throws IOException {
        List<String> comments = new ArrayList<>();
        for (Path shader :
                Lists.concat(filesIn("shaders", "glsl|vert|frag|shader"), filesIn("lessons/shaders", "glsl"))) {
            ShaderComments.in(Files.readString(shader)).forEach(comments::add);
        }
        for (String layer : List.of("technique", "projection")) {
            for (Path java : filesIn("src/main/java/shadowlab/" + layer, "java")) {
                literalsOf(java).stream()
                        .flatMap(ShaderComments::in)
                        .filter(it -> it.endsWith("."))
                        .forEach(comments::add);
            }
        }

        assertThat(Catalogue.read(Language.ENGLISH, "comments").entrySet().stream()
                        .map(Object::toString))
                .hasSameElementsAs(comments.stream()
                        .map(it -> ShaderComments.keyOf(it) + "=" + it)
                        .toList());
    }
}
