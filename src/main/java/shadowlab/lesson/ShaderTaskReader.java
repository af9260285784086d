package shadowlab.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.asset.AssetOrigin;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.effect.variant.ShaderLine;
import shadowlab.effect.variant.ShaderVariant;
import shadowlab.error.ErrorCollector;
import shadowlab.io.Source;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.Edits;
import shadowlab.io.scene.SceneReader;
import shadowlab.io.yaml.Yaml;
import shadowlab.lesson.shader.ShaderTask;
import shadowlab.lesson.shader.TextChange;
import shadowlab.lesson.shader.Trial;
import shadowlab.registry.Conflicts;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.scene.parameter.CameraParameters;
import shadowlab.scene.parameter.NumberParameter;
import shadowlab.scene.parameter.Parameter;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Reads a {@code shader} block. */
final class ShaderTaskReader {

    private static final List<String> SHARED_KEYS = List.of("answer", "change", "judge", "scenes", "vary", "mistakes");
    private static final int SEEDED_SCENES = 3;
    private static final int MOST_LISTED = 40;

    private final Yaml block;
    private final StepNameResolver names;
    private final Scene scene;

    /** The file that {@code like} names, whose keys several blocks share. */
    private final Optional<Yaml> shared;

    ShaderTaskReader(Yaml block, StepNameResolver names) {
        this.block = block.withKeys(Lists.concat(
                        List.of("id", "ask", "like", "text", "start", "repair", "hints", "unmet", "why", "points"),
                        SHARED_KEYS)
                .toArray(String[]::new));
        this.names = names;
        scene = names.scene();
        shared = block.find("like")
                .map(ShaderTaskReader::file)
                .map(file -> Yaml.parse(file.text(1), Text.of("task.exercise"), new SourceLine(file, 1))
                        .withKeys(SHARED_KEYS.toArray(String[]::new)));
        shared.ifPresent(this::askForAllWords);
    }

    /** Other steps may use those that this one does not, so none of them is left over in the file's translation. */
    private void askForAllWords(Yaml file) {
        Stream.of("scenes", "mistakes")
                .flatMap(key -> listed(file.find(key)).stream())
                .flatMap(item -> Stream.of("says", "name", "why").flatMap(key -> item.find(key).stream()))
                .forEach(names.words()::of);
    }

    ShaderTask read(ProgressIds ids, ProgressIds.Name step) {
        String id = ids.within(step, block, block.get("ask").text()).stored();
        Optional<Source> file = find("answer").map(ShaderTaskReader::file);
        // With no file, the step's own technique is to be repaired, and the scene's faults are in its text.
        Scene right = file.isPresent() ? scene : scene.faultless();
        String answer = changed(file.map(it -> Edits.documentOf(it).original()).orElseGet(() -> textOf(right)));
        String name = file.map(Source::fileName)
                .orElseGet(() -> Techniques.of(scene).shader(scene).name() + ".glsl");
        Trial.Measure measure = find("judge")
                .map(it -> Keyword.all(Trial.Measure.class)
                        .get(it.oneOf("judge", Keyword.all(Trial.Measure.class).keySet())))
                .orElse(Trial.Measure.PICTURE);
        Optional<String> sharedText = block.find("text").map(it -> ids.ofText(it.text()));
        boolean beginsText = sharedText.filter(ids::isFirstUse).isPresent();
        Edit.Document document = new Edit.Document(
                beginsText ? sharedText.orElseThrow() : id,
                sharedText.filter(it -> !beginsText),
                AssetOrigin.builtIn(name),
                names.words().code(start(file.isPresent() ? answer : textOf(scene)), block.place()),
                measure == Trial.Measure.PICTURE ? Edit.Role.EXERCISE : Edit.Role.SHADOW_EXERCISE);
        return new ShaderTask(
                id,
                ProseReader.of(block.get("ask"), names),
                Edits.of(document, scene.technique()),
                new Trial(
                        names.words().code(answer, block.place()),
                        measure,
                        cases(right),
                        Lists.concat(mistakes(answer), file.isPresent() ? List.of() : galleryFaults(right))),
                block.find("repair").map(Yaml::truth).orElse(file.isEmpty()),
                block.itemsOf("hints").stream()
                        .map(hint -> ProseReader.of(hint, names))
                        .toList(),
                ProseReader.under("unmet", block, names),
                ProseReader.under("why", block, names),
                block.place());
    }

    private Optional<Yaml> find(String key) {
        return block.find(key).or(() -> shared.flatMap(it -> it.find(key)));
    }

    private static Source file(Yaml name) {
        Source file = name.place().source().neighbour(name.text());
        if (!file.exists()) {
            throw file.missing(name.error(Text.of("task.noFile", file.name())));
        }
        return file;
    }

    private String changed(String text) {
        return TextChange.applyAll(
                Stream.concat(shared.stream(), Stream.of(block))
                        .flatMap(it -> it.find("change").stream())
                        .flatMap(it -> TextChange.allOf(it).stream())
                        .toList(),
                text);
    }

    private String start(String from) {
        return block.find("start")
                .map(start -> {
                    if (start.isList()) {
                        return TextChange.applyAll(TextChange.allOf(start), from);
                    }
                    return start.text().equals("empty")
                            ? ""
                            : Edits.documentOf(file(start)).original();
                })
                .orElse(from);
    }

    /** The technique's shader, with nothing that would point at a fault. */
    private String textOf(Scene faulty) {
        ShaderVariant own = Techniques.of(scene).shader(scene);
        // With the step's own options, so that two texts differ only by their faults.
        return new ShaderVariant(
                        own.name(),
                        own.options(),
                        Techniques.of(faulty).shader(faulty).patches())
                .lines().stream()
                        .filter(line -> line.status() != ShaderLine.Status.MISSING)
                        .map(line -> line.status() == ShaderLine.Status.WRONG
                                ? line.text().replaceFirst("\\s*//.*", "")
                                : line.text())
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    private List<Trial.Case> cases(Scene start) {
        List<Trial.Case> listed = ErrorCollector.each(
                listed(find("scenes")),
                item -> new Trial.Case(
                        names.words().line(item.withKeys("says", "set").get("says")),
                        new SceneReader().change(start, item.get("set"))));
        List<NumberParameter> varied =
                find("vary").map(it -> Variation.read(it, start)).orElseGet(() -> List.of(CameraParameters.AZIMUTH));
        Random random = new Random(Variation.SEED);
        List<Trial.Case> seeded = Stream.generate(() -> Variation.of(start, varied, random, 1))
                .limit(10L * SEEDED_SCENES)
                .filter(it -> Conflicts.in(it).isEmpty())
                .limit(SEEDED_SCENES)
                .map(it -> new Trial.Case(
                        Text.of(
                                "shader.varied",
                                Text.list(varied.stream().map(Parameter::label).toList())),
                        it))
                .toList();
        return Lists.concat(List.of(new Trial.Case("", start)), listed, seeded);
    }

    /** The block's own, and those of the shared file that fit this step's answer. */
    private List<Trial.Mistake> mistakes(String answer) {
        ErrorCollector unfit = new ErrorCollector();
        List<Trial.Mistake> mistakes = new ArrayList<>();
        listed(block.find("mistakes"))
                .forEach(item -> mistakes.add(mistake(item, TextChange.applyAll(changesOf(item), answer))));
        for (Yaml item : listed(shared.flatMap(it -> it.find("mistakes")))) {
            List<TextChange> changes = changesOf(item);
            unfit.attempt(() -> TextChange.applyAll(changes, answer))
                    .ifPresent(text -> mistakes.add(mistake(item, text)));
        }
        return mistakes;
    }

    private static List<TextChange> changesOf(Yaml mistake) {
        return TextChange.allOf(
                mistake.withKeys("name", "fault", "change", "why").get("change"));
    }

    private Trial.Mistake mistake(Yaml item, String text) {
        Optional<Fault> fault = item.find("fault").map(Faults::named);
        Prose why = item.find("why")
                .map(it -> ProseReader.of(it, names))
                .orElseGet(() -> Prose.plain(fault.map(Fault::cure).orElse("")));
        return new Trial.Mistake(
                fault.map(Fault::cause).orElseGet(() -> names.words().line(item.get("name"))), text, fault, why);
    }

    /** Those that are a change to the technique's text. */
    private List<Trial.Mistake> galleryFaults(Scene right) {
        return Faults.of(right.technique()).stream()
                .map(fault -> new Trial.Mistake(
                        fault.cause(), textOf(fault.spoil(right)), Optional.of(fault), Prose.plain(fault.seen())))
                .filter(it -> !it.text().equals(textOf(right)))
                .toList();
    }

    private static List<Yaml> listed(Optional<Yaml> list) {
        if (list.filter(it -> it.items().size() > MOST_LISTED).isPresent()) {
            throw list.orElseThrow().wrong(Text.of("scene.tooManyItems", MOST_LISTED));
        }
        return list.map(Yaml::items).orElse(List.of());
    }
}
