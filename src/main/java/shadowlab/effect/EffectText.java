package shadowlab.effect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.glslang.Stage;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Sorts an effect file's lines into its pragmas and each shader's source. It reads no GLSL but directives. */
final class EffectText {
    private static final int MOST_PASSES = 32;

    private static final Set<String> OF_GLSL = Set.of("optimize", "debug", "STDGL");
    private static final Set<String> OTHER_STAGES =
            Set.of("geometry", "compute", "tessellation", "tess_control", "tess_evaluation");

    /** A pass's pragmas, and the numbers of the lines that all its stages share or that one has to itself. */
    record Section(Pragma start, List<Pragma> pragmas, BitSet shared, Map<Stage, Part> stages) {
        String name() {
            return String.join(" ", start.words());
        }

        /** One that it has. */
        Pragma pragma(String name) {
            return pragmas.stream()
                    .filter(it -> it.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    record Part(int line, BitSet lines) {}

    private final String file;
    private final List<String> lines;
    private final BitSet common = new BitSet();
    private final List<Section> sections = new ArrayList<>();
    private final List<Pragma> samples = new ArrayList<>();

    /** Where the next line of GLSL goes. */
    private BitSet current = common;

    private int openConditions;

    EffectText(String file, String text) {
        this.file = file;
        lines = Options.resolve(CleanSource.linesOf(file, text), Map.of()).stream()
                .map(left -> left.orElse(""))
                .toList();
        ErrorCollector problems = new ErrorCollector();
        IntStream.rangeClosed(1, lines.size()).forEach(number -> problems.check(() -> read(number)));
        problems.throwIfAny();
        if (sections.isEmpty()) {
            throw new BadInput(file, 1, Text.of("effect.noPass"));
        }
    }

    boolean mentions(String word) {
        return lines.stream().anyMatch(line -> line.contains(word));
    }

    /** The line of a main that no stage of its pass uses. */
    OptionalInt idleMainOf(Section section) {
        return section.shared().stream()
                .filter(n -> section.stages().isEmpty() && lines.get(n - 1).matches("\\s*void\\s+main\\b.*"))
                .findFirst();
    }

    List<Section> sections() {
        return sections;
    }

    List<Pragma> samples() {
        return samples;
    }

    /** The other lines are left empty, so that glslang counts lines as the file does. */
    Optional<StageSource> sourceOf(Section section, Stage stage) {
        return Optional.ofNullable(section.stages().get(stage))
                .map(part -> new StageSource(
                        file,
                        part.line(),
                        stage,
                        IntStream.rangeClosed(1, lines.size())
                                .mapToObj(n -> common.get(n)
                                                || section.shared().get(n)
                                                || part.lines().get(n)
                                        ? lines.get(n - 1)
                                        : "")
                                .collect(Collectors.joining("\n", "", "\n"))));
    }

    private void read(int number) {
        List<String> words = CleanSource.directiveIn(lines.get(number - 1));
        String kind = words.isEmpty() ? "" : words.get(0);
        String name = words.size() < 2 ? "" : words.get(1);
        if (kind.equals("pragma") && !OF_GLSL.contains(name)) {
            take(new Pragma(
                    file,
                    number,
                    name.toLowerCase(Locale.ROOT).replace("color", "colour"),
                    words.stream().skip(2).toList()));
        } else {
            openConditions += (kind.startsWith("if") ? 1 : 0) - (kind.equals("endif") ? 1 : 0);
            current.set(number);
        }
    }

    private void take(Pragma it) {

        if (!Effect.PRAGMAS.contains(it.name())) {
            throw it.error(
                    OTHER_STAGES.contains(it.name())
                            ? Text.of("effect.otherStage", it.name())
                            : Spelling.unknown("pragma", it.name(), Effect.PRAGMAS));
        }
        if (openConditions > 0) {
            throw it.error(Text.of("effect.pragmaInIf", it.name()));
        }
        switch (it.name()) {
            case "sample" -> samples.add(it);
            case "pass" -> beginPass(it);
            case "vertex", "fragment" -> beginStage(it);
            default -> sectionFor(it).pragmas().add(it);
        }
    }

    private void beginPass(Pragma it) {
        current = new BitSet();
        sections.add(new Section(it, new ArrayList<>(), current, new EnumMap<>(Stage.class)));
        if (sections.size() == MOST_PASSES + 1) {
            throw it.error(Text.of("effect.manyPasses", MOST_PASSES));
        }
        it.requireWords(1, Integer.MAX_VALUE, "shadow");
    }

    private void beginStage(Pragma it) {
        current = new BitSet();
        Stage stage = Stage.valueOf(it.name().toUpperCase(Locale.ROOT));
        if (sectionFor(it).stages().putIfAbsent(stage, new Part(it.line(), current)) != null) {
            throw it.error(Text.of("effect.secondShader", it.name()));
        }
        it.requireWords(0, 0, "");
    }

    private Section sectionFor(Pragma it) {
        if (sections.isEmpty()) {
            throw it.error(Text.of("effect.outsidePass", it.name()));
        }
        return sections.get(sections.size() - 1);
    }
}
