package shadowlab.io;

/** What differs between the operating systems. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name", ""));
    }

    public static OperatingSystem named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        return name.startsWith("Mac") ? MAC : LINUX;
    }

    public String shortcutKey() {
        return this == MAC ? "Cmd" : "Ctrl";
    }

    /** JavaFX writes a Mac's keys as signs, which the program's font does not have. */
    public String keyName(String displayed) {
        return displayed
                .replace("⌘", "Cmd+")
                .replace("⇧", "Shift+")
                .replace("⌥", "Option+")
                .replace("⇞", "Page Up")
                .replace("⇟", "Page Down");
    }

    /** A Mac knows only this one pattern for all files, and on Linux it would hide those with no dot. */
    public String allFiles() {
        return this == LINUX ? "*" : "*.*";
    }
}
