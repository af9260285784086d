package shadowlab.scene.parameter;

/** An idea that has one colour wherever it appears, and lights up everywhere when it is pointed at. */
public enum Concept {
    /** The sun, the lamp and the projector, and the direction L. */
    LIGHT,
    /** The probe L0, and the start of any line. */
    PROBE,
    NORMAL,
    PLANE,
    /** The distance d, and the point P that it leads to. */
    HIT,
    /** Places in a projector's picture. */
    TEXTURE,
    /** The divisor w, and depth. */
    DEPTH,
    /** Everything else. */
    PLAIN
}
