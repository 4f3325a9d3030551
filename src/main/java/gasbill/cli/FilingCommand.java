package gasbill.cli;

import gasbill.billing.deferral.Filing;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import gasbill.service.study.DecoupledSchedules;
import gasbill.service.study.FilingFiles;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "filing",
        description = "Works out the rates that amortize each group's balance, and writes the rows of rider-rates.csv.",
        footer = "  gasbill decoupling filing --effective 2021-11-01 sample-data/decoupling/filing.csv")
@SuppressWarnings("NullAway.Init")
final class FilingCommand extends AnnualFilingCommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "The filing's figures, with the columns group, balance, forecast_therms, revenue and present_rate.")
    Path input;

    @Option(
            names = "--cap",
            paramLabel = "PERCENT",
            order = 4,
            converter = Converters.Percent.class,
            description = "The most that a rate increase may add to a group's revenue, as a percent. Default: 3")
    BigDecimal cap = BigDecimal.valueOf(3);

    @Override
    Path input() {
        return input;
    }

    @Override
    Proposal propose(TariffBook book, @Nullable MonthBooks books) {
        var files = new FilingFiles(new DecoupledSchedules(book, effective), cap);
        List<Filing> filings = files.read(input, books);
        return new Proposal(
                files.rows(filings),
                Lists.map(
                        filings,
                        filing -> Map.entry(
                                "Group " + filing.group() + ": schedule "
                                        + String.join(", ", files.groups().in(filing.group())),
                                workpaper(filing))));
    }

    private static TextTable workpaper(Filing filing) {
        String why = filing.balance().isNegative() ? "a rebate has no cap" : "within the cap";
        return new TextTable("", "Step", ">", "")
                .row("1", "Balance to recover", filing.balance().display(), owedBy(filing.balance()))
                .row("2", "Forecast therms", filing.forecast().display(), "")
                .row("3", "Rate that clears it", rate(filing.fullRate()), "1 ÷ 2")
                .row("4", "Revenue at present rates", filing.revenue().display(), "")
                .row(
                        "5",
                        "Most that a rise may add",
                        filing.mostAdded().roundToCent().display(),
                        filing.capPercent().toPlainString() + "% of 4")
                .row(
                        "6",
                        "Present surcharge",
                        rate(filing.risesFrom()),
                        filing.presentRate().signum() < 0
                                ? "ending the rebate of "
                                        + rate(filing.presentRate().negate()) + " is no rise"
                                : "")
                .row("7", "Highest rate allowed", rate(filing.highestRate()), "6 + 5 ÷ 2, rounded down")
                .row(
                        "8",
                        "Proposed rate for each therm",
                        rate(filing.rate()),
                        filing.isCapped() ? "7: capped" : "3: " + why)
                .row("9", "Recovered in the year", filing.recovered().display(), "8 × 2")
                .row(
                        "10",
                        "Carried over",
                        filing.carriedOver().display(),
                        "1 - 9" + (filing.isCapped() ? "" : ", from rounding"));
    }
}
