package gasbill.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = "  source <(gasbill completion)")
final class CompletionCommand extends Subcommand {

    @Override
    public Integer call() {
        console().raw(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return Gasbill.DONE;
    }
}
