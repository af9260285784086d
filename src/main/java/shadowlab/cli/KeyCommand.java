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

@Command(
        name = "key",
        description = "Prints one student's numbers and answer for each numeric question, as a line of JSON.")
final class KeyCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = "A lesson's file, or a built-in lesson's number or name.")
    private String lesson;

    @Option(
            names = "--student",
            required = true,
            paramLabel = "ID",
            description = "The student's ID, in any letter case.")
    private String student;

    @Override
    public void run() {
        StudentId id = new StudentId(student);
        if (id.text().isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--student must not be empty");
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
