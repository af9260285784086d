package shadowlab.io.model;

import java.util.Optional;
import shadowlab.io.ReadLog;
import shadowlab.io.SourceLine;
import shadowlab.text.Text;

/** Counts the faces that are left out for one cause, to warn of them all at once. */
final class SkippedFaces {
    static final String NOT_FINITE = "model.faceNotFinite";
    static final String TOO_SHORT = "model.faceTooShort";

    private final String causeKey;
    private int count;
    private Optional<SourceLine> first = Optional.empty();

    SkippedFaces(String causeKey) {
        this.causeKey = causeKey;
    }

    void add(SourceLine place) {
        first = count++ == 0 ? Optional.of(place) : first;
    }

    void warn() {
        first.ifPresent(place -> ReadLog.warn(
                place.error(count > 1 ? Text.of("model.moreFaces", Text.of(causeKey), count - 1) : Text.of(causeKey))));
    }
}
