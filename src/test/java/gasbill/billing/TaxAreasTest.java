package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.invoice.Line;
import gasbill.billing.journal.TaxReturnLine;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.value.Lists;
import gasbill.testing.TaxFile;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which area a tax belongs to, and when. On schedule 410, 50 therms are $44.03 and 100 are $77.57. */
class TaxAreasTest {
    private final Office office = new Office("2021-03");
    private final Customer home = office.customer("410");

    @Test
    void anAreaIsKnownInItsOwnStateHoweverItIsPunctuated() {
        TaxTable taxes = TaxFile.of("OR,St. Helens,2020-01-01,1,,,,,,,").table();

        assertThat(taxes.knows("OR", "st helens")).isTrue();
        assertThat(taxes.knows("WA", "St. Helens")).isFalse();
    }

    @Test
    void anExemptionFromAnotherStatesTaxHoldsTheAccount() {
        office.market.taxFile("WA,*,2020-01-01,2,ST,,,,,,");

        assertThat(home.exemptFrom("ST").uses("50").billed().exception("bad_yes_or_no"))
                .contains("\"ST\"");
    }

    @Test
    void taxLinesAreInTheOrderOfTheirAreas() {
        office.market.taxFile("OR,West,2020-01-01,1,A,,,,,,", "OR,East,2020-01-01,1,Z,,,,,,");

        assertThat(home.inTaxAreas("WEST", "EAST")
                        .uses("50")
                        .billed()
                        .invoices()
                        .get(0)
                        .lines())
                .extracting(Line::code)
                .endsWith("tax_Z", "tax_A");
    }

    @Test
    void aTaxThatOnlyAppliesToACircleIsNotBlamedForIt() {
        office.market.taxFile(
                "OR,Central,2020-01-01,1,C,,,charges tax_E,,,",
                "OR,East,2020-01-01,1,E,,,charges tax_W,,,",
                "OR,West,2020-01-01,1,W,,,charges tax_E,,,");

        assertThat(home.inTaxAreas("CENTRAL", "EAST", "WEST")
                        .uses("50")
                        .billed()
                        .exception("bad_tax"))
                .contains("tax_E", "tax_W")
                .doesNotContain("tax_C");
    }

    @ParameterizedTest
    @CsvSource({"no, true", "yes, false"})
    void aCityWhoseTaxIsInTheRatesChargesNone(String included, boolean charges) {
        office.market.taxFile("OR,Mill Town,2020-01-01,3,,,,,,," + included);

        assertThat(office.market
                        .reference(office.month(), LocalDate.of(2021, 4, 1))
                        .taxesCity("OR", "Mill Town"))
                .isEqualTo(charges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.00,,Franchise fee,0.010,,,, | true
            3.5,,,0.01,,,,                | false
            3,,,0.02,,,,                  | false
            """)
    void rowsChargeTheSameIfOnlyTheirWordingDiffers(String row, boolean same) {
        assertThat(figuresOf(row).equals(figuresOf("3,,,0.01,,,,"))).isEqualTo(same);
    }

    @Test
    void thePlainTaxOfANamedAreaIsNotOwedToTheAccountsCity() {
        office.market.taxFile("OR,Transit,2020-01-01,10,,,,,,,");
        home.inTaxAreas("TRANSIT").uses("50");

        assertThat(taxReturn()).containsExactly("Transit: 4.40 on 44.03");
    }

    @Test
    void aTaxThatBeginsAfterTheBillDateHasNoExemptCharges() {
        office.market.taxFile("OR,Mill Town,2021-03-20,10,,,,,,,");
        office.billOn("2021-03-05");
        home.uses("2021-02-01", "2021-03-02", "50");

        assertThat(taxReturn()).isEmpty();
    }

    @Test
    void aRebillKeepsATaxThatBeganJustBeforeItsLateBillDate() {
        office.market.taxFile("OR,Mill Town,2021-04-05,10,,,,,,,");
        office.billOn("2021-04-10");
        home.uses("50");
        office.nextMonth();
        home.uses("50").corrects("2021-03", "100");

        // April's bill and March's credit cancel out. The rebill's 7.76 replaces March's 4.40.
        assertThat(taxReturn()).containsExactly("Mill Town: 7.76 on 77.57");
        assertThat(office.totals().by(Totals.Measure.TAX, key -> key.forMonth().toString()))
                .hasToString("{2021-03=3.36, 2021-04=4.4}");
    }

    /** The tax is the lesser of 5% and 2.4 cents a therm: 1.20 on 50 therms, and 2.40 on 100. */
    @Test
    void aCreditTakesBackTheLesserOfTwoRatesThatItsBillIncluded() {
        office.market.taxFile("OR,Mill Town,2020-01-01,5,,,0.024,,,,yes");
        home.uses("50");
        office.nextMonth();
        home.uses("50").corrects("2021-03", "100");

        assertThat(office.totals().dollars(Totals.Measure.TAX_IN_RATES)).hasToString("2.40");
    }

    private static List<Object> figuresOf(String row) {
        return TaxFile.of("OR,Mill Town,2020-01-01," + row)
                .table()
                .due("OR", "Mill Town", List.of(), LocalDate.of(2021, 4, 1))
                .get(0)
                .figures();
    }

    private List<String> taxReturn() {
        return Lists.map(
                TaxReturnLine.of(
                        office.totals(), office.reference(office.month()).taxes()),
                line -> line.area() + ": " + line.amount() + " on " + line.gross());
    }
}
