package gasbill.release;

import gasbill.cli.Gasbill;
import picocli.CommandLine;

/** Prints the value that the environment gives to each option. It runs in a process of its own, on the packaged jar. */
public final class OptionDefaults {
    private OptionDefaults() {}

    public static void main(String[] args) throws Exception {
        print(Gasbill.commandLine());
    }

    private static void print(CommandLine command) throws Exception {
        for (var option : command.getCommandSpec().options()) {
            System.out.println(command.getCommandSpec().qualifiedName() + " " + option.longestName() + "="
                    + command.getDefaultValueProvider().defaultValue(option));
        }
        for (CommandLine subcommand : command.getSubcommands().values()) {
            print(subcommand);
        }
    }
}
