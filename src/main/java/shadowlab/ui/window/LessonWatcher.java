package shadowlab.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import shadowlab.io.Source;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.presentation.ViewState;
import shadowlab.text.Text;
import shadowlab.ui.state.Navigator;
import shadowlab.ui.state.ViewStateListener;

/** Reloads the user's own lesson when it or its scene is saved. If that has a fault, the last good version stays. */
final class LessonWatcher implements ViewStateListener {
    private final Navigator navigator;
    private final MessageBar bar;

    /** Looking twice a second works on network drives, and with editors that replace the file, where a watch would not. */
    private final Timeline timer = new Timeline(new KeyFrame(Duration.millis(400), event -> look()));

    private final Map<Source, Long> tried = new HashMap<>();
    private long seen;
    private Optional<Source> draft = Optional.empty();

    LessonWatcher(Navigator navigator, MessageBar bar) {
        this.navigator = navigator;
        this.bar = bar;
        timer.setCycleCount(Animation.INDEFINITE);
    }

    @Override
    public void show(ViewState state) {
        if (navigator.position().lesson().isBuiltIn() && draft.isEmpty()) {
            stop();
        } else {
            timer.play();
        }
    }

    /** Watches this file instead, and opens it once it has changed and is sound. */
    void untilOpened(Optional<Source> file) {
        draft.ifPresent(tried::remove);
        draft = file;
        file.ifPresent(it -> {
            tried.put(it, it.stamp());
            timer.play();
        });
    }

    void stop() {
        timer.stop();
    }

    /** A file is read once it has looked the same twice, so that a save is not caught half done. */
    private void look() {
        Lesson lesson = navigator.position().lesson();
        Source source = draft.orElse(lesson.source());
        long now = Lesson.stampOf(draft.map(List::of).orElse(lesson.files()));
        if (now == seen && now != tried.getOrDefault(source, lesson.stamp()) && !bar.isBusy()) {
            tried.put(source, now);
            bar.run(Text.of("open.reading", source.fileName()), () -> OpenedFile.lesson(source), this::takeUp);
        }
        seen = now;
    }

    private void takeUp(Lesson changed) {
        tried.remove(changed.source());
        if (draft.isPresent()) {
            draft = Optional.empty();
            navigator.open(List.of(changed), 0);
        } else {
            navigator.reload(changed);
        }
    }
}
