package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.journal.RebillFigures;
import gasbill.billing.rebill.RateChanges;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.RiderRate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Repricing and cancelling. March and April are closed, and each billed the home 77.57 for 100 therms. */
class RebillTest {

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void repricingTakesTodaysRatesForTheMonthsThatItNames() {
        closeTwoMonths();
        office.market.rider("461", "410", "2021-01-01", "0.10", RiderRate.Unit.PER_THERM);

        assertThat(home.uses("100").billed().totals()).containsExactly("2021-05-A1-SV 87.57");
        assertThat(home.reprices("2021-03", "2021-03").billed().totals())
                .containsExactly(
                        "2021-05-A1-SV 87.57", "2021-05-A1-CR-2021-03-SV -77.57", "2021-05-A1-RB-2021-03-SV 87.57");
        assertThat(home.billed().flag("corrected")).isEqualTo("2021-03 was restated by $10.00: Found late");
    }

    @Test
    void askingTwiceChangesNothingAndALaterCorrectionKeepsTheNewRates() {
        closeTwoMonths();
        office.market.tax("OR", "2020-01-01", "10");
        home.uses("100").reprices("2021-03", "2021-03");
        office.nextMonth();

        assertThat(home.uses("100").reprices("2021-03", "2021-03").billed().gas())
                .containsExactly("service 2021-06 100");
        assertThat(home.billed().flag("corrected")).contains("$0.00", "give the invoice that already stands");
        office.market.tax("OR", "2020-01-01", "20");
        // 44.03 and a tenth of it. April was never repriced, so it stays untaxed.
        assertThat(home.without(Rebill.class).corrects("2021-03", "50").billed().totals())
                .hasSize(3)
                .endsWith("2021-06-A1-RB-2021-03-SV 48.43");
    }

    @Test
    void aRowForAScheduleReachesAccountsThatWereOnItOrShouldHaveBeenAndFlagsNone() {
        Customer shop = office.customer("420");
        Customer other = office.customer("420");
        office.billMonths(1, () -> Stream.of(home, shop, other).forEach(each -> each.uses("100")));
        office.market.tax("OR", "2020-01-01", "10");
        shop.opensOn("410");
        Stream.of(home, shop, other).forEach(each -> each.uses("100").isRepricedOn("410", "2021-03"));

        assertThat(home.billed().totals()).endsWith("2021-04-A1-RB-2021-03-SV 85.33");
        assertThat(shop.billed().totals()).endsWith("2021-04-A2-RB-2021-03-SV 85.33");
        assertThat(other.billed().gas()).containsExactly("service 2021-04 100");
        assertThat(home.billed().flags()).isEmpty();
        assertThat(RebillFigures.of(office.totals()).accounts()).isEqualTo(2);
    }

    @Test
    void repricingTakesTodaysProgramsAndCity() {
        office.market.tax("OR", "2020-01-01", "10");
        closeTwoMonths();
        home.livesIn("Farmland", "OR")
                .joins(Program.Kind.DISCOUNT, "2021-04", null, "25")
                .uses("100")
                .reprices("2021-03", "2021-04");

        assertThat(home.billed().amounts("discount")).containsExactly("-19.39", "-19.39");
        assertThat(home.billed().amount("tax")).isEqualTo("-15.52");
        assertThat(RebillFigures.of(office.totals()))
                .isEqualTo(new RebillFigures(
                        1,
                        dollars("-170.66"),
                        dollars("135.75"),
                        List.of(new RebillFigures.Change("A1", dollars("-34.91")))));
    }

    @Test
    void aCancelCreditsTheServiceKeepsAFeeAndStandsInALaterRestatement() {
        office.billMonths(1, () -> home.uses("100"));
        office.billMonths(1, () -> home.uses("100").isCharged("25.00"));
        home.until("2021-04-01");

        assertThat(home.billed().flag("billed_after_service_end"))
                .contains("billed until 2021-05-01", "cancel,2021-04,2021-04,A1");
        assertThat(home.cancels("2021-04", "2021-04").billed().totals())
                .containsExactly("2021-05-A1-CR-2021-04-SV -102.57", "2021-05-A1-RB-2021-04-OT 25.00");
        assertThat(home.billed().flags()).doesNotContain("billed_after_service_end");
        office.nextMonth();
        assertThat(home.corrects("2021-03", "50").billed().total()).isEqualTo("-33.54");
        assertThat(home.without(Correction.class)
                        .cancels("2021-04", "2021-04")
                        .billed()
                        .flag("corrected"))
                .contains("$0.00", "no such invoice");
    }

    @Test
    void anEndOfServiceInsideABilledPeriodAsksForTheFinalRead() {
        closeTwoMonths();

        assertThat(home.until("2021-04-20").billed().flag("billed_after_service_end"))
                .endsWith("final read for 2021-04 in corrections.csv.");
        assertThat(home.until("2021-05-01").billed().flags()).isEmpty();
    }

    @Test
    void aCancelledMemberLeavesItsPoolsMonth() {
        Customer pool = office.pool("P");
        Customer stays = office.customer("456").inPool("P");
        Customer left = office.customer("456").inPool("P").since("2021-02-15");
        home.unlisted();
        office.billMonths(1, () -> {
            stays.uses("1000");
            left.uses("2000");
        });
        stays.uses("1000");
        left.until("2021-03-01").cancels("2021-03", "2021-03");

        assertThat(pool.billed().gas())
                .containsExactly("pool 2021-04 1000", "credit 2021-03 -3000", "rebill 2021-03 1000");
    }

    @Test
    void aRowThatAHeldOrRemovedAccountMissedIsFlagged() {
        closeTwoMonths();
        home.isRepricedOn("", "2021-03");
        office.nextMonth();

        assertThat(home.uses("100").billed().flag("correction_not_applied"))
                .contains("reprice of 2021-03", "given in 2021-05");
        assertThat(home.isRepricedOn("", "2021-03").billed().flags()).doesNotContain("correction_not_applied");
        assertThat(home.clearMonth()
                        .isRepricedOn("", "2021-03")
                        .unlisted()
                        .billed()
                        .flag("correction_not_applied"))
                .contains("no longer in accounts.csv");
    }

    @Test
    void aCorrectionThatChangesNothingSaysWhy() {
        closeTwoMonths();

        assertThat(home.uses("100").corrects("2021-03", "100").billed().flag("corrected"))
                .contains("$0.00", "rates and taxes of its time");
    }

    @Test
    void onlyAChangeThatReachesAClosedMonthsDaysIsNoticed() {
        closeTwoMonths();
        office.market
                .rider("461", "410", "2021-04-01", "0.10", RiderRate.Unit.PER_THERM)
                .tax("OR", "2021-04-02", "3");
        office.run();

        assertThat(changesTo("2021-03").reachSchedule("410")).isFalse();
        assertThat(changesTo("2021-03").cities()).isEmpty();
        assertThat(changesTo("2021-04").reachSchedule("410")).isTrue();
        assertThat(changesTo("2021-04").reachSchedule("420")).isFalse();
        assertThat(changesTo("2021-04").cities()).containsExactly(new ReferenceData.City("OR", "Mill Town"));
    }

    private RateChanges changesTo(String closed) {
        ReferenceData then = office.reference(YearMonth.parse(closed));
        return new RateChanges(then, office.reference(office.month()), then.month(), then.billDate());
    }

    private void closeTwoMonths() {
        office.billMonths(2, () -> home.uses("100"));
    }
}
