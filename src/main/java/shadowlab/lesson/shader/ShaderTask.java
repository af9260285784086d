package shadowlab.lesson.shader;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import shadowlab.effect.Edit;
import shadowlab.effect.Effect;
import shadowlab.effect.EffectSettings;
import shadowlab.io.SourceLine;
import shadowlab.io.scene.Edits;
import shadowlab.lesson.Prose;
import shadowlab.scene.Scene;

/**
 * An effect for the learner to finish or to repair.
 *
 * @param edit the text that it starts with
 * @param isRepair whether the lines to change are kept secret, until the last hint
 */
public record ShaderTask(
        String id,
        Prose ask,
        Edit edit,
        Trial trial,
        boolean isRepair,
        List<Prose> hints,
        Prose why,
        SourceLine place) {

    public String start() {
        return edit.document().original();
    }

    /** A scene as a text draws it. Throws {@link BadInput} if that does not compile. */
    public Scene drawnWith(String text, Scene scene) {
        Effect effect = Edits.compile(edit.document(), text);
        return edit.with(effect).applyTo(EffectSettings.fitted(effect, scene.with(EffectSettings.UNIFORMS, Map.of())));
    }

    /** The lines of a text that are not the answer's, counted from 1. Where the text lacks a line, it is the one after. */
    public SortedSet<Integer> linesToChange(String text) {
        return differing(text, trial.answer());
    }

    /** The lines of the answer that the start does not have. */
    public SortedSet<Integer> linesOfAnswer() {
        return start().isBlank() ? new TreeSet<>() : differing(trial.answer(), start());
    }

    private static SortedSet<Integer> differing(String text, String other) {
        // A comment that only this text has says where to write.
        Set<String> others = other.lines().map(String::strip).collect(Collectors.toSet());
        List<String> given = text.lines()
                .map(line -> codeOf(line).isEmpty() && !others.contains(line.strip()) ? line.strip() : codeOf(line))
                .toList();
        List<String> right = other.lines()
                .map(ShaderTask::codeOf)
                .filter(line -> !line.isEmpty())
                .toList();
        int[][] shared = sharedLines(given, right);
        SortedSet<Integer> lines = new TreeSet<>();
        int j = 0;
        for (int i = 0; i < given.size(); i++) {
            if (!given.get(i).isEmpty()
                    && shared[i][j] == shared[i + 1][j]
                    && (j == right.size() || !given.get(i).equals(right.get(j)))) {
                lines.add(i + 1);
            } else if (!given.get(i).isEmpty()) {
                int match = j + right.subList(j, right.size()).indexOf(given.get(i));
                if (match > j && lines.tailSet(i - 2).isEmpty()) {
                    lines.add(i > 0 && given.get(i - 1).isEmpty() ? i : i + 1);
                }
                j = match + 1;
            }
        }
        return lines;
    }

    /** For each two places, the length of the longest common subsequence of what follows them. */
    private static int[][] sharedLines(List<String> one, List<String> other) {
        int[][] shared = new int[one.size() + 1][other.size() + 1];
        for (int i = one.size() - 1; i >= 0; i--) {
            for (int j = other.size() - 1; j >= 0; j--) {
                shared[i][j] = one.get(i).equals(other.get(j))
                        ? shared[i + 1][j + 1] + 1
                        : Math.max(shared[i + 1][j], shared[i][j + 1]);
            }
        }
        return shared;
    }

    private static String codeOf(String line) {
        return line.replaceAll("//.*|\\s", "");
    }
}
