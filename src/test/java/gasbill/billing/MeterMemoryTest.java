package gasbill.billing;

import static gasbill.billing.Rows.read;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.BilledRead;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.Usage;
import gasbill.billing.meter.MeteredUsage;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an account remembers of its meters, and how the next rows are set against it. */
class MeterMemoryTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);
    private static final Usage OF_MARCH = MeterRow.of("M", MARCH, 1000, 1050).row();

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void anAbsentMetersActualReadIsKeptForTwelveMonthsAndItsEstimateForGood() {
        MeterHistory history = MeterHistory.NONE.after(
                MARCH,
                List.of(OF_MARCH, MeterRow.of("N", MARCH, 0, 9).estimated().row()));

        assertThat(history.after(MARCH.plusMonths(12), List.of()).reads()).hasSize(2);
        assertThat(history.after(MARCH.plusMonths(13), List.of()).reads())
                .extracting(kept -> kept.row().meter())
                .containsExactly("N");
    }

    @Test
    void aNewCustomerTakesOnlyTheClosingReadOfTheLastOnesRow() {
        MeterHistory history = MeterHistory.NONE.after(MARCH, List.of(OF_MARCH));

        assertThat(history.handedOverOn(MARCH.atDay(15)).reads())
                .containsExactly(BilledRead.of(MARCH, OF_MARCH.asOpening()));
        assertThat(history.handedOverOn(MARCH.atDay(14))).isEqualTo(history);
    }

    @Test
    void aMeterIsNewOnItsFirstBillEvenIfItWasOpenedBefore() {
        Usage next = MeterRow.of("N", "2021-04", 0, 30).row();

        assertThat(MeterHistory.NONE
                        .after(MARCH, List.of(OF_MARCH, next.startingRead()))
                        .isNewMeter(next))
                .isTrue();
    }

    @Test
    void onlyAnEstimateFromTheRowsOwnStartIsOneThatItReplaces() {
        MeterRow april = MeterRow.of("M", "2021-04", 1050, 1100);
        MeterHistory history = MeterHistory.NONE
                .after(MARCH, List.of(OF_MARCH))
                .after(MARCH.plusMonths(1), List.of(april.estimated().row()));

        assertThat(history.hasEstimateFromStartOf(april.row())).isTrue();
        assertThat(history.hasEstimateFromStartOf(OF_MARCH)).isFalse();
        assertThat(history.hasEstimateFromStartOf(april.from("2021-03-20").row()))
                .isFalse();
    }

    @Test
    void aCorrectedReadCarriesForwardOnItsOwnMeter() {
        office.billMonths(1, () -> home.reads("M", 1000, 1050).reads("N", 500, 520));
        home.with(MeterRow.of("M", MARCH, 1000, 1040).correction())
                .with(MeterRow.of("N", MARCH, 500, 520).correction());

        assertThat(home.reads("M", 1050, 1100).reads("N", 520, 530).billed().gas())
                .containsExactly("service 2021-04 70", "credit 2021-03 -70", "rebill 2021-03 60");
    }

    @Test
    void aReadMayBeCorrectedUpToTheNextOne() {
        office.billMonths(1, () -> home.with(OF_MARCH));
        home.reads("M", 1050, 1070).with(MeterRow.of("M", MARCH, 1000, 1070).correction());

        assertThat(home.billed().gas()).containsExactly("service 2021-04 0", "credit 2021-03 -50", "rebill 2021-03 70");
    }

    @Test
    void aReadCorrectedUpwardIsAboveAMeterThatHasStoodStillSince() {
        office.billMonths(1, () -> home.with(OF_MARCH));
        home.reads("M", 1050, 1050).with(MeterRow.of("M", MARCH, 1000, 1070).correction());

        assertThat(home.billed().exception("read_below_prior")).contains("corrected to 1070");
    }

    @Test
    void aRowThatReachesBackIntoItsMetersBilledDaysIsHeld() {
        office.billMonths(1, () -> home.with(OF_MARCH));

        assertThat(home.with(read("M", "2021-03-10", "2021-04-15", 1050, 1100))
                        .billed()
                        .exception("already_billed"))
                .contains("overlaps 2021-02-15 to 2021-03-15");
    }

    @Test
    void anExchangeIsListedInTheOrderOfItsDays() {
        home.with(read("OLD", "2021-02-15", "2021-03-01", 1000, 1020))
                .with(read("NEW", "2021-03-01", "2021-03-15", 0, 30));

        assertThat(home.billed().bill().billedUsage()).extracting(Usage::meter).containsExactly("OLD", "NEW");
    }

    @Test
    void aMeterWithNoRowIsNamedUnlessAnotherTookItsPlace() {
        office.billMonths(1, () -> home.with(OF_MARCH).reads("N", 0, 20));

        assertThat(home.reads("M", 1050, 1100).billed().flag("meter_missing")).contains(": N has no row");
        assertThat(home.reads("O", 0, 20).billed().flags()).isEmpty();
    }

    @Test
    void rowsMakeOnePeriodInWhateverOrderTheyCome() {
        Usage april = MeterRow.of("M", "2021-04", 1050, 1100).row();

        assertThat(MeteredUsage.of(List.of(april, OF_MARCH)).period())
                .isEqualTo(Rows.period("2021-02-15", "2021-04-15"));
    }

    @Test
    void readsAreBilledToThreeDecimals() {
        office.market.scheduleC("ccf", "blocks: [{rate: 100}]");
        Usage row = MeterRow.of("M", MARCH, 0, 1).measuring(4, "1", "1.0004").row();

        assertThat(office.customer("C").with(row).billed().amount("base")).isEqualTo("100.00");
    }

    @Test
    void aReadsDecimalsNeedNoDials() {
        assertThat(OF_MARCH.reads()
                        .between(BigDecimal.ZERO, new BigDecimal("9999.5"))
                        .misfit())
                .isEmpty();
    }

    @Test
    void onlyAGapOfOneDayPointsToInclusiveEnds() {
        office.billMonths(1, () -> home.with(OF_MARCH));

        assertThat(home.uses("2021-03-16", "2021-04-15", "50").billed().flag("gap"))
                .contains("inclusive-period-end");
        assertThat(home.clearMonth()
                        .uses("2021-03-17", "2021-04-15", "50")
                        .billed()
                        .flag("gap"))
                .doesNotContain("inclusive-period-end");
    }
}
