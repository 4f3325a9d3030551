package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An account's late charges of the last twelve months. Each is worked out again when its grounds change.
 *
 * @param charges oldest first
 */
public record LateChargeGrounds(List<DrawnLateCharge> charges) {
    public static final LateChargeGrounds NONE = new LateChargeGrounds(List.of());
    private static final int MONTHS_KEPT = 12;

    public LateChargeGrounds {
        charges = List.copyOf(charges);
    }

    /** These, and the statement's own late charge if it has one. */
    public LateChargeGrounds with(Statement statement, LastStatement last) {
        LateCharge late = statement.lateCharge();
        Invoice invoice = late == null ? null : late.invoice();
        if (late == null || invoice == null) {
            return this;
        }
        LocalDate billDate = statement.dates().billDate();
        YearMonth month = statement.bill().month();
        boolean onLastBill = last.isDueBefore(billDate) && !late.rate().sparesNewArrears();
        var drawn = new DrawnLateCharge(
                month,
                Objects.requireNonNullElse(last.missedBy(billDate), billDate.minusDays(1)),
                month.minusMonths(onLastBill ? 1 : 2),
                late.rate(),
                statement.balance().pastDue(),
                Money.of(invoice.lines().get(0).quantity().round(2)),
                invoice.total(),
                null);
        return new LateChargeGrounds(Lists.concat(charges, List.of(drawn)));
    }

    /** Without those that are too old in the month, or wholly waived. */
    public LateChargeGrounds keptIn(YearMonth month) {
        return charges.isEmpty()
                ? this
                : new LateChargeGrounds(Lists.filter(
                        charges,
                        charge -> charge.standing().isPositive()
                                && !charge.month().plusMonths(MONTHS_KEPT).isBefore(month)));
    }

    /** @param entries ones that none of these charges' statements showed */
    LateChargeGrounds afterPayments(List<LedgerEntry> entries) {
        return changed(charge ->
                charge.lowered(paidBy(charge.missed(), moneyAmong(entries)), DrawnLateCharge.Change.PAID_ON_TIME));
    }

    /**
     * The month's own charge rests on what its statement showed, so a shown payment that was withdrawn counts against it.
     *
     * @param unshown the month's entries that its statement does not show
     */
    LateChargeGrounds afterIssue(YearMonth month, List<LedgerEntry> unshown, List<LedgerEntry> withdrawn) {
        List<LedgerEntry> added = moneyAmong(unshown);
        List<LedgerEntry> net = Lists.concat(added, Lists.map(moneyAmong(withdrawn), LedgerEntry::reversed));
        return changed(charge -> charge.lowered(
                paidBy(charge.missed(), charge.month().equals(month) ? net : added),
                DrawnLateCharge.Change.PAID_ON_TIME));
    }

    /** After the bill's credits, and the programs that it reprices into closed months. */
    LateChargeGrounds after(Bill bill) {
        return changed(charge -> bill.restatements().stream()
                        .anyMatch(stated -> stated.month().equals(charge.month())
                                && LateCharge.spares(stated.input(), charge.month()))
                ? charge.lowered(charge.pastDue().max(Money.ZERO), DrawnLateCharge.Change.SPARED)
                : charge.lowered(
                        Money.sum(
                                        bill.creditsAndRebills(),
                                        invoice -> invoice.forMonth().isAfter(charge.lastBehind())
                                                ? Money.ZERO
                                                : invoice.total().negate())
                                .max(Money.ZERO),
                        DrawnLateCharge.Change.BILL_CREDITED));
    }

    /** A typed waiver names no charge. It goes to what is no longer owed, then to a charge of its amount, and then to the newest. */
    public LateChargeGrounds afterWaivers(List<LedgerEntry> entries) {
        if (charges.isEmpty()) {
            return this;
        }
        List<DrawnLateCharge> left = new ArrayList<>(charges);
        for (Adjustment waiver :
                Lists.filter(Lists.only(Adjustment.class, entries), entry -> entry.kind() == Adjustment.Kind.WAIVER)) {
            Money rest = spread(left, waiver.amount(), DrawnLateCharge::excess);
            rest = spread(
                    left, rest, charge -> charge.standing().equals(waiver.amount()) ? charge.standing() : Money.ZERO);
            spread(left, rest, DrawnLateCharge::standing);
        }
        return new LateChargeGrounds(left);
    }

    /** A waiver for each charge that now comes out lower. */
    List<LedgerEntry> waiversWith(Bill bill) {
        return Lists.map(
                Lists.filter(charges, charge -> charge.excess().isPositive()), charge -> charge.waiverWith(bill));
    }

    /** A late charge was itself past due on the next statement, so what is no longer owed of one lowers the grounds of the later ones. */
    private LateChargeGrounds changed(UnaryOperator<DrawnLateCharge> change) {
        if (charges.isEmpty()) {
            return this;
        }
        List<DrawnLateCharge> now = new ArrayList<>();
        for (DrawnLateCharge was : charges) {
            Money waived = Money.ZERO;
            for (int n = 0; n < now.size() && !now.get(n).month().isAfter(was.lastBehind()); n++) {
                waived = waived.plus(now.get(n).excess()).minus(charges.get(n).excess());
            }
            now.add(change.apply(was.lowered(waived, DrawnLateCharge.Change.EARLIER_WAIVED)));
        }
        return new LateChargeGrounds(now);
    }

    /** Money that is moved in counts as a payment. */
    private static List<LedgerEntry> moneyAmong(List<LedgerEntry> entries) {
        return Lists.filter(
                entries,
                entry -> entry instanceof Payment
                        || (((Adjustment) entry).kind() == Adjustment.Kind.TRANSFER
                                && entry.effect().isNegative()));
    }

    /** A payment that came back was never made, whatever the date of its return. */
    private static Money paidBy(LocalDate day, List<LedgerEntry> money) {
        List<LedgerEntry> onTime = Lists.filter(money, entry -> !entry.date().isAfter(day));
        List<LedgerEntry> returned = Lists.filter(
                money,
                entry -> entry.date().isAfter(day)
                        && entry.effect().isPositive()
                        && onTime.stream().anyMatch(entry.reversed()::repeats));
        return Money.sum(Lists.concat(onTime, returned), LedgerEntry::effect).negate();
    }

    /** @return what is left of the amount */
    private static Money spread(List<DrawnLateCharge> charges, Money amount, Function<DrawnLateCharge, Money> most) {
        Money rest = amount;
        for (int n = charges.size() - 1; n >= 0 && rest.isPositive(); n--) {
            Money part = most.apply(charges.get(n)).min(rest);
            charges.set(n, charges.get(n).waived(part));
            rest = rest.minus(part);
        }
        return rest;
    }
}
