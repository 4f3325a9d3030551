package gasbill.cli;

import picocli.CommandLine.Command;

@Command(
        name = "decoupling",
        description = "Works out the decoupling baseline of a rate case, or the rates of the annual decoupling filing.",
        footer = "  gasbill decoupling filing --effective 2021-11-01 sample-data/decoupling/filing.csv",
        subcommands = {BaselineCommand.class, FilingCommand.class})
final class DecouplingCommand {}
