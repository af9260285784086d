package shadowlab.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name that someone probably meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 80;
    private static final int MOST_SLIPS = 3;
    private static final int MOST_LISTED = 150;

    private Spelling() {}

    /** Such as: unknown key 'ligth'; did you mean 'light'? If no name is near, it lists the choices. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return unknown(kind, name, known, "docs/names.md");
    }

    /** The page lists the choices, if they are too many for a message. */
    public static String unknown(String kind, String name, Collection<String> known, String page) {
        String typed = name.substring(0, Math.min(name.length(), LONGEST_COMPARED));
        String unknown = unknown(kind, typed);
        String withChoices = known.size() > MOST_LISTED
                ? Text.of("spelling.page", unknown, page)
                : Text.of(
                        "spelling.choices",
                        unknown,
                        Text.list(known.stream().distinct().sorted().toList()));
        return nearest(typed, known)
                .map(meant -> mistaken(kind, typed, meant))
                .orElse(known.isEmpty() ? unknown : withChoices);
    }

    public static String mistaken(String kind, String typed, String meant) {
        return Text.of("spelling.meant", unknown(kind, typed), meant);
    }

    /** What messages call a kind of thing, from its English id, such as "kind of link". An id with no key stays as it is. */
    public static String kind(String id) {
        return Text.orElse("kind." + id.replaceAll(",? ", "-"), id);
    }

    private static String unknown(String kind, String typed) {
        return Text.of("spelling.unknown", kind(kind), typed, oddCharacter(typed));
    }

    /** The name itself, or else the only one that differs from it just in capitals or in full-width letters. */
    public static Optional<String> resolve(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        List<String> alike =
                known.stream().filter(plain(name)::equalsIgnoreCase).toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** With full-width letters, digits and signs as ASCII has them, and any kind of dash as a hyphen. */
    public static String plain(String typed) {
        if (typed.chars().allMatch(c -> c <= '~')) {
            return typed;
        }
        return typed.chars()
                .map(c -> c >= 0xFF01 && c <= 0xFF5E ? c - 0xFEE0 : c)
                .mapToObj(c -> String.valueOf((char) c))
                .collect(Collectors.joining())
                .replaceAll("[\\u2010-\\u2015\\u2212\\ufe63]", "-")
                .replaceAll("\\p{Zs}", " ");
    }

    /** Names the first character that could be taken for ASCII, or not be seen at all. Empty if there is none. */
    public static String oddCharacter(String typed) {
        boolean mostlyAscii = 2 * typed.chars().filter(c -> c > '~').count() < typed.length();
        return typed.codePoints()
                .filter(c -> c > '~' && !Character.isIdeographic(c) && (mostlyAscii || !Character.isLetter(c)))
                .mapToObj(c -> Text.of(
                        "spelling.odd",
                        String.format(Locale.ROOT, "U+%04X", c),
                        String.valueOf(Character.getName(c)).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse("");
    }

    /** About one slip in three letters is near, and so is a name with its beginning or its end left off. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(name -> distance(typed, name) <= Math.min(MOST_SLIPS, (typed.length() + 1) / 3)
                        || (lower.length() > 3
                                && (name.toLowerCase(Locale.ROOT).startsWith(lower)
                                        || name.toLowerCase(Locale.ROOT).endsWith("." + lower))))
                .min(Comparator.<String>comparingInt(name -> distance(typed, name))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** The Damerau–Levenshtein distance, ignoring case and dots, where swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).replace(".", "").toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).replace(".", "").toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length][b.length];
    }
}
