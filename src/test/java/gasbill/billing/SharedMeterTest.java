package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.MeterAccounts;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.crossaccount.SharedMeter;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedMeterTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);

    @ParameterizedTest
    @CsvSource({
        "100, 150, 149, 200, true",
        "149, 200, 100, 150, true",
        "100, 150, 100, 120, true",
        "9990, 20, 5, 30, true",
        "100, 150, 150, 200, false",
        "150, 200, 100, 150, false",
        "100, 150, 120, 120, false",
        "120, 120, 100, 150, false"
    })
    void theSameGasHoldsBothAccountsAndAnythingLessFlagsThem(
            int from, int to, int otherFrom, int otherTo, boolean held) {
        SharedMeter found = shared(
                List.of(
                        use("A", row("M", 1, 31, reads(from, to))),
                        use("B", row("M", 1, 31, reads(otherFrom, otherTo)))),
                List.of(),
                none -> List.of());

        assertThat(found.holds()).extracting(Map.Entry::getKey).isEqualTo(held ? List.of("A", "B") : List.of());
        assertThat(found.flags()).extracting(Map.Entry::getKey).isEqualTo(held ? List.of() : List.of("A", "B"));
    }

    @Test
    void aRowWithoutReadsIsOnlyFlagged() {
        SharedMeter found = shared(
                List.of(use("A", row("M", 1, 31, reads(1, 9))), use("B", row("M", 10, 31, null))),
                List.of(),
                none -> List.of());

        assertThat(found.holds()).isEmpty();
        assertThat(found.flags().get(0).getValue().message())
                .contains(
                        "2021-03-01 to 2021-03-31 with reads 1 to 9, and on account B in 2021-03 for 2021-03-10 to 2021-03-31.");
    }

    @Test
    void anAccountsOwnRowsAndRowsThatAdjoinShareNothing() {
        SharedMeter found = shared(
                List.of(
                        use("A", row("M", 1, 15, null)),
                        use("A", row("M", 5, 15, null)),
                        use("B", row("M", 15, 31, null))),
                List.of(),
                none -> List.of());

        assertThat(found.flags()).isEmpty();
    }

    @Test
    void aClosedMonthCountsAsItNowStandsAndTheSameGasIsNamedFirst() {
        List<MeterUse> now = List.of(use("C", row("M", 1, 31, reads(1, 9))));
        List<MeterUse> earlier = List.of(use("A", row("M", 1, 31, null)), use("B", row("M", 1, 31, reads(5, 9))));

        assertThat(shared(now, earlier, given -> List.of(given.row())).holds())
                .singleElement()
                .asString()
                .contains("on account B");
        assertThat(shared(now, earlier, given -> List.of(row("N", 1, 31, reads(5, 9)))))
                .isEqualTo(new SharedMeter(List.of(), List.of()));
    }

    @Test
    void onlyRowsWithAMeterAndDaysAreSetAgainstOthers() {
        Usage corrected = row("N", 1, 31, null);
        var input = AccountInput.of(
                "A",
                List.of(
                        row("", 1, 9, null),
                        row("M", 9, 9, null),
                        row("M", 9, 31, null),
                        new Correction(MARCH.minusMonths(1), "Misread", corrected)));

        assertThat(MeterUse.in(input, MARCH))
                .containsExactly(
                        use("A", row("M", 9, 31, null)), new MeterUse("A", MARCH.minusMonths(1), corrected, "", null));
    }

    private static MeterUse use(String account, Usage row) {
        return new MeterUse(account, MARCH, row, "", null);
    }

    private static Usage row(String meter, int from, int to, Usage.Reads reads) {
        return new Usage(
                meter, MARCH.atDay(from), MARCH.atDay(to), false, Therms.ZERO, reads, null, Origin.of("usage.csv"));
    }

    private static Usage.Reads reads(int prior, int current) {
        return new Usage.Reads(
                BigDecimal.valueOf(prior), BigDecimal.valueOf(current), 4, BigDecimal.ONE, BigDecimal.ONE);
    }

    private static SharedMeter shared(
            List<MeterUse> now, List<MeterUse> earlier, Function<MeterUse, List<Usage>> standing) {
        return SharedMeter.of(MeterAccounts.of(now, earlier, standing).orElseThrow());
    }
}
