package shadowlab.asset;

/** What a picture gives outside 0…1. */
public enum Wrap {
    REPEAT,
    CLAMP,
    /** Clear. */
    BORDER,
    /** Repeated, with every other copy turned over. */
    MIRROR
}
