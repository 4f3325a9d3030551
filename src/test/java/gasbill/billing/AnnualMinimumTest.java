package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.minimum.MinimumProgress;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Therms short of a year's requirement, on 439, 440, 132 and 122. */
class AnnualMinimumTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, March's therms after 11 × 4,000, therms short of 50,000 × 0.11468
            439, 5000, 114.68
            440, 5000, 114.68
            440, 5999,   0.11
            440, 6000,
            440, 6001,
            """)
    void theContractYearsLastBillChargesTheThermsShort(String schedule, String used, String charge) {
        Billed billed = new Office("2021-03")
                .customer(schedule)
                .since("2018-04-01")
                .history("2020-01", "2021-02", "4000")
                .uses(used)
                .billed();

        assertThat(billed.amounts("annual_minimum")).isEqualTo(charge == null ? List.of() : List.of(charge));
        assertThat(billed.flags().contains("below_eligibility")).isEqualTo(charge != null);
        assertThat(billed.progress().last()).hasToString("2021-03");
    }

    @Test
    void nothingIsChargedTheMonthBeforeOrAfterAndOldHistoryIsCarried() {
        var office = new Office("2021-03");
        Customer kiln = office.customer("440")
                .since("2020-05-01")
                .history("2020-05", "2021-02", "4000")
                .uses("4000");

        assertThat(kiln.billed().lines("annual_minimum")).isEmpty();
        assertThat(kiln.billed().flags()).isEmpty();
        assertThat(kiln.billed().progress())
                .isEqualTo(new MinimumProgress(
                        MinimumProgress.Measure.THERMS,
                        YearMonth.of(2020, 5),
                        YearMonth.of(2021, 4),
                        new BigDecimal("50000"),
                        new BigDecimal("44000"),
                        new BigDecimal("0.11468")));
        office.nextMonth();
        // 2,000 × 0.11468
        assertThat(kiln.withoutHistory().uses("4000").billed().amount("annual_minimum"))
                .isEqualTo("229.36");
        assertThat(kiln.billed().descriptions("annual_minimum"))
                .containsExactly("Annual minimum: 50,000 therms less 48,000 used");
        assertThat(kiln.billed().flag("below_eligibility"))
                .contains("48,000 therms in the 12 bills", "2020-05 to 2021-04");
        office.nextMonth();
        assertThat(kiln.uses("4000").billed().lines("annual_minimum")).isEmpty();
        assertThat(kiln.billed().progress().reached()).isEqualTo("4000");
    }

    @Test
    void aYearOfElevenBillsNeedsElevenTwelfths() {
        var office = new Office("2021-03");
        Customer opened = office.customer("440").since("2020-04-20").history("2020-05", "2021-02", "4000");
        // Its April bill began on 424, and is no part of the year.
        Customer moved = office.customer("424").movesTo("440", "2020-04-15").history("2020-04", "2021-02", "4000");

        // (50,000 × 11/12 − 44,000) × 0.11468 = 210.247
        assertThat(opened.uses("4000").billed().amount("annual_minimum")).isEqualTo("210.25");
        assertThat(moved.uses("4000").billed().amount("annual_minimum")).isEqualTo("210.25");
    }

    @Test
    void aHoleInTheYearHoldsItsLastBill() {
        Customer kiln = new Office("2021-03")
                .customer("440")
                .since("2020-04-01")
                .history("2020-06", "2020-12", "4000")
                .history("2021-02", "2021-02", "4000");

        assertThat(kiln.uses("4000").billed().exception("missing_history")).contains("on record for 2020-05, 2021-01.");
    }

    @Test
    void salesGasDoesNotCountTowardTheYear() {
        Customer kiln =
                new Office("2021-03").customer("439").since("2020-04-01").history("2020-04", "2021-02", "4000");

        assertThat(kiln.buysDaily("1000", "440").uses("6000").billed().amounts("annual_minimum"))
                .containsExactly("114.68");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # month, on 132 since, charge at 20,000 therms a month
            # (250,000 − 240,000) × 0.27544
            2021-08, 2020-03, 2754.40
            # (250,000 × 6/12 − 120,000) × 0.27544
            2021-08, 2021-03, 1377.20
            2021-07, 2020-03,    0.00
            2021-09, 2020-03,    0.00
            """)
    void theYearOf132EndsWithAugust(String month, String since, String charge) {
        Customer plant = new Office(month).customer("132").since(since + "-01").history(since, "2021-08", "20000");

        assertThat(plant.uses("20000").billed().amount("annual_minimum")).isEqualTo(charge);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # one month's therms among eleven of 4,000, and the charge at 0.38269
            # 60,000 − 48,000
            2021-01,  4000,  4592.28
            # 7 × 12,400 × 30/31 = 84,000, less 56,400
            2021-01, 12400, 10562.24
            2021-03, 12400, 10562.24
            # 7 × 12,000 = 84,000, less 56,000
            2020-11, 12000, 10715.32
            # April is no peak month: 60,000 − 56,400
            2021-04, 12400,  1377.68
            # Nor is the October before any part of the year.
            2020-10, 12400,  4592.28
            """)
    void theYearOf122NeedsSevenTimesItsWinterPeak(String month, String peak, String charge) {
        assertThat(aYearOn122(new Office("2021-10"))
                        .history(month, month, peak)
                        .billed()
                        .amount("annual_minimum"))
                .isEqualTo(charge);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 26 days are no normal month: 60,000 − 54,800
            2021-01-27,  1989.99
            # 7 × 10,800 × 30/27 = 84,000, less 54,800
            2021-01-28, 11174.55
            """)
    void onlyANormalMonthCanBeThePeak(String end, String charge) {
        Customer plant = aYearOn122(new Office("2021-10"))
                .oldBill(YearMonth.of(2021, 1), Rows.period("2021-01-01", end), "10800", null);

        assertThat(plant.billed().amount("annual_minimum")).isEqualTo(charge);
    }

    @Test
    void thePeakIsScaledWithAPartYear() {
        // From February, so nine bills: 7 × 12,400 × 30/31 × 9/12 = 63,000
        Billed billed = new Office("2021-03")
                .customer("122")
                .since("2021-02-01")
                .history("2021-02", "2021-02", "4000")
                .uses("12400")
                .billed();

        assertThat(billed.progress().required()).isEqualTo("63000");
    }

    @Test
    void aDeficiencyOn122ShowsWhatMovingTo112WouldCost() {
        var office = new Office("2021-10");
        Customer plant = aYearOn122(office);

        assertThat(plant.billed().flag("deficiency_choice")).contains("$4,592.28", "Add that schedule");
        office.market.tariff(schedule112From("2021-01-01"));
        assertThat(plant.billed().flag("deficiency_choice")).contains("cannot be worked out", "2020-11-01");
        office.market.tariff("{schedule: \"112\", versions: [{effective: 2020-01-01, blocks: [{rate: 0.70}]}]}");
        // 12 × (4,000 × 0.70 − (1,217.70 of base + 1,249.56 of riders))
        assertThat(plant.billed().flag("deficiency_choice")).contains("That is $3,992.88");
    }

    @ParameterizedTest
    @CsvSource({
        "440, 2021-04-01, true",
        "440, 2021-04-02, false",
        "456, 2021-04-01, true",
        "122, 2021-04-01, true",
        "424, 2021-04-01, false"
    })
    void closingBeforeTheYearEndsIsFlaggedAndNotCharged(String schedule, String end, boolean flagged) {
        Billed billed =
                new Office("2021-03").customer(schedule).until(end).uses("100").billed();

        assertThat(billed.flags().contains("left_before_year_end")).isEqualTo(flagged);
        assertThat(billed.lines("annual_minimum")).isEmpty();
    }

    @Test
    void movingOffTheScheduleIsLeavingUnlessTheYearIsOver() {
        var office = new Office("2021-03");
        Customer early = office.customer("440").movesTo("424", "2021-03-20").uses("100");
        Customer onTime = office.customer("440")
                .since("2020-04-01")
                .history("2020-04", "2021-02", "4000")
                .movesTo("424", "2021-04-01")
                .uses("5000");

        assertThat(early.billed().flag("left_before_year_end")).contains("2021-03 to 2022-02", "Nothing is charged");
        assertThat(onTime.billed().flags()).containsExactly("below_eligibility");
        assertThat(onTime.billed().amount("annual_minimum")).isEqualTo("114.68");
    }

    @ParameterizedTest
    @CsvSource({"424, 29000", "425, 29000", "116, 30000", "122, 60000", "456, 225000", "132, 250000"})
    void aContractYearBelowTheThresholdIsFlagged(String schedule, int threshold) {
        var office = new Office("2021-02");
        Function<Integer, List<String>> flags = used -> office.customer(schedule)
                .history("2020-03", "2021-01", "1000", "3000.00")
                .uses(String.valueOf(used - 11000))
                .billed()
                .flags();

        assertThat(flags.apply(threshold)).doesNotContain("below_eligibility");
        assertThat(flags.apply(threshold - 1)).contains("below_eligibility");
    }

    @ParameterizedTest
    @ValueSource(strings = {"122", "132"})
    void anAccountNeverOnTransportationIsFlaggedOnItsFirstBill(String schedule) {
        var office = new Office("2021-03");
        Customer stranger = office.customer(schedule)
                .movesTo("116", "2022-01-01")
                .movesTo(schedule, "2023-01-01")
                .uses("4000");
        Customer former = office.customer("116").movesTo(schedule, "2020-06-01").uses("4000");
        Customer moved = office.customer(schedule.equals("122") ? "132" : "122")
                .movesTo(schedule, "2020-06-01")
                .uses("4000");

        assertThat(stranger.billed().flags()).containsExactly("never_on_transportation");
        assertThat(moved.billed().flags()).containsExactly("never_on_transportation");
        assertThat(former.billed().flags()).isEmpty();
        office.nextMonth();
        assertThat(stranger.uses("4000").billed().flags()).isEmpty();
    }

    @Test
    void anAccountThatWeBilledOnAnotherSalesScheduleIsFlaggedOnMovingTo122() {
        Office office = new Office("2021-03");
        Customer mill = office.customer("132").movesTo("122", "2021-04-01").uses("4000");
        office.nextMonth();

        assertThat(mill.uses("4000").billed().flags()).contains("never_on_transportation");
    }

    private static Customer aYearOn122(Office office) {
        return office.customer("122").history("2020-10", "2021-09", "4000").uses("4000");
    }

    private static String schedule112From(String effective) {
        return """
                {schedule: "112", name: Large General Service, state: WA, service: sales,
                  versions: [{effective: %s, source: Illustrative, blocks: [{rate: 0.70}]}]}
                """.formatted(effective);
    }
}
