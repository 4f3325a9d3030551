package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import gasbill.billing.value.BillingPeriod;
import java.time.LocalDate;
import java.time.YearMonth;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reads that come after the statement of March 5 was issued. A therm costs 0.67642 − 0.00573, and a meter 10.50 a month. */
class LateReadTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410").inCycle("01");

    @BeforeEach
    void billOnTheFifth() {
        office.market.cycle("01", "2021-03-02", "2021-03-05").settings("final-bill-days: 1");
    }

    /** Two meters for 20 days and 80 therms cost 14.00 + 54.11 − 0.46. */
    @Test
    void eachMeterResumesAtItsOwnLastRead() {
        Billed billed = leavesTwoMeters().billed();
        assertThat(billed.totals()).containsExactly("2021-03-A1-SV 88.07", "2021-03-A1-SV2 67.65");
        assertThat(billed.flags()).isEmpty();
    }

    /** With 90 therms it is 14.00 + 60.88 − 0.52. */
    @Test
    void correctingSuchASecondBillLeavesTheFirst() {
        leavesTwoMeters();
        goOnToApril();
        home.with(ofMarch(Rows.read("M1", "2021-03-01", "2021-03-22", 50, 100)))
                .with(ofMarch(Rows.read("M2", "2021-03-02", "2021-03-22", 50, 90)));
        assertThat(home.billed().totals())
                .containsExactly("2021-04-A1-CR-2021-03-SV2 -67.65", "2021-04-A1-RB-2021-03-SV2 74.36");
    }

    /** 60 therms cost 10.50 + 40.59 − 0.34. In 20 days, 40 cost 7.00 + 27.06 − 0.23, and 30 cost 7.00 + 20.29 − 0.17. */
    @Test
    void aCorrectedReadCarriesIntoTheSecondBill() {
        home.with(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 50));
        office.issue();
        home.until("2021-03-22").with(Rows.read("M1", "2021-03-02", "2021-03-22", 50, 90));
        goOnToApril();
        assertThat(home.with(ofMarch(Rows.read("M1", "2021-02-01", "2021-03-02", 0, 60)))
                        .billed()
                        .totals())
                .containsExactlyInAnyOrder(
                        "2021-04-A1-CR-2021-03-SV -44.03",
                        "2021-04-A1-CR-2021-03-SV2 -33.83",
                        "2021-04-A1-RB-2021-03-SV 50.75",
                        "2021-04-A1-RB-2021-03-SV2 27.12");
    }

    @Test
    void aReadThatACorrectionHasBilledWaitsNoLonger() {
        home.uses("2021-02-01", "2021-03-02", "50");
        office.issue();
        home.uses("2021-03-02", "2021-03-05", "10");
        goOnToApril();
        home.corrects("2021-03", new BillingPeriod(LocalDate.parse("2021-02-01"), LocalDate.parse("2021-03-05")), "60");
        assertThat(home.uses("2021-03-05", "2021-04-01", "50").billed().totals())
                .containsExactly(
                        "2021-04-A1-SV 44.03", "2021-04-A1-CR-2021-03-SV -44.03", "2021-04-A1-RB-2021-03-SV 50.75");
    }

    @Test
    void aMonthThatWasTooShortToEstimateIsNotEstimatedByACorrection() {
        office.market.settings("estimate-missing-reads: true");
        home.uses("2021-02-20", "2021-03-20", "50");
        goOnToApril();
        assertThat(home.isCharged("10").billed().totals()).containsExactly("2021-04-A1-OT 10.00");
        office.nextMonth();
        office.market.cycle("01", "2021-05-01", "2021-05-05");
        home.corrects("2021-03", new BillingPeriod(LocalDate.parse("2021-02-05"), LocalDate.parse("2021-03-05")), "60");
        assertThat(home.uses("2021-03-05", "2021-05-01", "90").billed().totals())
                .noneMatch(total -> total.contains("-2021-04-"));
    }

    private Customer leavesTwoMeters() {
        home.with(Rows.read("M1", "2021-02-01", "2021-03-01", 0, 50))
                .with(Rows.read("M2", "2021-02-01", "2021-03-02", 0, 50));
        office.issue();
        return home.until("2021-03-22")
                .with(Rows.read("M1", "2021-03-01", "2021-03-22", 50, 90))
                .with(Rows.read("M2", "2021-03-02", "2021-03-22", 50, 90));
    }

    private static Correction ofMarch(Usage row) {
        return new Correction(YearMonth.of(2021, 3), "Misread", row);
    }

    private void goOnToApril() {
        office.issue();
        office.nextMonth();
        office.market.cycle("01", "2021-04-01", "2021-04-05");
    }
}
