package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private final Yaml front;
    private final String body;
    private final Place bodyStart;

    /** Reads only the front matter, which is quick. */
    public LessonReader(Source source) {
        this.source = source;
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

    public Lesson read() {
        int minutes = front.find("minutes").map(Yaml::number).orElse(0.0).intValue();
        return new Lesson(
                name(),
                title(),
                minutes,
                steps(front.find("scene").map(this::scene).orElseGet(Scene::standard)));
    }

    private Scene scene(Yaml entry) {
        if (entry.isMap()) {
            return new SceneReader().change(Scene.standard(), entry);
        }
        Source file = source.neighbour(entry.text());
        if (!file.exists()) {
            throw entry.error("there is no scene file '" + file.name() + "'");
        }
        return SceneReader.read(file);
    }

    private List<Step> steps(Scene scene) {
        List<List<Node>> sections = new ArrayList<>();
        for (Node block : Markdown.blocks(body, bodyStart)) {
            if (block instanceof Heading heading && heading.getLevel() == 2) {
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
        return sections.stream()
                .map(blocks -> new StepReader(blocks.subList(1, blocks.size()), bodyStart)
                        .read(ProseReader.plainText(blocks.get(0)), scene))
                .toList();
    }

    private Place placeAt(String text, int offset) {
        return new Place(
                source,
                1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count());
    }
}
