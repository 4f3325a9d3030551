package gasbill.billing.deferral;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** A group with 1,000,000 forecast therms and $1,000,000 of revenue, so that 3% is $0.03 a therm. */
class FilingTest {
    private static Filing filing(String balance, String presentRate) {
        return new Filing(
                "1",
                dollars(balance),
                therms("1000000"),
                dollars("1000000"),
                new BigDecimal(presentRate),
                new BigDecimal("3"));
    }

    @Test
    void theRateIsTheBalanceOverTheForecastToFiveDecimals() {
        Filing filing = filing("12345.00", "0");

        assertThat(filing.rate()).isEqualTo("0.01235");
        assertThat(filing.carriedOver()).isEqualTo(dollars("-5.00"));
    }

    @Test
    void aRiseIsCappedAndTheRestCarriesOver() {
        Filing filing = filing("50000.00", "0");

        assertThat(filing.isCapped()).isTrue();
        assertThat(filing.rate()).isEqualTo("0.03000");
        assertThat(filing.carriedOver()).isEqualTo(dollars("20000.00"));
    }

    @Test
    void aRiseOfExactlyTheCapIsNotCapped() {
        assertThat(filing("30000.00", "0").isCapped()).isFalse();
    }

    @Test
    void theRiseIsMeasuredFromThePresentSurcharge() {
        assertThat(filing("50000.00", "0.01").rate()).isEqualTo("0.04000");
    }

    @Test
    void theEndOfARebateIsNoRise() {
        assertThat(filing("50000.00", "-0.04").rate()).isEqualTo("0.03000");
    }

    @Test
    void aRebateHasNoCap() {
        assertThat(filing("-90000.00", "0.02").rate()).isEqualTo("-0.09000");
    }

    @Test
    void aCappedRateIsRoundedDown() {
        // 3% of $2,000 over 900 therms is $0.066666...
        var filing =
                new Filing("1", dollars("500"), therms("900"), dollars("2000"), BigDecimal.ZERO, new BigDecimal("3"));

        assertThat(filing.rate()).isEqualTo("0.06666");
    }
}
