package gasbill.billing;

import static gasbill.billing.tariff.RiderRate.Unit.PER_THERM;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.GasDay;
import gasbill.billing.journal.Totals;
import gasbill.billing.result.Bill;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Restating closed months. On 410, 50 therms cost 44.03, 100 cost 77.57 and 200 cost 144.63. */
class CorrectionTest {
    private final Office office = new Office("2021-03");

    @Test
    void aCorrectionCreditsTheOldInvoiceAndRebills() {
        Customer home = office.customer("410").uses("200");
        office.nextMonth();

        Billed billed = home.uses("100").corrects("2021-03", "100").billed();

        assertThat(billed.totals())
                .containsExactly(
                        "2021-04-A1-SV 77.57", "2021-04-A1-CR-2021-03-SV -144.63", "2021-04-A1-RB-2021-03-SV 77.57");
        assertThat(billed.invoices())
                .extracting(invoice -> invoice.kind().code() + " " + invoice.therms())
                .containsExactly("service 100", "credit -200", "rebill 100");
        assertThat(billed.amountDue()).isEqualTo("155.14");
        assertThat(billed.flags()).containsExactly("corrected");
        assertThat(billed.flag("corrected")).isEqualTo("2021-03 was restated by -$67.06: Misread meter");
    }

    @Test
    void aRebillKeepsTheRatesTaxAndAccountOfItsTime() {
        office.market.tax("OR", "2020-01-01", "10");
        Customer home = office.customer("410").uses("200");
        office.nextMonth();
        office.market.tax("OR", "2020-01-01", "20").rider("461", "410", "2021-01-01", "1.00", PER_THERM);

        Billed billed = home.taxExempt()
                .livesIn("Elsewhere", "OR")
                .uses("0")
                .corrects("2021-03", "100")
                .billed();

        // 144.63 + 14.46, and 77.57 + 7.76
        assertThat(billed.totals()).endsWith("2021-04-A1-CR-2021-03-SV -159.09", "2021-04-A1-RB-2021-03-SV 85.33");
        assertThat(office.totals().by(Totals.Measure.TAX, Totals.Key::detail)).containsOnlyKeys("MILL TOWN");
    }

    @Test
    void eachInvoicesTaxGoesToTheCityOfItsOwnMonth() {
        office.market.tax("OR", "2020-01-01", "10");
        Customer home = office.customer("410").livesIn("Elsewhere", "OR").uses("200");
        office.nextMonth();

        home.livesIn("Mill Town", "OR").uses("100").corrects("2021-03", "100");

        // April's 77.57 alone is taxed.
        assertThat(office.totals().by(Totals.Measure.TAX, Totals.Key::detail))
                .isEqualTo(Map.of("MILL TOWN", new BigDecimal("7.76")));
    }

    @Test
    void aCorrectionTakesOnlyItsOwnPeriodsGasDaysAndAStrayOneIsStillFlagged() {
        Customer plant = office.customer("425").nominatesAndUses("100", "100");
        office.nextMonth();

        Billed billed = plant.nominatesAndUses("100", "100")
                .corrects("2021-03", "98")
                .day("2021-03-01", "100", "98")
                .day("2021-06-01", "5", "5")
                .billed();

        assertThat(billed.flag("gas_day_outside_period")).contains("2021-06-01");
        assertThat(billed.bill().restatements().get(0).input().all(GasDay.class))
                .hasSize(31);
    }

    @Test
    void aSecondCorrectionCreditsTheFirstRebill() {
        Customer home = office.customer("410").uses("200");
        office.nextMonth();
        home.uses("100").corrects("2021-03", "100");
        office.nextMonth();

        Billed billed = home.uses("100").corrects("2021-03", "50").billed();

        assertThat(billed.totals())
                .containsExactly(
                        "2021-05-A1-SV 77.57", "2021-05-A1-CR-2021-03-SV -77.57", "2021-05-A1-RB-2021-03-SV 44.03");
        assertThat(billed.amountDue()).isEqualTo("199.17");
        assertThat(billed.flags()).containsExactly("corrected");
    }

    @Test
    void aMisdatedReadIsCorrectedOnBothOfItsSides() {
        Customer home = office.customer("410").uses("100");
        office.nextMonth();
        home.uses("100");
        office.nextMonth();
        home.uses("100").corrects("2021-03", Rows.period("2021-03-01", "2021-04-03"), "100");

        assertThat(home.billed().exception("already_billed")).contains("Restating 2021-04", "folder of 2021-05");
        home.corrects("2021-04", Rows.period("2021-04-03", "2021-05-01"), "100");
        assertThat(home.billed().invoices()).hasSize(5);
        assertThat(home.billed().amountDue()).isEqualTo("232.71");
    }

    @Test
    void aCorrectionThatChangesNothingIssuesNothing() {
        Customer home = office.customer("410").until("2021-04-01").uses("100");
        office.nextMonth();

        assertThat(home.corrects("2021-03", "100").billed().status()).isEqualTo(Bill.Status.IDLE);
        assertThat(home.clearMonth().corrects("2021-03", "50").billed().status())
                .isEqualTo(Bill.Status.BILLED);
    }

    @Test
    void anAnnualMinimumIsTruedUp() {
        Customer kiln = office.customer("440")
                .since("2020-05-01")
                .history("2020-05", "2021-02", "4000")
                .uses("4000");
        office.nextMonth();
        kiln.uses("4000");
        office.nextMonth();

        // 2,000 therms short become 500.
        assertThat(kiln.uses("4000").corrects("2021-03", "5500").billed().amounts("annual_minimum"))
                .containsExactly("-229.36", "57.34");
    }

    @Test
    void anImbalanceAndItsChargeAreTruedUp() {
        Customer mill = office.customer("425").nominatesAndUses("10000", "9200");
        for (int month = 0; month < 3; month++) {
            office.nextMonth();
            mill.uses("10000");
        }

        assertThat(mill.corrects("2021-03", "9900").billed().exception("days_do_not_add_up"))
                .contains("corrections.csv", "Restating 2021-03");
        Billed billed = mill.day("2021-03-01", "10000", "9900").billed();
        assertThat(billed.amounts("imbalance")).containsExactly("-300.00"); // May's
        assertThat(billed.imbalance().cumulative()).isEqualTo(therms("100"));
        assertThat(billed.flags()).containsExactly("corrected");
    }

    @Test
    void theAccountsOwnSwitchingShareIsTruedUp() {
        office.market.deferredCost("OR", "2021-03", "1000.00", "10000");
        Customer mill = office.customer("424").movesTo("425", "2021-04-01").uses("4000");
        office.nextMonth();
        mill.uses("4000");
        office.nextMonth();

        assertThat(mill.uses("4000").corrects("2021-03", "3000").billed().amounts("switching"))
                .containsExactly("-400.00", "300.00");
    }

    @Test
    void aMissedMonthIsBilledWithTheAccountAsItNowStands() {
        Customer home =
                office.customer("410").livesIn("Mill Town", "WA").uses("100").isCharged("5.00");
        office.nextMonth();

        Billed billed = home.livesIn("Mill Town", "OR")
                .uses("100")
                .corrects("2021-03", "50")
                .billed();

        assertThat(billed.totals()).containsExactly("2021-04-A1-SV 77.57", "2021-04-A1-RB-2021-03-SV 49.03");
        assertThat(billed.flags()).containsExactly("corrected");
    }

    @Test
    void anAccountThatWasLeftOutAltogetherCanBeBilledLater() {
        office.nextMonth();

        assertThat(office.customer("410")
                        .uses("100")
                        .corrects("2021-03", "50")
                        .billed()
                        .total())
                .isEqualTo("121.60");
    }

    @Test
    void historySuppliedInPartsIsKeptInOrderOfMonth() {
        Customer home =
                office.customer("410").history("2021-01", "2021-01", "90").uses("50");
        office.nextMonth();
        home.withoutHistory().history("2021-02", "2021-02", "80").uses("50");

        assertThat(home.billed().bill().input().history())
                .extracting(row -> row.month().toString())
                .containsExactly("2021-01", "2021-02");
    }

    @Test
    void aMissedYearEndTakesTheHistorySuppliedSince() {
        Customer kiln = office.customer("440").since("2019-04-01").uses("5000");
        office.nextMonth();
        kiln.uses("5000");
        office.nextMonth();

        kiln.history("2020-04", "2021-02", "4000").uses("5000").corrects("2021-03", "5000");

        assertThat(kiln.billed().amount("annual_minimum")).isEqualTo("114.68");
    }

    @Test
    void aMissedMonthTakesTheBaseRevenueSuppliedSince() {
        Customer mill = office.customer("456")
                .since("2021-02-01")
                .history("2021-02", "2021-02", "15000")
                .uses("30000");
        office.nextMonth();

        mill.history("2021-02", "2021-02", "15000", "2500.00").uses("30000").corrects("2021-03", "30000");

        assertThat(mill.billed().amounts("minimum")).containsExactly("-225.78");
    }

    @Test
    void aMonthHeldForWantOfRatesTakesTheEarlierOnesAddedSince() {
        Customer home = office.customer("410").uses("2021-01-01", "2021-03-02", "100");
        office.nextMonth();
        office.market
                .tariff(
                        "{schedule: \"410\", versions: [{effective: 2020-01-01, blocks: [{rate: 0.60}], riders: [\"475\"]}]}")
                .rider("475", "410", "2020-01-01", "0.04", PER_THERM);

        Billed billed = home.uses("2021-03-02", "2021-04-02", "0")
                .corrects("2021-03", Rows.period("2021-01-01", "2021-03-02"), "100")
                .billed();

        // 15 and 45 of 60 days: 60.00 / 4 and 67.642 × 3/4; 4.00 / 4 and −0.573 × 3/4
        assertThat(billed.amounts("base")).containsExactly("15.00", "50.73");
        assertThat(billed.amounts("rider_475")).containsExactly("1.00", "-0.43");
    }

    @Test
    void aCorrectionIsAskedForAgainHoweverLongTheAccountWasHeld() {
        Customer home = office.customer("410").uses("200");
        office.nextMonth();
        home.uses("100").corrects("2021-03", "100").withBadRow();
        for (int months = 0; months < 3; months++) {
            office.nextMonth();
            home.uses("100").withBadRow();
        }
        office.nextMonth();

        assertThat(home.uses("100").billed().flag("correction_not_applied"))
                .contains("of 2021-03 was given in 2021-04");
    }

    @Test
    void aCorrectionGivenWhileTheAccountWasHeldIsAskedForAgain() {
        Customer home = office.customer("410").uses("200");
        office.nextMonth();
        home.uses("100").corrects("2021-03", "100").withBadRow();
        office.nextMonth();

        assertThat(home.uses("100").billed().flag("correction_not_applied")).contains("of 2021-03", "in 2021-04");
        assertThat(home.corrects("2021-03", "100").billed().flags()).doesNotContain("correction_not_applied");
        office.nextMonth();
        assertThat(home.uses("100").billed().flags()).doesNotContain("correction_not_applied");
    }

    @ParameterizedTest
    @CsvSource({
        "2021-02, before the first month that Gasbill billed",
        "2021-03, not a closed month",
        "2021-04, not a closed month"
    })
    void onlyOurOwnClosedMonthsCanBeRestated(String month, String cause) {
        assertThat(office.customer("410")
                        .uses("100")
                        .corrects(month, "50")
                        .billed()
                        .exception("correction_month"))
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, bill date, therms in place of 1,000 from 2021-03-01, the limit passed
            410, 2023-03-01, 1001,
            410, 2023-03-02, 1001, collects $0.02 for days before 2021-03-02
            410, 2024-03-01,  999,
            410, 2024-03-02,  999, refunds $0.02 for days before 2021-03-02
            410, 2024-03-02, 1000,
            122, 2024-03-02,  999,
            """)
    void oregonAllowsTwoYearsToCollectAndThreeToRefund(String schedule, String billDate, String used, String limit) {
        Customer customer = office.customer(schedule).until("2021-04-01").uses("1000");
        office.nextMonth();
        office.billOn(billDate);

        Billed billed = customer.corrects("2021-03", used).billed();

        if (limit == null) {
            assertThat(billed.flags()).contains("corrected").doesNotContain("correction_beyond_limit");
        } else {
            assertThat(billed.flag("correction_beyond_limit")).contains(limit);
        }
    }
}
