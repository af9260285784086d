package shadowlab.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A language that the program speaks. Each has a line in {@code text/languages.txt}, and a folder beside that file.
 *
 * @param code such as zh
 */
public record Language(String code) {
    /** The one that the others are translated from, and fall back on. */
    public static final Language ENGLISH = new Language("en");

    public static final List<Language> ALL =
            Catalogue.codes().stream().map(Language::new).toList();

    /** In the order that gettext reads them. Java ignores them if their locale is not installed. */
    private static final List<String> VARIABLES = List.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG");

    private static volatile Language current = ENGLISH;

    private static final ThreadLocal<Language> OF_THREAD = new ThreadLocal<>();

    public static Language current() {
        return Objects.requireNonNullElse(OF_THREAD.get(), current);
    }

    /** From zh, zh-CN or zh_CN.UTF-8 alike. */
    public static Optional<Language> named(String tag) {
        String code = Spelling.plain(tag).strip().replaceFirst("[-_.:@].*", "");
        return ALL.stream().filter(it -> it.code.equalsIgnoreCase(code)).findFirst();
    }

    /** English, if the system's is not one of ours. */
    public static Language ofSystem(String javaLanguage, Map<String, String> environment) {
        Optional<String> variable = VARIABLES.stream()
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isBlank())
                .findFirst();
        return named(javaLanguage)
                .filter(language -> !language.equals(ENGLISH))
                .or(() -> variable.flatMap(Language::named))
                .orElse(ENGLISH);
    }

    /** For the whole program, from now on. */
    public void use() {
        current = this;
        Locale.setDefault(Locale.Category.DISPLAY, locale());
    }

    /** Uses it for one job on this thread, while the window goes on in its own language. */
    public <T> T onThisThread(Supplier<T> job) {
        OF_THREAD.set(this);
        try {
            return job.get();
        } finally {
            OF_THREAD.remove();
        }
    }

    /** Uses it for the whole program during one job, and then goes back. */
    public <T> T during(Supplier<T> job) {
        Language before = current;
        use();
        try {
            return job.get();
        } finally {
            before.use();
        }
    }

    /** As its own readers write it. */
    public String name() {
        return Text.in(this, "language.name");
    }

    public String englishName() {
        return Text.in(this, "language.english");
    }

    /** The families of font that suit its script, the best first. None if the program's own font has its letters. */
    public List<String> fonts() {
        return Stream.of(Text.in(this, "language.fonts").split(","))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .toList();
    }

    public Locale locale() {
        return Locale.forLanguageTag(Text.in(this, "language.tag"));
    }

    /** Whether some of the text is in its script. */
    public boolean writes(String text) {
        Character.UnicodeScript script = Character.UnicodeScript.of(name().codePointAt(0));
        return text.codePoints().anyMatch(letter -> Character.UnicodeScript.of(letter) == script);
    }
}
