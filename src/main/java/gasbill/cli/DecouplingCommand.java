package gasbill.cli;

import picocli.CommandLine.Command;

@Command(
        name = "decoupling",
        description = "Works out a rate case's baseline, or the annual filing's rates.",
        footer = "  gasbill decoupling filing --effective 2021-11-01 sample-data/decoupling/filing.csv",
        subcommands = {BaselineCommand.class, FilingCommand.class})
final class DecouplingCommand {}
