package gasbill.billing.ledger;

import gasbill.billing.Bill;
import gasbill.billing.reference.BillDates;
import gasbill.billing.result.BillHistory;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.Iterator;

/** Works out an account's debts from its stored statements where release 1.0.0 billed it, which kept no such memory. */
final class RecalledReceivable {

    private RecalledReceivable() {}

    static Receivable of(Bill last, BillHistory history) {
        Debts debts = Debts.NONE;
        LocalDate lastDueDate = null;
        boolean everListed = last.balance().stated();
        for (Iterator<Bill> bills = history.backFrom(last).iterator(); bills.hasNext(); ) {
            Bill bill = bills.next();
            BillDates dates = bill.dates(history.reference(bill.month()));
            everListed |= bill.input().address().isPresent();
            if (lastDueDate == null && bill.status() == Bill.Status.BILLED) {
                lastDueDate = dates.dueDate();
            }
            debts = debts.plus(dates.billDate(), bill.balance().newCharges())
                    .plus(bill.month().atDay(1), bill.balance().openingPosted());
            boolean restAreOld =
                    Aging.Band.of(bill.month().atDay(1), last.month().plusMonths(1)) == Aging.Band.OVER_90;
            if (restAreOld && everListed && !last.balance().inLedger().exceeds(debts.total())) {
                break;
            }
        }
        return new Receivable(
                last.dates(history.reference(last.month())),
                lastDueDate,
                null,
                null,
                null,
                Money.ZERO,
                debts,
                Money.ZERO,
                everListed);
    }

    /** What the last statement would have shown as past due: the part of its balance that was not new. */
    static Money pastDueOf(Bill last) {
        return last.status() == Bill.Status.BILLED && last.balance().stated()
                ? last.balance().total().minus(last.balance().newCharges()).max(Money.ZERO)
                : Money.ZERO;
    }
}
