package gasbill.site.page;

import gasbill.billing.journal.AgingFigures;
import gasbill.billing.journal.NotableBalances;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.site.chart.ColumnChart;
import gasbill.store.AccountList;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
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
        Map<String, String> names) {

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
        Totals now = store.totals().of(frame.month());
        List<NotableBalances.Listing> listings = NotableBalances.in(now);
        List<String> ids = listings.stream()
                .flatMap(listing -> listing.first().stream())
                .map(NotableBalances.Debtor::accountId)
                .distinct()
                .toList();
        return new ReceivablesPage(
                AgingFigures.of(now),
                now.dollars(Totals.Measure.RECEIVABLES),
                ColumnChart.of(overdue, "$"),
                listings,
                store.accountList().of(frame.month(), ids).stream()
                        .collect(Collectors.toMap(AccountList.Row::id, AccountList.Row::name)));
    }

    /** Returns the amount of the largest band, in cents. */
    public long largestBand() {
        return aging.stream()
                .mapToLong(band -> band.dollars().abs().cents())
                .max()
                .orElse(0);
    }
}
