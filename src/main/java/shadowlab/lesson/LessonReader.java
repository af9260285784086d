package shadowlab.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import shadowlab.files.Place;
import shadowlab.files.SceneReader;
import shadowlab.files.Source;
import shadowlab.files.Yaml;
import shadowlab.scene.Scene;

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
    private final Place bodyStart;

    /** Reads only the front matter, which is quick. */
    public LessonReader(Source source) {
        this.source = source;
        stamp = source.stamp();
        String text = source.text(MOST_MEGABYTES);
        Matcher parts = FRONT_MATTER.matcher(text);
        if (!parts.find()) {
            throw new Place(source, 1).error("a lesson begins with its 'format' and 'title' between two lines of ---");
        }
        front = Yaml.parse(parts.group(1), "the front matter", placeAt(text, parts.start(1)));
        front.requireFormat(FORMAT);
        front.withKeys("format", "title", "minutes", "scene");
        // Pasted text may have a no-break space after the ##, which Markdown would not take for a heading.
        body = text.substring(parts.end()).replace("##\u00a0", "## ");
        bodyStart = placeAt(text, parts.end());
    }

    public String name() {
        return source.fileName().replaceFirst("\\.[^.]*$", "");
    }

    public String title() {
        return front.get("title").text();
    }

    private int minutes() {
        return front.find("minutes").map(Yaml::number).orElse(0.0).intValue();
    }

    Contents contents(Supplier<Lesson> whole) {
        List<List<Node>> sections = sections();
        List<String> ids =
                ids(sections, new Ids(source)).stream().map(Ids.Name::stored).toList();
        return new Contents(source, name(), title(), minutes(), titles(sections), ids, whole);
    }

    private static List<String> titles(List<List<Node>> sections) {
        return sections.stream()
                .map(blocks -> ProseReader.plainText(blocks.get(0)))
                .toList();
    }

    /** A step with no id goes by its title; or by all of its text, where another step has the same title. */
    private List<Ids.Name> ids(List<List<Node>> sections, Ids ids) {
        List<String> titles = titles(sections);
        return IntStream.range(0, sections.size())
                .mapToObj(i -> ids.step(
                        reader(sections.get(i)).settings(),
                        Collections.frequency(titles, titles.get(i)) == 1 ? titles.get(i) : written(sections.get(i))))
                .toList();
    }

    private StepReader reader(List<Node> section) {
        return new StepReader(section.subList(1, section.size()), bodyStart);
    }

    private String written(List<Node> blocks) {
        return blocks.stream()
                .flatMap(block -> block.getSourceSpans().stream())
                .map(span -> body.substring(span.getInputIndex(), span.getInputIndex() + span.getLength()))
                .collect(Collectors.joining("\n"));
    }

    private static boolean startsStep(Node block) {
        return block instanceof Heading heading && heading.getLevel() == 2;
    }

    public Lesson read() {
        Optional<Yaml> scene = front.find("scene");
        List<Source> sceneFile =
                scene.filter(entry -> !entry.isMap()).map(entry -> source.neighbour(entry.text())).stream()
                        .toList();
        long sceneStamp = Lesson.stampOf(sceneFile);
        Ids ids = new Ids(source);
        return new Lesson(
                name(),
                title(),
                minutes(),
                steps(scene.map(LessonReader::scene).orElseGet(Scene::standard), ids),
                Stream.concat(Stream.of(source), sceneFile.stream()).toList(),
                stamp + sceneStamp,
                ids.renames());
    }

    /** From a file, or from keys that are written in place. */
    static Scene scene(Yaml entry) {
        if (entry.isMap()) {
            return new SceneReader().change(Scene.standard(), entry);
        }
        Source file = entry.place().source().neighbour(entry.text());
        if (!file.exists()) {
            throw entry.error("there is no scene file '" + file.name() + "'");
        }
        return SceneReader.read(file);
    }

    private List<Step> steps(Scene scene, Ids ids) {
        List<List<Node>> sections = sections();
        List<String> titles = titles(sections);
        List<Ids.Name> names = ids(sections, ids);
        return IntStream.range(0, sections.size())
                .mapToObj(i -> reader(sections.get(i)).read(ids, names.get(i), titles.get(i), scene))
                .toList();
    }

    /** The blocks of each step, with its heading first. */
    private List<List<Node>> sections() {
        List<List<Node>> sections = new ArrayList<>();
        for (Node block : Markdown.blocks(body, bodyStart)) {
            if (startsStep(block)) {
                sections.add(new ArrayList<>());
            }
            if (!sections.isEmpty()) {
                sections.get(sections.size() - 1).add(block);
            } else if (!(block instanceof Heading || block instanceof HtmlBlock)) {
                String what = block instanceof FencedCodeBlock ? "this block" : "this text";
                throw Markdown.placeOf(block, bodyStart)
                        .error(what + " belongs to no step; start one with a '## ' heading");
            }
        }
        if (sections.isEmpty()) {
            throw bodyStart.error("the lesson has no steps; start each with a '## ' heading");
        }
        return sections;
    }

    private Place placeAt(String text, int offset) {
        return new Place(
                source,
                1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    }
}
