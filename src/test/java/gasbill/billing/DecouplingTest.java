package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.Activity;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Schedule 475's balancing accounts. Baselines are illustrative. */
class DecouplingTest {
    private final Office office = new Office("2021-03");

    /** Customers, opening, allowed, actual, deferral, amortization, interest and closing. */
    private String entry() {
        Accrual entry = office.accruals().get(0);
        return Stream.of(
                        entry.billed().customers(),
                        entry.opening(),
                        entry.allowed(),
                        entry.billed().actual(),
                        entry.deferral(),
                        entry.billed().amortization(),
                        entry.interest(),
                        entry.closing())
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
    }

    @Test
    void theDeferralIsAllowedLessActualAndTheBalanceEarnsInterest() {
        office.market
                .baseline("1", "2021-03", "56.1858", "6", "1000.00")
                .baseline("1", "2021-04", "30", "12", "9999.00");
        office.customer("410").uses("100");
        office.customer("410").uses("50");
        office.customer("410");

        // Allowed 2 × 56.1858; actual 67.64 + 33.82; riders −0.57 − 0.29; interest (1,000.00 + 11.77 / 2) × 0.5%
        assertThat(entry()).isEqualTo("2 1000.00 112.37 101.46 10.91 -0.86 5.03 1016.80");
        office.nextMonth();
        // No one is billed, and only the first month's opening balance counts.
        assertThat(entry()).isEqualTo("0 1016.80 0.00 0.00 0.00 0.00 10.17 1026.97");
    }

    @Test
    void groupTwoHasSixSchedulesAndCountsAnAccountOnce() {
        office.market.baseline("2", "2021-03", "100", "0", "0").baseline("1", "2021-03", "50", "0", "0");
        Stream.of("410", "420", "424", "439", "440", "444", "456", "116", "122", "132")
                .forEach(schedule -> office.customer(schedule).uses("1000"));
        office.customer("425").buysDaily("100", "420").uses("1100");

        // Base 631.15 + 138.32 + 114.68 + 114.68 + 172.41 + (138.32 + 63.12); riders 6 × −34.68 − 3.47
        assertThat(office.accruals())
                .extracting(Accrual::billed)
                .containsExactly(
                        new Activity(1, dollars("676.42"), dollars("-5.73")),
                        new Activity(6, dollars("1372.68"), dollars("-211.55")));
    }

    @Test
    void eachGroupCarriesItsOwnBalance() {
        office.market.baseline("1", "2021-03", "50", "12", "100.00");
        office.market.baseline("2", "2021-03", "700", "12", "-2000.00");
        office.nextMonth();
        office.market.baseline("1", "2021-04", "50", "0", "0");
        office.market.baseline("2", "2021-04", "700", "0", "0");

        // 1% of interest in March, and none in April
        assertThat(office.accruals())
                .extracting(Accrual::closing)
                .containsExactly(dollars("101.00"), dollars("-2020.00"));
    }

    @Test
    void aCorrectionTruesUpTheDeferralAndItsInterest() {
        office.market.baseline("2", "2021-03", "700", "12", "0").baseline("2", "2021-04", "700", "12", "0");
        Customer shop = office.customer("420").uses("2000");
        assertThat(entry()).isEqualTo("1 0.00 700.00 1262.30 -562.30 -69.36 -2.46 -495.40");
        office.nextMonth();
        office.market.baseline("2", "2021-03", "999", "99", "0");
        shop.uses("1000").corrects("2021-03", "1000");

        // At 1,000 therms each month moves the balance by 700.00 − 631.15 + 34.68 = 103.53, with interest of 0.52 and
        // then 1.56. April books those and takes back the −2.46. A closed month keeps its baseline.
        assertThat(entry()).isEqualTo("1 -495.40 700.00 0.00 700.00 0.00 4.54 209.14");
    }

    @Test
    void aMissedMonthAddsItsCustomerAtThatMonthsAllowance() {
        office.market
                .baseline("2", "2021-03", "900", "0", "0")
                .baseline("2", "2021-04", "700", "0", "0")
                .baseline("2", "2021-05", "500", "0", "0");
        Customer shop = office.customer("420");
        office.nextMonth();
        shop.uses("1000").corrects("2021-03", "1000");

        assertThat(entry()).isEqualTo("2 0.00 1600.00 1262.30 337.70 -69.36 0.00 407.06");
        office.nextMonth();
        assertThat(entry()).isEqualTo("0 407.06 0.00 0.00 0.00 0.00 0.00 407.06");
    }

    @Test
    void aMissedMonthCountsEvenIfItsGroupHadNoBaselineThen() {
        Customer shop = office.customer("420");
        office.nextMonth();
        office.market
                .baseline("2", "2021-02", "1", "12", "0")
                .baseline("2", "2021-03", "900", "0", "0")
                .baseline("1", "2021-03", "5", "0", "0")
                .baseline("2", "2021-04", "700", "0", "100.00");
        shop.uses("1000").corrects("2021-03", "1000");

        assertThat(entry()).isEqualTo("2 100.00 1600.00 1262.30 337.70 -69.36 0.00 507.06");
    }
}
