package gasbill.store.legacy;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.LedgerMonth;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bill of release 1.0.0, which remembered no meters or debts and had no dates of its own. */
public record Version1Month(
        Restatement own,
        CrossAccountData crossAccount,
        List<Restatement> restatements,
        List<Invoice> creditsAndRebills) {
    /**
     * Works out what the bill lacks.
     *
     * @param last what the account's month before left, as it was completed
     * @param earlier the account's months that are complete, which are read only if this bill restates one
     */
    public AccountMonth completed(
            AccountState last, Function<YearMonth, Optional<AccountMonth>> earlier, ReferenceData reference) {
        MeterHistory meters = restatements.isEmpty()
                ? last.carriedForward().meters()
                : metersAfter(restatements.get(0).month().minusMonths(1), last, earlier);
        List<Restatement> months = new ArrayList<>();
        for (Restatement month : Lists.concat(restatements, List.of(own))) {
            // That release billed each row as it was given.
            if (month.rated().invoices().stream().anyMatch(Invoice::billsGas)) {
                meters = meters.after(month.month(), month.input().all(Usage.class));
            }
            months.add(new Restatement(
                            month.month(),
                            month.reason(),
                            month.input(),
                            OldFindings.cited(month.rated()).with(meters))
                    .forBill());
        }
        Restatement stated = months.remove(months.size() - 1);
        var bill = new Bill(
                own.month(),
                stated.input(),
                reference.datesOf(""),
                crossAccount,
                stated.rated(),
                months,
                creditsAndRebills,
                null);
        List<LedgerEntry> payments = own.input().all(LedgerEntry.class);
        var ledger = new AccountLedger(reference, last.receivable(), own.input(), payments);
        LedgerMonth posted = ledger.withoutStatement(bill);
        Statement statement = null;
        if (bill.status() == Bill.Status.BILLED) {
            // Its statements showed every payment, whatever its date, and no past due amount.
            Balance since = posted.closing().sinceLastStatement();
            statement = new Statement(
                    last.receivable().last().number() + 1,
                    bill,
                    new Balance(since.previous(), since.entries(), bill.charges(), Money.ZERO, Money.ZERO),
                    null,
                    null,
                    Money.ZERO);
            posted = ledger.after(List.of(statement));
        }
        return new AccountMonth(
                bill,
                statement,
                null,
                new LedgerMonth(
                        posted.openingPosted(),
                        Money.ZERO,
                        posted.booked(),
                        List.of(),
                        withPastDue(posted.closing(), statement),
                        List.of()),
                bill.input().standing(),
                List.of(),
                new UnbilledRevenue(List.of(), List.of(), List.of()),
                OldFindings.cited(own.rated()).flags());
    }

    /** A bill that starts where the one before ended stands for the months between them too. */
    public static List<PastBill> withSkippedMonths(List<PastBill> oldestFirst) {
        List<PastBill> bills = new ArrayList<>(oldestFirst);
        for (int n = 1; n < bills.size(); n++) {
            PastBill last = bills.get(n - 1);
            PastBill bill = bills.get(n);
            if (bill.period().start().equals(last.period().end())) {
                bills.set(
                        n,
                        new PastBill(
                                bill.month(),
                                bill.period(),
                                bill.schedule(),
                                bill.therms(),
                                bill.metered(),
                                bill.baseRevenue(),
                                bill.total(),
                                bill.estimated(),
                                Stream.iterate(
                                                last.month().plusMonths(1),
                                                bill.month()::isAfter,
                                                month -> month.plusMonths(1))
                                        .toList()));
            }
        }
        return bills;
    }

    /** As the latest bill to mention the month states it. */
    private static MeterHistory metersAfter(
            YearMonth month, AccountState last, Function<YearMonth, Optional<AccountMonth>> earlier) {
        return Stream.iterate(last.month(), each -> !each.isBefore(month), each -> each.minusMonths(1))
                .flatMap(each -> earlier.apply(each).stream())
                .flatMap(later -> later.months().stream())
                .filter(stated -> stated.month().equals(month))
                .findFirst()
                .map(stated -> stated.rated().carriedForward().meters())
                .orElse(MeterHistory.NONE);
    }

    /** The part of a later statement's balance that was not new is what it would have shown as past due. */
    private static Receivable withPastDue(Receivable closing, @Nullable Statement statement) {
        if (statement == null || statement.number() == 1) {
            return closing;
        }
        LastStatement last = closing.last();
        Money pastDue = last.balance().minus(statement.balance().newCharges()).max(Money.ZERO);
        return closing.statedAs(
                last.withFigures(last.number(), last.balance(), pastDue, Money.ZERO), closing.unshown());
    }
}
