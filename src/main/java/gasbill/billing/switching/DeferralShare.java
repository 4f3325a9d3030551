package gasbill.billing.switching;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;

/** An account's part of its state's deferred gas cost for one month, in proportion to its sales therms. */
record DeferralShare(YearMonth month, Therms account, Therms allSales, Money deferredCost, String source) {

    Line onLeavingSales() {
        return line("Leaving sales: share of deferred gas cost for ", deferredCost);
    }

    Line onJoiningSales() {
        return line("Joining sales: share of deferred gas cost for ", deferredCost.negate());
    }

    private Line line(String description, Money whole) {
        Fraction share = allSales.isZero() ? Fraction.ZERO : new Fraction(account.value(), allSales.value());
        return Line.of(
                ChargeKind.SWITCHING,
                description + month,
                share,
                Line.Unit.SHARE,
                whole.toDecimal(),
                Fraction.ONE,
                new Line.Source(source, null));
    }
}
