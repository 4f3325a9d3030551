package gasbill.cli;

import gasbill.billing.deferral.RateCase;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.service.study.DecoupledSchedules;
import gasbill.service.study.RateCaseFiles;
import gasbill.service.study.StudyFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "baseline",
        description =
                "Works out each month's allowed revenue for each customer, and writes the rows of decoupling-baseline.csv.",
        footer = {
            "  gasbill decoupling baseline --from 2021-11 --interest 4.5 \\",
            "    --revenue sample-data/decoupling/revenue.csv \\",
            "    --therms sample-data/decoupling/therms.csv"
        })
@SuppressWarnings("NullAway.Init")
final class BaselineCommand extends Subcommand {
    private static final int MAX_MONTHS = 120;

    @Option(
            names = "--revenue",
            required = true,
            paramLabel = "FILE",
            order = 1,
            description =
                    "The rate case's revenue, with the columns schedule, normalized_revenue, basic_charge_revenue and average_customers.")
    Path revenue;

    @Option(
            names = "--therms",
            required = true,
            paramLabel = "FILE",
            order = 2,
            description = "The use in each of the test year's twelve months, with the columns group, month and therms.")
    Path therms;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "YYYY-MM",
            order = 3,
            description = "The first month that the baseline is for.")
    YearMonth from;

    @Option(
            names = "--through",
            paramLabel = "YYYY-MM",
            order = 4,
            description = "The last month that the baseline is for. Default: twelve months in all.")
    @Nullable
    YearMonth through;

    @Option(
            names = "--interest",
            required = true,
            paramLabel = "PERCENT",
            order = 5,
            converter = Converters.Percent.class,
            description = "The annual interest rate on the decoupling balance.")
    BigDecimal interest;

    @Mixin
    TariffBookOptions source;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 9,
            description = "A new file for the rows. Default: HOME/studies/decoupling-baseline.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        YearMonth last = through == null ? from.plusMonths(11) : through;
        if (last.isBefore(from) || !last.isBefore(from.plusMonths(MAX_MONTHS))) {
            throw new Refusal(
                    "--through is " + last + ". Give a month within the ten years that start with " + from + ".");
        }
        List<YearMonth> months = Stream.iterate(from, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
        DecoupledSchedules schedules = new DecoupledSchedules(source.book(), from.atDay(1));
        List<RateCase> groups = RateCaseFiles.read(revenue, therms, schedules);
        Path file = StudyFile.writeRows(
                where.home(), out, "decoupling-baseline.csv", RateCaseFiles.rows(groups, months, interest));
        for (RateCase group : groups) {
            console().heading("Group " + group.group());
            printRevenue(group, schedules.in(group.group()));
            printMonths(group, months);
        }
        console()
                .print("The rows for decoupling-baseline.csv, with interest at " + interest.toPlainString()
                        + "%, are in " + file);
        return Gasbill.DONE;
    }

    private void printRevenue(RateCase group, List<String> members) {
        Console console = console();
        console.print("1. Normalized revenue less basic charges is the decoupled revenue.");
        TextTable table = new TextTable("Schedule", ">Normalized", ">Basic charges", ">Decoupled", ">Customers");
        group.schedules()
                .forEach(each -> table.row(
                        each.schedule(),
                        each.normalized().display(),
                        each.basicCharges().display(),
                        each.decoupled().display(),
                        Numbers.grouped(each.averageCustomers())));
        table.row(
                "Total",
                Money.sum(group.schedules(), RateCase.Revenue::normalized).display(),
                Money.sum(group.schedules(), RateCase.Revenue::basicCharges).display(),
                group.decoupledRevenue().display(),
                Numbers.grouped(group.customers()));
        console.table(table);
        members.stream()
                .filter(member -> group.schedules().stream()
                        .noneMatch(each -> each.schedule().equals(member)))
                .forEach(member -> console.warn("Schedule " + member + " is in group " + group.group() + ", and "
                        + revenue + " has no row for it."));
        console.print("2. %s ÷ %s average customers = %s for each customer in a year."
                .formatted(
                        group.decoupledRevenue().display(),
                        Numbers.grouped(group.customers()),
                        Numbers.price(group.allowedInAYear().round(6))));
    }

    private void printMonths(RateCase group, List<YearMonth> months) {
        console()
                .print("3. Each month takes its share of the year's therms. The file has " + RateCaseFiles.DECIMALS
                        + " decimals.");
        TextTable table = new TextTable("Month", ">Therms", ">Share", ">Allowed");
        months.forEach(month -> table.row(
                month.toString(),
                group.thermsIn(month.getMonth()).display(),
                group.shareOf(month.getMonth()).round(6).movePointRight(2).toPlainString() + "%",
                "$" + Numbers.grouped(group.allowedIn(month.getMonth()).round(6))));
        console().table(table);
        console().print("");
    }
}
