package shadowlab.effect;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.error.BadInput;
import shadowlab.error.ErrorCollector;
import shadowlab.glsl.glslang.Glslang;
import shadowlab.text.CjkText;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** An effect file's lines as glslang gets them: without comments, and without what it would refuse for no good reason. */
final class CleanSource {
    private static final Pattern COMMENT = Pattern.compile("//[^\n]*+|/\\*.*?(\\*/|\\z)", Pattern.DOTALL);
    private static final Set<List<String>> VERSIONS =
            Set.of(List.of("version", "330"), List.of("version", "330", "core"));

    /** They add only layout qualifiers, which change nothing here. */
    private static final Pattern HARMLESS_EXTENSION =
            Pattern.compile("all|GL_ARB_(explicit_\\w+_location|separate_shader_objects)");

    private CleanSource() {}

    /** There is one for each line of the file. */
    static List<String> linesOf(String file, String written) {
        if (written.length() > Glslang.MOST_CHARACTERS) {
            throw new BadInput(file, lineAt(Glslang.MOST_CHARACTERS, written), Text.of("effect.over64Kb"));
        }
        // Code that is copied from a web page often has no-break spaces.
        List<String> lines = withoutComments(
                        file, written.replaceAll("\r\n?", "\n").replaceAll("\\p{Zs}", " "))
                .lines()
                .toList();
        int first = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank())
                .findFirst()
                .orElse(-1);
        if (first < 0 || !VERSIONS.contains(directiveIn(lines.get(first)))) {
            throw new BadInput(file, Math.max(1, first + 1), Text.of("effect.version"));
        }
        return ErrorCollector.each(
                IntStream.range(0, lines.size()).boxed().toList(),
                i -> i == first ? lines.get(i) : cleaned(lines.get(i), cause -> new BadInput(file, i + 1, cause)));
    }

    /** The words after the #, or none if the line is not a directive. */
    static List<String> directiveIn(String line) {
        return line.strip().startsWith("#")
                ? List.of(line.strip().substring(1).strip().split("[\\s,(:]+"))
                : List.of();
    }

    private static String withoutComments(String file, String text) {
        return COMMENT.matcher(text).replaceAll(comment -> {
            if ("".equals(comment.group(1))) {
                throw new BadInput(file, lineAt(comment.start(), text), Text.of("effect.openComment"));
            }
            return comment.group().replaceAll("[^\n]+", " ");
        });
    }

    private static int lineAt(int place, String text) {
        return (int) text.substring(0, place + 1).lines().count();
    }

    private static String cleaned(String line, Function<String, BadInput> error) {
        line.codePoints()
                .filter(it -> it > '~' || (it < ' ' && !Character.isWhitespace(it)))
                .findFirst()
                .ifPresent(odd -> {
                    String name = Objects.requireNonNullElse(
                                    Character.getName(odd), Text.of("effect.character.unnamed"))
                            .toLowerCase(Locale.ROOT);
                    String plain = Spelling.plain(Character.toString(odd));
                    String key =
                            CjkText.isWide(odd) && plain.charAt(0) != odd ? "effect.lookAlike" : "effect.character";
                    throw error.apply(Text.of(key, "U+%04X".formatted(odd), name, plain));
                });
        List<String> words = directiveIn(line);
        String kind = words.isEmpty() ? "" : words.get(0);
        if (kind.equals("include")) {
            // On one line, so that the lines after it keep their numbers.
            return ShaderFolder.includedBy(line)
                    .map(file -> withoutComments(file, ShaderFolder.text(file)).replaceAll("\\s+", " "))
                    .orElseThrow(() -> error.apply(Text.of("effect.include", Text.list(ShaderFolder.INCLUDES))));
        }
        if (kind.equals("extension")
                && words.size() > 1
                && !HARMLESS_EXTENSION.matcher(words.get(1)).matches()) {
            throw error.apply(Text.of("effect.extension", words.get(1)));
        }
        // Each shader that is pasted in brings its own #version, and errors must count the file's own lines.
        if (VERSIONS.contains(words) || kind.equals("line")) {
            return "";
        }
        // SPIR-V has no gl_DepthRange. The range is always from 0 to 1.
        return line.replaceAll("\\bgl_DepthRange\\s*\\.\\s*near\\b", "0.0")
                .replaceAll("\\bgl_DepthRange\\s*\\.\\s*(far|diff)\\b", "1.0");
    }
}
