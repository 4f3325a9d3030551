package gasbill.cli;

import gasbill.billing.deferral.Filing;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.service.study.DecoupledSchedules;
import gasbill.service.study.FilingFiles;
import gasbill.service.study.StudyFile;
import gasbill.store.Months;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "filing",
        description = "Works out the rates that amortize each group's balance, and writes the rows of rider-rates.csv.",
        footer = "  gasbill decoupling filing --effective 2021-11-01 sample-data/decoupling/filing.csv")
@SuppressWarnings("NullAway.Init")
final class FilingCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "The filing's figures, with the columns group, balance, forecast_therms, revenue and present_rate.")
    Path input;

    @Option(
            names = "--effective",
            required = true,
            paramLabel = "YYYY-MM-DD",
            order = 1,
            description = "The day on which the new rates take effect.")
    LocalDate effective;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            order = 2,
            description = "Takes this month's closing balances from the books, in place of the file's.")
    @Nullable
    YearMonth month;

    @Option(
            names = "--cap",
            paramLabel = "PERCENT",
            order = 4,
            converter = Converters.Percent.class,
            description = "The most that a rate increase may add to a group's revenue, as a percent. Default: 3")
    BigDecimal cap = BigDecimal.valueOf(3);

    @Mixin
    TariffBookOptions source;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 9,
            description = "A new file for the rows. Default: HOME/studies/rider-rates.csv")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        if (month != null) {
            return fromClosingBalances(month);
        }
        FilingFiles files = filesFor(source.book());
        return propose(files, files.read(input), "from " + input);
    }

    private int fromClosingBalances(YearMonth closing) {
        try (Store store = where.home().requireStore()) {
            BilledMonths books = BilledMonths.of(store, closing);
            Months.State state = books.requireFinished(closing).state();
            TariffBook billedOn = books.reference(closing).book();
            FilingFiles files =
                    filesFor(source.tariffs == null ? billedOn : source.book().orElse(billedOn));
            return propose(
                    files,
                    files.read(input, store.accruals().of(closing)),
                    "from the books at the end of " + closing + " (" + state.code() + ")");
        }
    }

    private FilingFiles filesFor(TariffBook book) {
        return new FilingFiles(new DecoupledSchedules(book, effective), cap);
    }

    private int propose(FilingFiles files, List<Filing> filings, String balancesFrom) {
        Path file = StudyFile.writeRows(where.home(), out, "rider-rates.csv", files.rows(filings));
        console().print("Rates effective " + effective + ", with balances " + balancesFrom + ".");
        for (Filing filing : filings) {
            console()
                    .section("Group " + filing.group() + ": schedule "
                            + String.join(", ", files.groups().in(filing.group())));
            console().table(workpaper(filing));
        }
        console().print("");
        console().print("The rows to add to rider-rates.csv are in " + file);
        return Gasbill.DONE;
    }

    private static TextTable workpaper(Filing filing) {
        String why = filing.balance().isNegative() ? "a rebate has no cap" : "within the cap";
        return new TextTable("", "Step", ">", "")
                .row(
                        "1",
                        "Balance to recover",
                        filing.balance().display(),
                        filing.balance().isNegative() ? "owed to customers" : "owed by customers")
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

    private static String rate(BigDecimal rate) {
        return Numbers.dollars(rate, 5);
    }
}
