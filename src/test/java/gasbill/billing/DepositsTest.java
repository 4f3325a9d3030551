package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A month of 50 therms on schedule 410 is $44.03, and is billed on the first of the next. At 3.65%, $200 earns two cents a day. */
class DepositsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").uses("50");

    @BeforeEach
    void payInterest() {
        office.market.depositRate("2020-01-01", "3.65");
    }

    @Test
    void aDepositIsAskedForWithTheBillAndIsNeitherRevenueNorPastDue() {
        Billed march = home.adjusted(Adjustment.Kind.DEPOSIT, "200").billed();

        assertThat(march.total()).isEqualTo("44.03");
        assertThat(march.amountDue()).isEqualTo("244.03");
        assertThat(march.pastDue()).isEqualTo("0.00");
        assertThat(held()).isEqualTo("200.00");
    }

    @Test
    void paymentsGoToTheDepositFirstAndAnUnpaidOneDrawsNoLateCharge() {
        office.market.lateCharge("2020-01-01", "2", "0");
        home.adjusted(Adjustment.Kind.DEPOSIT, "200").billed();
        office.nextMonth();
        Billed april = home.uses("50").pays("150").billed();

        assertThat(april.pastDue()).isEqualTo("94.03");
        // $50 of it is the deposit, which leaves 2% of $44.03.
        assertThat(april.amount("late_charge")).isEqualTo("0.88");
    }

    @ParameterizedTest
    @CsvSource({"2020-04-02, 44.03, 200.00", "2020-04-01, -163.27, 0.00", "2020-03-22, -163.47, 0.00"})
    void aHomeGetsItsDepositBackWithInterestAfterAGoodYear(String since, String due, String held) {
        assertThat(home.openingDeposit("200", since).billed().amountDue()).isEqualTo(due);
        assertThat(held()).isEqualTo(held);
    }

    @Test
    void interestFollowsEachDaysRateAndIsRoundedOnce() {
        office.market.depositRate("2021-01-01", "1");

        // 275 days at two cents, and 90 at $2 a year, are $5.9932.
        assertThat(home.openingDeposit("200", "2020-04-01").billed().entries())
                .containsExactly("deposit_interest -5.99", "deposit_return -200.00");
    }

    @Test
    void anythingPastDueKeepsTheDepositThoughItsInterestWouldCoverIt() {
        home.openingDeposit("200", "2020-05-01").billed();
        office.nextMonth();

        assertThat(home.uses("50").pays("44.02").billed().entries()).contains("deposit_interest -7.30");
        assertThat(held()).isEqualTo("200.00");
    }

    @ParameterizedTest
    @CsvSource({"2, true, 0.00", "3, true, 200.00", "3, false, 0.00"})
    void aThirdNoticeOfDisconnectionKeepsTheDeposit(int notices, boolean disconnects, String held) {
        for (int month = 0; month < notices; month++) {
            LocalDate day = LocalDate.parse("2020-09-01").plusMonths(month);
            home.notices.add(new SentNotice(day, 1, "Notice", new Money(60_00), disconnects ? day.plusDays(20) : null));
        }
        home.openingDeposit("200", "2020-04-01");

        assertThat(held()).isEqualTo(held);
    }

    @Test
    void aBusinessGetsItsYearlyInterestAndNotItsDeposit() {
        Customer shop = office.customer("420").uses("50").openingDeposit("200", "2020-04-01");

        assertThat(shop.billed().entries()).containsExactly("deposit_interest -7.30");
    }

    @Test
    void aFinalBillReturnsTheDeposit() {
        home.openingDeposit("200", "2021-01-01").until("2021-04-01");

        assertThat(home.billed().entries()).containsExactly("deposit_interest -1.80", "deposit_return -200.00");
        assertThat(home.billed().amountDue()).isEqualTo("-157.77");
    }

    @Test
    void aTypedReturnBringsTheInterestUpToTheBillDate() {
        home.openingDeposit("200", "2021-01-01").adjusted(Adjustment.Kind.DEPOSIT_RETURN, "100");

        // 78 days at two cents up to March 20, and 12 more at one.
        assertThat(home.billed().entries()).containsExactly("deposit_return -100.00", "deposit_interest -1.68");
        assertThat(held()).isEqualTo("100.00");
    }

    @Test
    void aReturnAboveTheDepositIsNotPosted() {
        Billed march = home.openingDeposit("200", "2021-01-01")
                .adjusted(Adjustment.Kind.DEPOSIT_RETURN, "200.01")
                .billed();

        assertThat(march.exception("bad_adjustment"))
                .contains("adjustments.csv", "only $200.00 of deposit", "Correct its amount");
        assertThat(march.entries()).isEmpty();
        assertThat(held()).isEqualTo("200.00");
    }

    @Test
    void aReturnDatedBeforeTheDepositIsToldTheDepositsDate() {
        Billed march = home.openingDeposit("200", "2021-03-25")
                .adjusted(Adjustment.Kind.DEPOSIT_RETURN, "100")
                .billed();

        assertThat(march.exception("bad_adjustment"))
                .contains("$100.00 on 2021-03-20", "last credited, on 2021-03-25", "Correct its date");
        assertThat(march.entries()).isEmpty();
    }

    @Test
    void aDayWithNoRateHoldsTheAccount() {
        assertThat(home.openingDeposit("200", "2019-12-31").billed().exception("missing_deposit_rate"))
                .contains("deposit-rates.csv", "2019-12-31");
    }

    private String held() {
        return office.totals().dollars(Totals.Measure.DEPOSITS).toString();
    }
}
