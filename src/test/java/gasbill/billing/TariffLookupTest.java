package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderBasis;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Season;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the job and the reports ask of the tariff book. */
class TariffLookupTest {
    private static final LocalDate MARCH = LocalDate.of(2021, 3, 1);

    private final Market market = new Market();

    @ParameterizedTest
    @CsvSource({"OR, 15", "WA, 15", "IL, 0"})
    void aBookThatGivesNoTimeToPayStillHasThatOfOregonAndWashington(String state, int days) {
        var withoutRules = new TariffBook(market.book().schedules(), Map.of(), Map.of(), Map.of());

        assertThat(withoutRules.leastDaysToPay(state, MARCH)).isEqualTo(days);
    }

    @Test
    void theStrictestTimeToPayIsTheLongestOfAnyState() {
        market.scheduleC("therm", "blocks: [{rate: 1}]");

        assertThat(market.book().strictestDaysToPay(MARCH)).isEqualTo(15);
    }

    @ParameterizedTest
    @CsvSource({"0.67642, false", "0.7, true"})
    void aSheetThatIsFiledAgainChangesTheRatesOnlyIfAPriceDiffers(String rate, boolean changes) {
        market.tariff("""
                {schedule: '410', versions: [{effective: 2021-03-15, customer-charge: 10.50, blocks: [{rate: %s}],
                  riders: ['461', '462', '469', '474', '475', '476', '477', '478', '493']}]}
                """.formatted(rate));

        assertThat(market.book().ratesChangeIn(Rows.period("2021-03-01", "2021-04-01"), "410", "410"))
                .isEqualTo(changes);
    }

    /** The sheets start on 2021-01-16, and stand for the earlier day too. */
    @ParameterizedTest
    @ValueSource(strings = {"2021-01-01", "2021-03-01"})
    void aRidersSchedulesAreThoseOfItsStateThatListIt(LocalDate day) {
        market.scheduleC("therm", "blocks: [{rate: 1}], riders: ['461']");

        assertThat(market.book().schedulesWith("461", "OR", day)).containsExactly("410", "420", "424", "440", "444");
    }

    @Test
    void versionsThatDifferOnlyInWhatTheyCiteChargeTheSame() {
        RateVersion filed = version("Sheet 1", "base", 10);

        assertThat(version("Sheet 1, refiled", "base", 20).uncited()).isEqualTo(filed.uncited());
        assertThat(version("Sheet 1", "customer_charge", 10).uncited()).isNotEqualTo(filed.uncited());
    }

    @ParameterizedTest
    @CsvSource({
        "APRIL, OCTOBER, false",
        "MARCH, OCTOBER, true",
        "APRIL, NOVEMBER, true",
        "DECEMBER, JANUARY, true",
        "JULY, JULY, false"
    })
    void seasonsOverlapIfTheyShareAMonthEvenOverTheNewYear(Month first, Month last, boolean overlaps) {
        var winter = new Season(Month.NOVEMBER, Month.MARCH);
        var other = new Season(first, last);

        assertThat(List.of(winter.overlaps(other), other.overlaps(winter))).containsOnly(overlaps);
    }

    @ParameterizedTest
    @CsvSource({"0.020, PER_THERM, false", "0.03, PER_THERM, true", "0.02, PER_MONTH, true"})
    void aRiderThatIsGivenAgainChangesTheRatesOnlyIfItDiffers(String rate, RiderRate.Unit unit, boolean changes) {
        market.rider("461", "410", "2021-02-01", "0.02", RiderRate.Unit.PER_THERM)
                .rider("461", "410", "2021-03-15", rate, unit);

        assertThat(market.book().ratesChangeIn(Rows.period("2021-03-01", "2021-04-01"), "410", "410"))
                .isEqualTo(changes);
    }

    private static RateVersion version(String source, String riderOf, int line) {
        return new RateVersion(
                MARCH,
                source,
                BigDecimal.TEN,
                null,
                List.of(new RateVersion.Block(null, false, BigDecimal.ONE)),
                List.of(),
                new RateVersion.Rounding(null, null, null),
                null,
                List.of("FEE"),
                Map.of("FEE", new RiderBasis(List.of(riderOf), "", new Origin("c.yaml", line))));
    }
}
