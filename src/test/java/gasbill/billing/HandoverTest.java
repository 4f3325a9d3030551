package gasbill.billing;

import static gasbill.billing.Rows.present;
import static gasbill.billing.Rows.read;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.Handover;
import gasbill.billing.crossaccount.MeterAccounts;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.crossaccount.SharedMeter;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Meter M passes from account A1 to account A2 on March 10, when it shows 1050. */
class HandoverTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);
    private static final YearMonth FEBRUARY = MARCH.minusMonths(1);
    private static final Usage LAST =
            read("M", "2021-02-15", "2021-03-10", 1000, 1050).at(Origin.of(MARCH, "usage.csv"));

    private final Office office = new Office("2021-03");
    private final Customer old = office.customer("410").until("2021-03-10");
    private final Customer next = office.customer("410").since("2021-03-10");

    @Test
    void readsThatAgreeNeedNoFlagAndNoOpening() {
        old.with(LAST);
        startsAt(1050);

        assertThat(handover().flag(meter(), reference(), List::of)).isEmpty();
        assertThat(handover().opening(meter())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1060, neither", "1040, both"})
    void gasBetweenTheTwoReadsIsBilledToNeitherOrToBoth(int first, String whom) {
        old.with(LAST);
        startsAt(first);

        assertThat(flag())
                .startsWith("Meter M passed from account A1 to account A2 on 2021-03-10.")
                .contains("last read is 1050 and the new one's first is " + first, "10 therms is billed to " + whom)
                .endsWith("make that the current_read of account A1 in 2021-03/usage.csv");
    }

    @Test
    void theGasBetweenIsMeasuredAcrossARolloverWithTheOldAccountsMultiplier() {
        old.with(MeterRow.of("M", MARCH, 9990, 9998).measuring(4, "10", "1").row());
        next.since("2021-03-15").with(present("M", "2021-03-15", 3));

        assertThat(flag()).contains("50 therms is billed to neither");
    }

    @Test
    void aLastReadThatWasEstimatedIsCalledSo() {
        old.with(estimated(LAST));
        startsAt(1060);

        assertThat(flag()).contains("last read is 1050, an estimate, and");
    }

    @Test
    void aLastRowThatWaitedInAClosedMonthsFileIsToBeGivenAgain() {
        old.with(LAST.at(Origin.of(FEBRUARY, "usage.csv")));
        startsAt(1060);

        assertThat(flag()).contains("copy the last row of account A1 from 2021-02/usage.csv to the usage of 2021-03");
    }

    @Test
    void aClosedMonthIsMendedByACorrectionThatGivesAllTheRowsOfItsBill() {
        startsAt(1060);
        List<Usage> bill = List.of(
                estimated(read("M", "2021-02-01", "2021-02-15", 990, 1000)),
                estimated(LAST),
                read("N", "2021-02-01", "2021-03-10", 7, 9));

        assertThat(flagAfter(bill))
                .contains("add to 2021-03/corrections.csv, under the header account_id,month,reason,meter_id,")
                .endsWith(": A1,2021-02,Read at handover,M,2021-02-01,2021-02-15,yes,990,1000,1,4,1"
                        + " and A1,2021-02,Read at handover,M,2021-02-15,2021-03-10,,1000,1060,1,4,1"
                        + " and A1,2021-02,Read at handover,N,2021-02-01,2021-03-10,,7,9,1,4,1");
    }

    @Test
    void withInclusiveEndsTheCorrectionGivesThePeriodsLastDay() {
        office.market.settings("inclusive-period-end: true");
        startsAt(1060);

        assertThat(flagAfter(List.of(LAST))).contains("M,2021-02-15,2021-03-09,,1000,1060");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-03-09", "2021-03-10", "2021-03-11"})
    void aTenantWithOnlyALaterReadStartsFromTheLastOnesIfServiceBeganWithinADay(String start) {
        old.with(LAST);
        next.since(start).with(present("M", "2021-03-31", 1080));

        PresentRead opening = handover().opening(meter()).orElseThrow();

        assertThat(opening.end()).isEqualTo("2021-03-10");
        assertThat(opening.dials())
                .isEqualTo(new PresentRead.Dials(null, BigDecimal.valueOf(1050), 4, BigDecimal.ONE, null));
        assertThat(handover().flag(meter(), reference(), List::of)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-03-08", "2021-03-12"})
    void twoDaysApartIsNoHandover(String start) {
        old.with(LAST);
        next.since(start).with(present("M", "2021-03-31", 1080));

        assertThat(Handover.of(meter())).isEmpty();
    }

    @Test
    void aWholeRowAfterAVacancyIsNoHandover() {
        old.with(LAST);
        next.since("2021-03-11").with(read("M", "2021-03-11", "2021-03-31", 1060, 1080));

        assertThat(Handover.of(meter())).isEmpty();
    }

    @Test
    void ofTwoPresentReadsOnOneDayTheOneThatStartsServiceIsTheNewTenants() {
        old.with(present("M", "2021-03-10", 1050));
        next.with(present("M", "2021-03-10", 1060)).with(present("M", "2021-03-31", 1080));

        assertThat(flag()).contains("from account A1 to account A2", "10 therms is billed to neither");
    }

    @Test
    void aRowOfThermsHasNoReadToHandOver() {
        old.with(LAST.with(LAST.start(), therms("50"), null));
        startsAt(1060);

        assertThat(Handover.of(meter())).isEmpty();
    }

    @Test
    void aHandoverInAClosedMonthIsNotRaisedAgain() {
        next.with(read("M", "2021-03-20", "2021-03-31", 1070, 1080));
        Usage first = read("M", "2021-03-10", "2021-03-20", 1060, 1070);

        assertThat(Handover.of(meter(billed(old, LAST), billed(next, first)))).isEmpty();
    }

    @Test
    void anOldTenantsLateRowIsSetAgainstTheNewOnesClosedBill() {
        old.with(LAST);
        MeterAccounts meter = meter(billed(next, read("M", "2021-03-10", "2021-03-20", 1060, 1070)));

        assertThat(Handover.of(meter)
                        .get(0)
                        .flag(meter, reference(), List::of)
                        .orElseThrow()
                        .message())
                .contains("10 therms is billed to neither");
    }

    @Test
    void aPresentReadSharesTheGasSinceItsOwnAccountsLastRead() {
        old.with(present("M", "2021-03-20", 1070));
        startsAt(1060);

        assertThat(SharedMeter.of(meter(billed(old, LAST))).holds())
                .hasSize(2)
                .first()
                .asString()
                .contains("on this account for 2021-03-10 to 2021-03-20 with reads 1050 to 1070");
    }

    @Test
    void aPresentReadDoesNotRunFromAnotherAccountsRead() {
        old.with(LAST);
        next.with(present("M", "2021-03-31", 1080));

        assertThat(meter().given().get(1).row().hasDays()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"2021-03-10, 2021-03-09", "2020-12-21, 2020-12-20", "2020-12-20, 2021-03-20", "2021-03-20, 2021-03-20"})
    void aFirstReadWithinThreeMonthsReachesBackToTheEveOfService(String start, LocalDate earliest) {
        next.since(start).with(present("M", "2021-03-20", 1080));

        assertThat(MeterUse.in(next.input(), MARCH).get(0).earliestDay()).isEqualTo(earliest);
    }

    @Test
    void aMeterThatOneAccountHasHadIsSetAgainstNoOther() {
        old.with(LAST);

        assertThat(MeterAccounts.of(given(), List.of(), use -> List.of())).isEmpty();
    }

    @Test
    void dialsAndMultiplierAreNotPassedOnToAWholeRow() {
        old.with(LAST);
        startsAt(1050);

        assertThat(meter().passedOn()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({",, 4, 10", "6, 5, 6, 5"})
    void aPresentReadIsPassedTheLastDialsAndMultiplierThatTheOldTenantGave(
            Integer dials, BigDecimal multiplier, int passedDials, BigDecimal passedMultiplier) {
        Usage before =
                MeterRow.of("M", FEBRUARY, 990, 1000).measuring(4, "10", "1").row();
        old.with(present(
                "M", "2021-03-10", new PresentRead.Dials(null, BigDecimal.valueOf(1050), dials, multiplier, null)));
        next.with(present("M", "2021-03-31", 1080));

        Map<String, PresentRead> passed = meter(billed(old, before)).passedOn();

        assertThat(passed).containsOnlyKeys("A2");
        assertThat(passed.get("A2").dials())
                .isEqualTo(new PresentRead.Dials(null, null, passedDials, passedMultiplier, null));
    }

    @Test
    void anAccountIsNotPassedItsOwnDials() {
        old.with(present("M", "2021-03-10", 1050));
        next.with(present("M", "2021-03-31", new PresentRead.Dials(null, BigDecimal.valueOf(1080), 5, null, null)));

        assertThat(meter().passedOn()).isEmpty();
    }

    private void startsAt(int first) {
        next.with(read("M", "2021-03-10", "2021-03-31", first, 1080));
    }

    private String flag() {
        return handover().flag(meter(), reference(), List::of).orElseThrow().message();
    }

    /** Where the old account's last bill, which had these rows, is in a closed month. */
    private String flagAfter(List<Usage> bill) {
        MeterAccounts meter = MeterAccounts.of(given(), List.of(billed(old, LAST)), use -> bill)
                .orElseThrow();
        return Handover.of(meter)
                .get(0)
                .flag(meter, reference(), () -> bill)
                .orElseThrow()
                .message();
    }

    private Handover handover() {
        List<Handover> found = Handover.of(meter());
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private MeterAccounts meter(MeterUse... closed) {
        return MeterAccounts.of(given(), List.of(closed), use -> List.of(use.row()))
                .orElseThrow();
    }

    private List<MeterUse> given() {
        return Lists.concat(MeterUse.in(old.input(), MARCH), MeterUse.in(next.input(), MARCH));
    }

    private ReferenceData reference() {
        return office.market.reference(MARCH, LocalDate.parse("2021-04-01"));
    }

    private static MeterUse billed(Customer customer, Usage row) {
        return new MeterUse(customer.id, FEBRUARY, row, "410", null);
    }

    private static Usage estimated(Usage row) {
        return new MeterRow(row).estimated().row();
    }
}
