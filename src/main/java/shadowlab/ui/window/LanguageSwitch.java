package shadowlab.ui.window;

import java.util.List;
import java.util.Optional;
import shadowlab.error.ErrorCollector;
import shadowlab.figure.Fonts;
import shadowlab.lesson.Lesson;
import shadowlab.lesson.OpenedFile;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** Changes the window's language. Its words are everywhere, so it is made again, and takes over the user's place and work. */
public final class LanguageSwitch {
    /** Its key among the {@link Preferences}. */
    public static final String SETTING = "language";

    private LanguageSwitch() {}

    /** In its own words, and in English for a PC that has no font for them. */
    static String label(Language language) {
        return language.name().equals(language.englishName())
                        || Fonts.lackFor(language).isPresent()
                ? language.englishName()
                : Text.of("header.language", language.name(), language.englishName());
    }

    public static void to(Language language, MainWindow window) {
        Optional<String> lack = Fonts.lackFor(language);
        if (lack.isPresent()) {
            window.bar().complain(lack.get());
            return;
        }
        window.preferences().set(SETTING, language.code());
        if (!language.equals(Language.current())) {
            window.lab().pendingEntry().finish();
            language.use();
            readOwnLessonsAgain(window.successor());
        }
    }

    /** They are checked as they are read, which takes a while. A students' copy has only one language. */
    private static void readOwnLessonsAgain(MainWindow window) {
        List<Lesson> own = window.navigator().ownLessons().stream()
                .filter(lesson -> !lesson.isStudentCopy())
                .toList();
        if (!own.isEmpty()) {
            window.bar()
                    .run(
                            Text.of("open.reading", own.get(0).source().fileName()),
                            () -> ErrorCollector.each(own, lesson -> OpenedFile.lesson(lesson.source())),
                            lessons -> lessons.forEach(window.navigator()::reword));
        }
    }
}
