package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.BillingPeriod;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;

class SettledYearTest {
    /** Schedule 440's year ends with February, and 2,000 therms short at 0.11468 cost 229.36. */
    @Test
    void aFinalBillInTheSameMonthDoesNotSettleTheYearAgain() {
        Office february = new Office("2022-02");
        february.market.cycle("1", "2022-02-05", "2022-02-08").settings("final-bill-days: 1");
        Customer mill = february.customer("440").inCycle("1");
        for (YearMonth month = YearMonth.of(2021, 3); month.isBefore(february.month()); month = month.plusMonths(1)) {
            mill.oldBill(month, new BillingPeriod(month.minusMonths(1).atDay(5), month.atDay(5)), "4000", null);
        }
        mill.uses("2022-01-05", "2022-02-05", "4000");
        february.issue();

        Billed both =
                mill.until("2022-02-20").uses("2022-02-05", "2022-02-20", "100").billed();

        assertThat(both.gas()).containsExactly("service 2022-02 4000", "service 2022-02 100");
        assertThat(both.amounts("annual_minimum")).containsExactly("229.36");
    }
}
