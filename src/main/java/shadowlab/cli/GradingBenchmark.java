package shadowlab.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import shadowlab.collections.Lists;
import shadowlab.error.BadInput;
import shadowlab.homework.HandIn;
import shadowlab.homework.Marks;
import shadowlab.io.AtomicFile;
import shadowlab.lesson.Assignment;
import shadowlab.lesson.Course;
import shadowlab.lesson.StudentId;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.Trial;
import shadowlab.text.Text;

/** Times the marking of a whole class, in which every student has written another shader. */
final class GradingBenchmark {
    static final int STUDENTS = 120;

    private GradingBenchmark() {}

    /** In seconds, for a ready assignment. Two in three of the shaders have a known mistake, which takes longer to name. */
    static double seconds(String homework) {
        try {
            Path folder = Files.createTempDirectory("shadowlab-class");
            List<File> files = Lists.generate(
                    STUDENTS, i -> folder.resolve(i + "." + HandIn.EXTENSION).toFile());
            try {
                Assignment assignment = Assignment.of(Course.lesson(homework));
                IntStream.range(0, STUDENTS)
                        .forEach(i -> AtomicFile.write(
                                files.get(i), handIn(assignment, i).json()));
                long start = System.nanoTime();
                Marks.of(assignment, files);
                return (System.nanoTime() - start) / 1e9;
            } finally {
                Lists.concat(files, List.of(folder.toFile())).forEach(File::delete);
            }
        } catch (IOException noRoom) {
            throw new BadInput(System.getProperty("java.io.tmpdir"), Text.of("cli.bench.noRoom"));
        }
    }

    private static HandIn handIn(Assignment assignment, int number) {
        StudentId student = new StudentId("s" + number);
        Map<String, JsonElement> answers = new HashMap<>();
        assignment.keyFor(student).forEach((task, problem) -> answers.put(task, new JsonPrimitive(problem.answer())));
        for (Assignment.Item item : assignment.items()) {
            if (item.scored().task() instanceof ShaderTask task) {
                List<Trial.Mistake> mistakes = task.trial().mistakes();
                String text = number % 3 == 0
                        ? task.trial().answer()
                        : mistakes.get(number % mistakes.size()).text();
                // A variable of its own in every shader, so that nothing compiled can be used again.
                answers.put(
                        item.name(),
                        new JsonPrimitive(
                                text.replace("void main() {", "void main() { float own" + number + " = 0.0;")));
            }
        }
        return new HandIn(student.text(), "Student " + number, answers);
    }
}
