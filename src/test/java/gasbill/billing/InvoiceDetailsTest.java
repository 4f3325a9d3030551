package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Program;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What statements and files read off an invoice besides its amounts. */
class InvoiceDetailsTest {
    private final Office office = new Office("2021-03");

    @ParameterizedTest
    @ValueSource(strings = {"2021-03-11", "2021-04-01"})
    void aCustomerChargeKnowsItsMetersInAnyPeriodAndOnACredit(String end) {
        Invoice invoice = twoMeters("410", end);

        assertThat(metersOnEachLine(invoice)).containsExactly("customer_charge 2", "base 1", "rider_475 1");
        assertThat(metersOnEachLine(invoice.creditedIn(office.month().plusMonths(1), "A1")))
                .startsWith("customer_charge 2");
    }

    @Test
    void aDailyChargeCountsItsMetersAcrossAChangeOfRate() {
        office.market.tariff("""
                {schedule: D, name: Daily, state: IL, service: sales, versions: [
                  {effective: 2021-01-01, customer-charge-per-day: 0.40, blocks: [{rate: 1}]},
                  {effective: 2021-03-11, customer-charge-per-day: 0.50, blocks: [{rate: 1}]}]}
                """);

        assertThat(metersOnEachLine(twoMeters("D", "2021-04-01")))
                .containsExactly("customer_charge 2", "customer_charge 2", "base 1", "base 1");
    }

    @Test
    void onlyALineOfGasTakesTheInvoicesUnit() {
        office.market.scheduleC("ccf", "customer-charge: 10, blocks: [{rate: 1}]");
        Invoice invoice = office.customer("C").uses("50").billed().invoices().get(0);

        assertThat(invoice.lines())
                .extracting(line -> line.unit().codeIn(invoice.unit()))
                .containsExactly("month", "ccf");
    }

    @Test
    void aShareOfADeferredCostIsReportedWithDecimalsEnoughToGiveItsAmount() {
        office.market.deferredCost("OR", "2021-03", "9000000", "3000000");
        Line share = office.customer("425")
                .movesTo("424", "2021-03-01")
                .uses("1000")
                .billed()
                .lines("switching")
                .get(0);

        assertThat(share.reportedQuantity()).hasToString("0.000333333333");
        assertThat(share.amount()).hasToString("-3000.00");
    }

    @ParameterizedTest
    @CsvSource({"Customer_Charge, customer_charge", "RIDER_eep, rider_EEP", "Tax_city, tax_CITY", "TAX, tax"})
    void aLineCodeMayBeTypedInAnyLetterCase(String typed, String code) {
        assertThat(ChargeKind.spelling(typed)).isEqualTo(code);
    }

    @Test
    void blocksAreNumberedFromOne() {
        office.market.scheduleC("therm", "blocks: [{therms: 20, rate: 1}, {rate: 0.5}]");

        assertThat(office.customer("C").uses("50").billed().lines("base"))
                .extracting(line -> line.detail().block() + ": " + line.amount())
                .containsExactly("1: 20.00", "2: 15.00");
    }

    @Test
    void aCustomerChargeNamesItsMetersOnlyIfThereAreSeveral() {
        assertThat(twoMeters("410", "2021-04-01").lines().get(0).description()).isEqualTo("Customer charge, 2 meters");
        assertThat(office.customer("410").uses("50").billed().descriptions("customer_charge"))
                .containsExactly("Customer charge");
    }

    @ParameterizedTest
    @CsvSource({"'', Discount", "Senior rate, Senior rate"})
    void aDiscountGoesByItsProgramsNameIfItHasOne(String name, String description) {
        var program = new Program(
                Program.Kind.DISCOUNT, office.month(), null, null, BigDecimal.TEN, 0, name, Origin.of("programs.csv"));

        assertThat(office.customer("410").always(program).uses("50").billed().descriptions("discount"))
                .containsExactly(description);
    }

    private Invoice twoMeters(String schedule, String end) {
        return office.customer(schedule)
                .with(Rows.read("M1", "2021-03-01", end, 0, 30))
                .with(Rows.read("M2", "2021-03-01", end, 0, 20))
                .billed()
                .invoices()
                .get(0);
    }

    /** Without the riders whose rate is zero. */
    private static List<String> metersOnEachLine(Invoice invoice) {
        return invoice.lines().stream()
                .filter(line -> !line.amount().isZero())
                .map(line -> line.code() + " " + invoice.metersOf(line))
                .toList();
    }
}
