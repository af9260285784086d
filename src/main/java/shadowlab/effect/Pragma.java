package shadowlab.effect;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import shadowlab.error.BadInput;
import shadowlab.text.Spelling;
import shadowlab.text.Text;

/** One of an effect file's own pragmas: its name, and the words after that. */
record Pragma(String file, int line, String name, List<String> words) {
    BadInput error(String cause) {
        return new BadInput(file, line, cause);
    }

    /** The example shows what it takes. */
    Pragma requireWords(int least, int most, String example) {
        if (words.size() < least || words.size() > most) {
            throw error(Text.of(
                    words.size() < least ? "effect.fewWords" : "effect.manyWords",
                    name,
                    ("#pragma " + name + " " + example).strip()));
        }
        return this;
    }

    Pragma withoutFirst() {
        return new Pragma(file, line, name, words.subList(1, words.size()));
    }

    /** OpenGL's own spelling, such as GL_LESS, is taken too. */
    static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceFirst("^gl_", "").replace("colour", "color");
    }

    boolean has(int index, String word) {
        return index < words.size() && plain(words.get(index)).equals(word);
    }

    String oneOf(int index, String kind, Collection<String> choices) {
        String word = plain(words.get(index));
        if (!choices.contains(word)) {
            throw error(Spelling.unknown(kind, words.get(index), choices));
        }
        return word;
    }

    <T> T oneOf(int index, String kind, Map<String, T> choices) {
        return Objects.requireNonNull(choices.get(oneOf(index, kind, choices.keySet())));
    }

    <E extends Enum<E>> E oneOf(int index, String kind, Class<E> type) {
        List<String> choices =
                Stream.of(type.getEnumConstants()).map(Pragma::wordFor).toList();
        return Enum.valueOf(type, oneOf(index, kind, choices).toUpperCase(Locale.ROOT));
    }

    int whole(int index, String nameKey, int least, int most) {
        String word = words.get(index);
        if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < least || Integer.parseInt(word) > most) {
            throw error(Text.of("effect.notWhole", Text.of(nameKey), least, most));
        }
        return Integer.parseInt(word);
    }

    double number(int index, String nameKey) {
        String word = words.get(index);
        if (!word.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?[fF]?")
                || Math.abs(Double.parseDouble(word)) > 1e9) {
            throw error(Text.of("effect.notNumber", Text.of(nameKey)));
        }
        return Double.parseDouble(word);
    }

    private static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
