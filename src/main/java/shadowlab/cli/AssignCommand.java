package shadowlab.cli;

import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.StudentCopy;
import shadowlab.text.Text;

@Command(name = "assign")
final class AssignCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "LESSON", descriptionKey = "cli.lesson")
    private String lesson;

    @Option(names = "--out", required = true, paramLabel = "F.md", descriptionKey = "cli.out")
    private File out;

    @Override
    public void run() {
        StudentCopy.write(LessonArguments.assignment(lesson), out)
                .forEach(needed -> ReadLog.warn(new Source.OnDisk(needed), Text.of("cli.assign.needed")));
    }
}
