package shadowlab.glsl;

/** What is wanted of a fragment shader. It is compiled for each of these by itself, and does no other work. */
public sealed interface FragmentOutput {
    /** For a pass that needs only to know whether it discards, and the depth if it writes one. */
    FragmentOutput NOTHING = new Grey(0);

    /** The shader's own colour. */
    enum Colour implements FragmentOutput {
        PIXELS,
        FLOATS,
        /** Both, and a report of each assignment. */
        TRACED
    }

    /** An opaque grey, whatever the shader's colour. */
    record Grey(float level) implements FragmentOutput {}

    /** White where the last value that was given to a variable is less than a half, and otherwise black. */
    record Mask(String variable) implements FragmentOutput {}
}
