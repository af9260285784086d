package shadowlab.lesson;

import java.text.Normalizer;
import java.util.Locale;

/** A student's ID. It is the same in any letter case, in full-width letters, and with spaces round it. */
public record StudentId(String text) {
    public StudentId {
        text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** This student's numbers for the task that hand-ins know by this name. */
    public Numeric.Problem problemOf(Numeric numeric, String task) {
        return numeric.draw(text + "\n" + task.toLowerCase(Locale.ROOT));
    }
}
