package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Cli;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CommandLineTest {

    @Test
    void everyCommandsHelpHasAnExampleOfThatCommand() {
        assertThat(leaves(Gasbill.commandLine()))
                .hasSizeGreaterThan(15)
                .allSatisfy(command -> assertThat(String.join(
                                "\n", command.getCommandSpec().usageMessage().footer()))
                        .contains(command.getCommandSpec().qualifiedName()));
    }

    @Test
    void aMistypedCommandOrOptionGetsASuggestion() {
        assertThat(Cli.run("stauts").exits(2).err()).contains("gasbill status");
        assertThat(Cli.run("status", "--jsn").exits(2).err()).contains("--json");
    }

    @Test
    void aShortCommandWithTwoLettersSwappedGetsASuggestion() {
        assertThat(Cli.run("rnu", "--month", "2021-03").exits(2).err()).contains("Did you mean gasbill run?");
        assertThat(Cli.run("dmeo").exits(2).err()).contains("Did you mean gasbill demo?");
        assertThat(Cli.run("tariffs", "lsit").exits(2).err()).contains("Did you mean gasbill tariffs list?");
    }

    @Test
    void aMistypedRequiredOptionGetsASuggestionToo() {
        assertThat(Cli.run("run", "--mnth", "2021-03", "--input", "x").exits(2).err())
                .contains("--mnth", "Did you mean --month");
    }

    @Test
    void anOptionComesFromItsVariableUnlessItIsTyped() {
        Map<String, String> variables =
                Map.of("GASBILL_MONTH", "2021-03", "GASBILL_INPUT", "from-variable", "GASBILL_NO_STATEMENTS", "1");
        CommandLine line = Gasbill.commandLine().setDefaultValueProvider(new EnvironmentDefaults(variables));

        RunCommand run = line.parseArgs("run", "--input", "typed")
                .asCommandLineList()
                .get(1)
                .getCommand();

        assertThat(run.billed.month).isEqualTo(YearMonth.of(2021, 3));
        assertThat(run.source.input).isEqualTo(Path.of("typed"));
        assertThat(run.noStatements).isTrue();
    }

    @Test
    void completionKnowsTheCommandsAndOptions() {
        assertThat(Cli.run("completion").exits(0).out()).contains("rerun", "--no-statements");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        assertThat(Cli.run("run", "--month", "2021-03", "--input", "a\u001b[2Jb")
                        .exits(2)
                        .err())
                .contains("a\uFFFD[2Jb");
    }

    private static List<CommandLine> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? List.of(command)
                : command.getSubcommands().values().stream()
                        .flatMap(each -> leaves(each).stream())
                        .toList();
    }
}
