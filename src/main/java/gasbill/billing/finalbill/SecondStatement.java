package gasbill.billing.finalbill;

import gasbill.billing.account.AccountRow;
import gasbill.billing.issue.ArrivalsAfterIssue;
import gasbill.billing.issue.ChangesAfterIssue;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.BillHistory;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What follows an account's issued statement in its month.
 *
 * @param statement null where there is no second one
 * @param waiting the charges and reads that are left for next month
 */
public record SecondStatement(@Nullable Statement statement, List<AccountRow> waiting, List<Flag> flags) {
    public static SecondStatement drawnUp(
            FinalBill.Outcome rated, Statement first, ArrivalsAfterIssue arrivals, AccountLedger ledger) {
        Bill bill = rated.bill();
        if (bill == null) {
            return new SecondStatement(null, arrivals.rows(), rated.flags());
        }
        try {
            return new SecondStatement(ledger.statementAfter(first, bill), List.of(), rated.flags());
        } catch (Hold hold) {
            return new SecondStatement(
                    null, arrivals.rows(), FinalBill.waits(hold.problem()).flags());
        }
    }

    /** An issued one stands, as the first does, and any change to it is flagged. */
    public static SecondStatement kept(
            Statement issued,
            Statement first,
            ArrivalsAfterIssue afterFirst,
            AccountLedger ledger,
            ReferenceData reference,
            BillHistory history,
            PastRates pastRates) {
        var arrivals = new ArrivalsAfterIssue(issued, afterFirst.forNextBill());
        FinalBill.Outcome again = new FinalBill(reference, history, pastRates, first.bill(), arrivals.leftOut())
                .rateOn(issued.dates().billDate());
        Statement today = drawnUp(again, first, arrivals, ledger).statement();
        Optional<Flag> change =
                today == null || today.bill().closing() != issued.bill().closing()
                        ? Optional.of(ChangesAfterIssue.gone(issued))
                        : ChangesAfterIssue.of(issued, today, ledger.withdrawnFrom(List.of(first, issued)));
        return new SecondStatement(issued, arrivals.rows(), change.map(List::of).orElse(again.flags()));
    }

    /** Both bills see the month's approvals, so one is unused only if neither needs it. */
    public List<Flag> flagsAfter(List<Flag> ofFirst) {
        if (statement == null) {
            return Lists.concat(ofFirst, flags);
        }
        return Lists.concat(ofFirst, flags).stream()
                .distinct()
                .filter(flag ->
                        flag.kind() != FlagKind.UNUSED_APPROVAL || (ofFirst.contains(flag) && flags.contains(flag)))
                .toList();
    }
}
