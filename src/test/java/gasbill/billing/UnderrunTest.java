package gasbill.billing;

import static gasbill.billing.reference.Entitlement.Kind.UNDERRUN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Underrun orders, and Washington's 72 hours to remove the gas. */
class UnderrunTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @CsvSource({
        "OR, 425, 950, 0.00",
        "OR, 425, 949, 1.00",
        "OR, 425, 0, 950.00",
        "WA, 116, 950, 0.00",
        "WA, 116, 800, 150.00"
    })
    void eachThermBelowTheToleranceCostsADollar(String state, String schedule, String used, String penalty) {
        office.market.order(state, "2021-03-10", UNDERRUN, "5");

        Billed billed =
                office.customer(schedule).onlyOn("2021-03-10", "1000", used).billed();

        assertThat(billed.amounts("underrun")).isEqualTo(penalty.equals("0.00") ? List.of() : List.of(penalty));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 100 therms are left on the 10th and removed on this day. The 14th is the first day late.
            2021-03-13, 100.00
            2021-03-14, 100.00
            2021-03-15, 200.00
            2021-03-17, 400.00
            """)
    void gasStillThereCostsADollarMoreEachDayFromTheFourth(String removed, String penalties) {
        office.market.removalOrder("WA", "2021-03-10");

        Billed billed = office.customer("116")
                .onlyOn("2021-03-10", "1000", "900")
                .removes(removed, "100")
                .billed();

        assertThat(billed.amount("underrun")).isEqualTo(penalties);
        assertThat(billed.bill().rated().balancing().days().get(9).order())
                .isEqualTo("Underrun, 0%, remove in 72 hours");
        assertThat(billed.bill().rated().carriedForward().gas().toRemove()).isEmpty();
    }

    @Test
    void theOldestGasIsRemovedFirstAcrossAMonthEnd() {
        office.market.removalOrder("WA", "2021-03-27").removalOrder("WA", "2021-03-30");
        Customer plant =
                office.customer("116").uses("0").day("2021-03-27", "100", "0").day("2021-03-30", "50", "0");

        // The two underruns, then the first of them late on the 31st
        assertThat(plant.billed().amounts("underrun")).containsExactly("100.00", "50.00", "100.00");
        office.nextMonth();
        plant.uses("0").removes("2021-04-02", "70").removes("2021-04-04", "40").removes("2021-04-05", "999");
        // 1 April 100; 2nd 30; 3rd 30 and now the 50 too; 4th 40 of the 50
        assertThat(plant.billed().amounts("underrun")).containsExactly("100.00", "30.00", "80.00", "40.00");
    }

    @Test
    void oregonHasNoRemovalPenalty() {
        office.market.removalOrder("OR", "2021-03-10");

        Billed billed =
                office.customer("425").onlyOn("2021-03-10", "1000", "900").billed();

        assertThat(billed.amounts("underrun")).containsExactly("100.00");
        assertThat(billed.bill().rated().carriedForward().gas().toRemove()).isEmpty();
    }
}
