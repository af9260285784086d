package shadowlab.presentation;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import shadowlab.text.Keyword;
import shadowlab.text.Text;

/** Shader code as it stands in one scene. */
public record Listing(List<Line> lines) {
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

    public enum Health {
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
    public record Line(String text, Health health, Set<String> names, String readout, boolean boilerplate) {
        public boolean isAtFault() {
            return health == Health.WRONG || health == Health.MISSING;
        }

        /** What stands beside it: that it is at fault, or its value for the probe. */
        public String remark(Snapshot snapshot) {
            return health != Health.SOUND
                    ? Text.of("code." + Keyword.of(health))
                    : readout.isEmpty() ? "" : ValueWriter.plain(snapshot.read(readout));
        }
    }

    /** What the code pane shows: the step's own few lines, unless the whole shader is asked for. */
    public static Listing of(Moment moment) {
        String own = moment.presentation().code();
        return own.isEmpty() || moment.display().has(Display.Option.WHOLE_SHADER)
                ? ShaderFile.listing(
                        moment.scene(), moment.display().has(Display.Option.HLSL) ? Language.HLSL : Language.GLSL)
                : new Listing(own.lines()
                        .map(text -> new Line(text, Health.SOUND, Set.of(), "", false))
                        .toList());
    }

    public List<Line> shown() {
        return lines.stream().filter(line -> !line.boilerplate()).toList();
    }

    public String whole() {
        return lines.stream().map(Line::text).collect(Collectors.joining("\n", "", "\n"));
    }
}
