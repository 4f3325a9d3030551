package gasbill.service.verify;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.AccountBalance;
import gasbill.billing.journal.GasCostFigures;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.service.verify.FaultList.Kind;
import gasbill.store.GasCostEntries;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Checks a month's balancing accounts against its totals, and each account's balance against the journal. */
record BalancingCheck(BilledMonths billedMonths, ReferenceData reference, FaultList faults) {
    /** @return the books as the totals give them */
    MonthBooks check(Totals derived) {
        List<Accrual> accruals = billedMonths.accrue(reference);
        checkDecoupling(accruals);
        var books = new MonthBooks(derived, accruals, checkedGasCost(derived));
        checkBalances(books);
        return books;
    }

    private void checkDecoupling(List<Accrual> derived) {
        Map<String, String> stored = new TreeMap<>();
        billedMonths
                .store(reference.month())
                .accruals()
                .of(reference.month())
                .forEach(entry -> stored.put(entry.group(), figures(entry)));
        for (Accrual entry : derived) {
            String found = Objects.requireNonNullElse(stored.remove(entry.group()), "no row");
            if (!found.equals(figures(entry))) {
                faults.add(
                        Kind.LEDGER,
                        "decoupling_entry has %s for group %s, but the totals give %s."
                                .formatted(found, entry.group(), figures(entry)));
            }
        }
        stored.keySet()
                .forEach(group -> faults.add(
                        Kind.LEDGER, "decoupling_entry has a row for group " + group + ", which has no baseline."));
    }

    /** The costs are taken as booked, since they may have come after the month's own files were stored. */
    private List<GasCostEntry> checkedGasCost(Totals derived) {
        YearMonth month = reference.month();
        GasCostEntries table = billedMonths.store(month).gasCosts();
        Map<String, Money> openings = new HashMap<>();
        table.of(month.minusMonths(1)).forEach(last -> openings.put(last.state(), last.closing()));
        List<GasCostEntry> stored = table.of(month);
        List<GasCostEntry> entries = Lists.map(
                stored,
                entry -> GasCostEntry.of(
                        entry.state(),
                        month,
                        Objects.requireNonNullElse(openings.remove(entry.state()), entry.opening()),
                        entry.cost(),
                        each -> GasCostFigures.of(
                                each.equals(month)
                                        ? derived
                                        : billedMonths.store(each).totals().of(each),
                                entry.state(),
                                reference)));
        if (!entries.equals(stored)
                || !openings.isEmpty()
                || !table.interestIn(month).equals(Money.sum(entries, GasCostEntry::interest))) {
            faults.add(
                    Kind.LEDGER,
                    "gas_cost_entry does not follow from last month's balance and this month's bills, which give a closing balance of %s."
                            .formatted(Money.sum(entries, GasCostEntry::closing)
                                    .plus(Money.sum(openings.values(), lost -> lost))
                                    .display()));
        }
        return entries;
    }

    private void checkBalances(MonthBooks books) {
        YearMonth last = reference.month().minusMonths(1);
        for (AccountBalance account :
                AccountBalance.of(reference, billedMonths.store(last).totals().of(last), books)) {
            if (!account.byTheJournal().equals(account.closing())) {
                faults.add(
                        Kind.LEDGER,
                        "%s: the journal takes last month's %s to %s, but the account's detail comes to %s."
                                .formatted(
                                        account.name(),
                                        account.opening().display(),
                                        account.byTheJournal().display(),
                                        account.closing().display()));
            }
        }
    }

    private static String figures(Accrual entry) {
        return "(%s customers at %s, opening %s, allowed %s, actual %s, amortization %s, interest %s at %s%%)"
                .formatted(
                        entry.billed().customers(),
                        Numbers.trimmed(entry.baseline().allowedPerCustomer()).toPlainString(),
                        entry.opening(),
                        entry.allowed(),
                        entry.billed().actual(),
                        entry.billed().amortization(),
                        entry.interest(),
                        Numbers.trimmed(entry.baseline().interestPercent()).toPlainString());
    }
}
