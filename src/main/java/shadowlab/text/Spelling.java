package shadowlab.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds the name that someone probably meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 80;

    private Spelling() {}

    /** Such as: unknown key 'ligth'; did you mean 'light'? */
    public static String unknown(String kind, String name, Collection<String> known) {
        String typed = name.substring(0, Math.min(name.length(), LONGEST_COMPARED));
        String complaint = "unknown " + kind + " '" + typed + "'";
        return known.stream()
                .min(Comparator.<String>comparingInt(candidate -> distance(typed, candidate))
                        .thenComparing(Comparator.naturalOrder()))
                .map(nearest -> complaint + "; did you mean '" + nearest + "'?")
                .orElse(complaint);
    }

    /** The edit distance, ignoring case and dots, where swapping two neighbours is one edit. */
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
