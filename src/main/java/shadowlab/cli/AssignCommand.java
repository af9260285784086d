package shadowlab.cli;

import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.lesson.StudentCopy;

@Command(name = "assign", description = "Writes the students' copy of a lesson, which holds no answers.")
final class AssignCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = "A lesson's file, or a built-in lesson's number or name.")
    private String lesson;

    @Option(names = "--out", required = true, paramLabel = "F.md", description = "The file to write.")
    private File out;

    @Override
    public void run() {
        StudentCopy.write(LessonArguments.assignment(lesson), out)
                .forEach(needed -> ReadLog.warn(new Source.OnDisk(needed), "the students need this file too"));
    }
}
