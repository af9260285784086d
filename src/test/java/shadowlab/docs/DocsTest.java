package shadowlab.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.analysis.Readouts;
import shadowlab.effect.supply.Supply;
import shadowlab.lesson.Fault;
import shadowlab.lesson.Faults;
import shadowlab.registry.Layers;
import shadowlab.registry.Parameters;
import shadowlab.registry.SceneReadouts;
import shadowlab.registry.Techniques;
import shadowlab.scene.parameter.ChoiceParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.Technique;
import shadowlab.text.Text;

class DocsTest {
    private static final Path NAMES = Path.of("docs", "names.md");

    @Test
    void theTablesOfNamesAndFaultsAreCurrent() throws IOException {
        if (Boolean.getBoolean("docs.update")) {
            Files.writeString(NAMES, NamesPage.text());
        }
        assertThat(Files.readString(NAMES))
                .as("to rewrite it: mvn test -Dtest=DocsTest -Ddocs.update")
                .isEqualTo(NamesPage.text());
    }

    @Test
    void everyTechniqueHasItsStrings() {
        for (Technique technique : Techniques.ALL) {
            List<String> keys =
                    new ArrayList<>(List.of("option." + technique.id().name()));
            for (Parameter<?> parameter : technique.parameters()) {
                keys.add("sandbox." + technique.id().name() + ".pass");
                if (parameter instanceof ChoiceParameter choice) {
                    choice.options().forEach(option -> keys.add("option." + option));
                }
            }
            assertThat(keys).allMatch(Text.bundle()::containsKey, "a key of the strings");
        }
    }

    @Test
    void noTwoDeclarationsShareAName() {
        assertThat(Techniques.IDS).hasSameSizeAs(Techniques.ALL);
        assertThat(Parameters.all()).extracting(Parameter::name).doesNotHaveDuplicates();
        assertThat(Faults.all()).extracting(Fault::id).doesNotHaveDuplicates();
    }

    @Test
    void everyMeaningIsOfSomethingThatExists() {
        Map<String, Collection<String>> known = Map.of(
                "parameter",
                Parameters.names(),
                "readout",
                Readouts.names(),
                "layer",
                Layers.names(),
                "uniform",
                SceneReadouts.declared().all().stream().map(Supply::name).toList());
        assertThat(Text.bundle().keySet().stream()
                        .filter(key -> key.startsWith("meaning."))
                        .map(key -> key.split("\\.", 3)))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(known.get(key[1])).contains(key[2]));
    }

    /** A word in backticks that has the form of a class's name must be one, or the pages would outlive a rename. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONTRIBUTING.md",
                "docs/architecture.md",
                "docs/maths.md",
                "docs/performance.md",
                "docs/adding-a-technique.md"
            })
    void everyClassThatAPageNamesExists(String page) throws IOException {
        Set<String> classes;
        try (Stream<Path> files = Files.walk(Path.of("src"))) {
            classes = files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .collect(Collectors.toSet());
        }
        String text = Files.readString(Path.of(page));
        assertThat(Pattern.compile("`([A-Z][a-z]\\w+)(\\.\\w+)?`")
                        .matcher(text)
                        .results()
                        .map(found -> found.group(1)))
                .allMatch(name -> classes.contains(name) || text.contains("class " + name));
    }
}
