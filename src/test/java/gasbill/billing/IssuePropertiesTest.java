package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.account.Usage;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** Three cycles of homes, with payments, plans and a tax that changes between their bill dates. */
class IssuePropertiesTest {

    private static final List<String> BILL_DATES = List.of("2021-03-05", "2021-03-15", "2021-03-25");

    enum Edit {
        READ(home -> home.without(Usage.class).uses("7")),
        NO_READ(home -> home.without(Usage.class)),
        BAD_ROW(Customer::withBadRow),
        PAYMENT(home -> home.paysOn("2021-03-01", "11")),
        NO_PAYMENTS(home -> home.without(Payment.class)),
        WRITE_OFF(home -> home.adjusted(Adjustment.Kind.WRITE_OFF, "3")),
        CHARGE(home -> home.isCharged("9")),
        EXEMPT(Customer::taxExempt),
        CYCLE(home -> home.inCycle("2")),
        SCHEDULE(home -> home.movesTo("420", "2021-01-01")),
        DISCOUNT(home -> home.joins(Program.Kind.DISCOUNT, "2021-01", null, "30")),
        OPENING(home -> home.openingBalance("1")),
        REMOVED(Customer::unlisted);

        private final Consumer<Customer> change;

        Edit(Consumer<Customer> change) {
            this.change = change;
        }
    }

    @Property(tries = 30, seed = "1")
    void aMonthIssuedCycleByCycleEqualsOneCleanRun(@ForAll long seed) {

        List<Runnable> arrivals = new ArrayList<>();
        Office clean = officeWith(new ArrayList<>(), seed, arrivals);
        arrivals.forEach(Runnable::run);

        arrivals.clear();
        Office daily = officeWith(new ArrayList<>(), seed, arrivals);
        for (int cycle = 0; cycle < BILL_DATES.size(); cycle++) {
            daily.asOf(BILL_DATES.get(cycle));
            daily.issue();
            arrivals.get(cycle).run();
        }

        assertThat(daily.run()).isEqualTo(clean.run());
        assertThat(daily.journal()).isEqualTo(clean.journal());
    }

    @Property(tries = 100, seed = "2")
    void noEditChangesAnIssuedBillOrLosesMoney(@ForAll long seed, @ForAll @Size(min = 1, max = 5) List<Edit> edits) {
        List<Customer> homes = new ArrayList<>();
        Office office = officeWith(homes, seed, new ArrayList<>());
        office.issue();
        Statement issued = homes.get(0).billed().account().statement();

        for (Edit edit : edits) {
            edit.change.accept(homes.get(0));
            AccountMonth account = homes.get(0).billed().account();

            assertThat(account.statement()).isEqualTo(issued);
            assertThat(office.totals().dollars(Totals.Measure.RECEIVABLES))
                    .isEqualTo(office.totals().receivablesFrom(new Totals(Map.of())));
            List<LedgerEntry> given = homes.get(0).input().all(LedgerEntry.class);
            assertThat(account.ledger().entries().subList(0, given.size())).isEqualTo(given);
            // Any others are withdrawn entries, each with its reversal.
            assertThat(Money.sum(account.ledger().entries(), LedgerEntry::effect))
                    .isEqualTo(Money.sum(given, LedgerEntry::effect));
        }
    }

    /** @param arrivals gains, for each cycle, the payment that comes in after its bill date */
    private static Office officeWith(List<Customer> homes, long seed, List<Runnable> arrivals) {
        Random random = new Random(seed);
        Office office = new Office("2021-03");
        office.market.tax("OR", "2020-01-01", "3").tax("OR", "2021-03-10", "4");
        for (int cycle = 0; cycle < BILL_DATES.size(); cycle++) {
            office.market.cycle("" + cycle, "2021-03-01", BILL_DATES.get(cycle));
            Customer home = office.customer("410")
                    .inCycle("" + cycle)
                    .history("2020-03", "2021-02", "80")
                    .openingBalance("" + random.nextInt(200))
                    .uses("" + random.nextInt(300))
                    .paysOn("2021-03-02", "" + random.nextInt(100));
            if (random.nextBoolean()) {
                home.joins(Program.Kind.LEVEL_PLAN, "2021-03", null, null).isCharged("4.50");
            }
            String amount = "" + random.nextInt(3000);
            arrivals.add(() -> home.paysOn("2021-03-28", amount));
            homes.add(home);
        }
        return office;
    }
}
