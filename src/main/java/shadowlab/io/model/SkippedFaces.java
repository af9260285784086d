package shadowlab.io.model;

import java.util.Optional;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;

/** Counts the faces that are left out for one cause, to warn of them all at once. */
final class SkippedFaces {
    static final String NOT_FINITE = "a corner that is not a number";
    static final String TOO_SHORT = "fewer than three corners";

    private final String cause;
    private int count;
    private Optional<SourceLine> first = Optional.empty();

    SkippedFaces(String cause) {
        this.cause = cause;
    }

    void add(SourceLine place) {
        first = count++ == 0 ? Optional.of(place) : first;
    }

    void warn() {
        first.ifPresent(place -> ReadLog.warn(place.error("this face has " + cause + ", and is left out"
                + (count > 1 ? ", as are " + (count - 1) + " more" : ""))));
    }
}
