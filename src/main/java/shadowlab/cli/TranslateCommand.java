package shadowlab.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.error.BadInput;
import shadowlab.io.Source;
import shadowlab.lesson.OpenedFile;
import shadowlab.lesson.Translation;
import shadowlab.lesson.Translations;
import shadowlab.text.Text;

@Command(name = "translate")
final class TranslateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LESSON", arity = "1..*", descriptionKey = "cli.translate.input")
    private List<String> names = List.of();

    @Override
    public Integer call() {
        if (!LanguageOption.wasGiven(spec)) {
            throw new ParameterException(spec.commandLine(), Text.of("translation.needsLanguage"));
        }
        LessonArguments given = new LessonArguments(spec);
        Set<Source> done = new HashSet<>();
        for (String name : names) {
            given.reporting(() -> OpenedFile.lessonFiles(name)
                    .forEach(file -> given.reporting(() -> translationsOf(file).stream()
                            .filter(translation -> done.add(translation.source()))
                            .forEach(this::update))));
        }
        return given.status();
    }

    private static List<Translation> translationsOf(Source file) {
        if (file.file().isEmpty()) {
            throw new BadInput(file.name(), Text.of("translation.builtIn"));
        }
        return Translations.of(file);
    }

    private void update(Translation translation) {
        translation.update();
        spec.commandLine()
                .getOut()
                .println(Text.of(
                        "translation.updated",
                        translation.source().name(),
                        translation.passages(),
                        translation.untranslated()));
    }
}
