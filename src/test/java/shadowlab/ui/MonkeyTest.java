package shadowlab.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import shadowlab.lesson.Course;
import shadowlab.presentation.DisplayOptions;
import shadowlab.presentation.ViewState;
import shadowlab.scene.Scene;
import shadowlab.technique.PaneKind;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.window.ReportDialogs;

/** For a long run: {@code mvn test -Ptours -Dtest=MonkeyTest -Dmonkey.minutes=10 -Dmonkey.seed=7}. */
class MonkeyTest extends WindowDriver {
    private static final long MOST_GROWTH = 40 << 20;

    @Test
    @Tag("tour")
    void nothingThrowsNoNumberIsLostAndTheHeapSettles() throws Throwable {
        openStep("1", "A line and a plane");
        Monkey monkey = new Monkey(window, Long.getLong("monkey.seed", 1));
        long half = Long.getLong("monkey.minutes", 0) * 30_000_000_000L;

        int deeds = play(monkey, half);
        long settled = heapAtRest();
        deeds += play(monkey, half);
        long last = heapAtRest();

        System.out.printf(
                "Monkey: %d deeds; heap %d MB half way, and %d MB at the end%n", deeds, settled >> 20, last >> 20);
        assertThat(last - settled).isLessThan(MOST_GROWTH);
    }

    @Test
    void anUnexpectedErrorIsShownToCopyAndTheSceneSurvives() {
        openStep("2", "Test your guess");
        click("#show-me");
        Scene before = scene();

        ReportDialogs.failure(window, new IllegalStateException("out of the blue"));
        settle();
        click(".overlay .button");

        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString()))
                .contains(
                        "out of the blue",
                        window.navigator().position().step().title(),
                        "MonkeyTest",
                        System.getProperty("java.version"));
        press(KeyCode.ESCAPE);
        assertThat(scene()).isEqualTo(before);
    }

    @Test
    void anIdleWindowIsHandedNoViewStates() throws InterruptedException {
        openStep("2", "The bottom: how steeply");
        robot.moveTo(find(".brand"));
        Thread.sleep(1500);
        settle();
        AtomicInteger frames = new AtomicInteger();
        robot.interact(() -> window.lab().watch(state -> frames.incrementAndGet()));

        Thread.sleep(1000);

        assertThat(frames).hasValue(0);
    }

    /** Until the time is up, and it has been to every lesson. */
    private int play(Monkey monkey, long nanos) throws Throwable {
        long end = System.nanoTime() + nanos;
        int visited = monkey.lessonsVisited();
        int deeds = 0;
        for (;
                System.nanoTime() < end
                        || monkey.lessonsVisited() - visited < Course.names().size();
                deeds++) {
            robot.interactNoWait(monkey::act);
            ViewState before = onFx(() -> {
                window.lab().refresh();
                return window.lab().state();
            });
            await(() -> System.identityHashCode(window.lab().state()) != System.identityHashCode(before));
            WaitForAsyncUtils.checkException();
            assertThat(onFx(() -> shown(window)
                            .map(node -> node instanceof javafx.scene.text.Text text
                                    ? String.valueOf(text.getText())
                                    : String.valueOf(node.getAccessibleText()))
                            .filter(text -> text.contains("NaN") || text.contains("Infinity"))
                            .toList()))
                    .as("after deed %d", deeds)
                    .isEmpty();
        }
        return deeds;
    }

    /** What is kept only while there is room for it is let go first, by asking for more than there is. */
    private long heapAtRest() {
        showTheSameEverywhere();
        Runtime runtime = Runtime.getRuntime();
        assertThatThrownBy(() -> assertThat(new long[(int) (runtime.maxMemory() / 8) + 1])
                        .isEmpty())
                .isInstanceOf(OutOfMemoryError.class);
        return runtime.totalMemory() - runtime.freeMemory();
    }

    /** Each pane keeps its last picture, and the last two shadow maps are kept too: up to 60 MB that is no leak. */
    private void showTheSameEverywhere() {
        robot.interact(() -> {
            window.getScene().getWindow().setWidth(1366);
            window.getScene().getWindow().setHeight(768);
            // Once for a dialog, and once for an enlarged pane, which would hide the others.
            for (int i = 0; i < 2; i++) {
                window.fireEvent(
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
            }
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, ""));
            window.lab().setDisplay(DisplayOptions.USUAL.with(DisplayOptions.Option.NO_ANIMATION, true));
        });
        for (PaneKind kind : PaneKind.values()) {
            stepsShowing(kind).limit(2).forEach(step -> show(step, kind));
        }
        robot.interact(() -> window.lab().setDisplay(DisplayOptions.USUAL));
    }

    private static Stream<Navigator.Position> stepsShowing(PaneKind kind) {
        return Course.names().stream()
                .map(Course::lesson)
                .flatMap(lesson -> IntStream.range(0, lesson.steps().size())
                        .mapToObj(index -> new Navigator.Position(lesson, index, 0)))
                .filter(position -> position.step().presentation().panes().contains(kind));
    }

    private void show(Navigator.Position step, PaneKind kind) {
        robot.interact(() -> window.navigator().open(step.lesson(), step.index()));
        settle();
        assertThat(onFx(() -> window.workspace().panel(kind).card().isVisible()))
                .as("%s is shown", kind)
                .isTrue();
    }
}
