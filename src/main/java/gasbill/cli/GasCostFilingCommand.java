package gasbill.cli;

import gasbill.billing.deferral.GasCostFiling;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import gasbill.service.study.GasCostFilingFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "filing",
        description =
                "Works out each state's gas cost rate and adjustment rate, and writes the rows of rider-rates.csv.",
        footer = GasCostFilingCommand.EXAMPLE)
@SuppressWarnings("NullAway.Init")
final class GasCostFilingCommand extends AnnualFilingCommand {
    static final String EXAMPLE =
            "  gasbill gas-cost filing --effective 2021-11-01 sample-data/decoupling/gas-cost.csv";

    @Parameters(
            paramLabel = "FILE",
            description = "The filing's figures, with the columns state, balance, forecast_cost and forecast_therms.")
    Path input;

    @Override
    Path input() {
        return input;
    }

    @Override
    Proposal propose(TariffBook book, @Nullable MonthBooks books) {
        var files = new GasCostFilingFiles(book, effective);
        List<GasCostFiling> filings = files.read(input, books);
        return new Proposal(
                files.rows(filings),
                Lists.map(
                        filings,
                        filing -> Map.entry(filing.state(), workpaper(filing, files.ridersOf(filing.state())))));
    }

    private static TextTable workpaper(GasCostFiling filing, StateRules.GasCostRiders riders) {
        return new TextTable("", "Step", ">", "")
                .row("1", "Forecast cost", filing.forecastCost().display(), "")
                .row("2", "Forecast therms", filing.forecast().display(), "")
                .row("3", "Gas cost rate, rider " + riders.rider(), rate(filing.costRate()), "1 ÷ 2")
                .row("4", "Balance to recover", filing.balance().display(), owedBy(filing.balance()))
                .row("5", "Adjustment rate, rider " + riders.adjustmentRider(), rate(filing.adjustmentRate()), "4 ÷ 2")
                .row("6", "Carried over", filing.carriedOver().display(), "4 - 5 × 2, from rounding");
    }
}
