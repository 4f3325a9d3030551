package gasbill.site.page;

import gasbill.billing.journal.AgingFigures;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.site.chart.ColumnChart;
import gasbill.store.AccountList;
import gasbill.store.Notices;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What customers owe at the month's end, by age, with the accounts that need a decision.
 *
 * @param overdue the debts of over 30 days, month by month
 * @param names of the listed accounts, by id
 */
record ReceivablesPage(
        List<AgingFigures> aging,
        Money total,
        ColumnChart overdue,
        List<NotableBalances.Listing> listings,
        Map<String, String> names,
        List<CashDay> cash,
        long deposits,
        Money deposited,
        List<Notices.Day> notices) {
    /** Payments, less returns and refunds. */
    record CashDay(LocalDate date, long entries, Money amount) {}

    private static final List<Aging.Band> OVERDUE =
            List.of(Aging.Band.DAYS_31_60, Aging.Band.DAYS_61_90, Aging.Band.OVER_90);

    static ReceivablesPage of(Store store, PageFrame frame) {
        SortedMap<YearMonth, BigDecimal> overdue = new TreeMap<>();
        for (YearMonth month : frame.lastYear()) {
            List<AgingFigures> bands = AgingFigures.of(store.totals().of(month));
            if (!bands.isEmpty()) {
                overdue.put(
                        month,
                        Money.sum(Lists.filter(bands, each -> OVERDUE.contains(each.band())), AgingFigures::dollars)
                                .toDecimal());
            }
        }
        Totals now = frame.totals();
        List<NotableBalances.Listing> listings = NotableBalances.in(now);
        List<String> ids = listings.stream()
                .flatMap(listing -> listing.first().stream())
                .map(NotableBalances.Debtor::accountId)
                .distinct()
                .toList();
        Map<String, AccountList.Row> rows = store.accountList().of(frame.month(), ids).stream()
                .collect(Collectors.toMap(AccountList.Row::id, row -> row));
        Map<String, BigDecimal> entries = now.by(Totals.Measure.CASH_ENTRIES, Totals.Key::of);
        return new ReceivablesPage(
                AgingFigures.of(now),
                now.dollars(Totals.Measure.RECEIVABLES),
                ColumnChart.of(overdue, "$"),
                Lists.map(
                        listings,
                        listing -> listing.kind() == NotableBalances.Kind.OLDEST
                                ? withOldAmounts(listing, rows, overdue.getOrDefault(frame.month(), BigDecimal.ZERO))
                                : listing),
                rows.values().stream().collect(Collectors.toMap(AccountList.Row::id, AccountList.Row::name)),
                now.by(Totals.Measure.CASH, Totals.Key::of).entrySet().stream()
                        .map(day -> new CashDay(
                                LocalDate.parse(day.getKey()),
                                entries.getOrDefault(day.getKey(), BigDecimal.ZERO)
                                        .longValueExact(),
                                Money.of(day.getValue())))
                        .toList(),
                now.sum(Totals.Measure.DEPOSIT_ACCOUNTS, key -> true).longValueExact(),
                now.dollars(Totals.Measure.DEPOSITS),
                store.notices()
                        .byDay(
                                frame.month().atDay(1),
                                frame.month().equals(frame.months().get(0).month())
                                        ? frame.month().plusYears(1).atEndOfMonth()
                                        : frame.month().atEndOfMonth()));
    }

    /** The totals of releases 1.0.0 and 2.0.0 have these accounts' whole debts. */
    private static NotableBalances.Listing withOldAmounts(
            NotableBalances.Listing listing, Map<String, AccountList.Row> rows, BigDecimal total) {
        return new NotableBalances.Listing(
                listing.kind(),
                Lists.map(
                        listing.first(),
                        debtor -> new NotableBalances.Debtor(
                                debtor.accountId(),
                                Optional.ofNullable(rows.get(debtor.accountId()))
                                        .map(row -> Money.sum(OVERDUE, row::in))
                                        .orElse(debtor.owed()),
                                debtor.since())),
                listing.accounts(),
                Money.of(total));
    }

    public Money allCash() {
        return Money.sum(cash, CashDay::amount);
    }

    /** Returns the amount of the largest band, in cents. */
    public long largestBand() {
        return aging.stream()
                .mapToLong(band -> band.dollars().abs().cents())
                .max()
                .orElse(0);
    }
}
