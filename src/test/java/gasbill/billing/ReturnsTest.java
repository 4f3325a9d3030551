package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Sector;
import gasbill.billing.journal.SalesFigures;
import gasbill.billing.journal.TaxReturnLine;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tax return and the sales report. On schedule 410, 50 therms are $44.03 and 100 are $77.57. */
class ReturnsTest {
    private final Office office = new Office("2021-03");

    /** Each line is its gross, exempt, taxable, amount, therms and what the rates include. One of the two homes is exempt. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10,,,,,,, | 88.06 44.03 44.03 4.40 0 0.00",
                "10,,,,,30,, | 88.06 58.06 30.00 3.00 0 0.00",
                "20,,,,,,yes, | 99.07 44.03 55.04 11.01 0 0.00",
                ",,,0.02,,,, | 88.06 44.03 44.03 1.00 50 0.00",
                "10,,,,,,,yes | 88.06 0.00 88.06 0.00 0 8.80",
                "10,,,,base,,, | 88.06 54.24 33.82 3.38 0 0.00"
            })
    void eachKindOfTaxHasItsChargesAndItsAmount(String tax, String line) {
        office.market.taxFile("OR,Mill Town,2020-01-01," + tax);
        office.customer("410").uses("50");
        office.customer("410").uses("50").taxExempt();

        assertThat(taxReturn()).containsExactly("Mill Town City tax " + line);
    }

    @Test
    void aTaxOnATaxHasThatInItsGross() {
        office.market.taxFile("OR,Mill Town,2020-01-01,10,,,,,,,", "OR,*,2020-01-01,5,ST,Sales tax,,charges tax,,,");
        office.customer("410").uses("50");

        assertThat(taxReturn())
                .containsExactly(
                        "* Sales tax 48.43 0.00 48.43 2.42 0 0.00", "Mill Town City tax 44.03 0.00 44.03 4.40 0 0.00");
    }

    @Test
    void aLateChargeIsUntaxedAndACorrectionCountsWhenItIsIssued() {
        office.market.taxFile("OR,Mill Town,2020-01-01,10,,,,,,,").lateCharge("2020-01-01", "2", "0");
        Customer home = office.customer("410").uses("50");
        office.nextMonth();
        home.uses("50").corrects("2021-03", "100");

        // The late charge is 2% of $48.43, and the rebill leaves the month with the charges of 100 therms.
        assertThat(taxReturn()).containsExactly("Mill Town City tax 78.54 0.97 77.57 7.76 0 0.00");
    }

    @Test
    void aRepriceFromAnUntaxedTownLeavesNothingExempt() {
        office.market.taxFile("OR,Mill Town,2020-01-01,10,,,,,,,");
        Customer home = office.customer("410").livesIn("Far Acre", "OR").uses("50");
        office.nextMonth();
        home.livesIn("Mill Town", "OR").uses("50").reprices("2021-03", "2021-03");

        assertThat(taxReturn()).containsExactly("Mill Town City tax 88.06 0.00 88.06 8.80 0 0.00");
    }

    @Test
    void aCorrectionMovesTheTaxThatIsInTheRates() {
        office.market.taxFile("OR,Mill Town,2020-01-01,10,,,,,,,yes");
        Customer home = office.customer("410").uses("50");
        office.nextMonth();
        home.uses("50").corrects("2021-03", "100");

        // April's 4.40, less March's 4.40, and 7.76 on the rebill.
        assertThat(taxReturn()).containsExactly("Mill Town City tax 77.57 0.00 77.57 0.00 0 7.76");
    }

    @Test
    void salesAreBySectorAndServiceWithTheAverageCustomers() {
        Customer home = office.customer("410").uses("50");
        office.customer("410").until("2021-04-01").uses("50");
        office.customer("425")
                .inSector(Sector.INDUSTRIAL)
                .until("2021-04-01")
                .buysDaily("100", "420")
                .uses("7100");
        Totals march = office.totals();
        office.nextMonth();
        home.uses("100").corrects("2021-03", "100");

        assertThat(SalesFigures.of(List.of(march, office.totals()), new BigDecimal("1.25")))
                .extracting(line -> line.sector().code() + " " + line.service() + " " + line.customers() + " "
                        + line.therms().toPlainString() + " " + line.mcf().toPlainString())
                .containsExactly(
                        "residential sales 1.5 250 20",
                        "industrial sales 0.5 100 8",
                        "industrial transportation 0.5 7000 560");
        assertThat(SalesFigures.of(List.of(march, office.totals()), BigDecimal.ONE)
                        .get(0)
                        .revenue())
                .hasToString("199.17");
    }

    @ParameterizedTest
    @CsvSource({
        "therm, 100, 8",
        "dth, 1000, 80",
        "ccf, 125, 10",
        "mcf, 1250, 100",
        "gj, 947.817, 75.825",
        "m3, 44.143, 3.531"
    })
    void anyUnitIsReportedInThermsAndMcf(String unit, BigDecimal therms, BigDecimal mcf) {
        var key = new Totals.Key(Totals.Measure.SALES_GAS, office.month(), "OR", "COMMERCIAL S " + unit);
        SalesFigures line = SalesFigures.of(
                        List.of(new Totals(Map.of(key, BigDecimal.valueOf(100)))), new BigDecimal("1.25"))
                .get(0);

        assertThat(line.therms()).isEqualByComparingTo(therms);
        assertThat(line.mcf()).isEqualByComparingTo(mcf);
    }

    private List<String> taxReturn() {
        Totals totals = office.totals();
        List<TaxReturnLine> lines =
                TaxReturnLine.of(totals, office.reference(office.month()).taxes());
        assertThat(Money.sum(lines, TaxReturnLine::amount))
                .isEqualTo(Money.sum(
                        office.journal(),
                        posting -> posting.account() == LedgerAccount.TAXES_PAYABLE ? posting.credit() : Money.ZERO));
        return Lists.map(
                lines,
                line -> "%s %s %s %s %s %s %s %s"
                        .formatted(
                                line.area(),
                                line.tax(),
                                line.gross(),
                                line.exempt(),
                                line.taxable(),
                                line.amount(),
                                line.gas().display(),
                                line.inRates()));
    }
}
