package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import shadowlab.io.Source;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.ParameterValue;
import shadowlab.technique.PaneKind;
import shadowlab.technique.Readout;

class GoalTest {
    @TempDir
    Path folder;

    /** The usual scene has the probe at (0, 2, 0) and L = (0.6, −0.8, 0). So d is 2.5, and P is (1.5, 0, 0). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "d: {near: 4, within: 0.1} | d is now 2.50. That is 1.50 too low.",
                "P.x: {near: 1, within: 0.1} | The x of P is now 1.50. That is 0.50 too high.",
                "P: {near: [1.4, 0, 0.68], within: 0.1} | P is now (1.5,\u00a00,\u00a00). Its third number is 0.68 too low.",
                "d: {above: 1, below: 2} | d is now 2.50. It must be lower.",
                "case: parallel | The case is now “ahead”, which does not meet the goal.",
                "d: {above: 1}, P.x: {above: 1}, shadow.alpha: {above: 0.7} | 2 of 3 parts done. “Shadow alpha” is now 0.50. It must be higher.",
                "object.casts: false | “Casts a shadow” is still on.",
                "w: {above: 0} | w has no value here."
            })
    void aGoalSaysHowFarOffItIs(String reach, String expected) throws IOException {
        Step step = step("```goal\nask: Go.\nreach: {" + reach + "}\nsolution: {probe.y: 1}\n```");

        assertThat(step.goals().get(0).shortfallIn(step.start())).isEqualTo(expected);
    }

    @Test
    void aGoalWithSeveralFaultsCountsThoseThatAreRepaired() {
        Step step = OpenedFile.builtIn("9").steps().stream()
                .filter(it -> it.hasId("three-at-once"))
                .findFirst()
                .orElseThrow();
        Goal goal = step.goals().get(0);

        Scene partly = ParameterValue.applyAll(goal.solution().subList(1, 3), step.start());

        assertThat(goal.shortfallIn(partly)).startsWith("2 of 3 faults repaired. ");
    }

    @Test
    void everyReadoutThatTheCoursesGoalsAskForHasANameForPeople() {
        assertThat(Course.names().stream()
                        .flatMap(name -> Course.lesson(name).steps().stream())
                        .flatMap(step -> step.goals().stream())
                        .flatMap(goal -> goal.conditions().stream())
                        .map(Condition::readout)
                        .filter(readout -> !Readout.TRUTHS.equals(readout.words()))
                        .map(Condition::nameOf))
                .allMatch(name -> name.length() == 1 || !name.matches("[a-z][\\w.]*"));
    }

    @Test
    void evidenceAppearsAfterAWrongAnswerToo() throws IOException {
        Step step = step("""
                ```step
                {show: [L0, P], chart: {x: probe.y, y: d}, evidence: [chart, P]}
                ```
                ```question
                {ask: Well, choices: [{text: A, why: a}, {text: B, right: true, why: b}]}
                ```""");
        Progress progress = Progress.unsaved();
        Disclosure disclosure = new Disclosure(OpenedFile.builtIn("2"), step, progress);
        assertThat(disclosure.presentation().panes()).containsExactly(PaneKind.VIEW);
        assertThat(disclosure.presentation().layers()).containsExactlyInAnyOrder("plane", "L0");

        progress.choose(
                step.questions().get(0), step.questions().get(0).choices().get(0));

        assertThat(disclosure.presentation().panes()).contains(PaneKind.CHART);
        assertThat(disclosure.presentation().layers()).contains("P");
        assertThat(progress.leftIn(step)).isEqualTo("1 question");
    }

    @Test
    void evidenceWithNoQuestionIsRefused() {
        assertThatThrownBy(() -> step("```step\nevidence: [P]\n```"))
                .hasMessageContaining("own.md:7:")
                .hasMessageContaining("needs a question");
    }

    private Step step(String blocks) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.md"), "---\nformat: 1\ntitle: Own\n---\n## One\n" + blocks + "\n");
        return new LessonReader(new Source.OnDisk(file.toFile())).read().steps().get(0);
    }
}
