package gasbill.output.explain;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.charge.OtherCharges;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplainedLineTest {

    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    @Test
    void eachOtherChargeCitesItsOwnRowThoughAllReadTheSame() {
        List<Charge> march = List.of(feeOnLine(4), feeOnLine(9));
        List<Charge> withOneHeldOver = List.of(feeOnLine(2), march.get(0), march.get(1));
        Invoice invoice = Invoice.ofOtherCharges(MARCH, "1", "410", OtherCharges.lines(withOneHeldOver));

        assertThat(ExplainedLine.of(invoice, AccountInput.of("1", List.copyOf(march))))
                .extracting(ExplainedLine::source)
                .containsExactly("charges.csv of an earlier month", "charges.csv, line 4", "charges.csv, line 9");
    }

    /** Each meter pays 18/30 of $10.00. */
    @Test
    void metersAreNotShownAsMonths() {
        var period = new BillingPeriod(MARCH.atDay(1), MARCH.atDay(19));
        Line line = Line.of(
                ChargeKind.CUSTOMER_CHARGE,
                "Customer charge",
                Fraction.ratio(36, 30),
                Line.Unit.MONTH,
                BigDecimal.TEN,
                Fraction.ONE,
                new Line.Source("Sheet 410", null));
        Invoice invoice = Invoice.of(
                MARCH, "1", Invoice.Kind.SERVICE, "410", period, Therms.ZERO, Fraction.ratio(18, 30), List.of(line));

        assertThat(ExplainedLine.of(invoice, AccountInput.of("1", List.of())))
                .extracting(ExplainedLine::arithmetic)
                .containsExactly("2 meters × 18/30 of a month × $10.00 = $12.00");
    }

    private static Charge feeOnLine(int line) {
        return new Charge("Returned check", dollars("25.00"), new Origin("charges.csv", line));
    }
}
