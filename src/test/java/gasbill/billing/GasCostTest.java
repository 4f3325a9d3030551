package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.GasCostAccounts;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.output.explain.ExplainedInvoice;
import gasbill.output.explain.ExplanationStep;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Oregon's sales schedules recover 25 cents a therm of gas cost, and two cents of the old balance. */
class GasCostTest {
    private final Office office = new Office("2021-03");

    @BeforeEach
    void setRiders() {
        for (String schedule : List.of("410", "420", "424")) {
            office.market
                    .rider("461", schedule, "2021-02-01", "0.25", RiderRate.Unit.PER_THERM)
                    .rider("462", schedule, "2021-02-01", "0.02", RiderRate.Unit.PER_THERM);
        }
    }

    @Test
    void theBalanceTakesTheDeferralLessAmortizationWithInterestOnHalfOfThem() {
        office.market.gasCost("2021-03", "80", "12", "1000");
        office.customer("410").uses("200");

        // 1% of 1,000 + (30 - 4) / 2
        assertThat(figures()).isEqualTo("1000.00 + 30.00 - 4.00 - 0.00 + 10.13 = 1036.13");
        assertThat(posted(LedgerAccount.DEFERRED_GAS_COSTS)).isEqualTo("36.13");
        assertThat(posted(LedgerAccount.DEFERRED_GAS_EXPENSE)).isEqualTo("-26.00");
    }

    @Test
    void aCorrectionCountsInTheMonthThatIssuesItAndChangesNoEarlierInterest() {
        office.market.gasCost("2021-03", "50", "12", "1004").gasCost("2021-04", "50", "12", null);
        Customer home = office.customer("410").uses("200");
        office.nextMonth();
        home.uses("200").corrects("2021-03", "100");

        // March closed at 1,004 - 4 + 10.02. April bills 100 therms net, and earns 1% of 1,010.02 + (25 - 2) / 2.
        assertThat(figures()).isEqualTo("1010.02 + 25.00 - 2.00 - 0.00 + 10.22 = 1043.24");
    }

    @Test
    void aChangeToACostThatALaterMonthTookInIsWarnedOf() {
        YearMonth march = YearMonth.of(2021, 3);
        YearMonth april = march.plusMonths(1);
        var nothing = new GasCostEntry.Billed(Money.ZERO, Money.ZERO, Money.ZERO);
        var both = new GasCostEntry.Cost(Money.of(new BigDecimal("100")), BigDecimal.ONE, List.of(march));
        List<GasCostEntry> booked = List.of(
                new GasCostEntry("OR", march, Money.ZERO, null, nothing),
                new GasCostEntry("OR", april, Money.ZERO, both, nothing));

        Function<String, List<String>> warnings = marchCost -> new GasCostAccounts(
                        Map.of(
                                new ReferenceData.StateMonth("OR", march),
                                        new GasCost(
                                                Money.of(new BigDecimal(marchCost)),
                                                BigDecimal.ONE,
                                                null,
                                                Origin.of("gas-costs.csv")),
                                new ReferenceData.StateMonth("OR", april),
                                        new GasCost(
                                                Money.of(new BigDecimal("20")),
                                                BigDecimal.ONE,
                                                null,
                                                Origin.of("gas-costs.csv"))),
                        booked)
                .warnings();

        assertThat(warnings.apply("80")).isEmpty();
        assertThat(warnings.apply("90"))
                .singleElement()
                .asString()
                .contains("2021-04 are fixed with an actual cost of $100.00, which takes in that of 2021-03");
    }

    @Test
    void aMonthWithNoCostCarriesItsBalanceUntilALaterOneTakesItIn() {
        office.market.gasCost("2021-03", null, "12", "1000");
        Customer home = office.customer("410").uses("200");
        assertThat(figures()).isEqualTo("1000.00 + 0.00 - 0.00 - 0.00 + 0.00 = 1000.00");
        office.nextMonth();
        office.market.gasCost("2021-03", "80", "12", "1000").gasCost("2021-04", "20", "12", null);
        home.uses("200");

        assertThat(figures()).isEqualTo("1000.00 + 0.00 - 8.00 - 0.00 + 9.96 = 1001.96");
    }

    @Test
    void whatIsRecoveredIncludesTheChangeInTheAccrual() {
        office.market
                .settings("accrue-unbilled: true")
                .gasCost("2021-03", "0", "0", null)
                .gasCost("2021-04", "0", "0", null);
        // At ten therms a day, the 17 days to April 1 are 170 therms, and the 16 to May 1 are 160.
        Customer home = office.customer("410").uses("2021-02-15", "2021-03-15", "280");
        assertThat(office.gasCosts().get(0).billed().recovered()).hasToString("112.50");
        office.nextMonth();
        home.uses("2021-03-15", "2021-04-15", "310");

        assertThat(office.gasCosts().get(0).billed().recovered()).hasToString("75.00");
    }

    @ParameterizedTest
    @CsvSource({", 400.00", "500, 200.00"})
    void leavingSalesPaysAShareOfTheDeferralUnlessOneIsTyped(String typed, String charge) {
        office.market.gasCost("2021-03", "3500", "0", null).gasCost("2021-04", "0", "0", null);
        if (typed != null) {
            office.market.deferredCost("OR", "2021-03", typed, null);
        }
        Customer mill = office.customer("424").movesTo("425", "2021-04-01").uses("4000");
        office.customer("420").until("2021-04-01").uses("6000");
        office.nextMonth();

        // 10,000 therms recovered 2,500 of the 3,500.
        assertThat(mill.uses("3000").billed().amount("switching")).isEqualTo(charge);
        assertThat(office.gasCosts().get(0).switching()).hasToString(charge);
        assertThat(ExplainedInvoice.allOn(mill.billed().account().statement(), office.reference(office.month()))
                        .get(1)
                        .steps())
                .singleElement()
                .extracting(ExplanationStep::text)
                .asString()
                .contains(
                        typed == null ? "an actual cost of $3,500.00, less $2,500.00 recovered" : "$500.00, as typed");
    }

    @Test
    void joiningSalesWaitsForTheMonthsCost() {
        office.market.gasCost("2021-03", "0", "0", null);
        Customer mill = office.customer("425").movesTo("424", "2021-04-01").uses("4000");
        office.nextMonth();
        mill.uses("4000");
        office.customer("420").since("2021-04-01").uses("6000");
        assertThat(mill.billed().exception("missing_deferred_cost"))
                .contains("gas-costs.csv", "actual gas cost of OR for 2021-04");

        office.market.gasCost("2021-04", "3500", "0", null);
        assertThat(mill.billed().amount("switching")).isEqualTo("-400.00");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theBalanceIsAlwaysTheOpeningOnePlusCostsAndInterestLessAllThatWasBilled(long seed) {
        var random = new Random(seed);
        Customer home = office.customer("410");
        Customer mill = office.customer("424").movesTo("425", "2021-05-01").movesTo("424", "2021-08-01");
        Money expected = Money.dollars("777");
        Money switched = Money.ZERO;
        for (int n = 0; n < 8; n++) {
            var cost = new Money(random.nextInt(500_000));
            office.market.gasCost(office.month().toString(), cost.toString(), "4.5", "777");
            home.uses(String.valueOf(random.nextInt(1, 200)));
            mill.uses(String.valueOf(random.nextInt(3000, 9000)));
            if (n > 0 && random.nextBoolean()) {
                home.corrects(
                        office.month().minusMonths(random.nextInt(1, n + 1)).toString(),
                        String.valueOf(random.nextInt(1, 200)));
            }
            if (n > 0 && random.nextInt(3) == 0) {
                mill.corrects(office.month().minusMonths(1).toString(), String.valueOf(random.nextInt(3000, 9000)));
            }
            List<Invoice> invoices = office.run().values().stream()
                    .flatMap(account -> account.invoices().stream())
                    .toList();
            Money billed = Money.sum(
                    invoices,
                    invoice -> invoice.totalOf(
                            line -> line.isRider("461") || line.isRider("462") || line.kind() == ChargeKind.SWITCHING));
            GasCostEntry entry = office.gasCosts().get(0);
            expected = expected.plus(cost).plus(entry.interest()).minus(billed);
            switched = switched.plus(entry.switching().abs());

            assertThat(entry.closing()).isEqualTo(expected);
            assertThat(posted(LedgerAccount.DEFERRED_GAS_COSTS))
                    .isEqualTo(entry.closing().minus(entry.opening()).toString());
            office.nextMonth();
        }
        assertThat(switched.isPositive()).isTrue();
    }

    @Test
    void anotherStatesRiderOfTheSameCodeRecoversNothingHere() {
        office.market
                .gasCost("2021-03", "80", "0", null)
                .scheduleC("therm", "blocks: [{rate: 1}], riders: ['461']")
                .rider("461", "C", "2021-02-01", "0.25", RiderRate.Unit.PER_THERM);
        office.customer("410").uses("200");

        assertThat(office.customer("C").uses("100").billed().amount("rider_461"))
                .isEqualTo("25.00");
        assertThat(office.gasCosts().get(0).billed().recovered()).hasToString("50.00");
    }

    private String figures() {
        GasCostEntry entry = office.gasCosts().get(0);
        return "%s + %s - %s - %s + %s = %s"
                .formatted(
                        entry.opening(),
                        entry.deferral(),
                        entry.amortization(),
                        entry.switching(),
                        entry.interest(),
                        entry.closing());
    }

    private String posted(LedgerAccount account) {
        return Money.sum(office.journal(), posting -> posting.account() == account ? posting.amount() : Money.ZERO)
                .toString();
    }
}
