package gasbill.cli;

import picocli.CommandLine.Command;

@Command(
        name = "report",
        description = "Writes a report over billed months.",
        footer = SalesReportCommand.EXAMPLE,
        subcommands = SalesReportCommand.class)
final class ReportCommand {}
