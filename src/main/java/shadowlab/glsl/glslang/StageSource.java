package shadowlab.glsl.glslang;

import shadowlab.error.BadInput;

/**
 * One shader's text, in which each line has the number that it has in its file.
 *
 * @param line where the shader begins, for a fault that has no line of its own
 */
public record StageSource(String file, int line, Stage stage, String text) {
    /** For a program that needs only positions. */
    public static StageSource emptyFragment(String file, int line) {
        return new StageSource(file, line, Stage.FRAGMENT, "#version 330 core\nvoid main() {}\n");
    }

    /** A line of 0 stands for the shader as a whole. */
    public BadInput error(int at, String cause) {
        return new BadInput(file, at > 0 ? at : line, cause);
    }
}
