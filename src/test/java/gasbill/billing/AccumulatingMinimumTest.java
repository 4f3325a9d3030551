package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.minimum.MinimumProgress;
import java.math.BigDecimal;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

/** Schedule 456: $2,725.78 a month, reckoned over the contract year so far. */
class AccumulatingMinimumTest {
    private final Office office = new Office("2021-03");

    @Test
    void aStrongMonthGivesBackWhatAWeakOnePaid() {
        Customer mill = office.customer("456");

        // 2,725.78 − 1,889.00
        assertThat(mill.uses("10000").billed().amount("minimum")).isEqualTo("836.78");
        office.nextMonth();
        // 2,845.30 is 119.52 over.
        assertThat(mill.uses("20000").billed().amount("minimum")).isEqualTo("-119.52");
        assertThat(mill.billed().progress())
                .isEqualTo(new MinimumProgress(
                        MinimumProgress.Measure.ACCUMULATING_DOLLARS,
                        YearMonth.of(2021, 3),
                        YearMonth.of(2022, 2),
                        new BigDecimal("5451.56"),
                        new BigDecimal("4734.30"),
                        null));
        office.nextMonth();
        // 5,373.60 is 2,647.82 over. That returns the last 717.26, and leaves 1,930.56 in hand.
        assertThat(mill.uses("50000").billed().amount("minimum")).isEqualTo("-717.26");
        office.nextMonth();
        // 2,425.78 short, less the 1,930.56
        assertThat(mill.uses("0").billed().amount("minimum")).isEqualTo("495.22");
    }

    @Test
    void aSurplusEndsWithItsContractYear() {
        Customer mill = office.customer("456").since("2020-04-01").history("2020-04", "2021-02", "50000", "5373.60");

        assertThat(mill.uses("0").billed().lines("minimum")).isEmpty();
        office.nextMonth();
        assertThat(mill.uses("0").billed().amount("minimum")).isEqualTo("2425.78");
    }

    @Test
    void billsFromBeforeTheSheetAreHeldToItsMinimum() {
        Customer mill = office.customer("456").since("2020-12-01").history("2020-12", "2021-02", "15000", "2500.00");

        // 3 × 225.78 was paid, and 3,801.60 is more than that over.
        assertThat(mill.uses("30000").billed().amount("minimum")).isEqualTo("-677.34");
    }

    @Test
    void aShortOldBillCountsItsShareOfTheMinimum() {
        Customer mill = office.customer("456")
                .since("2021-02-14")
                .oldBill(YearMonth.of(2021, 2), Rows.period("2021-02-14", "2021-03-01"), "5000", "944.50");

        // 2,725.78 × 15/30 − 944.50
        assertThat(mill.uses("30000").billed().amount("minimum")).isEqualTo("-418.39");
    }

    @Test
    void everyBillNeedsTheYearSoFar() {
        Customer mill = office.customer("456").since("2021-01-01").uses("30000");

        assertThat(mill.billed().exception("missing_history")).contains("on record for 2021-02.");
        assertThat(mill.history("2021-02", "2021-02", "15000").billed().exception("missing_base_revenue"))
                .contains("2021-02");
    }
}
