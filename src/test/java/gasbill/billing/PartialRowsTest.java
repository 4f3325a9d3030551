package gasbill.billing;

import static gasbill.billing.Rows.present;
import static gasbill.billing.Rows.read;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a usage row leaves out comes from its own meter's rows, or from the start of service. */
class PartialRowsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void aCorrectionThatMovesTheClosingDateBackMovesTheNextStart() {
        closeMarch();
        home.with(new Correction(YearMonth.of(2021, 3), "Misdated", read("M", "2021-02-15", "2021-03-10", 1000, 1040)));

        assertThat(rowsOf(home.with(present("M", "2021-04-15", 1150)))).containsExactly("M 2021-03-10 110");
    }

    @Test
    void aCorrectionOfAnEarlierMonthLeavesTheLastRead() {
        closeMarch();
        office.billMonths(1, () -> home.reads("M", 1050, 1100));
        home.with(MeterRow.of("M", "2021-03", 1010, 1050).correction());

        assertThat(rowsOf(home.with(present("M", "2021-05-15", 1130)))).containsExactly("M 2021-04-15 30");
    }

    @Test
    void aNewTenantTakesTheDialsAndMultiplierThatTheLastOnePassedOn() {
        home.with(present("M", "2021-02-15", new PresentRead.Dials(null, null, 4, BigDecimal.TEN, null)))
                .with(present("M", "2021-02-15", 9998))
                .with(present("M", "2021-03-15", 3));

        assertThat(rowsOf(home)).containsExactly("M 2021-02-15 50");
    }

    @Test
    void aNewMeterDoesNotTakeTheOldOnesMultiplier() {
        home.with(MeterRow.of("OLD", "2021-03", 1000, 1005)
                .measuring(4, "10", "1")
                .row());
        office.nextMonth();
        home.with(present("NEW", "2021-03-15", 0)).with(present("NEW", "2021-04-15", 30));

        assertThat(rowsOf(home)).containsExactly("NEW 2021-03-15 30");
    }

    @Test
    void eachMeterThatWasFirstReadInAHeldMonthStartsFromThatRead() {
        home.reads("M", 1000, 1050).reads("N", 500, 520).withBadRow();
        office.nextMonth();
        home.with(present("M", "2021-04-15", 1100)).with(present("N", "2021-04-15", 540));

        assertThat(rowsOf(home)).containsExactly("M 2021-02-15 100", "N 2021-02-15 40");
    }

    @Test
    void anOpeningReadIsFlaggedUnlessARowOfItsMeterStartsFromIt() {
        home.with(present("M", "2021-02-15", 1000)).reads("M", 1000, 1050);
        assertThat(home.billed().flags()).isEmpty();

        assertThat(home.with(present("N", "2021-02-15", 500)).billed().flag("meter_opened"))
                .startsWith("Meter N has no earlier read");
    }

    @Test
    void aReadMayLeaveOutItsMeterOnlyWhereThereIsOne() {
        Customer shop = office.customer("410").reads("N", 0, 10).reads("O", 0, 10);
        closeMarch();

        assertThat(home.with(present("", "2021-04-15", 1150)).billed().gas()).containsExactly("service 2021-04 100");
        assertThat(shop.with(present("", "2021-04-15", 20)).billed().exception("missing_value"))
                .contains("several meters");
    }

    @Test
    void wholeRowsAndPresentReadsFollowOneAnotherByDate() {
        closeMarch();
        home.with(read("M", "2021-03-15", "2021-03-20", 1050, 1060))
                .with(present("M", "2021-03-30", 1080))
                .with(present("M", "2021-04-15", 1150));

        assertThat(rowsOf(home)).containsExactly("M 2021-03-15 10", "M 2021-03-20 20", "M 2021-03-30 70");
    }

    @Test
    void aRowMayGiveItsStartOrItsPriorReadAndTakeTheOtherFromTheRowBefore() {
        closeMarch();
        home.with(row("2021-03-15", "2021-03-30", null, dials(null, 1070)))
                .with(row(null, "2021-04-15", null, dials(1070, 1150)));

        assertThat(rowsOf(home)).containsExactly("M 2021-03-15 20", "M 2021-03-30 80");
    }

    @Test
    void thermsThatAreNotThoseOfTheReadsHoldTheAccount() {
        closeMarch();
        home.with(row(null, "2021-04-15", "90", dials(null, 1150)));

        assertThat(home.billed().exception("therms_disagree")).contains("therms is 90, but the reads come to 100");
    }

    @Test
    void aReadThatDoesNotFitTheMetersDialsHoldsTheAccount() {
        closeMarch();

        assertThat(home.with(present("M", "2021-04-15", 11500)).billed().exception("read_beyond_dials"))
                .contains("11500 does not fit on 4 dials");
    }

    @Test
    void aReadGoesOnFromAFirstBillThatWasEstimatedEvenIfTheEstimateIsGivenAgain() {
        closeMarchOnAnEstimate();
        home.with(present("M", "2021-04-15", 1150));
        assertThat(home.billed().gas()).containsExactly("service 2021-04 100");

        home.with(new PresentRead(
                "M", null, LocalDate.parse("2021-03-15"), true, null, dials(null, 1050), Origin.of("usage.csv")));
        assertThat(home.billed().gas()).containsExactly("service 2021-04 100");
    }

    @Test
    void aReadInsideAnEstimatedFirstBillRunsFromThatBillsStart() {
        closeMarchOnAnEstimate();
        home.with(present("M", "2021-03-01", 1020)).with(present("M", "2021-04-15", 1150));

        assertThat(home.billed().gas())
                .containsExactly("service 2021-04 130", "credit 2021-03 -50", "rebill 2021-03 20");
    }

    @Test
    void aReadGoesBackOverAnEstimateThatHasNoRead() {
        closeMarch();
        home.with(new Usage(
                "M", Rows.period("2021-03-15", "2021-04-15"), true, therms("60"), null, Origin.of("usage.csv")));
        office.nextMonth();

        assertThat(home.with(present("M", "2021-05-15", 1150)).billed().gas()).containsExactly("service 2021-05 40");
        assertThat(home.billed().bill().billedUsage().get(0).billedOnEstimate()).hasToString("60");
    }

    @Test
    void aFirstRowOfThermsRunsFromARecentStartOfService() {
        home.since("2021-01-01").livesIn("Mill Town", "WA").opensOn("122");
        home.with(row(null, "2021-03-15", "50", PresentRead.Dials.NONE));

        assertThat(rowsOf(home)).containsExactly("M 2021-01-01 50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-12-31", "2021-03-16"})
    void aStartOfServiceLongBeforeTheRowOrAfterItGivesItNoStart(String since) {
        home.since(since).with(row(null, "2021-03-15", "50", PresentRead.Dials.NONE));

        assertThat(home.billed().exception("missing_value")).contains("period_start is empty");
    }

    @Test
    void aRowThatLacksOnlyItsFactorHasDaysAndGasByItself() {
        Usage alone = row("2021-02-15", "2021-03-15", null, dials(1000, 1050)).alone();

        assertThat(alone.days()).isEqualTo(28);
        assertThat(alone.therms()).hasToString("50");
        assertThat(row("2021-02-15", "2021-03-15", null, dials(null, 1050))
                        .alone()
                        .opens())
                .isTrue();
    }

    private void closeMarch() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050));
    }

    private void closeMarchOnAnEstimate() {
        home.with(MeterRow.of("M", "2021-03", 1000, 1050).estimated().row());
        office.nextMonth();
    }

    /** Each billed row as its meter, start and therms. */
    private static List<String> rowsOf(Customer customer) {
        return Lists.map(
                customer.billed().bill().billedUsage(), row -> row.meter() + " " + row.start() + " " + row.therms());
    }

    private static PresentRead row(String start, String end, String quantity, PresentRead.Dials dials) {
        return new PresentRead(
                "M",
                start == null ? null : LocalDate.parse(start),
                LocalDate.parse(end),
                false,
                quantity == null ? null : therms(quantity),
                dials,
                Origin.of("usage.csv"));
    }

    private static PresentRead.Dials dials(Integer prior, int current) {
        return new PresentRead.Dials(
                prior == null ? null : BigDecimal.valueOf(prior),
                BigDecimal.valueOf(current),
                null,
                null,
                BigDecimal.ONE);
    }
}
