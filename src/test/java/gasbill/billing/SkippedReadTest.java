package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import org.junit.jupiter.api.Test;

/** A month with no read, and the longer bill that then stands for it. */
class SkippedReadTest {

    private final Office office = new Office("2021-03");

    @Test
    void decouplingCountsTheCustomerAtTheSkippedMonthsRevenueAndACreditTakesThatBack() {
        office.market
                .baseline("1", "2021-03", "60", "0", "0")
                .baseline("1", "2021-04", "45", "0", "0")
                .baseline("1", "2021-05", "30", "0", "0")
                .baseline("1", "2021-06", "20", "0", "0");
        Customer home = office.customer("410");
        office.billMonths(1, () -> home.uses("100"));
        office.nextMonth();
        home.uses("2021-04-01", "2021-06-01", "100");

        assertThat(office.accruals().get(0).allowed()).isEqualTo(dollars("75.00"));
        assertThat(office.accruals().get(0).billed().customers()).isEqualTo(2);
        office.nextMonth();
        home.until("2021-04-01").cancels("2021-05", "2021-05");
        assertThat(office.accruals().get(0).allowed()).isEqualTo(dollars("-75.00"));
    }

    @Test
    void aBillThatLeavesAGapStandsForItsOwnMonthAlone() {
        office.market.baseline("1", "2021-05", "30", "0", "0");
        Customer home = office.customer("410");
        office.billMonths(1, () -> home.uses("100"));
        office.nextMonth();

        assertThat(home.uses("100").billed().invoices().get(0).skipped()).isEmpty();
        assertThat(home.without(Usage.class)
                        .uses("2021-04-01", "2021-06-01", "100")
                        .billed()
                        .exception("missing_baseline"))
                .contains("also covers 2021-04");
    }

    /** Schedule 440's contract year runs from March to February, and asks for 50,000 therms at 0.11468. */
    @Test
    void aContractYearCountsTheMonthAsBilled() {
        Customer mill = office.customer("440");
        office.billMonths(9, () -> mill.uses("4000"));
        office.nextMonth();
        office.billMonths(1, () -> mill.uses("2021-12-01", "2022-02-01", "8000"));

        assertThat(mill.uses("4000").billed().amount("annual_minimum")).isEqualTo("229.36");
    }

    @Test
    void aBillThatStandsForTheYearsLastMonthSettlesThatYearOnItsShare() {
        Customer mill = office.customer("440");
        office.billMonths(11, () -> mill.uses("4000"));
        office.nextMonth();

        assertThat(mill.uses("2022-02-01", "2022-04-01", "10000").billed().amount("annual_minimum"))
                .isEqualTo("114.68");
        office.nextMonth();
        assertThat(mill.uses("4000").billed().progress().reached()).isEqualByComparingTo("9000");
    }

    @Test
    void aLevelPlanSharesTheLongBillEqually() {
        Customer home = office.customer("410")
                .history("2020-03", "2021-02", "100")
                .joins(Program.Kind.LEVEL_PLAN, "2021-04", null, null);
        office.nextMonth();

        // Twelve bills of 77.57, for 100 therms each.
        assertThat(home.uses("2021-03-01", "2021-05-01", "200").billed().planAmount())
                .isEqualTo("78.00");
    }

    @Test
    void aFirstBillStandsForASkippedMonthOnlyIfItCoversAllOfIt() {
        Customer home = office.customer("410");
        Customer shop = office.customer("410");
        office.nextMonth();
        home.uses("2021-03-01", "2021-04-20", "100");
        shop.uses("2021-03-02", "2021-04-20", "100");

        assertThat(home.billed().invoices().get(0).skipped()).singleElement().hasToString("2021-03");
        assertThat(shop.billed().invoices().get(0).skipped()).isEmpty();
    }
}
