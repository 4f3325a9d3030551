package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.journal.Posting;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The month's totals and double entries. */
class JournalTest {
    private final Office office = new Office("2021-03");

    /** Each as its debit account, credit account, amount and description. */
    private List<String> entries() {
        List<Posting> postings = office.journal();
        List<String> entries = new ArrayList<>();
        for (int n = 0; n < postings.size(); n += 2) {
            Posting debit = postings.get(n);
            Posting credit = postings.get(n + 1);
            assertThat(credit.credit()).isEqualTo(debit.debit());
            assertThat(List.of(debit.credit(), credit.debit())).containsOnly(Money.ZERO);
            entries.add(debit.glAccount() + " " + credit.glAccount() + " " + debit.debit() + " " + debit.description());
        }
        return entries;
    }

    @Test
    void aHomesMonthPostsToTheFercAccounts() {
        office.market.tax("OR", "2020-01-01", "5");
        office.customer("410").openingBalance("60.00").pays("55.00").uses("100").isCharged("2.43");

        assertThat(entries())
                .containsExactly(
                        "142 186 60.00 Opening balances",
                        "142 480 67.64 Schedule 410: base",
                        "142 480 10.50 Schedule 410: customer charge",
                        "142 488 2.43 Schedule 410: other",
                        "480 142 0.57 Schedule 410: rider 475",
                        "142 241 4.00 City tax, MILL TOWN, OR",
                        "131 142 55.00 Payments received");
        assertThat(office.journal().get(3))
                .returns("2021-03-J002", Posting::entryId)
                .returns(LocalDate.parse("2021-03-31"), Posting::date);
    }

    @Test
    void penaltiesAndSwitchingAreNotRevenueFromRates() {
        office.market
                .deferredCost("OR", "2021-03", "100.00", "4000")
                .stage("2021-03-10", 1)
                .prices("2021-03-10", "3.00");
        office.customer("425").movesTo("424", "2021-03-01").uses("1000");
        office.customer("425").inPool("P").onlyOn("2021-03-10", "900", "1000");
        office.pool("P");

        assertThat(entries())
                .contains(
                        "142 495 73.00 Pools: overrun",
                        "142 481 138.32 Schedule 424: base",
                        "191 142 25.00 Schedule 424: switching",
                        "142 489 138.32 Schedule 425: base");
    }

    @Test
    void aDecouplingBalanceIsAnAssetUntilItIsOwedToCustomers() {
        office.market.baseline("2", "2021-03", "700", "12", "0").baseline("2", "2021-04", "0", "12", "0");
        Customer shop = office.customer("420").uses("1000");

        assertThat(entries())
                .filteredOn(entry -> entry.contains("Decoupling"))
                .containsExactly(
                        "182.3 495 68.85 Decoupling group 2: deferral",
                        "182.3 495 34.68 Decoupling group 2: amortization",
                        "182.3 419 0.52 Decoupling group 2: interest");
        office.nextMonth();
        shop.uses("1000");
        // (104.05 + (−631.15 + 34.68) / 2) × 1%
        assertThat(entries())
                .filteredOn(entry -> entry.contains("Decoupling"))
                .containsExactly(
                        "254 182.3 104.05 Decoupling group 2: balance changed sides",
                        "495 254 631.15 Decoupling group 2: deferral",
                        "254 495 34.68 Decoupling group 2: amortization",
                        "431 254 1.94 Decoupling group 2: interest");
    }

    @Test
    void aUtilityCanUseItsOwnAccountNumbers() {
        office.market.utility("ledger: {cash: 1000-01}");
        office.customer("410").pays("55.00");

        assertThat(entries()).containsExactly("1000-01 142 55.00 Payments received");
    }

    @Test
    void totalsCountAccountsThermsAndRevenue() {
        office.market.tax("OR", "2020-01-01", "5");
        office.customer("410").uses("100");
        office.customer("410").uses("0");
        office.customer("420").uses("100").pays("6.65").taxExempt();
        office.customer("420");
        Totals totals = office.totals();

        assertThat(sums(totals, Totals.Measure.ACCOUNTS)).isEqualTo("{billed=3, held=1}");
        assertThat(totals.accounts(Bill.Status.BILLED)).isEqualTo(3);
        assertThat(sums(totals, Totals.Measure.INVOICES)).isEqualTo("{410=2, 420=1}");
        assertThat(sums(totals, Totals.Measure.THERMS)).isEqualTo("{410=100, 420=100}");
        assertThat(sums(totals, Totals.Measure.EXCEPTIONS)).isEqualTo("{missing_usage=1}");
        assertThat(sums(totals, Totals.Measure.FLAGS)).isEqualTo("{zero_use=1}");
        assertThat(sums(totals, Totals.Measure.FLAGGED_ACCOUNTS)).isEqualTo("{=1}");
        assertThat(totals.revenueOf("410")).isEqualTo(dollars("88.07")); // 77.57 + 10.50
        assertThat(totals.dollars(Totals.Measure.RECEIVABLES)).isEqualTo(dollars("162.48")); // + 3.88 + 0.53 + 70.00
    }

    @Test
    void aCreditAndItsRebillAddNoInvoiceAndPartsAddUp() {
        Customer home = office.customer("410").uses("200");
        var both = new TotalsBuilder(
                office.market.reference(office.month(), office.month().atEndOfMonth()));
        both.add(office.totals());
        office.nextMonth();
        home.uses("100").corrects("2021-03", "50");
        both.add(office.totals());

        assertThat(sums(both.totals(), Totals.Measure.INVOICES)).isEqualTo("{410=2}");
        assertThat(sums(both.totals(), Totals.Measure.THERMS)).isEqualTo("{410=150}");
    }

    private static String sums(Totals totals, Totals.Measure measure) {
        return totals.by(measure, Totals.Key::of).toString();
    }
}
