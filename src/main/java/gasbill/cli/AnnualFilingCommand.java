package gasbill.cli;

import gasbill.billing.journal.MonthBooks;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.service.study.StudyFile;
import gasbill.store.Months;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the filings of decoupling and of the cost of gas have in common. */
@SuppressWarnings("NullAway.Init")
abstract class AnnualFilingCommand extends Subcommand {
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

    @Mixin
    TariffBookOptions source;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 9,
            description = "A new file for the rows. Default: HOME/studies/rider-rates.csv")
    @Nullable
    Path out;

    /** @param workpapers each under its title */
    @SuppressWarnings("ArrayRecordComponent")
    record Proposal(byte[] rows, List<Map.Entry<String, TextTable>> workpapers) {}

    abstract Path input();

    /** @param books null if the file has the balances */
    abstract Proposal propose(TariffBook book, @Nullable MonthBooks books);

    @Override
    public Integer call() {
        return month == null ? print(propose(source.book(), null), "from " + input()) : fromClosingBalances(month);
    }

    private int fromClosingBalances(YearMonth closing) {
        try (Store store = where.home().requireStore()) {
            BilledMonths books = BilledMonths.of(store, closing);
            Months.State state = books.requireFinished(closing).state();
            TariffBook billedOn = books.reference(closing).book();
            return print(
                    propose(source.tariffs == null ? billedOn : source.book().orElse(billedOn), store.books(closing)),
                    "from the books at the end of " + closing + " (" + state.code() + ")");
        }
    }

    private int print(Proposal proposal, String balancesFrom) {
        Path file = StudyFile.writeRows(where.home(), out, "rider-rates.csv", proposal.rows());
        console().print("Rates effective " + effective + ", with balances " + balancesFrom + ".");
        for (Map.Entry<String, TextTable> workpaper : proposal.workpapers()) {
            console().section(workpaper.getKey());
            console().table(workpaper.getValue());
        }
        console().print("");
        console().print("The rows to add to rider-rates.csv are in " + file);
        return Gasbill.DONE;
    }

    static String owedBy(Money balance) {
        return balance.isNegative() ? "owed to customers" : "owed by customers";
    }

    static String rate(BigDecimal rate) {
        return Numbers.dollars(rate, 5);
    }
}
