package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import shadowlab.collections.Lists;
import shadowlab.error.ErrorCollector;
import shadowlab.io.ReadLog;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.text.Text;

/** Reads a lesson file: YAML front matter, then CommonMark in which each {@code ##} heading starts a step. */
public final class LessonReader {
    private static final int FORMAT = 1;
    private static final int MOST_MEGABYTES = 1;
    private static final Pattern FRONT_MATTER =
            Pattern.compile("\\A\\s*?^---[ \t]*\n(.*?)^---[ \t]*$", Pattern.DOTALL | Pattern.MULTILINE);

    private final Source source;
    private final long stamp;
    private final Yaml front;
    private final String body;
    private final SourceLine bodyStart;

    /** Reads only the front matter, which is quick. */
    public LessonReader(Source source) {
        this(source, source.stamp(), source.text(MOST_MEGABYTES));
    }

    /** Of a text that is not in its file yet. */
    LessonReader(Source source, long stamp, String text) {
        this.source = source;
        this.stamp = stamp;
        Matcher parts = FRONT_MATTER.matcher(text);
        if (!parts.find()) {
            throw new SourceLine(source, 1).error(Text.of("lessonFile.noFrontMatter"));
        }
        front = Yaml.parse(parts.group(1), Text.of("lessonFile.frontMatter"), placeAt(text, parts.start(1)));
        front.requireFormat(FORMAT);

        body = MarkdownNormaliser.withPlainBlocks(text.substring(parts.end()));
        bodyStart = placeAt(text, parts.end());
    }

    public String name() {
        return Lesson.nameOf(source);
    }

    LessonSummary contents(Supplier<Lesson> whole) {
        Translations words = translations();
        List<StepBlocks> steps = steps(words);
        ProgressIds given = new ProgressIds(source);
        return new LessonSummary(
                source,
                name(),
                FrontMatter.of(front, words),
                steps.stream().map(StepBlocks::title).toList(),
                steps.stream().map(step -> id(step, steps, given).stored()).toList(),
                whole);
    }

    /** Of the step with this stored id, or else of the first. */
    StepOpening opening(String stepId) {
        StepBlocks step = steps(translations())
                .get(
                        stepId.isEmpty()
                                ? 0
                                : Math.max(0, contents(this::read).stepIds().indexOf(stepId)));
        return new StepOpening(
                step.title(),
                step.text().nodes().stream()
                        .takeWhile(block -> block instanceof Paragraph
                                && Stream.of("$", "(value:", "(scrub:").noneMatch(Markdown.written(block)::contains))
                        .map(SpanReader::plainText)
                        .toList());
    }

    /** A step with no id goes by its title; or by all of its text, where another step has the same title. */
    private static ProgressIds.Name id(StepBlocks step, List<StepBlocks> all, ProgressIds ids) {
        String title = step.originalTitle();
        long sharing = all.stream()
                .filter(other -> other.originalTitle().equals(title))
                .count();
        return ids.step(step.settings(), sharing == 1 ? title : step.written());
    }

    /** A students' copy is in the language that it was written in. */
    Translations translations() {
        return front.find("homework").isPresent() ? Translations.none() : new Translations();
    }

    List<StepBlocks> steps(Translations words) {
        List<List<Node>> sections = sections();
        return Lists.generate(sections.size(), i -> new StepBlocks(sections.get(i), i + 1, bodyStart, words));
    }

    private static boolean startsStep(Node block) {
        return block instanceof Heading heading && heading.getLevel() == 2;
    }

    public Lesson read() {
        return read(UnaryOperator.identity());
    }

    /** Each step that can be read is checked too, so that all faults are found in one go. */
    Lesson read(UnaryOperator<Step> checker) {
        ReadLog log = ReadLog.current().inner();
        ProgressIds ids = new ProgressIds(source);
        Translations words = translations();
        List<Step> steps = log.during(() -> steps(checker, ids, words));
        front.find("picture").ifPresent(id -> requireStep(id, steps));
        words.all().forEach(Translation::warnIfPartial);
        return Lesson.of(source, stamp, log, FrontMatter.of(front, words), steps, ids.renames(), words.all());
    }

    private List<Step> steps(UnaryOperator<Step> checker, ProgressIds ids, Translations words) {
        ErrorCollector problems = new ErrorCollector();
        problems.check(() -> front.withKeys(
                "format", "title", "minutes", "scene", "part", "after", "picture", "buttons", "homework"));

        Optional<Yaml> scene = front.find("scene");
        String homework =
                problems.attempt(() -> FrontMatter.of(front, words).homework()).orElse("");
        Scene start = problems.require(() -> scene.map(LessonReader::scene).orElseGet(Techniques::standardScene));
        List<StepBlocks> blocks = problems.require(() -> steps(words));
        List<Step> steps = problems.attemptEach(
                blocks, step -> checker.apply(new StepReader(step).read(ids, id(step, blocks, ids), start, homework)));
        problems.throwIfAny();
        return steps;
    }

    private static void requireStep(Yaml id, List<Step> steps) {
        if (steps.stream().noneMatch(step -> step.hasId(id.text()))) {
            throw id.wrong(Text.of("lessonFile.notStepId"));
        }
    }

    /** From a file, or from keys that are written in place. */
    static Scene scene(Yaml entry) {
        if (entry.isMap()) {
            return new SceneReader().change(Techniques.standardScene(), entry);
        }
        Source file = entry.place().source().neighbour(entry.text());
        if (!file.exists()) {
            throw file.missing(entry.error(Text.of("lessonFile.noScene", file.name())));
        }
        return SceneReader.read(file);
    }

    /** The blocks of each step, with its heading first. */
    private List<List<Node>> sections() {
        List<List<Node>> sections = new ArrayList<>();
        for (Node block : Markdown.blocks(body, bodyStart)) {
            if (startsStep(block)) {
                sections.add(new ArrayList<>());
                ProseWarnings.ofTitle(block, Markdown.placeOf(block, bodyStart));
            }
            if (!sections.isEmpty()) {
                sections.get(sections.size() - 1).add(block);
            } else if (block instanceof Heading || block instanceof HtmlBlock) {
                ProseWarnings.ofPreface(
                        block, front.find("title").map(Yaml::toString).orElse(""), Markdown.placeOf(block, bodyStart));
            } else {
                String key = block instanceof FencedCodeBlock ? "lessonFile.strayBlock" : "lessonFile.strayText";
                throw Markdown.placeOf(block, bodyStart).error(Text.of(key));
            }
        }
        if (sections.isEmpty()) {
            throw bodyStart.error(Text.of("lessonFile.noSteps"));
        }
        return sections;
    }

    private SourceLine placeAt(String text, int offset) {
        return new SourceLine(
                source,
                1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    }
}
