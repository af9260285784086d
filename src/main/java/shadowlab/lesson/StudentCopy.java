package shadowlab.lesson;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import shadowlab.effect.Edit;
import shadowlab.effect.EffectSettings;
import shadowlab.error.BadInput;
import shadowlab.io.AtomicFile;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.scene.SceneWriter;
import shadowlab.io.yaml.Yaml;
import shadowlab.io.yaml.YamlWriter;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/**
 * Writes the students' copy of a lesson. Each block is made afresh from the keys that a student needs, so that no answer,
 * hint, reason, note or comment can come along. Each step has its whole scene in it. Its words are in the current language.
 */
public final class StudentCopy {
    private static final List<String> STEP_KEYS =
            List.of("id", "panes", "show", "controls", "drag", "ranges", "options", "chart", "orbit", "spray", "play");

    private final Assignment assignment;
    private final Lesson lesson;
    private final Optional<File> folder;
    private final Translations words = new Translations();

    private StudentCopy(Assignment assignment) {
        this.assignment = assignment;
        lesson = assignment.lesson();
        folder = lesson.source().file().map(File::getParentFile);
    }

    /** Returns the models, pictures and effects that it needs, which it has put beside the copy. */
    public static List<File> write(Assignment assignment, File out) {
        Source source = assignment.lesson().source();
        if (Playlist.isPlaylist(source)) {
            throw new BadInput(source.name(), Text.of("copy.playlist"));
        }
        ReadLog own = new ReadLog();
        String text = own.during(new StudentCopy(assignment)::text);
        own.requireUnread(out);
        ReadLog.current().requireUnread(out);
        GiveAways.warnOf(assignment);
        // Reading it in the lesson's place proves that it opens, and finds the files that it needs.
        Lesson copy = new ReadLog().during(() -> new LessonReader(source, 0, text).read());
        List<File> needed = NeededFiles.copy(copy, out);
        AtomicFile.write(out, text);
        return needed;
    }

    private String text() {
        List<StepBlocks> sections = new LessonReader(lesson.source()).steps(words);
        List<String> parts = new ArrayList<>(List.of("---\nformat: 1\ntitle: " + YamlWriter.text(lesson.title())
                + "\nhomework: " + YamlWriter.text(assignment.tag()) + "\n---"));
        for (int i = 0; i < sections.size(); i++) {
            Step step = lesson.steps().get(i);
            if (!GiveAways.drawsWithAnAnswer(step, assignment) || !step.tasks().isEmpty()) {
                parts.addAll(step(step, sections.get(i)));
            }
        }
        return MarkdownNormaliser.withoutFiller(String.join("\n\n", parts)) + "\n";
    }

    private List<String> step(Step step, StepBlocks section) {
        String heading =
                step.title().equals(step.originalTitle()) ? withoutComments(section.heading()) : "## " + step.title();
        List<String> parts = new ArrayList<>(List.of(heading, settings(step, section.settings())));
        section.text().nodes().stream()
                // A link's definition that leads nowhere is a way to write a comment.
                .filter(block -> !BlockKinds.isKnown(block))
                .filter(block -> !(block instanceof LinkReferenceDefinition link
                        && !link.getDestination().matches(".*[:.].*")))
                .map(StudentCopy::withoutComments)
                .filter(text -> !text.isBlank())
                .forEach(parts::add);
        section.exhibits()
                .forEach(block -> parts.add(fenced(
                        BlockKinds.of(block),
                        section.words().within(block).text().lines().toList())));
        List<Yaml> blocks = section.taskBlocks();
        List<Assignment.Item> items = assignment.items().stream()
                .filter(item -> step.tasks().contains(item.scored()))
                .toList();
        IntStream.range(0, blocks.size()).forEach(i -> parts.add(task(items.get(i), blocks.get(i))));
        return parts;
    }

    private static String withoutComments(Node block) {
        String text = Markdown.wholeLines(block);
        return block instanceof FencedCodeBlock ? text : text.replaceAll("(?s)<!--.*?(-->|\\z)", "");
    }

    /** A prediction's evidence never appears in homework, unless another task of the step may need it. */
    private String settings(Step step, Yaml block) {
        Scene scene = Edit.closedIn(step.start());
        List<String> lines = new ArrayList<>(kept(block, STEP_KEYS));
        for (Yaml rival : block.find("chart")
                .flatMap(chart -> chart.find("rivals"))
                .map(Yaml::entries)
                .orElse(List.of())) {
            lines.replaceAll(line -> line.startsWith("chart:")
                    ? line.replace(YamlWriter.text(rival.key()) + ": {", YamlWriter.text(words.name(rival)) + ": {")
                    : line);
        }
        if (step.tasks().stream().allMatch(it -> it.task() instanceof Question || it.task() instanceof Numeric)) {
            lines.addAll(kept(block, List.of("evidence")));
        }
        lines.add("scene:");
        SceneWriter.lines(
                        step.shader().isPresent() ? scene.with(EffectSettings.EFFECT, Optional.empty()) : scene, folder)
                .forEach(line -> lines.add("  " + line));
        return fenced("step", lines);
    }

    private String task(Assignment.Item item, Yaml block) {
        Task task = item.scored().task();
        List<String> lines = new ArrayList<>(List.of(
                "id: " + YamlWriter.text(item.name()),
                "points: " + YamlWriter.value(item.scored().points()),
                "ask: "
                        + YamlWriter.text(block.find("ask")
                                .map(ask -> words.of(ask).text())
                                .orElseGet(task.ask()::plainText))));
        if (task instanceof Question question) {
            lines.addAll(list(
                    "choices",
                    question.isHunt()
                            ? question.choices().stream()
                                    .map(choice -> choice.text().plainText())
                            : block.get("choices").items().stream()
                                    .map(choice -> words.of(choice.get("text")).text())));
        } else if (task instanceof Numeric numeric) {
            lines.add("unknown: " + YamlWriter.text(numeric.answer().name()));
            lines.addAll(kept(block, List.of("within", "vary")));
        } else if (task instanceof Exercise) {
            lines.addAll(kept(block, List.of("inputs", "match", "start")));
        } else if (task instanceof ShaderTask shader) {
            lines.add("file: " + YamlWriter.text(item.name() + ".glsl"));
            lines.addAll(list("start", shader.start().lines()));
        }
        return fenced(task instanceof Question ? "question" : block.key(), lines);
    }

    private static List<String> kept(Yaml block, List<String> keys) {
        return keys.stream()
                .flatMap(key -> block.find(key).map(value -> key + ": " + YamlWriter.inOneLine(value)).stream())
                .toList();
    }

    private static List<String> list(String key, Stream<String> items) {
        return Stream.concat(Stream.of(key + ":"), items.map(item -> "  - " + YamlWriter.text(item)))
                .toList();
    }

    private static String fenced(String kind, List<String> lines) {
        return "```" + kind + "\n" + String.join("\n", lines) + "\n```";
    }
}
