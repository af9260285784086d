package shadowlab.cli;

import java.io.File;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.homework.MarkSheet;
import shadowlab.homework.Marks;

@Command(name = "grade")
final class GradeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "LESSON", descriptionKey = "cli.lesson")
    private String lesson;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "HAND-IN", descriptionKey = "cli.grade.input")
    private List<File> handIns;

    @Option(names = "--out", required = true, paramLabel = "F.csv", descriptionKey = "cli.grade.out")
    private File out;

    /** A file that cannot be marked is bad input. A bad answer is only a wrong one. */
    @Override
    public Integer call() {
        Marks marks = Marks.of(LessonArguments.assignment(lesson), handIns);
        MarkSheet.write(marks, out);
        List<Marks.Row> refused =
                marks.rows().stream().filter(row -> !row.isMarked()).toList();
        refused.forEach(row -> row.remarks().forEach(spec.commandLine().getErr()::println));
        return refused.isEmpty() ? 0 : Main.BAD_INPUT;
    }
}
