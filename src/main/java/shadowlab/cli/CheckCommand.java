package shadowlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Checks lessons: every name, every formula and every goal.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A file, a folder, or a built-in lesson's number or name. By default, all the built-in ones.")
    private List<String> lessons = List.of();

    @Override
    public Integer call() {
        LessonArguments given = new LessonArguments(spec);
        given.forEach(lessons, lesson -> spec.commandLine().getOut().println(lesson.summary()));
        return given.status();
    }
}
