package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Season;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingAndSeasonsTest {
    private static final String TWO_SEASONS = """
            customer-charge: 30, blocks: [{therms-per-day: 1, rate: 0.50}, {rate: 1}], riders: [PGA],
            seasons: [{from: November, to: February, blocks: [{therms-per-day: 2, rate: 0.50}, {rate: 1}]}]""";

    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource({"0, 50.5, 51.00", "0, 50.499, 50.00", "1, 50.45, 50.50"})
    void thePeriodsGasIsRoundedHalfAwayFromZero(int decimals, String used, String base) {
        assertThat(customer("usage-decimals: " + decimals + ", blocks: [{rate: 1}]")
                        .uses(used)
                        .billed()
                        .amount("base"))
                .isEqualTo(base);
    }

    @Test
    void readsAreRoundedOnlyOnce() {
        // 12.4996 would be 12.500 at three decimals, and then 13.
        var reads = new Usage.Reads(
                BigDecimal.ZERO, BigDecimal.valueOf(100), null, BigDecimal.ONE, new BigDecimal("0.124996"));
        var period = new BillingPeriod(LocalDate.of(2021, 2, 15), LocalDate.of(2021, 3, 15));
        Customer customer = customer("usage-decimals: 0, blocks: [{rate: 1}]")
                .with(new Usage("M", period, false, reads.therms(), reads, Origin.of("usage.csv")));

        assertThat(customer.billed().amount("base")).isEqualTo("12.00");
    }

    @Test
    void aBlocksWidthIsRoundedAfterTheFactor() {
        Customer customer = customer("block-decimals: 0, blocks: [{therms: 25, rate: 1}, {rate: 0.50}]");

        // 25 × 40/30 is 33, which leaves 17.
        assertThat(customer.uses("2021-02-01", "2021-03-13", "50").billed().amounts("base"))
                .containsExactly("33.00", "8.50");
    }

    @Test
    void aWidthByTheDayIsNotScaledByTheFactor() {
        Billed billed = customer("blocks: [{therms-per-day: 0.49, rate: 1}, {rate: 0.50}]")
                .uses("2021-01-15", "2021-03-16", "100")
                .billed();

        assertThat(billed.amounts("base")).containsExactly("29.40", "35.30");
        assertThat(billed.descriptions("base"))
                .containsExactly("Gas delivered, first 0.49 ccf a day", "Gas delivered, all further ccf");
    }

    @Test
    void aSeasonsEdgeSplitsTheScheduleButNoRider() {
        office.market.rider("PGA", "C", "2020-01-01", "0.10", RiderRate.Unit.PER_THERM);
        Billed billed =
                customer(TWO_SEASONS).uses("2021-02-15", "2021-03-17", "60").billed();

        // February's 14 days take 28 ccf, all in its block of 28. March's 16 take 32, and its block is 16.
        assertThat(billed.amounts("base")).containsExactly("14.00", "8.00", "16.00");
        assertThat(billed.amounts("customer_charge")).containsExactly("14.00", "16.00");
        assertThat(billed.amounts("rider_PGA")).containsExactly("6.00");
    }

    @Test
    void seasonsGoByThePeriodsDaysAndAMonthsEndInsideOneSplitsNothing() {
        office.market.rider("PGA", "C", "2020-01-01", "0", RiderRate.Unit.PER_THERM);

        assertThat(customer(TWO_SEASONS)
                        .uses("2021-01-30", "2021-03-01", "70")
                        .billed()
                        .amounts("base"))
                .containsExactly("30.00", "10.00");
    }

    @ParameterizedTest
    @CsvSource({"MARCH, MAY, true", "OCTOBER, NOVEMBER, true", "JANUARY, JANUARY, true", "APRIL, OCTOBER, false"})
    void seasonsOverlapIfTheyShareAMonth(Month from, Month to, boolean overlaps) {
        var winter = new Season(Month.NOVEMBER, Month.MARCH);

        assertThat(List.of(winter.overlaps(new Season(from, to)), new Season(from, to).overlaps(winter)))
                .containsOnly(overlaps);
    }

    @Test
    void aRoundedSplitGivesTheLastPartTheRest() {
        office.market
                .rider("PGA", "C", "2020-01-01", "1", RiderRate.Unit.PER_THERM)
                .rider("PGA", "C", "2021-02-25", "2", RiderRate.Unit.PER_THERM)
                .rider("PGA", "C", "2021-03-07", "3", RiderRate.Unit.PER_THERM);
        Billed billed = customer("split-decimals: 0, blocks: [{rate: 1}], riders: [PGA]")
                .uses("2021-02-15", "2021-03-17", "100")
                .billed();

        assertThat(billed.amounts("rider_PGA")).containsExactly("33.00", "66.00", "102.00");
        assertThat(billed.descriptions("rider_PGA")).containsOnly("Rider PGA (10 of 30 days)");
        assertThat(billed.descriptions("base")).containsExactly("Gas delivered");
    }

    @Test
    void aRoundedSplitAtANewVersionRoundsTheWidthsTooAndSparesARidersUnlistedDays() {
        office.market.rider("PGA", "C", "2020-01-01", "1", RiderRate.Unit.PER_THERM);
        Customer customer = customer("split-decimals: 0, blocks: [{therms: 25, rate: 1}, {rate: 0.50}]");
        office.market.tariff(
                "{schedule: C, versions: [{effective: 2021-02-25, riders: [PGA], blocks: [{therms: 25, rate: 2}, {therms-per-day: 1, rate: 1}, {rate: 0.10}]}]}");
        Billed billed = customer.uses("2021-02-15", "2021-03-17", "100").billed();

        // Ten days take 33 ccf and 8 of the width. Twenty take 67, the other 17, and 20 by the day.
        assertThat(billed.amounts("base")).containsExactly("8.00", "12.50", "34.00", "20.00", "3.00");
        assertThat(billed.amounts("rider_PGA")).containsExactly("67.00");
    }

    @Property(tries = 60, seed = "15")
    void thePartsOfASplitQuantityAddUpToIt(
            @ForAll @IntRange(min = 1, max = 30_000) int hundredths,
            @ForAll @IntRange(max = 2) int decimals,
            @ForAll @Size(max = 6) Set<@IntRange(min = 1, max = 29) Integer> changes) {
        Office own = new Office("2021-03");
        own.market
                .scheduleC(
                        "ccf",
                        "split-decimals: " + decimals
                                + ", riders: [PGA], blocks: [{therms: 7, rate: 1}, {rate: 2}], seasons: [{from: March, to: May, blocks: [{therms-per-day: 0.33, rate: 3}, {rate: 4}]}]")
                .rider("PGA", "C", "2020-01-01", "1", RiderRate.Unit.PER_THERM);
        changes.forEach(day -> own.market.rider(
                "PGA", "C", LocalDate.of(2021, 2, 15).plusDays(day).toString(), "1", RiderRate.Unit.PER_THERM));
        BigDecimal used = BigDecimal.valueOf(hundredths, 2);
        Billed billed = own.customer("C")
                .uses("2021-02-15", "2021-03-17", used.toString())
                .billed();

        for (String code : List.of("base", "rider_PGA")) {
            List<BigDecimal> parts = Lists.map(billed.lines(code), Line::reportedQuantity);
            assertThat(parts).allMatch(part -> part.signum() >= 0);
            assertThat(parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add)).isEqualByComparingTo(used);
        }
    }

    private Customer customer(String version) {
        office.market.scheduleC("ccf", version);
        return office.customer("C");
    }
}
