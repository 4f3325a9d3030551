package gasbill.service.run;

import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.PastBill;
import gasbill.billing.journal.CycleFigures;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.home.FirstFew;
import gasbill.home.Release;
import gasbill.service.status.MonthStatus;
import gasbill.store.AccountHeader;
import gasbill.store.Findings;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words the warnings that a run gives about a month's options, settings and finished bills. */
final class MonthWarnings {
    private static final int MOST_NAMED = 10;
    private static final int GAPS_SAMPLED = 25;

    private MonthWarnings() {}

    static List<String> of(Store store, MonthStatus status) {
        YearMonth month = status.month();
        List<String> warnings = new ArrayList<>();
        warnings.addAll(firstFlags(store, status, FlagKind.UNUSED_APPROVAL, "approvals that match nothing"));
        warnings.addAll(firstFlags(
                store,
                status,
                FlagKind.DETAILS_NOT_REPRICED,
                "such repricings, as " + FlagKind.DETAILS_NOT_REPRICED.code()));
        if (2 * status.totals().flags(FlagKind.GAP) > status.counts().billed() && mostGapsAreOneDay(store, month)) {
            warnings.add(
                    "Most accounts of " + month
                            + " start one day after their last bill ended. If period_end is each period's last day, set inclusive-period-end in utility.yaml.");
        }
        long changed = status.totals().flags(FlagKind.CHANGED_AFTER_ISSUE);
        if (changed > 0) {
            warnings.add(
                    "In %s, the input of %s has changed since it was issued. Nothing issued has changed: see changed_after_issue in flags.csv."
                            .formatted(month, Numbers.count(changed, "statement")));
        }
        return warnings;
    }

    private static List<String> firstFlags(Store store, MonthStatus status, FlagKind kind, String what) {
        long count = status.totals().flags(kind);
        List<String> named = count == 0
                ? List.of()
                : Lists.map(
                        store.findings().first(status.month(), Findings.Kind.FLAG, kind.code(), MOST_NAMED),
                        row -> status.month() + ", account " + row.accountId() + ": " + row.message());
        return count > MOST_NAMED
                ? Lists.concat(named, List.of("flags.csv lists all " + Numbers.grouped(count) + " " + what + "."))
                : named;
    }

    /** Compares with the last run's totals, and so must be called before this run changes them. */
    static List<String> ofAsOf(Store store, YearMonth month, RunOptions options) {
        LocalDate asOf = options.asOf();
        if (asOf == null) {
            return List.of();
        }
        if (RunOptions.isFarAhead(asOf, Release.today())) {
            return List.of("--as-of " + asOf
                    + " is over a week after today, so issue will not take it for the mailing date. Check it.");
        }
        long withdrawn = CycleFigures.statements(store.totals().of(month), asOf::isBefore)
                - store.issued().countDatedAfter(month, asOf);
        return withdrawn <= 0
                ? List.of()
                : List.of("--as-of %s goes back before the last run of %s, and withdraws %s until a run on a later day."
                        .formatted(asOf, month, Numbers.count(withdrawn, "bill")));
    }

    /** Names the accounts whose payments the bank will have to type in. */
    static List<String> ofLockbox(Store store, YearMonth month, @Nullable Lockbox lockbox) {
        if (lockbox == null) {
            return List.of();
        }
        FirstFew<String> unfit = new FirstFew<>(MOST_NAMED);
        PagedCursor<AccountHeader> accounts = store.headers().of(month, IdRange.ALL);
        for (AccountHeader account = accounts.next(); account != null; account = accounts.next()) {
            if (account.status() == Bill.Status.BILLED
                    && lockbox.fieldOf(account.id()).isEmpty()) {
                unfit.add(account.id());
            }
        }
        return unfit.count() == 0
                ? List.of()
                : List.of(
                        "In %s, the stub has no scan line for %s: %s%s. The lockbox takes ids of %s. Check account-width and zero-fill in utility.yaml."
                                .formatted(
                                        month,
                                        Numbers.count(unfit.count(), "account"),
                                        String.join(", ", unfit.first()),
                                        unfit.leftOut() > 0 ? " and others" : "",
                                        lockbox.rule()));
    }

    static Optional<String> ofDueDays(ReferenceData reference) {
        int given = reference.utility().settings().dueDays();
        int least = reference.book().strictestDaysToPay(reference.billDate());
        return given >= least
                ? Optional.empty()
                : Optional.of(
                        "due-days is %s, but the tariff book gives customers %s days from mailing, so issue will move their due dates. Raise it in utility.yaml."
                                .formatted(given, least));
    }

    private static boolean mostGapsAreOneDay(Store store, YearMonth month) {
        List<Findings.Row> gaps = store.findings().first(month, Findings.Kind.FLAG, FlagKind.GAP.code(), GAPS_SAMPLED);
        return 2
                        * gaps.stream()
                                .flatMap(gap -> store.records().find(month, gap.accountId()).stream())
                                .map(AccountMonth::bill)
                                .filter(MonthWarnings::startsADayLate)
                                .count()
                > gaps.size();
    }

    private static boolean startsADayLate(Bill bill) {
        LocalDate dayBefore = bill.billedUsage().get(0).start().minusDays(1);
        return Stream.concat(
                        bill.rated().carriedForward().bills().stream().map(PastBill::period),
                        bill.input().history().stream().map(HistoryRow::period))
                .anyMatch(period -> period.end().equals(dayBefore));
    }
}
