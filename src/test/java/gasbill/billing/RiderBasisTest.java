package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.journal.UnbilledFigures;
import gasbill.billing.tariff.RiderRate;
import org.junit.jupiter.api.Test;

class RiderBasisTest {
    private final Office office = new Office("2021-03");

    @Test
    void aPercentRiderAppliesToTheLinesThatItNames() {
        office.market
                .scheduleC(
                        "therm",
                        "customer-charge: 10, blocks: [{rate: 0.50}], riders: [PGA, {code: A, of: [customer_charge, base]}, {code: B, of: [rider_A, PGA]}, U]")
                .rider("PGA", "C", "2020-01-01", "0.30", RiderRate.Unit.PER_THERM)
                .rider("A", "C", "2020-01-01", "10", RiderRate.Unit.PERCENT)
                .rider("B", "C", "2020-01-01", "50", RiderRate.Unit.PERCENT)
                .rider("B", "C", "2021-03-07", "25", RiderRate.Unit.PERCENT)
                .rider("U", "C", "2020-01-01", "10", RiderRate.Unit.PERCENT);
        Billed billed =
                office.customer("C").uses("2021-02-15", "2021-03-17", "100").billed();

        assertThat(billed.amount("rider_A")).isEqualTo("6.00");
        // Of 6.00 + 30.00, for 20 days at 50% and 10 at 25%.
        assertThat(billed.amounts("rider_B")).containsExactly("12.00", "3.00");
        assertThat(billed.amount("rider_U")).isEqualTo("9.00");
    }

    @Test
    void aRiderOnAnotherQuantityTakesThatOfTheFirstDayWhateverTheGasAndTheFactor() {
        Customer plant = onDemand()
                .has("demand", "2020-06-01", "50")
                .has("demand", "2021-01-15", "120")
                .has("demand", "2021-01-16", "900");

        assertThat(plant.uses("2021-01-15", "2021-03-16", "0").billed().amounts("rider_DEM"))
                .containsExactly("240.00");
    }

    @Test
    void anAccountWithoutTheQuantityIsHeld() {
        Customer plant = onDemand()
                .has("storage", "2020-06-01", "50")
                .has("demand", "2021-03-01", "50")
                .uses("2021-02-15", "2021-03-17", "10");

        assertThat(plant.billed().exception("missing_quantity")).contains("quantities.csv", "demand", "2021-02-15");
    }

    @Test
    void twoQuantitiesForOneDayHoldTheAccount() {
        Customer plant = onDemand()
                .has("demand", "2020-06-01", "50")
                .has("demand", "2020-06-01", "60")
                .uses("10");

        assertThat(plant.billed().exception("duplicate_quantity")).contains("demand from 2020-06-01");
    }

    @Test
    void unbilledDaysTakeTheirPartOfTheQuantity() {
        office.market.settings("accrue-unbilled: true");
        onDemand().has("demand", "2020-06-01", "120").uses("2021-02-15", "2021-03-17", "30");

        // Fifteen days: 15 therms at 1.00, and half of 120 at 2.00.
        assertThat(UnbilledFigures.total(office.totals()).revenue()).isEqualTo(dollars("135.00"));
    }

    private Customer onDemand() {
        office.market
                .scheduleC("therm", "blocks: [{rate: 1}], riders: [{code: DEM, per: Demand}]")
                .rider("DEM", "C", "2020-01-01", "2", RiderRate.Unit.PER_THERM);
        return office.customer("C");
    }
}
