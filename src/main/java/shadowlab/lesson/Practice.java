package shadowlab.lesson;

import java.util.Optional;
import shadowlab.storage.KeyValueStore;

/**
 * How far a learner is with one numeric question. The first round has the step's own numbers, and each later one has new ones.
 * A step's questions go through the rounds together, since they share one picture.
 */
public final class Practice {
    private final KeyValueStore store;
    private final Numeric numeric;
    private final String roundKey;

    Practice(KeyValueStore store, Numeric numeric) {
        this.store = store;
        this.numeric = numeric;
        roundKey = numeric.id().substring(0, numeric.id().lastIndexOf('/')) + "/round";
    }

    public Numeric.Problem problem() {
        return round() == 0 ? numeric.first() : numeric.draw("practice " + round());
    }

    /** Whether this round's answer is still to be found. */
    public boolean isOpen() {
        return !store.get(numeric.id()).equals(Optional.of(String.valueOf(round())));
    }

    public void solve() {
        store.put(numeric.id(), String.valueOf(round()));
        store.put(numeric.id() + Progress.DONE, "");
    }

    /** The question stays ticked. */
    public void nextRound() {
        store.put(roundKey, String.valueOf(round() + 1));
    }

    public int round() {
        return store.get(roundKey)
                .filter(it -> it.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElse(0);
    }
}
