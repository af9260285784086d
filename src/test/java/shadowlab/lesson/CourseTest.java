package shadowlab.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import shadowlab.geometry.Vec3;
import shadowlab.presentation.Evaluation;
import shadowlab.presentation.Snapping;
import shadowlab.presentation.ValueFormatter;
import shadowlab.scene.Camera;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.technique.Reading;

class CourseTest {

    static List<String> lessons() {
        return Course.names();
    }

    /** Lesson 0 is only a welcome of three steps. */
    static List<String> fullLessons() {
        return lessons().subList(1, lessons().size());
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonVisitsTheGameAtItsStartOrItsEnd(String name) {
        List<Step> steps = Course.lesson(name).steps();
        assertThat(Stream.of(0, steps.size() - 2, steps.size() - 1)
                        .map(i -> steps.get(i).start().objects())
                        .flatMap(List::stream)
                        .map(object -> object.model().name()))
                .contains("hero");
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonBuildsOnlyOnOthersThatExist(String name) {
        FrontMatter front = Course.lesson(name).front();
        assertThat(front.part()).isNotEmpty();
        assertThat(front.buildsOn())
                .allMatch(number -> Course.find(number.toString())
                        .filter(other -> !other.equals(name))
                        .isPresent());
    }

    /** One fiftieth of a slider is about three pixels in a narrow pane. An end is easy to hit, and a special case snaps. */
    @ParameterizedTest
    @MethodSource("lessons")
    void aGoalLeavesRoomForAHandOnItsSlider(String name) {
        assertThat(Course.lesson(name).steps().stream()
                        .filter(step ->
                                step.goals().stream().anyMatch(goal -> !goal.isCostly() && isTooNarrow(goal, step)))
                        .map(Step::title))
                .isEmpty();
    }

    private static boolean isTooNarrow(Goal goal, Step step) {
        Scene solved = goal.solve(step.start());
        return step.presentation().controls().stream()
                .flatMap(Parameter::numbers)
                .map(step.presentation().editable()::ranged)
                .filter(slider -> !slider.isWhole()
                        && slider.mattersIn(solved)
                        && !slider.get(solved).equals(slider.get(step.start())))
                .anyMatch(slider -> {
                    List<Double> met = DoubleStream.iterate(0, t -> t < 1.001, t -> t + 0.0025)
                            .filter(t -> goal.isMetBy(slid(slider, t, solved, step)))
                            .boxed()
                            .toList();
                    return met.size() < 8 && met.stream().noneMatch(t -> t < 0.001 || t > 0.999);
                });
    }

    private static Scene slid(NumberParameter slider, double share, Scene scene, Step step) {
        Scene moved = slider.set(scene, slider.range().nearest(slider.range().at(share)));
        return Snapping.toSpecialCase(
                moved, List.of(slider), step.presentation().layers(), Snapping.POINTER_STEPS);
    }

    @ParameterizedTest
    @MethodSource("fullLessons")
    void aLessonPassesItsCheckAndIsComplete(String name) {
        List<Step> steps =
                Course.lesson(name).steps().stream().map(LessonChecker::checked).toList();
        List<Question> questions =
                steps.stream().flatMap(step -> step.questions().stream()).toList();
        assertThat(steps).hasSizeBetween(6, 15);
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
