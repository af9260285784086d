package shadowlab.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.files.BadInput;
import shadowlab.files.Source;
import shadowlab.lesson.Course;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.LessonChecker;
import shadowlab.lesson.LessonReader;
import shadowlab.lesson.Opened;

@Command(name = "check", description = "Checks lessons: every name, every formula and every goal.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A file, or a built-in lesson's number or name. By default, all the built-in ones.")
    private List<String> lessons = List.of();

    @Override
    public Integer call() {
        int status = 0;
        for (String name : lessons.isEmpty() ? Course.names() : lessons) {
            try {
                Lesson lesson =
                        Opened.isFile(name) ? new LessonReader(Source.onDisk(name)).read() : Opened.builtIn(name);
                spec.commandLine()
                        .getOut()
                        .println(LessonChecker.checked(lesson).summary());
            } catch (BadInput bad) {
                spec.commandLine().getErr().println(bad.text());
                status = Main.BAD_INPUT;
            }
        }
        return status;
    }
}
