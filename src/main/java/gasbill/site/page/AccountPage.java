package gasbill.site.page;

import gasbill.billing.account.Address;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.output.explain.ExplainedInvoice;
import gasbill.output.explain.Explanation;
import gasbill.site.chart.ColumnChart;
import gasbill.store.AccountList;
import gasbill.store.AccountRecords;
import gasbill.store.ReviewQueue;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One account's month, with its history.
 *
 * @param bill null where the month has none, as after a rerun withdrew it
 * @param usage null for an account that has no reads, and for a pool
 * @param earlierMarks those that are on no finding now, approvals that have done their work included
 * @param printed the months of the history that have a statement to open
 * @param replaced the bills that reruns replaced, newest first
 */
record AccountPage(
        String id,
        @Nullable Address address,
        String schedule,
        GasUnit unit,
        @Nullable Explanation bill,
        boolean hasStatement,
        boolean hasSecondStatement,
        List<ReviewQueue.Item> findings,
        List<ReviewQueue.Made> earlierMarks,
        @Nullable AccountToday today,
        @Nullable ColumnChart usage,
        List<ReadChain.Link> reads,
        Paged<AccountList.Row> history,
        Set<YearMonth> printed,
        List<LedgerLine> ledger,
        List<Replaced> replaced) {

    private static final int MONTHS_ON_A_PAGE = 12;

    /** @param change the next bill's new charges less this one's */
    record Replaced(Runs.Row run, List<ExplainedInvoice> invoices, Money was, Money change) {}

    static AccountPage of(HomeFolder home, Store store, PageFrame frame, String id, long page) {
        YearMonth month = frame.month();
        TariffBook book = frame.reference().book();
        Optional<AccountMonth> account = store.records().find(month, id);
        Optional<Bill> bill = account.map(AccountMonth::lastBill);
        List<AccountRecords.Replaced> replaced = store.records().replaced(month, id);
        List<AccountList.Row> history = frame.months().stream()
                .flatMap(each -> store.accountList().find(each.month(), id).stream())
                .toList();
        if (history.isEmpty() && replaced.isEmpty()) {
            throw PageReader.notFound("No month has an account with that id.");
        }
        Optional<Bill> known = bill.or(() ->
                        replaced.stream().map(old -> old.statement().bill()).reduce((older, newer) -> newer))
                .or(() -> store.records().find(history.get(0).month(), id).map(AccountMonth::bill));
        Paged<AccountList.Row> months = Paged.of(page, history, MONTHS_ON_A_PAGE);
        List<ReviewQueue.Item> findings = store.reviewQueue().of(month, id);
        BilledMonths billedMonths = BilledMonths.of(store, month);
        return new AccountPage(
                id,
                known.flatMap(each -> each.input().address())
                        .or(() -> formerAddress(store, history))
                        .orElse(null),
                known.map(each -> each.rated().schedule()).orElse(""),
                known.map(each -> each.unit(book)).orElse(GasUnit.THERM),
                account.map(each -> Explanation.of(
                                store.issued().asMailed(each),
                                frame.reference(),
                                store.notices().of(id)))
                        .orElse(null),
                FileController.statementOf(home, store, month, id, 1).isPresent(),
                FileController.statementOf(home, store, month, id, 2).isPresent(),
                findings,
                Lists.filter(store.reviewQueue().made(month, id), made -> made.isOnNoneOf(findings)),
                AccountToday.of(store, frame, id).orElse(null),
                bill.flatMap(each -> usage(each, book)).orElse(null),
                ReadChain.of(billedMonths, id, month, book),
                months,
                Set.copyOf(Lists.filter(
                        Lists.map(months.rows(), AccountList.Row::month),
                        each -> FileController.statementOf(home, store, each, id, 1)
                                .isPresent())),
                LedgerLine.of(billedMonths, id, Lists.map(months.rows(), AccountList.Row::month)),
                replacements(store, frame, replaced, account));
    }

    private static Optional<Address> formerAddress(Store store, List<AccountList.Row> newestFirst) {
        return newestFirst.stream()
                .filter(row -> !row.name().isEmpty())
                .findFirst()
                .flatMap(row -> store.headers().find(row.month(), row.id()))
                .flatMap(header -> header.standing().address());
    }

    private static Optional<ColumnChart> usage(Bill bill, TariffBook book) {
        SortedMap<YearMonth, BigDecimal> therms = new TreeMap<>();
        bill.usageByMonth(book).forEach((month, used) -> therms.put(month, used.value()));
        return therms.isEmpty() ? Optional.empty() : Optional.of(ColumnChart.of(therms, ""));
    }

    private static List<Replaced> replacements(
            Store store, PageFrame frame, List<AccountRecords.Replaced> oldestFirst, Optional<AccountMonth> now) {
        List<Replaced> newestFirst = new ArrayList<>();
        Money next = now.map(account -> account.balance().newCharges()).orElse(Money.ZERO);
        for (int at = oldestFirst.size() - 1; at >= 0; at--) {
            AccountRecords.Replaced old = oldestFirst.get(at);
            Money was = old.statement().balance().newCharges();
            newestFirst.add(new Replaced(
                    store.runs().get(old.runId()),
                    ExplainedInvoice.allOn(old.statement(), frame.reference()),
                    was,
                    next.minus(was)));
            next = was;
        }
        return newestFirst;
    }
}
