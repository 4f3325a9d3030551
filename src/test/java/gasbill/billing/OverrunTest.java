package gasbill.billing;

import static gasbill.billing.reference.Entitlement.Kind.CURTAILMENT;
import static gasbill.billing.reference.Entitlement.Kind.OVERRUN;
import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.Line;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overrun orders and curtailments. */
class OverrunTest {
    private static final String DAY = "2021-03-10";

    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # stage, short notice, the most that a nomination of 1,000 allows, the order in words
            1, false, 1030, 'Overrun, stage 1'
            1, true,  1050, 'Overrun, stage 1, short notice'
            2, false, 1080, 'Overrun, stage 2'
            2, true,  1080, 'Overrun, stage 2, short notice'
            3, false, 1130, 'Overrun, stage 3'
            """)
    void eachOregonStageHasItsTolerance(int stage, boolean shortNotice, String allowed, String words) {
        (shortNotice ? office.market.stageOnShortNotice(DAY, stage) : office.market.stage(DAY, stage))
                .prices(DAY, "3.00");

        Billed within = office.customer("425").onlyOn(DAY, "1000", allowed).billed();
        Billed over = office.customer("425").onlyOn(DAY, "1000", allowed + ".5").billed();

        assertThat(within.lines("overrun")).isEmpty();
        assertThat(over.amounts("overrun")).containsExactly("0.50");
        assertThat(over.invoices().get(0).lines())
                .filteredOn(line -> line.kind().isPenalty())
                .isEqualTo(over.lines("overrun"));
        assertThat(over.bill().rated().balancing().days().get(9))
                .isEqualTo(new Balancing.Day(
                        LocalDate.parse(DAY),
                        therms("1000"),
                        therms(allowed + ".5"),
                        Therms.ZERO,
                        words,
                        dollars("0.50")));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # the highest point and its midpoint, and 100 therms at 150% of a tenth of it, or at least 1.00
            Sumas,                6.66, 100.00
            Sumas,                6.67, 100.05
            NW Wyoming Pool,     12.00, 180.00
            nw can bdr (sumas), 150.00, 2250.00
            Henry Hub,          150.00, 100.00
            """)
    void aWashingtonOverrunCostsTheGreaterOfADollarAndTheMarket(String point, String midpoint, String penalty) {
        office.market.order("WA", DAY, OVERRUN, "2.5").prices(DAY, "3.00").price(DAY, point, midpoint);

        Billed billed = office.customer("116").onlyOn(DAY, "1000", "1125").billed();

        assertThat(billed.amounts("overrun")).containsExactly(penalty);
        assertThat(billed.descriptions("overrun")).containsExactly("Overrun on 2021-03-10, above 1,025 therms");
        assertThat(billed.bill().rated().balancing().days().get(9).order()).isEqualTo("Overrun, 2.5%");
    }

    @Test
    void anOrderCoversOnlyItsStateAndDay() {
        office.market.stage(DAY, 1).prices(DAY, "3.00");

        assertThat(office.customer("116").onlyOn(DAY, "1000", "2000").billed().lines("overrun"))
                .isEmpty();
        assertThat(office.customer("425")
                        .onlyOn("2021-03-11", "1000", "2000")
                        .billed()
                        .lines("overrun"))
                .isEmpty();
    }

    @Test
    void anOverrunNeedsAllSixPrices() {
        office.market.stage(DAY, 1);
        Market.POINTS.subList(0, 4).forEach(point -> office.market.price(DAY, point, "3.00"));

        assertThat(office.customer("425").onlyOn(DAY, "1000", "1031").billed().exception("missing_price"))
                .contains("2021-03/gas-prices.csv", DAY, "for El Paso Bondad, Sumas.");
        assertThat(office.customer("425").onlyOn(DAY, "1000", "1030").billed().lines("overrun"))
                .isEmpty();
    }

    @Test
    void anOrderWithNoToleranceHoldsOnlyTheAccountsThatNeedOne() {
        office.market.order("WA", DAY, OVERRUN, null);

        assertThat(office.customer("116").uses("1000").billed().exception("missing_tolerance"))
                .contains("entitlements.csv, line 2");
        assertThat(office.customer("132").onlyOn(DAY, "1000", "1040").billed().amount("overrun"))
                .isEqualTo("10.00");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # allocation, therms, 1.00 a therm from 103% to 105% and 2.00 beyond
            1000, 1030,
            1000, 1031,   1.00
            1000, 1050,  20.00
            1000, 1051,  22.00
            1000, 1100, 120.00
               0,  100, 200.00
               0,    0,
            """)
    void anOverrunOn132HasTwoSteps(String allocation, String used, String penalty) {
        office.market.order("WA", DAY, OVERRUN, "10");

        Billed billed = office.customer("132").onlyOn(DAY, allocation, used).billed();

        assertThat(billed.amounts("overrun")).isEqualTo(penalty == null ? List.of() : List.of(penalty));
        assertThat(billed.bill().rated().balancing().days().get(9).penalty()).hasToString(billed.amount("overrun"));
        assertThat(billed.imbalance()).isNull();
    }

    @Test
    void bothStepsOf132AreShownOnOneLine() {
        office.market.order("WA", DAY, OVERRUN, "10");

        assertThat(office.customer("132").onlyOn(DAY, "1000", "1100").billed().descriptions("overrun"))
                .containsExactly("Overrun on 2021-03-10: 20 therms at $1.00 and 50 therms at $2.00");
        assertThat(office.customer("132")
                        .onlyOn(DAY, "1000", "1040")
                        .billed()
                        .lines("overrun")
                        .get(0)
                        .unit())
                .isEqualTo(Line.Unit.THERM);
    }

    @Test
    void anAllocationIsNeededOnlyUnderAnOrder() {
        Customer plant = office.customer("132").onlyOn(DAY, null, "1100");

        assertThat(plant.billed().lines("overrun")).isEmpty();
        office.market.order("WA", DAY, OVERRUN, "10");
        assertThat(plant.billed().exception("missing_allocation")).contains(DAY);
    }

    @ParameterizedTest
    @CsvSource({"OR, 439", "WA, 116", "WA, 132"})
    void useDuringACurtailmentIsFlaggedAndNotCharged(String state, String schedule) {
        office.market.order(state, DAY, CURTAILMENT, null);

        Billed billed = office.customer(schedule).onlyOn(DAY, "0", "400").billed();

        assertThat(billed.flag("use_during_curtailment")).contains("400 therms", DAY);
        assertThat(billed.invoices().get(0).lines())
                .noneMatch(line -> line.kind().isPenalty());
        assertThat(billed.bill().rated().balancing().days().get(9).order()).isEqualTo("Curtailment");
        assertThat(office.customer(schedule).uses("400").billed().flags()).doesNotContain("use_during_curtailment");
    }

    @Test
    void salesGasIsNotUseDuringACurtailment() {
        office.market.order("OR", DAY, CURTAILMENT, null);

        assertThat(office.customer("425")
                        .buysDaily("400", "420")
                        .onlyOn(DAY, "0", "400")
                        .billed()
                        .flags())
                .isEmpty();
        assertThat(office.customer("425")
                        .buysDaily("300", "420")
                        .onlyOn(DAY, "0", "400")
                        .billed()
                        .flag("use_during_curtailment"))
                .contains("100 therms");
    }
}
