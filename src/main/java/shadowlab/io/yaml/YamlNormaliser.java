package shadowlab.io.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;
import shadowlab.text.Text;

/**
 * Rewrites YAML as people type it into YAML as the parser needs it, line for line. Full-width punctuation is changed only
 * where it can be nothing but syntax, so sentences and file names keep theirs.
 */
public final class YamlNormaliser {
    /** Stands for a # that is part of a sentence, until the text has been parsed. */
    static final char HASH = 0xE023;

    private static final Set<String> SENTENCES = Set.of("ask", "hint", "why", "text", "title", "answer", "start");
    private static final String GAP = "[ \\t\\u3000]*+";
    private static final Pattern SPACES = Pattern.compile(GAP);
    private static final Pattern ITEM = Pattern.compile("(?:[-－][ \\u3000]++)*+");
    private static final Pattern KEY = Pattern.compile("([A-Za-z][\\w.]*+|[\\p{L}_][\\p{L}\\p{N}_.]*+(?=:\\s))" + GAP
            + "(?:：|:(?=[\\s\\u3000])|(?<=\\w\\w):(?![/\\\\]))");
    private static final Pattern QUOTED =
            Pattern.compile("'(?:[^']++|'')*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"", Pattern.DOTALL);
    private static final Pattern COMMENT = Pattern.compile("#[^\\n]*+");

    /** Unless text follows its partner, as in the name 【new】wall.png. */
    private static final Pattern WIDE_OPENER = Pattern.compile("(?!.[^］】｝\\n]*+[］】｝][^\\s\\u3000,，}｝\\]］】#])[［【｛]");

    private static final Pattern KEY_AFTER_COMMA = Pattern.compile("，\\s*+" + GAP + "[A-Za-z][\\w.]*+" + GAP + "[:：]");
    private static final Pattern LAST_IN_BRACKETS =
            Pattern.compile("[］】｝]" + GAP + "(?:[,}\\]］】｝\\n]|，\\s*+[{｛A-Za-z]|\\z)");

    private final String text;
    private final SourceLine start;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Character> open = new ArrayDeque<>();
    private int at;

    private YamlNormaliser(String text, SourceLine start) {
        this.text = text;
        this.start = start;
    }

    public static String mended(String text, SourceLine start) {
        YamlNormaliser typing = new YamlNormaliser(text, start);
        while (typing.at < text.length()) {
            typing.line();
        }
        return typing.out.toString();
    }

    private void line() {
        int begin = out.length();
        spaces();
        int indent = out.length() - begin;
        take(ITEM)
                .ifPresent(dashes -> out.append(dashes.group().replace('－', '-').replace('\u3000', ' ')));
        int column = out.length() - begin;
        Optional<String> key = key();
        spaces();
        boolean sentence = key.filter(SENTENCES::contains).isPresent();
        boolean hasValue = at < text.length() && peek() != '\n' && peek() != '#';
        if (hasValue && (peek() == '|' || peek() == '>')) {
            restOfLine();
            whileDeeper(key.isPresent() ? column : indent, this::restOfLine);
        } else if (opens(sentence)) {
            brackets();
            restOfLine();
        } else {
            scalar(sentence);
            restOfLine();
            if (sentence || (hasValue && key.isPresent())) {
                whileDeeper(column, () -> continuation(sentence));
            }
        }
    }

    private void continuation(boolean sentence) {
        spaces();
        scalar(sentence);
        restOfLine();
    }

    private void whileDeeper(int column, Runnable reader) {
        for (Matcher indent = SPACES.matcher(text);
                at < text.length() && indent.region(at, text.length()).lookingAt();
                reader.run()) {
            boolean blank = indent.end() == text.length() || text.charAt(indent.end()) == '\n';
            if (!blank && narrow(indent.group()).length() <= column) {
                return;
            }
        }
    }

    /** From an opening bracket to its partner. */
    private void brackets() {
        boolean sentence = false;
        do {
            char next = peek();
            if (opens(sentence)) {
                open.push(next == '{' || next == '｛' ? '{' : '[');
                put(open.element());
            } else if ("]］】}｝".indexOf(next) >= 0) {
                open.pop();
                put(next == '}' || next == '｝' ? '}' : ']');
                sentence = false;
            } else if (",，、".indexOf(next) >= 0) {
                put(',');
                sentence = false;
            } else if (" \t\n\u3000:：".indexOf(next) >= 0) {
                put(String.valueOf(next)
                        .replace('\u3000', ' ')
                        .replace('：', ':')
                        .charAt(0));
            } else {
                sentence = keyOrScalar(sentence);
            }
        } while (!open.isEmpty() && at < text.length());
    }

    /** Returns whether the value that is being read is a sentence. */
    private boolean keyOrScalar(boolean sentence) {
        Optional<String> key = sentence || open.element() == '[' ? Optional.empty() : key();
        if (key.isEmpty()) {
            scalar(sentence);
        }
        return key.map(SENTENCES::contains).orElse(sentence);
    }

    private boolean opens(boolean sentence) {
        return at < text.length() && (peek() == '[' || peek() == '{' || (!sentence && sees(WIDE_OPENER)));
    }

    private Optional<String> key() {
        return take(KEY).map(key -> {
            out.append(key.group(1)).append(": ");
            return key.group(1).toLowerCase(Locale.ROOT);
        });
    }

    private void scalar(boolean sentence) {
        Optional<MatchResult> quoted = take(QUOTED);
        if (quoted.isPresent()) {
            String written = quoted.get().group();
            out.append(written.startsWith("\"") ? BackslashRepair.kept(written, sentence, this::place) : written);
            return;
        }
        for (int first = at; at < text.length() && peek() != '\n' && !endsInBrackets(sentence); ) {
            boolean comment = peek() == '#' && (at == first || " \t\u3000".indexOf(text.charAt(at - 1)) >= 0);
            if (comment && !(sentence && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1)))) {
                comment(sentence && at > first);
            } else {
                char plain = !sentence && peek() == '\u3000' && isTrailing() ? ' ' : peek();
                put(comment ? HASH : plain);
            }
        }
    }

    private void comment(boolean endsSentence) {
        String comment = take(COMMENT).orElseThrow().group();
        if (endsSentence) {
            ReadLog.warn(place().error(Text.of("yaml.readAsComment", comment)));
        }
        out.append(' ').append(comment);
    }

    private boolean isTrailing() {
        return text.substring(at, Math.min(text.length(), at + 9)).matches("(?s)" + GAP + "([\\n#,，}｝\\]］】].*)?");
    }

    private boolean endsInBrackets(boolean sentence) {
        if (open.isEmpty()) {
            return false;
        }
        boolean inList = open.element() == '[';
        return ",]}".indexOf(peek()) >= 0
                || (inList
                        ? "，、］】".indexOf(peek()) >= 0
                        : (peek() == '｝' && (!sentence || sees(LAST_IN_BRACKETS)))
                                || (peek() == '，' && startsKey(sentence)));
    }

    /** In a sentence, a comma before any word and a colon may be the sentence's own. */
    private boolean startsKey(boolean sentence) {
        Matcher key = KEY_AFTER_COMMA.matcher(text).region(at, text.length());
        String word = key.lookingAt() ? key.group().replaceAll("\\W", "").toLowerCase(Locale.ROOT) : "";
        return !word.isEmpty()
                && (!sentence
                        || SENTENCES.contains(word)
                        || Set.of("id", "right", "choices", "reach", "solution").contains(word));
    }

    private void spaces() {
        take(SPACES).ifPresent(spaces -> out.append(narrow(spaces.group())));
    }

    /** A full-width space looks like two. */
    private static String narrow(String spaces) {
        return spaces.replace("\u3000", "  ");
    }

    private void restOfLine() {
        int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
        String rest = text.substring(at, end);
        out.append(rest.isBlank() || rest.strip().startsWith("#") ? narrow(rest) : rest);
        at = end;
    }

    private char peek() {
        return text.charAt(at);
    }

    private void put(char inPlaceOfNext) {
        out.append(inPlaceOfNext);
        at++;
    }

    private boolean sees(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }

    private Optional<MatchResult> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private SourceLine place() {
        return start.plus((int) text.chars().limit(at).filter(c -> c == '\n').count());
    }
}
