package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.PastBill;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Therms;
import gasbill.store.legacy.Version1Month;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A home pays 44.03 for 50 therms. */
class AfterRelease1Test {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aBalanceIsAgedFromTheStoredStatements() {
        home.openingBalance("10.00");
        office.billMonths(2, () -> home.uses("50"));
        office.forgetWhatRelease1Lacked();
        Billed may = home.uses("50").billed();

        assertThat(may.pastDue()).isEqualTo("98.06");
        assertThat(may.aging())
                .containsExactly("CURRENT 44.03", "DAYS_31_60 44.03", "DAYS_61_90 44.03", "OVER_90 10.00");
    }

    @Test
    void aStatementThatIsNotYetDueLeavesOnlyTheOlderOnesPastDue() {
        office.billMonths(6, () -> home.uses("50"));
        office.forgetWhatRelease1Lacked();
        office.billOn("2021-09-15");

        assertThat(home.uses("50").billed().pastDue()).isEqualTo("220.15");
    }

    @Test
    void readsAreRecalledBackToTheLastActualOne() {
        home.with(MeterRow.of("M", "2021-03", 1000, 1050).row());
        office.nextMonth();
        home.with(MeterRow.of("M", "2021-04", 1050, 1150).estimated().row());
        office.nextMonth();
        home.with(MeterRow.of("M", "2021-05", 1150, 1250).estimated().row());
        office.nextMonth();
        office.forgetWhatRelease1Lacked();

        // The 92 units since March fall 31, 30 and 31.
        assertThat(home.with(MeterRow.of("M", "2021-06", 1250, 1142).row())
                        .billed()
                        .gas())
                .containsExactly(
                        "service 2021-06 31",
                        "credit 2021-04 -100",
                        "rebill 2021-04 31",
                        "credit 2021-05 -100",
                        "rebill 2021-05 30");
    }

    @Test
    void aBillThatFollowsOnStandsForTheMonthsBetween() {
        List<PastBill> bills =
                List.of(bill("2021-01", "2020-12-15"), bill("2021-04", "2021-01-15"), bill("2021-06", "2021-05-15"));

        assertThat(Version1Month.withSkippedMonths(bills))
                .extracting(bill -> bill.skipped().toString())
                .containsExactly("[]", "[2021-02, 2021-03]", "[]");
    }

    private static PastBill bill(String month, String start) {
        return new PastBill(
                YearMonth.parse(month),
                new BillingPeriod(LocalDate.parse(start), YearMonth.parse(month).atDay(15)),
                "410",
                Therms.ZERO,
                Therms.ZERO,
                null,
                null,
                false);
    }
}
