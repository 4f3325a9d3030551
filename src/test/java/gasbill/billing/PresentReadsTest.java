package gasbill.billing;

import static gasbill.billing.Rows.present;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.PresentRead;
import gasbill.billing.reference.ThermFactors;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PresentReadsTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void theEarliestRowOpensTheMeterAndEachLaterOneStartsFromTheLast() {
        Billed march = home.with(present("M", "2021-02-15", 1000))
                .with(present("M", "2021-03-15", 1050))
                .billed();

        assertThat(march.total()).isEqualTo("44.03");
        assertThat(march.flags()).isEmpty();
        office.nextMonth();
        assertThat(home.with(present("M", "2021-04-15", 1150)).billed().bill().billedUsage())
                .singleElement()
                .satisfies(row -> assertThat(row.start() + " " + row.reads().prior() + " " + row.therms())
                        .isEqualTo("2021-03-15 1050 100"));
    }

    @Test
    void aLoneReadBillsNothingAndIsFlaggedUnlessServiceBeginsWithIt() {
        Customer newcomer = office.customer("410").since("2021-03-15").with(present("N", "2021-03-15", 500));
        Billed march = home.with(present("M", "2021-03-15", 1050)).billed();

        assertThat(march.status()).isEqualTo(Bill.Status.IDLE);
        assertThat(march.flag("meter_opened")).contains("1050 on 2021-03-15 is taken as its starting read");
        assertThat(newcomer.billed().flags()).isEmpty();
        office.nextMonth();
        assertThat(home.with(present("M", "2021-04-15", 1150)).billed().total()).isEqualTo("77.57");
        assertThat(newcomer.with(present("N", "2021-04-15", 550)).billed().total())
                .isEqualTo("44.03");
    }

    @Test
    void dialsAndMultiplierAreTheMetersLast() {
        home.with(
                MeterRow.of("M", "2021-03", 9980, 9990).measuring(4, "10", "1").row());
        office.nextMonth();

        assertThat(home.with(present("M", "2021-04-15", 5)).billed().gas()).containsExactly("service 2021-04 150");
    }

    @Test
    void anEmptyFactorIsThatOfTheClosingDate() {
        factors("", "2021-01-01", "1", "2021-04-15", "1.04");
        home.reads("M", 1000, 1050);
        office.nextMonth();

        assertThat(home.with(withoutFactor("2021-04-15", 1150)).billed().gas()).containsExactly("service 2021-04 104");
    }

    @Test
    void withNoFactorForItsZoneTheAccountIsHeldAndItsGasIsBilledNextMonth() {
        factors("NORTH", "2021-01-01", "1", "2021-02-01", "1");
        home.with(withoutFactor("2021-02-15", 1000)).with(withoutFactor("2021-03-15", 1050));

        assertThat(home.billed().exception("missing_therm_factor")).contains("accounts with no zone on 2021-03-15");
        office.nextMonth();
        assertThat(home.with(present("M", "2021-04-15", 1150)).billed().gas()).containsExactly("service 2021-04 150");
    }

    @Test
    void lastMonthsReadMayBeGivenAgainButNoOtherForItsDay() {
        home.reads("M", 1000, 1050);
        office.nextMonth();

        assertThat(home.with(present("M", "2021-03-15", 1050))
                        .with(present("M", "2021-04-15", 1150))
                        .billed()
                        .total())
                .isEqualTo("77.57");
        assertThat(home.clearMonth()
                        .with(present("M", "2021-03-15", 1049))
                        .billed()
                        .exception("already_billed"))
                .contains("was already read on 2021-03-15");
    }

    @Test
    void aReadStartsFromThisMonthsCorrection() {
        home.reads("M", 1000, 1050);
        office.nextMonth();

        assertThat(home.with(MeterRow.of("M", "2021-03", 1000, 1040).correction())
                        .with(present("M", "2021-04-15", 1150))
                        .billed()
                        .gas())
                .containsExactly("service 2021-04 110", "credit 2021-03 -50", "rebill 2021-03 40");
    }

    @Test
    void aReadBelowOurEstimateTruesItUp() {
        office.market.estimatesMissedReads();
        home.reads("M", 1000, 1056);
        office.nextMonth();
        office.nextMonth();

        // Of 61 therms in 61 days, April's period has 31.
        assertThat(home.with(present("M", "2021-05-15", 1117)).billed().gas())
                .containsExactly("service 2021-05 30", "credit 2021-04 -62", "rebill 2021-04 31");
    }

    @Test
    void theReadAfterOneInsideAnEstimateStartsFromThatOne() {
        office.market.estimatesMissedReads();
        home.reads("M", 1000, 1056);
        office.nextMonth();
        office.nextMonth();
        home.with(present("M", "2021-03-30", 1086)).with(present("M", "2021-05-15", 1186));

        assertThat(home.billed().gas())
                .containsExactly("service 2021-05 100", "credit 2021-04 -62", "rebill 2021-04 30");
    }

    @Test
    void aMonthThatCameToACreditIsNotTakenForALateCharge() {
        office.market.estimatesMissedReads();
        home.reads("M", 1000, 1056);
        office.nextMonth();
        office.nextMonth();
        home.with(present("M", "2021-03-30", 1086));
        office.nextMonth();
        home.with(present("M", "2021-06-15", 1186)).corrects("2021-04", "20");

        assertThat(home.billed().flags()).contains("corrected").doesNotContain("credit_after_late_charge");
    }

    @Test
    void aNewCustomerOfTheIdTakesTheMetersMultiplierAfterAVacancy() {
        home.with(
                MeterRow.of("M", "2021-03", 1000, 1005).measuring(4, "10", "1").row());
        office.nextMonth();
        home.named("Ben Example").since("2021-03-20").pays("44.03");
        home.with(present("M", "2021-03-20", 1006)).with(present("M", "2021-04-15", 1010));

        assertThat(home.billed().gas()).containsExactly("service 2021-04 40");
    }

    @Test
    void anExchangeIsTheOldMetersLastReadAndTheNewOnesFirstTwo() {
        home.reads("OLD", 1000, 1050);
        office.nextMonth();
        home.with(present("OLD", "2021-03-30", 1070))
                .with(present("NEW", "2021-03-30", 3))
                .with(present("NEW", "2021-04-15", 33));

        assertThat(home.billed().total()).isEqualTo("44.03");
        assertThat(home.billed().flags()).isEmpty();
    }

    @Test
    void aFinalReadAfterIssueMakesASecondBill() {
        office.market.settings("final-bill-days: 1");
        home.with(present("M", "2021-02-05", 1000)).with(present("M", "2021-03-05", 1050));
        office.market.cycle("1", "2021-03-05", "2021-03-08");
        home.inCycle("1");
        office.issue();

        assertThat(home.until("2021-03-20")
                        .with(present("M", "2021-03-20", 1080))
                        .billed()
                        .gas())
                .containsExactly("service 2021-03 50", "service 2021-03 30");
    }

    @Test
    void thermsWithNoStartRunFromTheLastBill() {
        home.history("2021-02", "2021-02", "40")
                .with(new PresentRead(
                        "",
                        null,
                        LocalDate.parse("2021-04-01"),
                        false,
                        Therms.therms("50"),
                        PresentRead.Dials.NONE,
                        Origin.of("usage.csv")));

        assertThat(home.billed().invoices().get(0).period()).isEqualTo(Rows.period("2021-03-01", "2021-04-01"));
    }

    private void factors(String zone, String first, String factor, String second, String later) {
        office.market.thermFactors = new ThermFactors(Map.of(
                zone,
                new Timeline<>(new TreeMap<>(Map.of(
                        LocalDate.parse(first),
                        new BigDecimal(factor),
                        LocalDate.parse(second),
                        new BigDecimal(later))))));
    }

    private static PresentRead withoutFactor(String day, int read) {
        return present("M", day, new PresentRead.Dials(null, BigDecimal.valueOf(read), null, null, null));
    }
}
