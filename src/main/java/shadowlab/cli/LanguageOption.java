package shadowlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;
import shadowlab.figure.Fonts;
import shadowlab.storage.Preferences;
import shadowlab.storage.UserFolder;
import shadowlab.text.Language;
import shadowlab.text.Text;
import shadowlab.ui.window.LanguageSwitch;

/**
 * What --lang gives. It is taken out before picocli reads the call, since picocli's help needs the language already.
 *
 * @param rest the other arguments
 */
record LanguageOption(Optional<String> code, List<String> rest) {
    private static final String NAME = "--lang";
    private static final Set<String> DRAWING = Set.of("figure", "handout", "quiz");

    /** Read at the start, since using a language changes it. */
    private static final String OF_JAVA =
            Locale.getDefault(Locale.Category.DISPLAY).getLanguage();

    /** The last one counts. One with no code is left for picocli to complain of, and all that follows -- is left too. */
    static LanguageOption in(List<String> arguments) {
        Optional<String> code = Optional.empty();
        List<String> rest = new ArrayList<>();
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        for (int i = 0; i < end; i++) {
            String argument = arguments.get(i);
            if (argument.startsWith(NAME + "=")) {
                code = Optional.of(argument.substring(NAME.length() + 1));
            } else if (argument.equals(NAME) && i + 1 < end) {
                code = Optional.of(arguments.get(++i));
            } else {
                rest.add(argument);
            }
        }
        rest.addAll(arguments.subList(end, arguments.size()));
        return new LanguageOption(code, List.copyOf(rest));
    }

    /** Whether the call of this command has the option. */
    static boolean wasGiven(CommandSpec command) {
        return ((Main) command.root().userObject()).language().code().isPresent();
    }

    /** So that every command's help lists it. */
    static OptionSpec forHelp() {
        return OptionSpec.builder(NAME)
                .type(String.class)
                .paramLabel("CODE")
                .description(Text.of("cli.lang", codes()))
                .scopeType(ScopeType.INHERIT)
                .build();
    }

    Language language() {
        return language(
                () -> new Preferences(UserFolder.usual()).get(LanguageSwitch.SETTING, ""),
                Language.ofSystem(OF_JAVA, System.getenv()));
    }

    /** The one that was chosen in the window counts only for the window. */
    Language language(Supplier<String> chosen, Language ofSystem) {

        return code.flatMap(Language::named)
                .or(() -> opensWindow() ? Language.named(chosen.get()) : Optional.empty())
                .orElse(ofSystem);
    }

    boolean opensWindow() {
        return rest.isEmpty() || rest.get(0).equals("open");
    }

    /** What to install, if the call would draw words that this PC has no font for. A terminal has fonts of its own. */
    Optional<String> lackOfFont() {
        return opensWindow() || DRAWING.contains(rest.get(0)) ? Fonts.lackFor(language()) : Optional.empty();
    }

    Optional<String> complaint() {
        return code.filter(it -> Language.named(it).isEmpty()).map(it -> Text.of("call.language", it, codes()));
    }

    private static String codes() {
        return Text.list(Language.ALL.stream().map(Language::code).toList());
    }
}
