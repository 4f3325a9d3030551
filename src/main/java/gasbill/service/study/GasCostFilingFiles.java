package gasbill.service.study;

import static java.util.Objects.requireNonNull;

import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.deferral.GasCostFiling;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import gasbill.input.GasCostRows;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the table of a gas cost filing, and writes the rows of {@code rider-rates.csv} that follow from it.
 *
 * @param day on which the new rates take effect
 */
public record GasCostFilingFiles(TariffBook book, LocalDate day) {
    private static final Columns COLUMNS = Columns.of(
            Column.key("state"),
            Column.number("balance").optional(),
            Column.number("forecast_cost"),
            Column.number("forecast_therms"));

    /** @param books those whose closing balances take the place of the file's, or null */
    public List<GasCostFiling> read(Path file, @Nullable MonthBooks books) {
        return FilingTable.read(file, COLUMNS, "state", row -> filing(row, books));
    }

    public StateRules.GasCostRiders ridersOf(String state) {
        return requireNonNull(book.rulesOf(state, day).gasCost());
    }

    public byte[] rows(List<GasCostFiling> filings) {
        Csv csv = FilingTable.rates();
        for (GasCostFiling filing : filings) {
            StateRules.GasCostRiders riders = ridersOf(filing.state());
            BiConsumer<String, BigDecimal> add = (rider, rate) -> book.schedulesWith(rider, filing.state(), day)
                    .forEach(schedule -> FilingTable.addRate(csv, rider, schedule, day, rate));
            add.accept(riders.rider(), filing.costRate());
            add.accept(riders.adjustmentRider(), filing.adjustmentRate());
        }
        return csv.bytes();
    }

    private GasCostFiling filing(Row row, @Nullable MonthBooks books) {
        // The stored tariffs of an earlier release name no gas cost riders, but what its months lack is the balance.
        String state =
                books != null && books.gasCost().isEmpty() ? row.state("state") : GasCostRows.stateOf(row, book, day);
        List<GasCostEntry> booked = books == null
                ? null
                : Lists.filter(books.gasCost(), entry -> entry.state().equals(state));
        if (booked != null && booked.stream().anyMatch(entry -> entry.cost() == null)) {
            throw row.bad(
                    "state",
                    ProblemKind.NO_BALANCE,
                    "which has no actual cost in that month's books. Add it and run again, or name an earlier --month.");
        }
        if (row.money("forecast_cost").isNegative()) {
            throw row.negative("forecast_cost");
        }
        return new GasCostFiling(
                state,
                row.money("forecast_cost"),
                FilingTable.balance(row, "state", booked),
                FilingTable.forecast(row));
    }
}
