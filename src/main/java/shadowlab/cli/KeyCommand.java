package shadowlab.cli;

import com.google.gson.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import shadowlab.lesson.StudentId;
import shadowlab.technique.Reading;
import shadowlab.text.Text;

@Command(name = "key")
final class KeyCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "LESSON", descriptionKey = "cli.lesson")
    private String lesson;

    @Option(names = "--student", required = true, paramLabel = "ID", descriptionKey = "cli.key.student")
    private String student;

    @Override
    public void run() {
        StudentId id = new StudentId(student);
        if (id.text().isEmpty()) {
            throw new ParameterException(spec.commandLine(), Text.of("cli.key.noStudent"));
        }
        LessonArguments.assignment(lesson).keyFor(id).forEach((task, problem) -> {
            JsonObject given = new JsonObject();
            problem.given().forEach((name, value) -> given.add(name, JsonLines.of(Reading.of(value))));
            JsonObject line = new JsonObject();
            line.addProperty("task", task);
            line.add("given", given);
            line.add("answer", JsonLines.of(Reading.of(problem.answer())));
            JsonLines.print(line, spec);
        });
    }
}
