package shadowlab.files;

/** Something is wrong with a user's file. The message names the file, the line if there is one, and the cause. */
public final class BadInput extends RuntimeException {

    public BadInput(String file, int line, String cause) {
        super(file + ":" + line + ": " + cause);
    }

    public BadInput(String file, String cause) {
        super(file + ": " + cause);
    }

    public String text() {
        return String.valueOf(getMessage());
    }

    public static BadInput outOfMemory(String file) {
        return new BadInput(file, "there is not enough memory for this file; start Java with a larger -Xmx");
    }
}
