package shadowlab.glsl;

/** What is wanted of a fragment shader. It is compiled for each of these by itself, and does no other work. */
public sealed interface FragmentOutput {
    FragmentOutput COLOUR = new Colour(false);

    /** Only whether it discards, and the depth if it writes one. */
    FragmentOutput NOTHING = new Grey(0);

    /** The shader's own colour, and if it is traced, a report of each assignment. */
    record Colour(boolean isTraced) implements FragmentOutput {}

    /** An opaque grey, whatever the shader's colour. */
    record Grey(float level) implements FragmentOutput {}

    /** White where the last value that was given to a variable is less than a half, and otherwise black. */
    record Mask(String variable) implements FragmentOutput {}
}
