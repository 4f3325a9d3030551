package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.journal.Posting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Before tax, a home on 410 pays 44.03 for 50 therms and 77.57 for 100. */
class StackedTaxesTest {
    private static final List<String> STACK = List.of(
            "OR,Mill Town,2020-01-01,6,CITY,Franchise fee,,charges tax_ST,,yes,",
            "OR,*,2020-01-01,2,ST,State tax,,,40.00,,",
            "OR,Transit,2020-01-01,,TR,,0.01,,,,",
            "OR,Transit,2020-01-01,10,A,,,base TAX_city,,,",
            "OR,*,2020-01-01,3.852,PUT,Utility tax,,,,,yes");

    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void eachTaxIsALineAfterThoseThatItAppliesTo() {
        office.market.taxFile(STACK.toArray(String[]::new));
        Billed billed = home.inTaxAreas("MILL TOWN", "TRANSIT").uses("100").billed();

        assertThat(billed.amount("tax_ST")).isEqualTo("0.80");
        // (77.57 + 0.80) × 6/94, and then 10% of that and the base of 67.64.
        assertThat(billed.amount("tax_CITY")).isEqualTo("5.00");
        assertThat(billed.amount("tax_A")).isEqualTo("7.26");
        assertThat(billed.amount("tax_TR")).isEqualTo("1.00");
        assertThat(billed.total()).isEqualTo("91.63");
        assertThat(billed.descriptions("tax_CITY")).containsExactly("Franchise fee (6.383% of $78.37)");
        assertThat(billed.descriptions("tax_ST")).containsExactly("State tax, on the first $40.00");
        assertThat(office.journal())
                .filteredOn(posting -> posting.glAccount().equals("241"))
                .extracting(Posting::description)
                .containsExactlyInAnyOrder(
                        "State tax, OR", "Franchise fee, MILL TOWN, OR", "A tax, TRANSIT, OR", "TR tax, TRANSIT, OR");
    }

    @Test
    void anIncludedTaxIsDisclosedAndNeverChargedEvenToTheExempt() {
        office.market.taxFile(STACK.toArray(String[]::new));
        Billed billed = home.taxExempt().uses("100").billed();

        assertThat(billed.total()).isEqualTo("77.57");
        assertThat(billed.invoices().get(0).includedTaxes())
                .extracting(Line::amount)
                .containsExactly(dollars("2.99"));
    }

    @ParameterizedTest
    @CsvSource({"TRANSIT, 0.00, 1.00", "NOWHERE, 5.00, 0.00"})
    void aKnownTaxAreaTakesThePlaceOfTheCity(String area, String city, String transit) {
        office.market.taxFile(STACK.toArray(String[]::new));
        Billed billed = home.inTaxAreas(area).uses("100").billed();

        assertThat(List.of(billed.amount("tax_ST"), billed.amount("tax_CITY"), billed.amount("tax_TR")))
                .containsExactly("0.80", city, transit);
    }

    @ParameterizedTest
    @CsvSource({"5, 100, 2.40", "2, 50, 0.88", "5, 0, 0.00"})
    void aTaxWithBothRatesIsTheLesser(String percent, String used, String tax) {
        office.market.taxFile("OR,*,2020-01-01," + percent + ",,,0.024,,,,");

        assertThat(home.uses(used).billed().amount("tax")).isEqualTo(tax);
    }

    @Test
    void aCapLimitsACreditToo() {
        office.market.taxFile("OR,*,2020-01-01,10,,,,,40.00,,");

        assertThat(home.uses("50").isCharged("-200.00").billed().amount("tax")).isEqualTo("-4.00");
    }

    @Test
    void areasWhoseTaxesNameEachOtherHoldOnlyAnAccountThatIsInBoth() {
        office.market.taxFile("OR,East,2020-01-01,1,E,,,charges tax_W,,,", "OR,West,2020-01-01,1,W,,,charges tax_E,,,");

        assertThat(home.inTaxAreas("EAST").uses("100").billed().amount("tax_E")).isEqualTo("0.78");
        assertThat(home.inTaxAreas("EAST", "WEST").billed().exception("bad_tax"))
                .contains("taxes.csv, line 2", "tax_W (line 3)");
    }

    @Property(tries = 25, seed = "15")
    void theOrderOfTheRowsChangesNoAmount(@ForAll long seed) {
        List<String> rows = new ArrayList<>(STACK);
        Collections.shuffle(rows, new Random(seed));
        Office own = new Office("2021-03");
        own.market.taxFile(rows.toArray(String[]::new));

        assertThat(own.customer("410")
                        .inTaxAreas("TRANSIT", "MILL TOWN")
                        .uses("100")
                        .billed()
                        .invoices()
                        .get(0)
                        .lines())
                .filteredOn(line -> line.kind() == ChargeKind.TAX)
                .extracting(line -> line.code() + " " + line.amount())
                .containsExactly("tax_ST 0.80", "tax_CITY 5.00", "tax_A 7.26", "tax_TR 1.00");
    }
}
