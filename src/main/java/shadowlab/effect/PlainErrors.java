package shadowlab.effect;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import shadowlab.effect.supply.Supplies;
import shadowlab.effect.supply.Uniform;
import shadowlab.error.BadInput;
import shadowlab.glsl.glslang.Diagnostics;
import shadowlab.glsl.glslang.StageSource;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** Says glslang's commonest complaints in a beginner's words, and keeps glslang's own after them. */
final class PlainErrors {

    /** The words are under {@code error.} and the key, and are filled in with the pattern's groups. */
    private record Rule(String key, Pattern pattern) {}

    private static final List<Rule> RULES = List.of(
            rule("old", "^'(texture2D|texture2DProj|shadow2D)'"),
            rule("hlsl", "^'(float[234](?:x[234])?|half[234]?|lerp|saturate|frac|mul|tex2D)'"),
            rule(
                    "otherStage",
                    "^'(gl_Position|gl_FragCoord|gl_FragDepth|gl_FrontFacing|discard|dFd[xy]|fwidth)': (?:undeclared|not supported in this stage|no matching)"),
            rule("undeclared", "^'(\\w+)': undeclared identifier"),
            rule("noType", "^'(\\w+)': identifier not previously declared"),
            rule("twice", "^'(\\w+)': (?:redefinition|function already has a body)"),
            rule("readOnly", "l-value required \"(\\w+)\" \\(can't modify (?:a uniform|shader input|a const)"),
            rule("toWhole", "cannot convert from '(float)' to '(u?int)'"),
            rule("fromBool", "cannot convert from '(bool)' to '(float)'"),
            rule("toNumber", "cannot convert from '(vec\\d)' to '(float)'"),
            rule("fromNumber", "cannot convert from '(float|int)' to '(vec\\d)'"),
            rule("convert", "cannot convert from '(.*?)' to '(.*?)'"),
            rule("power", "^'\\^': wrong operand types"),
            rule("point", "^'\\*': wrong operand types.*type 'mat4' and a right operand of type 'vec3'"),
            rule("boolOperand", "^'([-+*/])': wrong operand types.*type 'bool'"),
            rule("operands", "^'(.*?)': wrong operand types.*type '(.*?)' and a right operand of type '(.*?)'"),
            rule("function", "^'(\\w+)': no matching overloaded function"),
            rule("swizzle", "^'(\\w+)': (?:vector swizzle|unknown swizzle|scalar swizzle)"),
            rule("tooFew", "not enough data provided"),
            rule("tooMany", "too many arguments"),
            rule("condition", "boolean expression expected"),
            rule("noReturn", "function does not return a value:? '?(\\w+)"),
            rule("returnType", "^'return': type does not match"),
            rule("inside", "^'(uniform|in|out)': (?:not allowed in nested scope|only allowed at global scope)"),
            rule("unclosed", "syntax error, unexpected (?:end of file|\\$end)"),
            rule("bracket", "syntax error, unexpected SEMICOLON, expecting RIGHT_PAREN"),
            rule("extraBracket", "syntax error, unexpected RIGHT_PAREN"),
            rule("syntax", "syntax error"));

    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

    private final StageSource source;
    private final StageSource vertex;
    private final Supplies supplies;
    private final List<String> lines;

    /** The vertex shader is that of the same pass, and may be the source itself. */
    PlainErrors(StageSource source, StageSource vertex, Supplies supplies) {
        this.vertex = vertex;
        this.source = source;
        this.supplies = supplies;
        lines = source.text().lines().toList();
    }

    private static Rule rule(String key, String pattern) {
        return new Rule(key, Pattern.compile(pattern));
    }

    /** Only the first of each line, since glslang goes on with a guess, and complains of that too. */
    BadInput worded(BadInput bad) {
        Set<Integer> seen = new HashSet<>();
        return BadInput.all(bad.problems().stream()
                .filter(it -> seen.add(it.line()))
                .map(it -> source.error(
                        it.line(),
                        wordsFor(it)
                                .map(words -> Text.of("error.both", words, it.cause()))
                                .orElse(it.cause())))
                .toList());
    }

    private Optional<String> wordsFor(BadInput.Problem problem) {
        String cause = Diagnostics.withShortTypes(problem.cause());
        return RULES.stream()
                .flatMap(rule -> rule.pattern()
                        .matcher(cause)
                        .results()
                        .limit(1)
                        .map(found -> words(rule.key(), found, problem.line())))
                .findFirst();
    }

    private String words(String key, MatchResult found, int line) {
        Object[] groups = IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(found::group)
                .toArray();
        String usual = Text.of("error." + key, groups);
        return switch (key) {
            case "old", "hlsl" ->
                Text.sentences(usual, Text.of("error.instead." + found.group(1).replaceAll("\\d(?!D)", "N")));
            case "undeclared" -> Text.sentences(usual, adviceOn(found.group(1), line));
            case "syntax", "extraBracket" -> syntax(line).orElse(usual);
            default -> usual;
        };
    }

    private String adviceOn(String name, int line) {
        if (Pattern.compile("\\b(?:in|out|uniform)\\s+" + name + "\\s*;")
                .matcher(source.text())
                .find()) {
            return Text.of("error.noType", name);
        }
        Matcher varying =
                Pattern.compile("\\bout\\s+(\\w+)\\s+" + name + "\\s*;").matcher(vertex.text());
        if (!source.equals(vertex) && varying.find()) {
            return Text.of("error.declareVarying", varying.group(1), name);
        }
        // A uniform cannot be given a value.
        boolean isAssigned = line <= lines.size() && lines.get(line - 1).matches("\\s*" + name + "\\s*=[^=].*");
        Uniform supplied = isAssigned ? null : supplies.of(Uniform.class).get(name);
        List<String> earlier = lines.stream()
                .limit(line - 1L)
                .flatMap(it -> WORD.matcher(it).results())
                .map(MatchResult::group)
                .filter(it -> !it.equals(name))
                .toList();
        Optional<String> meant = Spelling.nearest(name, earlier);
        if (supplied != null && meant.filter(name::equalsIgnoreCase).isEmpty()) {
            return Text.of("error.declareUniform", supplied.type(), name);
        }
        return meant.map(it -> Text.of("error.meant", it)).orElseGet(() -> Text.of("error.declare", name));
    }

    /** A missing semicolon is noticed only at the next word, and a type from HLSL is taken for a name. */
    private Optional<String> syntax(int line) {
        if (line > lines.size()) {
            return Optional.empty();
        }
        Matcher foreign = Pattern.compile("^\\s*(?:uniform |in |out )?(float[234](?:x[234])?|half[234]?) ")
                .matcher(lines.get(line - 1));
        if (foreign.find()) {
            return Optional.of(words("hlsl", foreign, line));
        }
        return IntStream.iterate(line - 1, n -> n > 0, n -> n - 1)
                .boxed()
                .filter(n -> !lines.get(n - 1).isBlank())
                .findFirst()
                .filter(n -> lines.get(n - 1).strip().matches("(?!#|if\\b|for\\b|else\\b|while\\b).*[\\w)\\].]")
                        && lines.get(line - 1).strip().matches("[\\w}].*"))
                .map(n -> Text.of(leavesBracketOpen(lines.get(n - 1)) ? "error.openBracket" : "error.semicolon", n));
    }

    private static boolean leavesBracketOpen(String line) {
        return line.replace(")", "").length() > line.replace("(", "").length();
    }
}
