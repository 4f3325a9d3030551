package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.ChartOfAccounts;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.Given;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.ThermFactors;
import gasbill.billing.reference.Weather;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a month's reference files say about an order, a station, a zone or an id. */
class ReferenceLookupTest {
    private static final YearMonth MARCH = YearMonth.of(2021, 3);
    private static final LocalDate BILL_DATE = LocalDate.of(2021, 4, 1);

    private final Market market = new Market();

    @Test
    void askingForPricesOrCostsMakesABillDependOnTheGasMarket() {
        List<DailyInput> consulted = new ArrayList<>();
        ReferenceData march = market.reference(MARCH, BILL_DATE).consultedBy(consulted::add);

        assertThat(march.prices()).isEmpty();
        assertThat(march.gasCosts()).isEmpty();
        assertThat(consulted).containsExactly(DailyInput.GAS_MARKET, DailyInput.GAS_MARKET);
    }

    @Test
    void aClosedMonthTakesTheGasCostsThatItLackedFromALaterFile() {
        ReferenceData march = market.gasCost("2021-02", "70", "0", null).reference(MARCH, BILL_DATE);
        ReferenceData may = market.gasCost("2021-02", "75", "0", null)
                .gasCost("2021-03", "80", "0", null)
                .gasCost("2021-04", null, "0", null)
                .reference(MARCH.plusMonths(2), BILL_DATE.plusMonths(2));

        assertThat(march.completedBy(may).gasCosts().entrySet())
                .extracting(row -> row.getKey().month() + " " + row.getValue().actual())
                .containsExactlyInAnyOrder("2021-02 70.00", "2021-03 80.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OVERRUN     | 2 | false |     | false | Overrun, stage 2
            OVERRUN     | 1 | true  |     | false | Overrun, stage 1, short notice
            OVERRUN     |   | false | 2.5 | false | Overrun, 2.5%
            UNDERRUN    |   | false | 5   | true  | Underrun, 5%, remove in 72 hours
            UNDERRUN    |   | false |     | false | Underrun
            CURTAILMENT |   | false |     | false | Curtailment
            """)
    void anOrderIsDescribedByItsTerms(
            Entitlement.Kind kind, Integer stage, boolean sudden, BigDecimal percent, boolean remove, String words) {
        var order = new Entitlement(kind, stage, sudden, percent, remove, Origin.of("entitlements.csv"));

        assertThat(order.describe()).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({
        "true, 42, 00042",
        "true, A-123, A-123",
        "true, 042, ",
        "true, 123456, ",
        "true, a42, ",
        "false, 00042, 00042",
        "false, 42, "
    })
    void anIdGoesOnTheScanLineOnlyIfTheBankCanGiveItBack(boolean zeroFill, String id, String field) {
        assertThat(lockbox(zeroFill).fieldOf(id)).isEqualTo(Optional.ofNullable(field));
    }

    @Test
    void aLockboxSaysWhichIdsItTakes() {
        assertThat(lockbox(true).rule()).startsWith("up to 5 ").endsWith("no leading zero");
        assertThat(lockbox(false).rule()).startsWith("exactly 5 ");
    }

    @ParameterizedTest
    @CsvSource({
        "MEDFORD, '', true",
        "MEDFORD, MEDFORD, true",
        "MEDFORD, SPOKANE, false",
        "'', SPOKANE, true",
        "MEDFORD SPOKANE, SPOKANE, true",
        "MEDFORD SPOKANE, '', false"
    })
    void anAccountNeedNotNameTheOnlyWeatherStation(String stations, String named, boolean found) {
        Map<String, NavigableMap<LocalDate, Integer>> file = new HashMap<>();
        for (String station : stations.split(" ", -1)) {
            file.put(station, new TreeMap<>(Map.of(MARCH.atDay(5), 412, BILL_DATE, 500)));
        }

        assertThat(new Weather(file).tenthsIn(Rows.wholeOf(MARCH), named))
                .isEqualTo(found ? new int[] {412} : new int[0]);
    }

    @ParameterizedTest
    @CsvSource({"'', NORTH, true", "NORTH, NORTH, true", "NORTH, SOUTH, false", "NORTH, '', false"})
    void aThermFactorServesItsOwnZoneOrEveryoneIfThereAreNoZones(String zone, String asked, boolean found) {
        var factor = new BigDecimal("1.04");
        var file = new ThermFactors(Map.of(zone, Timeline.of(List.of(factor), any -> MARCH.atDay(1))));

        assertThat(file.on(BILL_DATE, asked)).isEqualTo(found ? Optional.of(factor) : Optional.empty());
    }

    @ParameterizedTest
    @CsvSource({"low income, 242", "LOW_INCOME, 242", "461, "})
    void aRidersOwnLedgerAccountIsFoundHoweverItsCodeIsWritten(String rider, String number) {
        ChartOfAccounts chart = new ChartOfAccounts(Map.of(), Map.of("LOW-INCOME", new Given("242", Origin.of(""))));

        assertThat(chart.numberOfRider(rider)).isEqualTo(Optional.ofNullable(number));
    }

    private static Lockbox lockbox(boolean zeroFill) {
        return new Lockbox("ocr.ttf", 5, zeroFill, Origin.of("utility.yaml"));
    }
}
