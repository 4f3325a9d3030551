package gasbill.cli;

import picocli.CommandLine.Command;

@Command(
        name = "tariffs",
        description = "Shows or exports the tariff book.",
        footer = "  gasbill tariffs list",
        subcommands = {TariffsListCommand.class, TariffsExportCommand.class})
final class TariffsCommand {}
