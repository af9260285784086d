package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.Samples;
import shadowlab.collections.Lists;
import shadowlab.export.Handout;
import shadowlab.figure.ConceptTag;
import shadowlab.homework.SampleHomework;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.registry.Parameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Reading;
import shadowlab.text.Numbers;

class NumericTest {
    @TempDir
    Path folder;

    private Step step(String block) {
        return OpenedFile.lesson(Samples.file(
                        folder,
                        "mine.md",
                        "---\nformat: 1\ntitle: Mine\n---\n## A\n```numeric\n{ask: How far, " + block + "}\n```\n"))
                .steps()
                .get(0);
    }

    /**
     * Homework that is out depends on these, so they must never change. They were worked out with Python's hashlib, by the rule in the
     * guide to file formats.
     */
    @ParameterizedTest
    @CsvSource({
        "s1024, 27, 1.9, 4.1851096027",
        "' S1024 ', 27, 1.9, 4.1851096027",
        "Ｓ１０２４, 27, 1.9, 4.1851096027",
        "李7, 70, 1.2, 1.2770133270"
    })
    void aStudentsNumbersNeverChange(String student, double elevation, double height, double d) {
        Numeric.Problem problem =
                SampleHomework.read(folder).keyFor(new StudentId(student)).get("how-far");
        assertThat(problem.given())
                .containsExactly(Map.entry("light.elevation", elevation), Map.entry("probe.y", height));
        assertThat(problem.answer()).isCloseTo(d, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "light.elevation, 25, 70, 25, 46, 0",
        "light.elevation, 40, 40.5, 400, 6, 1",
        "probe.y, 1, 3, 10, 21, 1",
        "probe.y, 0.255, 0.75, 26, 50, 2",
        "probe.x, -20, 20, -20, 41, 0",
        "shadowMap.bias, 0.001, 0.005, 10, 41, 4",
        "shadowMap.size, 4, 8, 4, 5, 0"
    })
    void theValuesThatAreDrawnFromNeverChange(
            String name, double min, double max, long first, long count, int decimals) {
        NumberParameter parameter = (NumberParameter) Parameters.find(name).orElseThrow();
        assertThat(VariedNumber.over(parameter.withRange(parameter.range().from(min, max))))
                .extracting(VariedNumber::first, VariedNumber::count, VariedNumber::decimals)
                .containsExactly(first, count, decimals);
    }

    /** A class may get a ready assignment from one release, and be graded with the next. */
    @Test
    void theReadyAssignmentsKeepTheirNumbers() {
        assertThat(Course.HOMEWORK.stream()
                        .flatMap(name ->
                                Assignment.of(Course.lesson(name)).keyFor(new StudentId("s1024")).values().stream())
                        .flatMap(problem -> problem.given().values().stream()))
                .containsExactly(47.0, 1.9, 2.2, 0.4, -1.3, 0.6, 3.0, 0.1, 0.6, 1.0, 6.5);
    }

    /** Otherwise a sum that is done from the screen would not give the answer. */
    @Test
    void everyNumberInTheCoursesQuestionsIsShownInFull() {
        List<Numeric> all = Lists.concat(Course.names(), Course.HOMEWORK).stream()
                .flatMap(name -> Course.lesson(name).steps().stream())
                .flatMap(step -> step.numerics().stream())
                .toList();
        assertThat(all)
                .hasSizeGreaterThanOrEqualTo(11)
                .allSatisfy(numeric -> IntStream.range(0, 20)
                        .forEach(i -> numeric.ask().values().forEach(name -> {
                            Reading reading =
                                    new Evaluation(numeric.draw("s" + i).scene()).read(name);
                            List<Double> exact = reading instanceof Reading.Tuple tuple
                                    ? tuple.values()
                                    : List.of(reading.numberOrNaN());
                            assertThat(ValueFormatter.plain(reading)
                                            .replaceAll("[()°]", "")
                                            .split(","))
                                    .as(name)
                                    .satisfies(shown -> assertThat(List.of(shown))
                                            .zipSatisfy(
                                                    exact,
                                                    (text, value) -> assertThat(Numbers.parseAnswer(text)
                                                                    .orElseThrow())
                                                            .isCloseTo(value, within(1e-6))));
                        })));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.5|3.5",
                "3,51|3.51",
                " 7 / 2 |3.5",
                "−1/4|-0.25",
                "３．５|3.5",
                "3。5|3.5",
                "41°|41",
                "1/0|",
                "1/2/3|",
                "NaN|",
                "1e999|",
                "/|"
            })
    void anAnswerMayBeTypedInManyWays(String typed, Double value) {
        assertThat(Numbers.parseAnswer(typed))
                .isEqualTo(value == null ? OptionalDouble.empty() : OptionalDouble.of(value));
    }

    @Test
    void aToleranceIsAnAmountOrAShare() {
        assertThat(Stream.of(2.49, 2.51, 2.52)
                        .map(step("answer: d, within: 0.01").numerics().get(0).first()::accepts))
                .containsExactly(true, true, false);
        assertThat(Stream.of(2.45, 2.55, 2.56)
                        .map(step("answer: d, within: 2%").numerics().get(0).first()::accepts))
                .containsExactly(true, true, false);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "answer: P | such as P.x",
                "answer: 3.11 | and not a number",
                "answer: d, within: -1 | must be an amount",
                "answer: d, points: -1 | from 0 to 1000",
                "answer: u | has no value",
                "answer: d, vary: {probe.y: [1.001, 1.002]} | no number that the screen can show",
                "answer: d, vary: {object.scale: [-0.001, 0.001]} | lead to no scene"
            })
    void aFaultIsNamed(String block, String cause) {
        assertThatThrownBy(() -> step(block))
                .hasMessageContaining("mine.md:7: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aNumberThatIsNeededButNotStatedIsAWarning() {
        assertThat(Samples.warningsOf(() -> step("answer: d, vary: {probe.y: [1, 3], probe.z: [0, 1]}")))
                .contains("depends on 'probe.y'")
                .doesNotContain("probe.z");
    }

    @Test
    void aStepsQuestionsGetNewNumbersTogether() {
        List<Practice> both = OpenedFile.builtIn("8").steps().stream()
                .filter(step -> step.hasId("calculate-uv"))
                .flatMap(step -> step.numerics().stream())
                .map(Progress.unsaved()::practice)
                .toList();
        both.get(1).nextRound();
        assertThat(both.get(0).round()).isEqualTo(1);
        assertThat(both.get(0).problem().given())
                .isEqualTo(both.get(1).problem().given());
    }

    @Test
    void nothingOnShowHoldsTheAnswerUntilItIsFound() {
        Lesson lesson = SampleHomework.read(folder).lesson();
        Step step = lesson.steps().get(0);
        Progress progress = Progress.unsaved();
        Disclosure disclosure = new Disclosure(lesson, step, progress);
        Practice practice = progress.practice(step.numerics().get(0));
        assertThat(disclosure.presentation().panes()).doesNotContain(PaneKind.CHART);
        assertThat(Handout.of(List.of(lesson), false))
                .contains(">?</b>", "(0,\u00a02,\u00a00)")
                .doesNotContain("2.50");
        practice.solve();
        assertThat(disclosure.presentation().panes()).contains(PaneKind.CHART);
        practice.nextRound();
        assertThat(disclosure.isCalculating()).isTrue();
        assertThat(disclosure.start()).isNotEqualTo(step.start());
        assertThat(progress.leftIn(step)).isEmpty();
    }

    @Test
    void aVectorThatHoldsTheAnswerIsWithheldToo() {
        Step step =
                OpenedFile.lesson(Samples.file(folder, "mine.md", """
                ---
                format: 1
                title: Mine
                scene: {technique: projector}
                ---
                ## A
                [](value:uv) [](value:view) [](value:L0)
                ```numeric
                {ask: Well, answer: w, vary: {probe.z: [-1, 1]}}
                ```
                """)).steps().get(0);
        assertThat(step.telltales()).map(ConceptTag::name).containsExactlyInAnyOrder("w", "view");
    }
}
