package gasbill.cli;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.home.Refusal;
import gasbill.service.study.Quote;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "quote",
        description = "Prices one bill from the tariffs alone, with no home folder or accounts.",
        footer =
                "  gasbill quote --schedule 410 --from 2021-02-08 --to 2021-03-10 --quantity 50 --input sample-data --city Medford")
@SuppressWarnings("NullAway.Init")
final class QuoteCommand extends Subcommand {
    @Option(
            names = "--schedule",
            required = true,
            paramLabel = "S",
            order = 1,
            description = "The rate schedule, such as 410.")
    String schedule;

    @Option(
            names = "--from",
            required = true,
            paramLabel = "DATE",
            order = 2,
            description = "The day of the opening read.")
    LocalDate from;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "DATE",
            order = 3,
            description = "The day of the closing read.")
    LocalDate to;

    @Option(
            names = "--quantity",
            required = true,
            paramLabel = "N",
            order = 4,
            description = "The gas used, in the schedule's unit.")
    String quantity;

    @Option(
            names = "--with",
            paramLabel = "NAME=N",
            order = 5,
            description =
                    "Another quantity that a rider is charged on, such as demand=120. The option may be repeated.")
    Map<String, String> others = new LinkedHashMap<>();

    @Option(
            names = "--input",
            paramLabel = "DIR",
            order = 6,
            description = "A folder with rider-rates.csv, taxes.csv or both.")
    @Nullable
    Path input;

    @Option(names = "--city", paramLabel = "NAME", order = 7, description = "The city whose taxes apply.")
    String city = "";

    @Option(
            names = "--tax-area",
            paramLabel = "NAME",
            split = "\\+",
            splitSynopsisLabel = "+",
            order = 8,
            description = "The tax areas whose taxes apply in place of the city's.")
    List<String> taxAreas = new ArrayList<>();

    @Option(
            names = "--bill-date",
            paramLabel = "DATE",
            order = 9,
            description = "The bill date, which decides the tax rates. Default: the day of --to")
    @Nullable
    LocalDate billDate;

    @Mixin
    TariffBookOptions source;

    @Override
    boolean reportsKilledRun() {
        return false;
    }

    @Override
    public Integer call() {
        if (!to.isAfter(from)) {
            throw new Refusal("The period has no days. Give a --to that is after --from.");
        }
        Map<String, Therms> quantities = new HashMap<>();
        others.forEach((name, text) -> quantities.put(name, gas("--with " + name, text)));
        var period = new BillingPeriod(from, to);
        Quote.Result quote = new Quote(
                        schedule.strip(),
                        period,
                        gas("--quantity", quantity),
                        city,
                        taxAreas,
                        quantities,
                        Objects.requireNonNullElse(billDate, to))
                .price(input, source.tariffs);
        Invoice invoice = quote.invoice();
        Console console = console();
        quote.warnings().forEach(console::warn);
        console.heading("Schedule %s (%s): %s in %s, %s"
                .formatted(
                        invoice.schedule(),
                        quote.schedule().name(),
                        invoice.unit().of(invoice.therms()),
                        Numbers.count(period.days(), "day"),
                        period));
        TextTable table = new TextTable("Line", "Code", ">Amount", "Arithmetic");
        quote.lines()
                .forEach(line -> table.row(line.description(), line.line().code(), line.amount(), line.arithmetic()));
        table.row("Total", "", invoice.total().display(), "");
        invoice.includedTaxes()
                .forEach(tax -> table.row(
                        tax.description(),
                        tax.code(),
                        "",
                        "Already in the rates: about " + tax.amount().display()));
        console.table(table);
        return Gasbill.DONE;
    }

    private static Therms gas(String option, String text) {
        if (!text.matches("\\d{1,12}(\\.\\d{0,10})?|\\.\\d{1,10}")) {
            throw new Refusal("For " + option + ", give a plain number that is zero or more, such as 52.5.");
        }
        return Therms.therms(text);
    }
}
