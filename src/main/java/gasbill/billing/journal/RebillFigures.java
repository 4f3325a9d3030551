package gasbill.billing.journal;

import gasbill.billing.account.Rebill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a month's corrections, true-ups and rebills came to.
 *
 * @param credited zero or less
 * @param largest the accounts whose balances they changed most, largest first
 */
public record RebillFigures(long accounts, Money credited, Money rebilled, List<Change> largest) {

    private static final int MOST_LISTED = 10;
    private static final Comparator<Change> LARGEST_FIRST = Comparator.comparing(
                    (Change change) -> change.net().abs())
            .reversed()
            .thenComparing(Change::accountId);

    /** The database stores these names. */
    public enum Figure {
        ACCOUNTS,
        CREDITED,
        REBILLED
    }

    public record Change(String accountId, Money net) {}

    /** Keeps the largest of the changes that it is offered. */
    static final class Largest {
        private final NavigableMap<Change, Totals.Key> kept = new TreeMap<>(LARGEST_FIRST);

        void offer(Totals.Key key, BigDecimal net) {
            kept.put(new Change(key.of(), Money.of(net)), key);
            if (kept.size() > MOST_LISTED) {
                kept.pollLastEntry();
            }
        }

        Map<Totals.Key, BigDecimal> asSums() {
            return kept.entrySet().stream()
                    .collect(Collectors.toMap(
                            Map.Entry::getValue, each -> each.getKey().net().toDecimal()));
        }
    }

    public static RebillFigures of(Totals totals) {
        return new RebillFigures(
                totals.sum(Totals.Measure.RESTATED, Figure.ACCOUNTS).longValueExact(),
                Money.of(totals.sum(Totals.Measure.RESTATED, Figure.CREDITED)),
                Money.of(totals.sum(Totals.Measure.RESTATED, Figure.REBILLED)),
                totals.by(Totals.Measure.LARGEST_CHANGES, Totals.Key::of).entrySet().stream()
                        .map(each -> new Change(each.getKey(), Money.of(each.getValue())))
                        .sorted(LARGEST_FIRST)
                        .toList());
    }

    public Money net() {
        return credited.plus(rebilled);
    }

    /** @param sums is given each of the account's figures, under its key */
    static void addUp(AccountMonth account, BiConsumer<Totals.Key, BigDecimal> sums) {
        Bill bill = account.bill();
        for (Rebill row : bill.input().all(Rebill.class)) {
            if (!row.named()) {
                row.months()
                        .forEach(month -> sums.accept(
                                new Totals.Key(Totals.Measure.REPRICED, month, row.schedule(), ""), BigDecimal.ONE));
            }
        }

        List<Invoice> changes = account.creditsAndRebills();
        if (changes.isEmpty()) {
            return;
        }
        Function<Figure, Totals.Key> key =
                figure -> new Totals.Key(Totals.Measure.RESTATED, bill.month(), figure.name(), "");
        sums.accept(key.apply(Figure.ACCOUNTS), BigDecimal.ONE);
        changes.forEach(invoice -> sums.accept(
                key.apply(invoice.kind() == Invoice.Kind.CREDIT ? Figure.CREDITED : Figure.REBILLED),
                invoice.total().toDecimal()));
        sums.accept(
                new Totals.Key(Totals.Measure.LARGEST_CHANGES, bill.month(), bill.id(), ""),
                Money.sum(changes, Invoice::total).toDecimal());
    }
}
