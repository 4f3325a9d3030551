package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The late payment rate that a statement gives, and what it charges.
 *
 * @param exempt whether a program spares the account, as OAR 860-021-0126 spares low-income homes
 * @param invoice null where nothing is charged
 */
public record LateCharge(
        LateChargeRate rate, boolean exempt, @Nullable Invoice invoice) {

    /**
     * Empty where the account has no rate on the bill date.
     *
     * @param carried the part of the past due amount that was past due on the last statement too
     * @param spared gives the part of a rate's grounds that draws no late charge
     */
    static Optional<LateCharge> on(
            Money pastDue,
            Money carried,
            Function<LateChargeRate, Money> spared,
            AccountInput input,
            String schedule,
            ReferenceData reference) {
        YearMonth month = reference.month();
        return input.address()
                .flatMap(address -> reference.lateChargeRate(address.state(), schedule))
                .map(rate -> {
                    boolean exempt = spares(input, month);
                    Line line = lineOn((rate.sparesNewArrears() ? carried : pastDue).minus(spared.apply(rate)), rate);
                    boolean charged =
                            !exempt && rate.appliesTo(pastDue) && line.amount().isPositive();
                    return new LateCharge(
                            rate,
                            exempt,
                            charged
                                    ? Invoice.ofLateCharge(month, input.id(), schedule, line)
                                            .in(reference.book().unitOf(schedule))
                                    : null);
                });
    }

    static boolean spares(AccountInput input, YearMonth month) {
        return input.isIn(Program.Kind.DISCOUNT, month) || input.isIn(Program.Kind.LATE_EXEMPT, month);
    }

    static Line lineOn(Money overdue, LateChargeRate rate) {
        return Line.percentOf(
                ChargeKind.LATE_CHARGE,
                "Late payment charge",
                overdue,
                rate.percent(),
                new Line.Source("late-charges.csv", rate.effective()));
    }

    public Money amount() {
        return invoice == null ? Money.ZERO : invoice.total();
    }
}
