package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.MailingAddress;
import gasbill.billing.tariff.RiderRate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bills that are possible but unusual, at the default thresholds. April, June and November all have 30 days. */
class ReviewFlagsTest {
    private final Office office = new Office("2021-06");

    private Customer lastUsed(String quantity) {
        return office.customer("420")
                .oldBill(YearMonth.of(2021, 5), Rows.period("2021-05-02", "2021-06-01"), quantity, null);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # last bill, this one, flagged: beyond three times, and at least 50 therms apart
            100, 300, false
            100, 301, true
            300, 100, false
            301, 100, true
             10,  59, false
             10,  60, true
            """)
    void useFarFromTheLastBillIsFlagged(String before, String now, boolean flagged) {
        assertThat(lastUsed(before).uses(now).billed().flags()).isEqualTo(flagged ? List.of("unusual_use") : List.of());
    }

    @Test
    void useLikeTheSameMonthLastYearIsTheTurnOfTheSeason() {
        assertThat(lastUsed("400")
                        .history("2020-06", "2020-06", "90")
                        .uses("100")
                        .billed()
                        .flags())
                .isEmpty();
        assertThat(lastUsed("20")
                        .history("2020-06", "2020-06", "90")
                        .uses("100")
                        .billed()
                        .flags())
                .isEmpty();
    }

    @Test
    void historyIsComparedByTheDay() {
        Billed billed = lastUsed("300").uses("2021-06-01", "2021-06-06", "400").billed();

        assertThat(billed.flag("unusual_use")).isEqualTo("Used 400 therms, where its history suggests about 50.");
    }

    @Test
    void anAmountFarFromEveryPastBillIsFlagged() {
        Customer shop = office.customer("420").uses("100");
        office.nextMonth();
        office.market.rider("461", "420", "2021-07-01", "25.00", RiderRate.Unit.PER_THERM);

        // 17.00 + 63.12 − 3.47 = 76.65, and now 2,500.00 more
        assertThat(shop.uses("2021-07-01", "2021-07-31", "100").billed().flag("unusual_amount"))
                .isEqualTo("Billed $2,576.65, where its history suggests about $76.65.");
    }

    @Test
    void anAmountIsNotComparedWithBillsOnAnotherSchedule() {
        Customer shop = office.customer("420").movesTo("424", "2021-07-01").uses("5000");
        office.nextMonth();

        // 573.20 after 2,999.35
        assertThat(shop.uses("5000").billed().flags()).isEmpty();
    }

    @Test
    void zeroUseIsFlagged() {
        assertThat(lastUsed("100").uses("0").billed().flags()).containsExactly("zero_use");
    }

    @Test
    void theSecondEstimateInARowIsFlagged() {
        Customer home = office.customer("410");
        List<Boolean> flagged = new ArrayList<>();
        for (char read : "EAEEEA".toCharArray()) {
            Billed billed = (read == 'E' ? home.with(Rows.estimate(office.month(), "47")) : home.uses("47")).billed();
            flagged.add(billed.flags().contains("repeated_estimates"));
            office.nextMonth();
        }

        assertThat(flagged).containsExactly(false, false, false, true, true, false);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, fee, flag. 100 therms cost 77.57 on 410 and 76.65 on 420.
            410,   -77.57,
            410,   -77.58, credit_bill
            410,  1422.43,
            410,  1422.44, large_bill
            420, 99923.35,
            420, 99923.36, large_bill
            """)
    void aCreditOrAVeryLargeBillIsFlagged(String schedule, String fee, String flag) {
        assertThat(office.customer(schedule).uses("100").isCharged(fee).billed().flags())
                .isEqualTo(flag == null ? List.of() : List.of(flag));
    }

    @ParameterizedTest
    @CsvSource({
        "444, 2021-11, 2022-03, false",
        "444, 2021-10, 2022-03, true",
        "444, 2021-11, 2022-04, true",
        "420, 2021-11, 2022-03, true"
    })
    void aSeasonalAccountsWinterIsNoGap(String schedule, String last, String month, boolean flagged) {
        Customer dryer = new Office(month).customer(schedule).history(last, last, "5000");

        assertThat(dryer.uses("5000").billed().flags().contains("gap")).isEqualTo(flagged);
    }

    @Test
    void aGapSinceTheLastBillIsFlagged() {
        assertThat(lastUsed("100")
                        .uses("2021-06-02", "2021-07-01", "100")
                        .billed()
                        .flag("gap"))
                .contains("2021-06-01 to 2021-06-02");
    }

    @ParameterizedTest
    @CsvSource({"2021-06-01, 2021-07-01, false", "2021-06-02, 2021-07-01, true", "2021-06-01, 2021-06-30, true"})
    void aPeriodPartlyOutsideServiceIsFlagged(String since, String until, boolean flagged) {
        assertThat(office.customer("410")
                        .since(since)
                        .until(until)
                        .uses("47")
                        .billed()
                        .flags()
                        .contains("beyond_service"))
                .isEqualTo(flagged);
    }

    @ParameterizedTest
    @CsvSource({"2021-04-30, true", "2021-05-01, false", "2021-07-31, false", "2021-08-01, true"})
    void aPeriodFarFromItsMonthIsFlagged(String end, boolean flagged) {
        assertThat(office.customer("410")
                        .uses("2021-04-01", end, "47")
                        .billed()
                        .flags()
                        .contains("period_far_from_month"))
                .isEqualTo(flagged);
    }

    @Test
    void aMailingAddressWithNoCityIsFlaggedWithTheRemedy() {
        Billed billed = office.customer("420")
                .mailedTo(new MailingAddress("", "PO Box 7", "", "OR", "97501", ""))
                .uses("100")
                .billed();

        assertThat(billed.flag("unusable_mailing_address"))
                .contains("goes to the service address, because mail_city is empty. Correct accounts.csv");
    }

    @Test
    void aMailingAddressInAnotherStateChangesNoChargeAndRaisesNoFlag() {
        Billed away = office.customer("420")
                .mailedTo(new MailingAddress("", "PO Box 7", "Spokane", "WA", "99201", ""))
                .uses("100")
                .billed();

        assertThat(away.flags()).isEmpty();
        assertThat(away.account().balance().newCharges())
                .isEqualTo(office.customer("420")
                        .uses("100")
                        .billed()
                        .account()
                        .balance()
                        .newCharges());
    }

    @ParameterizedTest
    @CsvSource({"NEW, 230, true", "NEW, 220, false", "NEW, 50, true", "NEW, 60, false", "M, 230, false"})
    void aNewMetersFirstBillIsFlaggedOverTwiceOrUnderHalfTheLast(String meter, int used, boolean flagged) {
        Office month = new Office("2021-03");
        // 100 therms in 28 days suggest 110.7 in 31.
        Customer home = month.customer("410").reads("M", 0, 100);
        month.nextMonth();

        assertThat(home.reads(meter, 100, 100 + used).billed().flags().contains("unusual_use"))
                .isEqualTo(flagged);
    }
}
