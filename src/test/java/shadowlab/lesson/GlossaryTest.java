package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import shadowlab.analysis.Readouts;
import shadowlab.registry.Layers;

class GlossaryTest {
    @Test
    void everyEntryHasKnownNamesAndAStep() {
        Set<String> known = Stream.of(Layers.names().stream(), Readouts.names().stream(), symbols())
                .flatMap(Function.identity())
                .flatMap(name -> Stream.of(name, name.replaceFirst("\\..*", "")))
                .collect(Collectors.toSet());

        assertThat(Glossary.all().stream().flatMap(entry -> entry.names().stream()))
                .doesNotHaveDuplicates()
                .allMatch(known::contains);
        assertThat(Glossary.all()).allMatch(entry -> entry.taughtAt().step() >= 0);
    }

    @Test
    void everyMarkAndEverySymbolInTheCoursesFormulasLeadsToAnEntry() {

        assertThat(Stream.concat(Layers.names().stream(), symbols())
                        .distinct()
                        .filter(name -> Glossary.forName(name).isEmpty()))
                .isEmpty();
    }

    @Test
    void termsAreFoundWholeInAnyCaseAndInThePlural() {
        assertThat(Glossary.termsIn("Shadow maps, normally, and texels.").stream()
                        .filter(stretch -> stretch.entry().isPresent())
                        .map(Glossary.TextRun::text))
                .containsExactly("Shadow maps", "texels");
    }

    private static Stream<String> symbols() {
        return Course.names().stream()
                .flatMap(name -> Course.lesson(name).steps().stream())
                .flatMap(step -> step.formulas().stream())
                .flatMap(written -> written.formula().terms().stream())
                .map(term -> term.tag().name())
                .filter(name -> !name.isEmpty());
    }
}
