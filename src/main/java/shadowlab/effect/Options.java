package shadowlab.effect;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Resolves the '#if's that depend only on an effect's options. An option is a name that one '#define' gives a whole
 * number, before the first pass and outside all '#if's. Any other '#if' is left to glslang.
 */
public final class Options {
    private static final Pattern DEFINITION =
            Pattern.compile("(\\s*#\\s*define\\s+(\\w+)\\s+)(0|[1-9]\\d{0,8})(\\s*(//.*)?)");
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\s*(\\w+)(.*?)(//.*)?");

    private static final Pattern PASS = Pattern.compile("\\s*#\\s*pragma\\s+pass\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern TARGET_SIZE = Pattern.compile("^(\\s*#\\s*pragma\\s+target\\s+\\w+\\s+)(\\w+)");

    private enum Branch {
        /** For glslang to decide. */
        UNKNOWN,
        TAKEN,
        NOT_YET,
        PAST
    }

    private final List<String> lines;
    private final Map<String, Integer> given;
    private final Map<String, Integer> values = new HashMap<>();
    private final Deque<Branch> open = new ArrayDeque<>();
    /** For each depth of nesting, whether its '#else' has come. */
    private final BitSet pastElse = new BitSet();

    private boolean isInPasses;
    private boolean isMalformed;

    private Options(List<String> lines, Map<String, Integer> given) {
        this.lines = lines;
        this.given = given;
    }

    /** What is left of each line, if anything. The given values take the place of the file's own. */
    public static List<Optional<String>> resolve(List<String> lines, Map<String, Integer> given) {
        Options options = new Options(lines, given);
        List<Optional<String>> left = new ArrayList<>();
        lines.forEach(line -> left.add(options.read(line)));
        // glslang says best what is wrong with an #if.
        return options.isMalformed || !options.open.isEmpty()
                ? lines.stream().map(Optional::of).toList()
                : left;
    }

    /** Only the lines that are left, without the options that none of them uses. */
    public static List<String> tidied(List<String> lines, Map<String, Integer> given) {
        List<String> left =
                resolve(lines, given).stream().flatMap(Optional::stream).toList();
        return left.stream().filter(line -> !isIdleDefinition(line, left)).toList();
    }

    private static boolean isIdleDefinition(String line, List<String> all) {
        Matcher definition = DEFINITION.matcher(line);
        return definition.matches()
                && all.stream()
                                .filter(Pattern.compile("\\b" + definition.group(2) + "\\b")
                                        .asPredicate())
                                .count()
                        == 1;
    }

    private Optional<String> read(String line) {
        Matcher directive = DIRECTIVE.matcher(line);
        String kind = directive.matches() ? directive.group(1) : "";
        isInPasses |= PASS.matcher(line).lookingAt();
        if (kind.startsWith("if")) {
            pastElse.clear(open.size());
            return begin(kind.equals("if") ? truthOf(directive.group(2)) : Optional.empty(), line);
        }
        if (!open.isEmpty()
                && open.getFirst() != Branch.UNKNOWN
                && Set.of("elif", "else", "endif").contains(kind)) {
            return goOn(kind, directive.group(2));
        }
        if (kind.equals("endif")) {
            open.poll();
        }
        return Optional.of(line).filter(it -> isLive()).map(it -> kind.equals("pragma") ? withSize(it) : defined(it));
    }

    private Optional<String> begin(Optional<Boolean> truth, String line) {
        open.push(truth.map(holds -> holds ? Branch.TAKEN : Branch.NOT_YET).orElse(Branch.UNKNOWN));
        return Optional.of(line).filter(it -> truth.isEmpty() && isLive());
    }

    private Optional<String> goOn(String kind, String condition) {
        Branch last = open.pop();
        if (kind.equals("endif")) {
            return Optional.empty();
        }
        isMalformed |= pastElse.get(open.size());
        pastElse.set(open.size(), kind.equals("else"));
        if (last != Branch.NOT_YET) {
            open.push(Branch.PAST);
            return Optional.empty();
        }
        return begin(kind.equals("else") ? Optional.of(true) : truthOf(condition), "#if" + condition);
    }

    private boolean isLive() {
        return !open.contains(Branch.NOT_YET) && !open.contains(Branch.PAST);
    }

    /** For options that are joined by !, && and ||. */
    private Optional<Boolean> truthOf(String condition) {
        boolean any = false;
        for (String alternative : condition.split("\\|\\|", -1)) {
            boolean all = true;
            for (String term : alternative.split("&&", -1)) {
                Integer value = values.get(term.replaceFirst("^\\s*!", "").strip());
                if (value == null) {
                    return Optional.empty();
                }
                all &= (value == 0) == term.strip().startsWith("!");
            }
            any |= all;
        }
        return Optional.of(any);
    }

    private String defined(String line) {
        Matcher definition = DEFINITION.matcher(line);
        if (isInPasses || !open.isEmpty() || !definition.matches() || isEverUndefined(definition.group(2))) {
            return line;
        }
        int value = given.getOrDefault(definition.group(2), Integer.parseInt(definition.group(3)));
        values.put(definition.group(2), value);
        return definition.group(1) + value + definition.group(4);
    }

    private boolean isEverUndefined(String name) {
        return lines.stream().anyMatch(line -> line.contains("undef") && line.contains(name));
    }

    /** An option can give a target's size. */
    private String withSize(String pragma) {
        return TARGET_SIZE
                .matcher(pragma)
                .replaceFirst(found -> "$1" + Objects.toString(values.get(found.group(2)), found.group(2)));
    }
}
