package gasbill.service.notice;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.notice.Arrears;
import gasbill.billing.notice.NoticeRules;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.reference.CreditRules;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.home.BilledMonths;
import gasbill.home.ParallelTasks;
import gasbill.store.AccountHeader;
import gasbill.store.Notices;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the accounts that are past due on a day. Only those that may be have their statements read.
 *
 * @param forgotten by account, the notices that have left and that the database lacks
 */
public record PastDueList(
        Store store,
        BilledMonths billedMonths,
        YearMonth latest,
        LocalDate day,
        Map<String, List<Notices.Row>> forgotten) {
    private static final int PAGE = 2_000;

    /** In id order. */
    List<PastDueAccount> accounts() {
        CreditRules rules = billedMonths.reference(latest).credit();
        List<PastDueAccount> found = new ArrayList<>();
        try (ParallelTasks<List<PastDueAccount>> pages = ParallelTasks.onAllCores(found::addAll)) {
            store.headers().eachPage(latest, PAGE, page -> pages.submit(() -> among(page.headers(), rules)));
            pages.finish();
        }
        return found;
    }

    /** What one account has past due on the day, by its month of the latest run. */
    public static Money pastDueOn(LocalDate day, AccountHeader account, Store store) {
        var list = new PastDueList(store, BilledMonths.of(store, account.month()), account.month(), day, Map.of());
        return Arrears.mayExist(account.receivable(), day)
                ? requireNonNull(list.arrearsOf(List.of(account), id -> null).get(account.id()))
                        .pastDueOn(day)
                : Money.ZERO;
    }

    private List<PastDueAccount> among(List<AccountHeader> page, CreditRules rules) {
        List<AccountHeader> suspects = Lists.filter(page, header -> Arrears.mayExist(header.receivable(), day));
        if (suspects.isEmpty()) {
            return List.of();
        }
        Map<String, List<SentNotice>> notices = noticesOf(suspects);
        Map<String, Arrears> arrears =
                arrearsOf(suspects, id -> NoticeRules.openSince(notices.getOrDefault(id, List.of()), day));
        return suspects.stream()
                .flatMap(header -> new NoticeRules(
                                header.standing(),
                                latest,
                                requireNonNull(arrears.get(header.id())),
                                notices.getOrDefault(header.id(), List.of()),
                                day)
                        .apply(rules).stream())
                .toList();
    }

    /** By account, and oldest first. */
    private Map<String, List<SentNotice>> noticesOf(List<AccountHeader> accounts) {
        Map<String, List<SentNotice>> notices = new HashMap<>(store.notices()
                .between(accounts.get(0).id(), accounts.get(accounts.size() - 1).id()));
        for (AccountHeader account : accounts) {
            for (Notices.Row row : forgotten.getOrDefault(account.id(), List.of())) {
                List<SentNotice> its = notices.computeIfAbsent(account.id(), id -> new ArrayList<>());
                its.add(row.notice());
                its.sort(Comparator.comparing(SentNotice::date));
            }
        }
        return notices;
    }

    /** Goes back a month at a time, for the accounts whose earlier statements can still matter. */
    private Map<String, Arrears> arrearsOf(
            List<AccountHeader> suspects, Function<String, @Nullable LocalDate> lastNotice) {
        Map<String, Arrears> arrears = new HashMap<>();
        suspects.forEach(header -> arrears.put(
                header.id(), new Arrears(new ArrayList<>(), header.receivable().unshown())));
        List<AccountHeader> open = suspects;
        for (YearMonth month = latest; !open.isEmpty(); month = month.minusMonths(1)) {
            List<Arrears.Mailed> statements = mailed(month, open);
            Collections.reverse(statements);
            statements.forEach(
                    each -> requireNonNull(arrears.get(each.statement().accountId()))
                            .newestFirst()
                            .add(each));
            YearMonth before = month.minusMonths(1);
            open = open.stream()
                    .map(AccountHeader::id)
                    .filter(id -> !requireNonNull(arrears.get(id)).reachesBackFor(day, lastNotice.apply(id)))
                    .flatMap(id -> store.headers().find(before, id).stream())
                    .toList();
        }
        return arrears;
    }

    /** A month in which nothing was issued counts as mailed whole. */
    private List<Arrears.Mailed> mailed(YearMonth month, List<AccountHeader> accounts) {
        boolean anyIssued = !store.batches().of(month).isEmpty();
        Map<String, List<Mailing>> issued = anyIssued
                ? store.issued()
                        .between(
                                month,
                                accounts.get(0).id(),
                                accounts.get(accounts.size() - 1).id())
                : Map.of();
        return Lists.map(store.records().statements(StatementHeader.allOf(accounts)), stored -> {
            List<Mailing> its = issued.getOrDefault(stored.header().accountId(), List.of());
            int sequence = stored.header().sequence();
            return new Arrears.Mailed(
                    stored.read(),
                    sequence <= its.size()
                            ? its.get(sequence - 1)
                            : anyIssued ? Mailing.NOT_DELIVERED : Mailing.IN_TIME);
        });
    }
}
