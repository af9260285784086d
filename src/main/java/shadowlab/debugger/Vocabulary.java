package shadowlab.debugger;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import shadowlab.effect.Effect;
import shadowlab.effect.supply.Sampled;
import shadowlab.effect.supply.Supplies;
import shadowlab.effect.supply.Uniform;
import shadowlab.registry.SceneReadouts;
import shadowlab.text.Text;

/** The words of an effect file, for the editor's colours, its completion and its help. */
public final class Vocabulary {

    public static final List<String> KEYWORDS = words(
            "const uniform in out inout flat smooth noperspective centroid invariant layout struct if else for while do switch case default break continue return discard true false");

    public static final List<String> TYPES = words(
            "void bool int uint float vec2 vec3 vec4 ivec2 ivec3 ivec4 uvec2 uvec3 uvec4 bvec2 bvec3 bvec4 mat2 mat3 mat4 sampler2D sampler2DShadow sampler2DArray sampler2DArrayShadow sampler2DRect samplerBuffer");

    public static final List<String> BUILT_IN = words("""
            gl_Position gl_VertexID gl_FragCoord gl_FragDepth gl_FrontFacing gl_PrimitiveID
            radians degrees sin cos tan asin acos atan sinh cosh tanh pow exp log exp2 log2 sqrt inversesqrt
            abs sign floor trunc round ceil fract mod modf min max clamp mix step smoothstep isnan isinf
            length distance dot cross normalize faceforward reflect refract
            matrixCompMult outerProduct transpose determinant inverse
            lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual any all not
            texture textureSize textureProj textureLod textureOffset textureGrad texelFetch dFdx dFdy fwidth""");

    /** What the lessons use, which the help lists first. */
    private static final List<String> USUAL = words(
            "worldFromModel viewFromWorld clipFromView clipFromWorld partColour L P0 N pi ell projectorFromWorld picture lightView lightLens lightFromWorld");

    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z_]\\w*");

    private Vocabulary() {}

    /** One line of the help: how something is written, and what it means. */
    public record Entry(String written, String meaning) {}

    public static List<Entry> pragmas() {
        return Effect.PRAGMAS.stream()
                .map(name -> new Entry(Text.of("pragma." + name + ".example"), Text.of("pragma." + name)))
                .toList();
    }

    /** The vertex inputs, then what every effect is supplied with, and then the readouts and the parameters. */
    public static List<Entry> declarations() {
        Supplies all = SceneReadouts.forEffects();
        Stream<Entry> inputs = Stream.of("vec4 position", "vec3 normal", "vec2 uv", "vec4 vertexColour")
                .map(it -> new Entry("in " + it + ";", Text.of("help.input." + it.substring(5))));
        Map<String, String> types = new LinkedHashMap<>();
        all.of(Uniform.class).forEach((name, it) -> types.put(name, it.type()));
        all.of(Sampled.class).forEach((name, it) -> types.put(name, it.type()));
        Stream<Entry> uniforms = types.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        it -> USUAL.contains(it.getKey()) ? USUAL.indexOf(it.getKey()) : USUAL.size()))
                .map(it -> declared(it.getValue(), it.getKey()));
        return Stream.concat(inputs, uniforms)
                .filter(it -> !it.meaning().isEmpty())
                .toList();
    }

    /** The words that may finish the last word of a line's start. The file's own names come first. */
    public static List<String> completions(String lineStart, String text) {
        String typed = lineStart.replaceFirst("^.*\\W", "");
        if (lineStart.contains("//") || lineStart.endsWith("." + typed) || typed.matches("\\d.*")) {
            return List.of();
        }
        return candidates(
                        lineStart
                                .substring(0, lineStart.length() - typed.length())
                                .strip(),
                        text)
                .filter(word -> word.regionMatches(true, 0, typed, 0, typed.length()) && !word.equals(typed))
                .distinct()
                .toList();
    }

    /** Whether a word that is being typed is already whole: it is GLSL's, or the text has it elsewhere too. */
    public static boolean knows(String word, String text) {
        return Stream.of(TYPES, KEYWORDS, BUILT_IN).anyMatch(it -> it.contains(word))
                || NAME.matcher(text)
                                .results()
                                .filter(it -> it.group().equals(word))
                                .count()
                        > 1;
    }

    private static Stream<String> candidates(String before, String text) {
        List<String> words = List.of(before.split("\\s+"));
        if (words.get(0).equals("#pragma")) {
            return words.size() == 1
                    ? Effect.PRAGMAS.stream()
                    : Stream.of(Text.orElse("pragma." + words.get(1) + ".words", "")
                                    .split(" "))
                            .filter(word -> !word.isEmpty());
        }
        if (before.equals("#")) {
            return Stream.of("pragma", "version", "define", "include");
        }
        if (words.size() > 1 && words.get(0).equals("uniform")) {
            String start = "uniform " + words.get(1) + " ";
            return declarations().stream()
                    .map(Entry::written)
                    .filter(it -> it.startsWith(start))
                    .map(it -> it.substring(start.length(), it.length() - 1));
        }
        Stream<String> own =
                NAME.matcher(text.replaceAll("//.*|#.*", "")).results().map(MatchResult::group);
        return Stream.of(own, TYPES.stream(), KEYWORDS.stream(), BUILT_IN.stream())
                .flatMap(it -> it);
    }

    private static Entry declared(String type, String name) {
        String dotted = name.replace('_', '.');
        String meaning = Stream.of(
                        "meaning.uniform." + name,
                        "meaning.readout." + dotted,
                        "meaning.parameter." + dotted,
                        "parameter." + dotted)
                .filter(Text.bundle()::containsKey)
                .findFirst()
                .map(Text::of)
                .orElse("");
        return new Entry("uniform " + type + " " + name + ";", meaning.replace("`", ""));
    }

    private static List<String> words(String spaced) {
        return List.of(spaced.split("\\s+"));
    }
}
