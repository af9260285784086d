package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.ValueFormatter;
import shadowlab.scene.Camera;
import shadowlab.technique.Reading;

class CourseTest {

    static List<String> lessons() {
        return Course.names();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonPassesItsCheckAndIsComplete(String name) {
        List<Step> steps =
                Course.lesson(name).steps().stream().map(LessonChecker::checked).toList();
        List<Question> questions =
                steps.stream().flatMap(step -> step.questions().stream()).toList();
        assertThat(steps).hasSizeBetween(6, 12);
        assertThat(steps.stream()
                        .flatMap(step -> Stream.concat(
                                step.goals().stream().map(goal -> !goal.hint().isEmpty()),
                                step.shader().stream().map(task -> !task.hints().isEmpty()))))
                .as("whether each task has a hint")
                .hasSizeGreaterThanOrEqualTo(3)
                .containsOnly(true);
        assertThat(questions).hasSizeGreaterThanOrEqualTo(2);
        assertThat(questions.stream().flatMap(question -> question.choices().stream()))
                .noneMatch(choice -> choice.why().isEmpty());
        assertThat(questions.stream().map(question -> question.choices().get(0).right()))
                .contains(true, false);
        assertThat(steps.get(steps.size() - 1).presentation().code()).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void noFaultIsMendedByLookingAtTheSky(String name) {
        Camera away = new Camera(new Vec3(0, 50, 0), new Vec3(0, 60, 10), 30);

        assertThat(Course.lesson(name).steps().stream()
                        .filter(step -> step.goals().stream()
                                .anyMatch(goal -> goal.isCostly()
                                        && goal.isMetBy(step.start().withCamera(away))))
                        .map(Step::title))
                .isEmpty();
    }

    @Test
    void everyLessonFileIsInTheCourse() {
        assertThat(new File("lessons").list((folder, name) -> name.endsWith(".md")))
                .containsExactlyInAnyOrderElementsOf(
                        Course.names().stream().map(name -> name + ".md").toList());
    }

    @Test
    void theSecondLessonLeadsThroughAllFourCases() {
        Stream<Reading> cases = Course.lesson("02-ray-meets-plane").steps().stream()
                .flatMap(step -> step.presentation().landmarks().stream())
                .map(scene -> new Evaluation(scene).read("case"));
        assertThat(cases.map(ValueFormatter::plain)).contains("ahead", "behind", "parallel", "contained");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "02", "ray-meets-plane", "02-ray-meets-plane"})
    void aLessonGoesByItsNumberOrName(String name) {
        assertThat(Course.find(name)).hasValue("02-ray-meets-plane");
    }
}
