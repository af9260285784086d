package shadowlab.presentation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import shadowlab.collections.Lists;
import shadowlab.effect.Edit;
import shadowlab.effect.ShaderFolder;
import shadowlab.effect.variant.ShaderLine;
import shadowlab.io.scene.Edits;
import shadowlab.registry.Parameters;
import shadowlab.registry.Techniques;
import shadowlab.scene.Scene;
import shadowlab.technique.Technique;
import shadowlab.text.Keyword;
import shadowlab.text.ShaderComments;
import shadowlab.text.Text;

/** Shader code as it stands in one scene. */
public record CodeListing(List<Line> lines) {
    private static final Pattern DECLARATION = Pattern.compile("(uniform|in|out) ");
    private static final Pattern PARAMETER = Pattern.compile("\\b[a-z][A-Za-z]*_[a-z]\\w*");

    /**
     * One line.
     *
     * @param number its number in the effect that runs, or 0 if it is of other code
     * @param names the parameters and readouts that it has to do with
     * @param readout the one whose value stands beside it, or empty
     */
    public record Line(int number, String text, ShaderLine.Status status, Set<String> names, String readout) {
        static Line plain(int number, String text) {
            return new Line(number, text, ShaderLine.Status.SOUND, Set.of(), "");
        }

        public boolean isDeclaration() {
            return DECLARATION.matcher(text).lookingAt();
        }

        public boolean isAtFault() {
            return status != ShaderLine.Status.SOUND;
        }

        /** Whether a step that has these controls and values shows it in yellow. A declaration says too little for that. */
        public boolean isLitBy(Set<String> subjects) {
            return names.contains(ShaderLine.LEARNER) || (!isDeclaration() && !Collections.disjoint(names, subjects));
        }

        /** What stands beside it: its value for the probe, and whether it is at fault. A right line may have a wrong value. */
        public String remark(Evaluation evaluation) {
            String value = readout.isEmpty() || status == ShaderLine.Status.MISSING
                    ? ""
                    : ValueFormatter.plain(evaluation.read(readout));
            return isAtFault() ? (value + " " + Text.of("code." + Keyword.of(status))).strip() : value;
        }
    }

    /** What the code pane shows: the step's own few lines, unless the whole shader is asked for. */
    public static CodeListing of(ViewState state) {
        String own = state.presentation().code();
        if (!own.isEmpty()
                && Edit.in(state.scene()).isEmpty()
                && !state.display().has(DisplayOptions.Option.WHOLE_SHADER)) {
            return unnumbered(own.lines());
        }
        return hlsl(state.scene())
                .filter(it -> state.display().has(DisplayOptions.Option.HLSL))
                .orElseGet(() -> glsl(state.scene()));
    }

    /** The effect that draws the scene. */
    public static CodeListing glsl(Scene scene) {
        Technique technique = Techniques.of(scene);
        if (scene.technique().equals(Techniques.CUSTOM) || Edit.in(scene).isPresent()) {
            List<String> text = technique
                    .usersEffect(scene)
                    .map(effect -> Edits.isBlank(effect)
                            ? Edit.in(scene).orElseThrow().document().original()
                            : effect.text())
                    .orElse("// " + Text.of("notice.noEffect"))
                    .lines()
                    .toList();
            return new CodeListing(Lists.generate(text.size(), i -> Line.plain(i + 1, text.get(i))));
        }
        List<ShaderLine> lines = technique.shader(scene).lines();
        return new CodeListing(Lists.generate(lines.size(), i -> noted(i + 1, lines.get(i), technique.codeNotes())));
    }

    /** The technique's shader for Unity, if it has one. It does not run here, and so has none of the scene's faults. */
    public static Optional<CodeListing> hlsl(Scene scene) {
        return Optional.of(hlslFile(scene))
                .filter(ShaderFolder::has)
                .map(it -> unnumbered(ShaderFolder.text(it).lines()));
    }

    public static boolean hasHlsl(Scene scene) {
        return ShaderFolder.has(hlslFile(scene));
    }

    private static String hlslFile(Scene scene) {
        return ShaderFolder.forUnity(scene.technique().name(), "shader");
    }

    /** Its own lines, and then those of each file that it includes. */
    public List<Line> shown() {
        Stream<String> included = lines.stream()
                .flatMap(line -> ShaderFolder.includedBy(line.text()).stream())
                .distinct()
                .flatMap(file -> Stream.concat(
                        Stream.of("", "// ---- " + file + " ----"),
                        ShaderFolder.text(file).lines()));
        return Lists.concat(lines, unnumbered(included).lines());
    }

    /** With each included file in its place, so that a copy needs no other. */
    public String whole() {
        return lines.stream()
                .map(line -> ShaderFolder.includedBy(line.text())
                                .map(ShaderFolder::text)
                                .orElse(line.text()) + "\n")
                .collect(Collectors.joining());
    }

    private static CodeListing unnumbered(Stream<String> lines) {
        return new CodeListing(lines.map(text -> Line.plain(0, ShaderComments.translated(text)))
                .toList());
    }

    private static Line noted(int number, ShaderLine line, Map<String, String> notes) {
        List<String> noted = notes.entrySet().stream()
                .filter(note -> line.text().contains(note.getKey()))
                .flatMap(note -> Stream.of(note.getValue().split(" ")))
                .toList();
        Set<String> names = new HashSet<>(line.parameters());
        noted.forEach(name -> names.add(name.replace("=", "")));
        PARAMETER
                .matcher(line.text())
                .results()
                .map(found -> found.group().replace('_', '.'))
                .filter(name -> Parameters.find(name).isPresent())
                .forEach(names::add);
        String readout = noted.stream()
                .filter(name -> name.startsWith("="))
                .map(name -> name.substring(1))
                .findFirst()
                .orElse("");
        return new Line(number, ShaderComments.translated(line.text()), line.status(), Set.copyOf(names), readout);
    }
}
