package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Program;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Aging;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What must hold of any run of bills, payments, returns and adjustments. */
class ReceivablePropertiesTest {

    private static final String SEED = "20210401";

    /** @param therms negative where the account is held @param paid negative for a return */
    record MonthOfEvents(int therms, int paid, int payDay, Adjustment.Kind kind, int adjusted) {}

    @Provide
    Arbitrary<List<MonthOfEvents>> months() {
        return Combinators.combine(
                        Arbitraries.integers().between(-40, 300),
                        Arbitraries.integers().between(-100, 300),
                        Arbitraries.integers().between(0, 45),
                        Arbitraries.of(Adjustment.Kind.class),
                        Arbitraries.integers().between(-80, 80))
                .as(MonthOfEvents::new)
                .list()
                .ofSize(8);
    }

    @Property(seed = SEED, tries = 40)
    void theLedgersReceivablesAreTheBalancesAndTheBandsAddUp(@ForAll("months") List<MonthOfEvents> months) {
        Office office = new Office("2021-03");
        office.market.lateCharge("2021-01-01", "2", "20").tax("OR", "2020-01-01", "3");
        Customer home = homeOf(office).joins(Program.Kind.LEVEL_PLAN, "2021-04", "2021-08", null);
        Customer other = homeOf(office);
        Money receivables = Money.ZERO;
        for (MonthOfEvents events : months) {
            play(events, office, home, other);
            receivables = receivables.plus(Money.sum(
                    office.journal(),
                    side -> side.account() == LedgerAccount.RECEIVABLES ? side.amount() : Money.ZERO));

            assertThat(Money.sum(
                            office.run().values(),
                            account -> account.ledger().closing().balance()))
                    .isEqualTo(receivables);
            for (AccountMonth account : office.run().values()) {
                account.books().aging().ifPresent(aging -> {
                    assertThat(aging.balance())
                            .isEqualTo(account.ledger().closing().balance());
                    assertThat(aging.in(Aging.Band.CREDIT))
                            .isEqualTo(aging.owed().min(Money.ZERO));
                    assertThat(EnumSet.range(Aging.Band.CURRENT, Aging.Band.OVER_90))
                            .noneMatch(band -> aging.in(band).isNegative());
                });
            }
            assertThat(office.totals().dollars(Totals.Measure.AGING)).isEqualTo(receivables);
            office.nextMonth();
        }
    }

    @Property(seed = SEED, tries = 40)
    void aLevelPlanChangesWhenMoneyIsAskedForAndNeverTheBalance(@ForAll("months") List<MonthOfEvents> months) {
        Office office = new Office("2021-03");
        Customer onPlan = homeOf(office).joins(Program.Kind.LEVEL_PLAN, "2021-03", "2021-08", null);
        Customer offPlan = homeOf(office);
        Customer other = homeOf(office);
        for (MonthOfEvents events : months) {
            play(events, office, onPlan, other);
            play(events, office, offPlan, other);
            AccountMonth planned = onPlan.billed().account();
            AccountMonth plain = offPlan.billed().account();

            assertThat(planned.ledger().closing().balance())
                    .isEqualTo(plain.ledger().closing().balance());
            if (planned.status() == Bill.Status.BILLED && office.month().isAfter(YearMonth.of(2021, 8))) {
                assertThat(planned.balance().amountDue())
                        .isEqualTo(plain.balance().amountDue());
            }
            office.nextMonth();
        }
    }

    private static Customer homeOf(Office office) {
        return office.customer("410").openingBalance("45.10").history("2020-03", "2021-02", "70");
    }

    private static void play(MonthOfEvents events, Office office, Customer home, Customer other) {
        if (events.therms() >= 0) {
            home.uses(String.valueOf(events.therms()));
        }
        home.paysOn(office.month().atDay(1).plusDays(events.payDay()).toString(), events.paid() + ".37");
        if (events.kind() == Adjustment.Kind.TRANSFER) {
            home.transfers(events.adjusted() + ".11", other);
        } else {
            home.adjusted(events.kind(), events.adjusted() + ".11");
        }
    }
}
