package shadowlab.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import shadowlab.text.Keyword;
import shadowlab.text.Language;
import shadowlab.text.Text;

/** Says what is wrong with a call. Picocli complains only in English, so other languages get our own words. */
final class WrongCall {
    private static final int MOST_SUGGESTIONS = 3;

    private WrongCall() {}

    /** Returns the exit status. */
    static int report(ParameterException problem, String[] arguments) {
        PrintWriter err = problem.getCommandLine().getErr();
        if (Language.current().equals(Language.ENGLISH)) {
            err.println(problem.getMessage());
            UnmatchedArgumentException.printSuggestions(problem, err);
        } else {
            err.println(worded(problem, List.of(arguments)));
            if (problem instanceof UnmatchedArgumentException unmatched
                    && !unmatched.getSuggestions().isEmpty()) {
                err.println(Text.of(
                        "call.meant", quoted(unmatched.getSuggestions().stream().limit(MOST_SUGGESTIONS))));
            }
        }
        return pointToHelp(problem.getCommandLine().getCommandSpec().qualifiedName(), err);
    }

    static int report(String complaint, String command, PrintWriter err) {
        err.println(complaint);
        return pointToHelp(command, err);
    }

    private static int pointToHelp(String command, PrintWriter err) {
        err.println(Text.of("call.seeHelp", command));
        return CommandLine.ExitCode.USAGE;
    }

    /** The commands' own complaints are in the language already. */
    private static String worded(ParameterException problem, List<String> arguments) {
        if (problem instanceof UnmatchedArgumentException unmatched) {
            return Text.of(
                    unmatched.isUnknownOption() ? "call.unknownOption" : "call.unmatched",
                    quoted(unmatched.getUnmatched().stream()));
        }
        if (problem instanceof MissingParameterException missing) {
            ArgSpec first = missing.getMissing().get(0);
            return first.isOption() && arguments.contains(nameOf(first))
                    ? Text.of("call.noValue", nameOf(first), first.paramLabel())
                    : Text.of(
                            "call.missing", quoted(missing.getMissing().stream().map(WrongCall::nameOf)));
        }
        if (problem instanceof OverwrittenOptionException twice) {
            return Text.of("call.twice", nameOf(twice.getOverwritten()));
        }
        return problem.getArgSpec() != null && problem.getValue() != null
                ? invalid(problem.getArgSpec(), problem.getValue())
                : String.valueOf(problem.getMessage());
    }

    private static String invalid(ArgSpec argument, String value) {
        Class<?> type = argument.auxiliaryTypes()[0];
        if (type.isEnum()) {
            List<String> choices = Stream.of(type.getEnumConstants())
                    .map(it -> Keyword.of((Enum<?>) it))
                    .toList();
            return Text.of("call.notChoice", nameOf(argument), value, Text.list(choices));
        }
        return Text.of(
                switch (type.getSimpleName()) {
                    case "int", "Integer" -> "call.notWhole";
                    case "double", "Double" -> "call.notNumber";
                    default -> "call.invalid";
                },
                nameOf(argument),
                value);
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static String quoted(Stream<String> words) {
        return Text.list(words.map(word -> Text.of("call.quoted", word)).toList());
    }
}
