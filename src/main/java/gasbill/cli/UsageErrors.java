package gasbill.cli;

import gasbill.input.cell.CellText;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/** Reports a command line that cannot be parsed, and suggests what was meant. */
final class UsageErrors {
    private UsageErrors() {}

    static int report(CommandLine.ParameterException fault, String[] args) {
        CommandLine command = fault.getCommandLine();
        Console console = new Console(command);
        console.error(withoutPasswords(String.valueOf(fault.getMessage())));
        List<String> suggestions = Stream.concat(commandSuggestions(fault), optionSuggestions(command, args))
                .toList();
        suggestions.forEach(console::note);
        if (suggestions.isEmpty()) {
            CommandLine.UnmatchedArgumentException.printSuggestions(fault, command.getErr());
        }
        console.note("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return Gasbill.REFUSED;
    }

    /** Picocli suggests by shared pairs of letters, so it misses a short name with two letters swapped. */
    private static Stream<String> commandSuggestions(CommandLine.ParameterException fault) {
        if (!(fault instanceof CommandLine.UnmatchedArgumentException unmatched)) {
            return Stream.empty();
        }
        return unmatched.getUnmatched().stream()
                .limit(1)
                .flatMap(word -> fault.getCommandLine().getSubcommands().values().stream()
                        .filter(known -> CellText.withinTypos(word, known.getCommandName(), 1)))
                .map(known -> "Did you mean " + known.getCommandSpec().qualifiedName() + "?");
    }

    /** Picocli suggests nothing for an option whose misspelling leaves a required one missing. */
    private static Stream<String> optionSuggestions(CommandLine command, String[] args) {
        SortedSet<String> known =
                new TreeSet<>(command.getCommandSpec().optionsMap().keySet());
        return Stream.of(args)
                .map(word -> word.split("=", 2)[0])
                .filter(word -> word.startsWith("--") && !known.contains(word))
                .flatMap(word -> known.stream()
                        .filter(option -> CellText.withinTypos(word, option, 2))
                        .limit(1)
                        .map(option -> "There is no " + word + ". Did you mean " + option + "?"));
    }

    /** Picocli's message repeats what was typed, which may be a database URL with its password. */
    private static String withoutPasswords(String text) {
        return text.replaceAll("(?i)(password=)[^&'\\s]*", "$1***").replaceAll("(//[^/:@\\s]*:)[^\\s']*@", "$1***@");
    }
}
