package shadowlab.glsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** The tokens of a learner's line, with GLSL's words in place of HLSL's. What they mean is for glslang to say. */
final class TypedLine {
    private static final int LONGEST = 500;
    private static final Pattern TOKEN = Pattern.compile(
            "\\.?\\d(?:[eE][+-]|[\\w.])*|\\w+|//.*|[<>=!]=|&&|\\|\\||\\^\\^|\\+\\+|--|<<|>>|[^\\s\\p{Z}]");
    private static final Pattern ALLOWED = Pattern.compile("[-+*/%<>=!&|^~?:.,()\\[\\]\\w]+");
    private static final Pattern DECLARATION = Pattern.compile("\\s*(\\w+\\s+)?[A-Za-z_]\\w*\\s*=(?!=)");
    private static final Map<String, String> FROM_HLSL = Map.of(
            "float2",
            "vec2",
            "float3",
            "vec3",
            "float4",
            "vec4",
            "half",
            "float",
            "half2",
            "vec2",
            "half3",
            "vec3",
            "half4",
            "vec4",
            "lerp",
            "mix",
            "frac",
            "fract",
            "saturate",
            "clamp");

    /** The column is counted from 1. */
    private record Token(String typed, String glsl, int column) {}

    /** It is worded when it is shown, since a line may outlast a change of language. */
    private record Remark(String key, String first, String second) {}

    private final List<Token> tokens = new ArrayList<>();
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private final int end;

    /** A line that is copied from a shader may begin with {@code float d =}, and end in a semicolon. */
    TypedLine(String text, List<String> variables) {
        if (text.length() > LONGEST) {
            throw BadExpression.at(LONGEST + 1, "long", LONGEST);
        }
        // A minus sign that was copied from a formula serves as a hyphen.
        String plain = Spelling.plain(text);
        Matcher declaration = DECLARATION.matcher(plain);
        TOKEN.matcher(plain)
                .region(declaration.lookingAt() ? declaration.end() : 0, plain.length())
                .results()
                .filter(found -> !found.group().startsWith("//"))
                .forEach(found ->
                        tokens.add(new Token(found.group(), inGlsl(found.group(), variables), found.start() + 1)));
        if (typedAt(tokens.size() - 1).equals(";")) {
            tokens.remove(tokens.size() - 1);
        }
        end = text.stripTrailing().length() + 1;
        checkTokens(variables);
        matchBrackets();
        checkChoices();
        remarkOnWholeDivision();
    }

    List<String> words() {
        return tokens.stream().map(Token::glsl).toList();
    }

    /** With a space wherever the learner left any. */
    String joined() {
        StringBuilder line = new StringBuilder();
        int next = 0;
        for (Token token : tokens) {
            line.append(token.column() > next ? " " : "").append(token.glsl());
            next = token.column() + token.typed().length();
        }
        return line.toString().strip();
    }

    List<String> remarks() {
        return remarks.stream()
                .map(it -> Text.of(it.key(), it.first(), it.second()))
                .toList();
    }

    /** It is empty past either end. */
    String typedAt(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).typed() : "";
    }

    int columnAt(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).column() : end;
    }

    private String inGlsl(String typed, List<String> variables) {
        String word = variables.contains(typed) ? typed : FROM_HLSL.getOrDefault(typed, typed);
        // HLSL also writes 2f and 0.5h.
        String glsl = word.replaceFirst("^(\\d+)[fFh]$", "$1.0").replaceFirst("^([\\d.]+)h$", "$1");
        if (!glsl.equals(typed)) {
            boolean isSaturate = typed.equals("saturate");
            remarks.add(new Remark(
                    "expression.hlsl", isSaturate ? "saturate(x)" : typed, isSaturate ? "clamp(x, 0.0, 1.0)" : glsl));
        }
        return glsl;
    }

    /** Other signs could end the line's place in its shader, and a gl_ variable is not in every shader. */
    private void checkTokens(List<String> variables) {
        for (Token token : tokens) {
            if (token.typed().startsWith("gl_")) {
                throw BadExpression.at(token.column(), "name", token.typed(), Text.list(variables));
            }
            if (!ALLOWED.matcher(token.typed()).matches()) {
                throw BadExpression.at(
                        token.column(), "·⋅•".contains(token.typed()) ? "useDot" : "unexpected", token.typed());
            }
        }
    }

    private void matchBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (typedAt(i).equals("(")) {
                open.push(i);
            } else if (typedAt(i).equals(",") && open.isEmpty()) {
                throw BadExpression.at(columnAt(i), "comma");
            } else if (typedAt(i).equals(")") && open.isEmpty()) {
                throw BadExpression.at(columnAt(i), "unopened");
            } else if (typedAt(i).equals(")") && isSaturate(open.pop() - 1)) {
                tokens.set(i, new Token(")", ", 0.0, 1.0)", columnAt(i)));
            }
        }
        if (!open.isEmpty()) {
            throw BadExpression.at(columnAt(open.pop()), "unclosed");
        }
    }

    private void checkChoices() {
        if (words().contains("if")) {
            throw BadExpression.at(columnAt(words().indexOf("if")), "useChoice");
        }
        if (Collections.frequency(words(), "?") > Collections.frequency(words(), ":")) {
            throw BadExpression.at(columnAt(words().lastIndexOf("?")), "useChoice");
        }
    }

    private boolean isSaturate(int index) {
        return typedAt(index).equals("saturate") && tokens.get(index).glsl().equals("clamp");
    }

    /** Only where the two whole numbers are plain to see. */
    private void remarkOnWholeDivision() {
        String bare = String.join("", words()).replaceAll("(?<!\\w)\\((\\d+)\\)", "$1");
        Matcher division =
                Pattern.compile("(?<![\\w.*/])(\\d+)/(\\d+)(?![\\w.])").matcher(bare);
        if (division.find()) {
            remarks.add(new Remark("expression.wholeDivision", division.group(1), division.group(2)));
        }
    }
}
