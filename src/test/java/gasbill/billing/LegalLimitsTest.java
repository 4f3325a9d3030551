package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Therms;
import org.junit.jupiter.api.Test;

/** On a made-up schedule of a dollar a therm, so that each figure is a count of days. */
class LegalLimitsTest {

    private static final String BEYOND = "correction_beyond_limit";

    private final Office office = new Office("2021-01");

    @Test
    void oregonCollectsForTheTwelveMonthsThatEndWithTheLastUnderBilledDay() {
        // 2020 has 366 days, and the twelve months start on February 1.
        assertThat(customerIn("OR")
                        .since("2020-01-01")
                        .uses("2020-01-01", "2021-02-01", "397")
                        .billed()
                        .flag(BEYOND))
                .contains("collects $31.00 for days before 2020-02-01", "OAR 860-021-0135");
        assertThat(customerIn("OR")
                        .since("2020-02-01")
                        .uses("2020-02-01", "2021-02-01", "366")
                        .billed()
                        .flags())
                .doesNotContain(BEYOND);
    }

    @Test
    void washingtonCollectsForSixMonthsAndRefundsForEver() {
        Customer shop = customerIn("WA");
        office.billMonths(6, () -> shop.uses("100"));
        office.billOn("2021-07-11");
        shop.uses("100");

        assertThat(shop.corrects("2021-01", "131").billed().flag(BEYOND))
                .contains("collects $10.00 for days before 2021-01-11", "WAC 480-90-178");
        assertThat(shop.without(Correction.class)
                        .corrects("2021-01", "0")
                        .billed()
                        .flags())
                .doesNotContain(BEYOND);
        office.market.tax("WA", "2020-01-01", "31");
        assertThat(shop.without(Correction.class)
                        .reprices("2021-01", "2021-06")
                        .billed()
                        .flag(BEYOND))
                .contains("collects $10.00");
    }

    @Test
    void oregonRefundsThreeYearsAndCollectsTwo() {
        Customer shop = customerIn("OR");
        office.billMonths(36, () -> shop.uses("100"));
        shop.uses("100")
                .cancels("2021-01", "2021-02")
                .corrects("2022-01", "110")
                .corrects("2022-02", "120");

        assertThat(Lists.filter(
                        Lists.map(shop.billed().account().flags(), Flag::message),
                        message -> message.startsWith("The bill")))
                .satisfiesExactly(
                        collected -> assertThat(collected).contains("collects $10.00 for days before 2022-02-01"),
                        refunded -> assertThat(refunded).contains("refunds $100.00 for days before 2021-02-01"));
    }

    @Test
    void anActualReadThatMakesUpForLowEstimatesCounts() {
        Customer shop = customerIn("WA");
        office.billMonths(
                6,
                () -> shop.with(new Usage(
                        "", Rows.wholeOf(office.month()), true, Therms.ZERO, null, new Origin("usage.csv", 2))));

        // A therm a day for 212 days, of which January's lie before February 1.
        assertThat(shop.uses("212").billed().flag(BEYOND)).contains("collects $31.00");
    }

    @Test
    void aNormalMonthOfThirtyFiveDaysMakesUpForEstimatesTooAndAFeeIsNoPartOfIt() {
        Customer shop = customerIn("WA");
        office.billMonths(6, () -> shop.with(Rows.estimate(office.month(), "0")));

        // A therm a day for 216 days, of which January's lie before February 1.
        assertThat(shop.uses("2021-07-01", "2021-08-05", "216")
                        .isCharged("500")
                        .billed()
                        .flag(BEYOND))
                .contains("collects $31.00");
    }

    private Customer customerIn(String state) {
        if (office.market.book().schedule("T" + state).isEmpty()) {
            office.market.tariff(
                    "{schedule: T%s, name: Test, state: %1$s, service: sales, versions: [{effective: 2019-01-01, blocks: [{rate: 1}]}]}"
                            .formatted(state));
        }
        return office.customer("T" + state);
    }

    @Test
    void oregonOwesARefundForTheTwelveMonthsThatEndWithTheLastOverBilledDay() {
        Office year = new Office("2021-03");
        Customer home = year.customer("410");
        year.billMonths(13, () -> home.uses("100"));

        // Each cancelled month is 77.57, and only the first of the thirteen lies beyond.
        assertThat(home.uses("100").cancels("2021-03", "2022-03").billed().flag("correction_beyond_limit"))
                .contains("refunds $77.57 for days before 2021-04-01");
    }
}
