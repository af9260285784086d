package shadowlab.io;

import shadowlab.error.BadInput;

/** A line of a file, counted from 1. */
public record SourceLine(Source source, int line) {

    public SourceLine plus(int lines) {
        return new SourceLine(source, line + lines);
    }

    public BadInput error(String cause) {
        return new BadInput(source.name(), line, cause);
    }
}
