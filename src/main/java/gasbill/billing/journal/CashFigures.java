package gasbill.billing.journal;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * One day's cash from one file, by one method of payment.
 *
 * @param amount payments, less returns and refunds
 */
public record CashFigures(LocalDate date, String file, String method, long count, Money amount) {
    /** No file's name has this character. */
    private static final String BETWEEN = "\t";

    /** By date, file and method. */
    public static List<CashFigures> of(Totals totals) {
        List<CashFigures> rows = new ArrayList<>();
        totals.sums().forEach((key, count) -> {
            if (key.measure() == Totals.Measure.CASH_ENTRIES) {
                int split = key.detail().indexOf(BETWEEN);
                BigDecimal amount = totals.sums()
                        .getOrDefault(
                                new Totals.Key(Totals.Measure.CASH, key.forMonth(), key.of(), key.detail()),
                                BigDecimal.ZERO);
                rows.add(new CashFigures(
                        LocalDate.parse(key.of()),
                        key.detail().substring(0, split),
                        key.detail().substring(split + 1),
                        count.longValueExact(),
                        Money.of(amount)));
            }
        });
        rows.sort(Comparator.comparing(CashFigures::date)
                .thenComparing(CashFigures::file)
                .thenComparing(CashFigures::method));
        return rows;
    }

    static void addUp(YearMonth books, LedgerEntry entry, BiConsumer<Totals.Key, BigDecimal> sums) {
        if (entry instanceof Payment || ((Adjustment) entry).kind() == Adjustment.Kind.REFUND) {
            String day = entry.date().toString();
            String source =
                    entry.origin().file() + BETWEEN + (entry instanceof Payment payment ? payment.method() : "");
            sums.accept(
                    new Totals.Key(Totals.Measure.CASH, books, day, source),
                    entry.effect().negate().toDecimal());
            sums.accept(new Totals.Key(Totals.Measure.CASH_ENTRIES, books, day, source), BigDecimal.ONE);
        }
    }
}
