package shadowlab.io;

/** A line of a file, counted from 1. */
public record Place(Source source, int line) {

    public Place plus(int lines) {
        return new Place(source, line + lines);
    }

    public BadInput error(String cause) {
        return new BadInput(source.name(), line, cause);
    }
}
