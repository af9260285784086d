package shadowlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.debugger.Warnings;
import shadowlab.error.BadInput;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.EffectReader;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.Translation;
import shadowlab.lesson.Translations;
import shadowlab.render.RenderRequest;
import shadowlab.text.Language;
import shadowlab.text.Text;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    private static final int TRIAL_ROWS = 80;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON|EFFECT", descriptionKey = "cli.check.input")
    private List<String> lessons = List.of();

    @Override
    public Integer call() {
        LessonArguments given = new LessonArguments(spec);
        for (String name : lessons.isEmpty() ? Course.names() : lessons) {
            if (EffectReader.isEffect(Source.onDisk(name))) {
                given.reporting(() -> spec.commandLine().getOut().println(tried(Source.onDisk(name))));
            } else {
                given.forEach(List.of(name), lesson -> {
                    spec.commandLine().getOut().println(lesson.summary());
                    checkTranslation(lesson);
                });
            }
        }
        if (lessons.isEmpty()
                && LanguageOption.wasGiven(spec)
                && !Language.current().equals(Language.ENGLISH)) {
            given.reporting(() -> requireWhole(Translations.ofReference()));
            given.reporting(() -> Course.HOMEWORK.forEach(name -> checkTranslation(Course.lesson(name))));
        }
        return given.status();
    }

    /** Only if it is asked for by --lang. A lesson with no translation may simply be written in that language. */
    private void checkTranslation(Lesson lesson) {
        if (!LanguageOption.wasGiven(spec) || lesson.translations().isEmpty()) {
            return;
        }
        Language language = Language.current();
        if (lesson.translations().stream().anyMatch(it -> it.source().exists())) {
            requireWhole(lesson.translations());
        } else if (!language.equals(Language.ENGLISH) && (lesson.isBuiltIn() || !language.writes(lesson.title()))) {
            ReadLog.warn(
                    lesson.source(),
                    Text.of(
                            "translation.none",
                            lesson.translations().get(0).source().name()));
        }
    }

    private static void requireWhole(List<Translation> translations) {
        List<BadInput> faults =
                translations.stream().flatMap(it -> it.faults().stream()).toList();
        if (!faults.isEmpty()) {
            throw BadInput.all(faults);
        }
    }

    /** A loop that never ends shows only when it runs. */
    private static String tried(Source effect) {
        Warnings.in(RenderRequest.onScreen(EffectReader.onDefaultScene(effect), TRIAL_ROWS), () -> false)
                .forEach(it -> ReadLog.warn(new BadInput(effect.name(), it.line(), it.cause())));
        int passes = EffectReader.read(effect).passes().size();
        return effect.name() + ": " + passes + (passes == 1 ? " pass" : " passes");
    }
}
