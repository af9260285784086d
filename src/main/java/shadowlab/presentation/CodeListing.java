package shadowlab.presentation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Shader code as it stands in one scene. */
public record CodeListing(List<Line> lines) {
    public enum Language {
        GLSL("glsl"),
        HLSL("shader");

        private final String extension;

        Language(String extension) {
            this.extension = extension;
        }

        String extension() {
            return extension;
        }
    }

    public enum Status {
        SOUND,
        WRONG,
        /** Commented out, which is a fault. */
        MISSING,
        /** Commented out, as an option that is not in use. */
        OFF
    }

    /**
     * One line.
     *
     * @param names the parameters and readouts that it has to do with
     * @param readout the one whose value stands beside it, or empty
     * @param boilerplate whether it is only there to make a copy whole
     */
    public record Line(String text, Status status, Set<String> names, String readout, boolean boilerplate) {
        public boolean isAtFault() {
            return status == Status.WRONG || status == Status.MISSING;
        }

        /** What stands beside it: that it is at fault, or its value for the probe. */
        public String remark(Evaluation evaluation) {
            if (status != Status.SOUND) {
                return Text.of("code." + Keyword.of(status));
            }
            return readout.isEmpty() ? "" : ValueFormatter.plain(evaluation.read(readout));
        }
    }

    /** What the code pane shows: the step's own few lines, unless the whole shader is asked for. */
    public static CodeListing of(ViewState state) {
        String own = state.presentation().code();
        return own.isEmpty() || state.display().has(DisplayOptions.Option.WHOLE_SHADER)
                ? ShaderFile.listing(
                        state.scene(), state.display().has(DisplayOptions.Option.HLSL) ? Language.HLSL : Language.GLSL)
                : plain(own);
    }

    /** Code that has no notes. */
    static CodeListing plain(String code) {
        return new CodeListing(code.lines()
                .map(text -> new Line(text, Status.SOUND, Set.of(), "", false))
                .toList());
    }

    public List<Line> shown() {
        return lines.stream().filter(line -> !line.boilerplate()).toList();
    }

    public String whole() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n", "", "\n"));
    }
}
