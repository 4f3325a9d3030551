package gasbill.billing.journal;

import gasbill.billing.account.Adjustment;
import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.BalancingEntry;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.reference.ChartOfAccounts;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/** A month's summarized double entries, dated its last day. */
public final class Journal {
    private final ReferenceData reference;
    private final List<Posting> postings = new ArrayList<>();

    private final ChartOfAccounts chart;

    /** @param number the account's own, unless a fee or a rider has another */
    private record Side(LedgerAccount account, String number) {}

    private Journal(ReferenceData reference) {
        this.chart = reference.utility().ledger();
        this.reference = reference;
    }

    public static List<Posting> of(ReferenceData reference, MonthBooks books) {
        Totals totals = books.totals();
        Journal journal = new Journal(reference);
        journal.post(
                "Opening balances",
                LedgerAccount.RECEIVABLES,
                LedgerAccount.OPENING_BALANCES,
                totals.dollars(Measure.OPENING_BALANCES));
        totals.by(Measure.BILLED, Totals.Key::of).keySet().forEach(schedule -> journal.postBilled(totals, schedule));
        totals.by(Measure.TAX, TaxKeys::name)
                .forEach((name, tax) ->
                        journal.post(name, LedgerAccount.RECEIVABLES, LedgerAccount.TAXES_PAYABLE, Money.of(tax)));
        journal.post(
                "Payments received", LedgerAccount.CASH, LedgerAccount.RECEIVABLES, totals.dollars(Measure.PAYMENTS));
        journal.postAdjustments(
                totals, Adjustment.Kind.WRITE_OFF, "Debts written off", LedgerAccount.UNCOLLECTIBLE_ACCOUNTS);
        journal.postAdjustments(totals, Adjustment.Kind.WAIVER, "Late charges waived", LedgerAccount.LATE_CHARGES);
        journal.postAdjustments(totals, Adjustment.Kind.REFUND, "Credits refunded", LedgerAccount.CASH);
        journal.postDeposits(totals);
        books.decoupling().forEach(journal::postDecoupling);
        UnbilledFigures.of(totals).forEach(journal::postUnbilled);
        books.gasCost()
                .forEach(entry -> journal.postBalancing(
                        "Gas cost, " + entry.state() + ": ",
                        entry,
                        LedgerAccount.DEFERRED_GAS_COSTS,
                        LedgerAccount.DEFERRED_GAS_EXPENSE));
        return List.copyOf(journal.postings);
    }

    private void postBilled(Totals totals, String schedule) {
        String who = schedule.isEmpty() ? "Pools" : "Schedule " + schedule;
        LedgerAccount revenue = revenueOf(schedule);
        SortedMap<String, Money> fees = totals.dollarsByDetail(Measure.FEE_ACCOUNTS, schedule);
        SortedMap<String, Money> billed = totals.dollarsByDetail(Measure.BILLED, schedule);
        billed.keySet().removeIf(code -> !ChargeKind.ofCode(code).isRevenue());
        billed.forEach((code, amount) -> {
            ChargeKind kind = ChargeKind.ofCode(code);
            String description = who + ": " + code.replace('_', ' ');
            LedgerAccount account = kind.ledgerAccount(revenue);
            String number = kind == ChargeKind.RIDER
                    ? chart.numberOfRider(ChargeKind.riderOf(code)).orElse(chart.numberOf(account))
                    : chart.numberOf(account);
            Map<String, Money> apart = kind == ChargeKind.OTHER ? fees : Map.of();
            post(
                    description,
                    side(LedgerAccount.RECEIVABLES),
                    new Side(account, number),
                    amount.minus(Money.sum(apart.values(), part -> part)));
            apart.forEach(
                    (own, part) -> post(description, side(LedgerAccount.RECEIVABLES), new Side(account, own), part));
        });
    }

    private void postAdjustments(Totals totals, Adjustment.Kind kind, String description, LedgerAccount against) {
        post(description, LedgerAccount.RECEIVABLES, against, Money.of(totals.sum(Measure.ADJUSTMENTS, kind)));
    }

    private void postDeposits(Totals totals) {
        post(
                "Opening deposits",
                LedgerAccount.OPENING_BALANCES,
                LedgerAccount.DEPOSITS,
                totals.dollars(Measure.OPENING_DEPOSITS));
        postAdjustments(totals, Adjustment.Kind.DEPOSIT, "Deposits asked for", LedgerAccount.DEPOSITS);
        postAdjustments(totals, Adjustment.Kind.DEPOSIT_RETURN, "Deposits returned", LedgerAccount.DEPOSITS);
        postAdjustments(
                totals, Adjustment.Kind.DEPOSIT_INTEREST, "Interest on deposits", LedgerAccount.INTEREST_EXPENSE);
    }

    private void postUnbilled(UnbilledFigures unbilled) {
        String who = "Schedule " + unbilled.schedule();
        post(
                who + ": last month's unbilled revenue reversed",
                revenueOf(unbilled.schedule()),
                LedgerAccount.UNBILLED_REVENUE,
                unbilled.reversed());
        post(
                who + ": unbilled revenue",
                LedgerAccount.UNBILLED_REVENUE,
                revenueOf(unbilled.schedule()),
                unbilled.revenue());
    }

    private LedgerAccount revenueOf(String schedule) {
        return reference.book().schedule(schedule).map(this::revenueOf).orElse(LedgerAccount.COMMERCIAL_SALES);
    }

    private LedgerAccount revenueOf(Schedule schedule) {
        if (schedule.isTransport()) {
            return LedgerAccount.TRANSPORTATION;
        }
        return schedule.termsOn(reference.month().atDay(1)).revenueClass() == Terms.RevenueClass.RESIDENTIAL
                ? LedgerAccount.RESIDENTIAL_SALES
                : LedgerAccount.COMMERCIAL_SALES;
    }

    /** The balance is an asset while customers owe it, and a liability while it is owed to them. */
    private void postDecoupling(Accrual accrual) {
        String group = "Decoupling group " + accrual.group() + ": ";
        LedgerAccount was = balanceAccount(accrual.opening());
        LedgerAccount now = balanceAccount(accrual.closing());
        if (was != now) {
            post(group + "balance changed sides", now, was, accrual.opening());
        }
        postBalancing(group, accrual, now, LedgerAccount.DECOUPLING_REVENUE);
    }

    /** Switching charges are posted with the bills. */
    private void postBalancing(String whose, BalancingEntry entry, LedgerAccount balance, LedgerAccount against) {
        post(whose + "deferral", balance, against, entry.deferral());
        post(whose + "amortization", against, balance, entry.amortization());
        post(
                whose + "interest",
                balance,
                entry.interest().isNegative() ? LedgerAccount.INTEREST_EXPENSE : LedgerAccount.INTEREST_INCOME,
                entry.interest());
    }

    private static LedgerAccount balanceAccount(Money balance) {
        return balance.isNegative() ? LedgerAccount.DECOUPLING_LIABILITY : LedgerAccount.DECOUPLING_ASSET;
    }

    private Side side(LedgerAccount account) {
        return new Side(account, chart.numberOf(account));
    }

    private void post(String description, LedgerAccount debit, LedgerAccount credit, Money amount) {
        post(description, side(debit), side(credit), amount);
    }

    /** A negative amount swaps the two sides. */
    private void post(String description, Side debit, Side credit, Money amount) {
        if (amount.isNegative()) {
            post(description, credit, debit, amount.negate());
        } else if (!amount.isZero()) {
            String id = String.format(Locale.ROOT, "%s-J%03d", reference.month(), postings.size() / 2 + 1);
            LocalDate date = reference.month().atEndOfMonth();
            postings.add(new Posting(id, date, debit.account(), debit.number(), description, amount));
            postings.add(new Posting(id, date, credit.account(), credit.number(), description, amount.negate()));
        }
    }
}
