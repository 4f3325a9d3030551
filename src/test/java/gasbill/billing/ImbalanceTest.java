package gasbill.billing;

import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.transport.Balancing;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The monthly imbalance, its notice and its deadline. */
class ImbalanceTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # schedule, month, therms allowed on 10,000 nominated
            425, 2021-03, 500
            425, 2021-12, 500
            116, 2021-02, 300
            116, 2021-03, 500
            116, 2021-07, 500
            116, 2021-08, 300
            116, 2022-01, 300
            """)
    void theToleranceHoldsOnBothSides(String schedule, String month, int allowed) {
        Function<Integer, Balancing.Imbalance> using = used -> new Office(month)
                .customer(schedule)
                .nominatesAndUses("10000", used.toString())
                .billed()
                .imbalance();

        assertThat(using.apply(10000 - allowed).deadline()).isNull();
        assertThat(using.apply(10000 + allowed).deadline()).isNull();
        assertThat(using.apply(10000 - allowed - 1).deadline()).isNotNull();
        assertThat(using.apply(10000 + allowed + 1).deadline()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"425", "116"})
    void aNoticeIsFollowedByChargesUntilTheImbalanceIsCleared(String schedule) {
        Customer mill = office.customer(schedule);

        assertThat(mill.nominatesAndUses("10000", "9200").billed().lines("imbalance"))
                .isEmpty();
        assertThat(mill.billed().imbalance().deadline()).isEqualTo("2021-05-16"); // 1 April + 45 days
        office.nextMonth();
        assertThat(mill.uses("10000").billed().lines("imbalance")).isEmpty();
        office.nextMonth();
        assertThat(mill.uses("10000").billed().amount("imbalance")).isEqualTo("300.00"); // 800 − 500
        office.nextMonth();
        // Paying cleared nothing: 800 − 100 − 500
        assertThat(mill.nominatesAndUses("10000", "10100").billed().amount("imbalance"))
                .isEqualTo("200.00");
        assertThat(mill.billed().imbalance().deadline()).isEqualTo("2021-05-16");
        office.nextMonth();
        assertThat(mill.nominatesAndUses("10000", "10200").billed().lines("imbalance"))
                .isEmpty();
        assertThat(mill.billed().imbalance().deadline()).isNull();
        office.nextMonth();
        assertThat(mill.nominatesAndUses("10000", "9000").billed().lines("imbalance"))
                .isEmpty();
        assertThat(mill.billed().imbalance().deadline()).isEqualTo("2021-10-16");
    }

    @ParameterizedTest
    @CsvSource({"2021-04-01, 0.00", "2021-03-31, 400.00"})
    void onlyAPeriodThatEndsAfterTheDeadlineIsCharged(String deadline, String charge) {
        Billed billed = office.customer("425")
                .openingImbalance("-900", deadline)
                .uses("10000")
                .billed();

        assertThat(billed.amount("imbalance")).isEqualTo(charge);
    }

    @ParameterizedTest
    @CsvSource({"2021-04-15, 2021-05-30, false", "2021-04-16, 2021-05-31, true"})
    void aNoticeAfterTheFifteenthIsFlagged(String billDate, String deadline, boolean late) {
        office.billOn(billDate);
        Billed billed = office.customer("425").nominatesAndUses("10000", "9000").billed();

        assertThat(billed.imbalance().deadline()).isEqualTo(deadline);
        assertThat(billed.flags().contains("late_imbalance_notice")).isEqualTo(late);
        assertThat(office.customer("425").uses("10000").billed().flags()).isEmpty();
        assertThat(office.customer("425")
                        .openingImbalance("900", "2021-05-01")
                        .uses("10000")
                        .billed()
                        .flags())
                .isEmpty();
    }

    @Test
    void anImbalanceFollowsAMoveBetweenTransportationSchedules() {
        Customer mill = office.customer("425").movesTo("439", "2021-04-01").nominatesAndUses("10000", "9900");
        office.nextMonth();

        assertThat(mill.uses("10000").billed().imbalance().cumulative()).isEqualTo(therms("100"));
        assertThat(mill.billed().flags()).isEmpty();
    }

    @Test
    void anImbalanceLeftOnJoiningSalesIsFlaggedOnceAndDropped() {
        office.market.deferredCost("OR", "2021-04", "0.00", "50000");
        Customer mill = office.customer("425").movesTo("424", "2021-04-01").nominatesAndUses("10000", "9900");
        office.nextMonth();

        assertThat(mill.uses("10000").billed().flag("imbalance_left_behind")).contains("100 therms");
        office.nextMonth();
        assertThat(mill.uses("10000").billed().flags()).isEmpty();
    }

    @Test
    void anImbalanceOnAFinalBillIsFlagged() {
        assertThat(office.customer("425")
                        .until("2021-04-01")
                        .nominatesAndUses("10000", "10100")
                        .billed()
                        .flag("imbalance_left_behind"))
                .contains("-100 therms");
        assertThat(office.customer("425")
                        .until("2021-04-01")
                        .uses("10000")
                        .billed()
                        .flags())
                .isEmpty();
    }
}
