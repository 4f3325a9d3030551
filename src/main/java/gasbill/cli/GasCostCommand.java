package gasbill.cli;

import picocli.CommandLine.Command;

@Command(
        name = "gas-cost",
        description = "Works out the rates of the annual filing for the cost of gas.",
        footer = GasCostFilingCommand.EXAMPLE,
        subcommands = GasCostFilingCommand.class)
final class GasCostCommand {}
