package gasbill.service.study;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.GasUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpactSummaryTest {
    private final ImpactSummary impacts = new ImpactSummary();

    private static BillImpact impact(String id, String therms, String billed, String proposed) {
        return new BillImpact(id, "410", therms(therms), GasUnit.THERM, dollars(billed), dollars(proposed));
    }

    @ParameterizedTest
    @CsvSource({
        "100,100,UNCHANGED",
        "100,102,RISES_LITTLE",
        "100,102.01,RISES",
        "100,110,RISES_MORE",
        "0,0.01,RISES_MOST",
        "100,99.99,FALLS_LITTLE",
        "100,95,FALLS",
        "100,94,FALLS_MORE",
        "100,80,FALLS_MOST",
        "-100,-97,RISES"
    })
    void aBillFallsInOneBand(String billed, String proposed, ImpactSummary.Band band) {
        assertThat(ImpactSummary.Band.of(impact("1", "1", billed, proposed))).isEqualTo(band);
    }

    @Test
    void theTypicalHomeHasTheMedianUseAndNotTheMean() {
        Stream.of("900", "10", "42", "10", "50").forEach(use -> impacts.addHome(impact(use, use, "1", "1")));

        assertThat(impacts.typicalHomes()).map(BillImpact::accountId).containsExactly("42");
    }

    @Test
    void theTenLargestRisesAreKept() {
        IntStream.rangeClosed(0, 30).forEach(n -> impacts.add(impact("A" + n, "1", "5", "" + n), List.of(), List.of()));

        assertThat(impacts.hardestHit())
                .map(BillImpact::accountId)
                .hasSize(10)
                .startsWith("A30")
                .endsWith("A21");
    }
}
