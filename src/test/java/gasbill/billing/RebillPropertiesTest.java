package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Two utilities bill the same gas. One makes mistakes, and mends them in a later month. */
class RebillPropertiesTest {

    private static final YearMonth FIRST = YearMonth.of(2021, 3);

    enum Mistake {
        RATE,
        TAX,
        SCHEDULE,
        EXEMPTION,
        READ
    }

    /** A home, a mill with an annual minimum, and a plant with an imbalance and a minimum that accumulates. */
    private static final class Books {
        final Office office = new Office(FIRST.toString());
        final Customer home = office.customer("410");
        final List<Customer> all = List.of(home, office.customer("440"), office.customer("456"));

        Books() {
            for (int n = 0; n < 15; n++) {
                office.market
                        .baseline("1", FIRST.plusMonths(n).toString(), "" + (30 + n), "6", "0")
                        .baseline("2", FIRST.plusMonths(n).toString(), "300", "6", "0");
            }
        }

        void enter(Set<Mistake> mistakes) {
            office.market.tax("OR", "2020-01-01", mistakes.contains(Mistake.TAX) ? "5" : "3");
            Stream.of("410", "440")
                    .forEach(schedule -> office.market.rider(
                            "475",
                            schedule,
                            "2021-01-01",
                            mistakes.contains(Mistake.RATE) ? "0.3" : "0.03",
                            RiderRate.Unit.PER_THERM));
            home.opensOn(mistakes.contains(Mistake.SCHEDULE) ? "420" : "410");
            if (!mistakes.contains(Mistake.EXEMPTION)) {
                all.get(1).taxExempt();
            }
        }

        List<Money> outcome() {
            return Lists.concat(
                    Lists.map(
                            all,
                            each -> each.billed().account().ledger().closing().balance()),
                    Lists.map(office.accruals(), Accrual::closing));
        }
    }

    @Property(tries = 25, seed = "16")
    void mendedMistakesEndAsIfNeverMade(
            @ForAll @Size(min = 1) Set<Mistake> mistakes,
            @ForAll @IntRange(min = 1, max = 13) int closedMonths,
            @ForAll long seed) {
        Random random = new Random(seed);
        Books right = new Books();
        Books wrong = new Books();
        right.enter(Set.of());
        wrong.enter(mistakes);
        int misreadMonth = mistakes.contains(Mistake.READ) ? random.nextInt(closedMonths) : -1;
        List<Runnable> corrections = new ArrayList<>();
        for (int month = 0; month <= closedMonths; month++) {
            for (int n = 0; n < right.all.size(); n++) {
                String used = "" + random.nextInt(n == 0 ? 200 : 6000);
                String closed = right.office.month().toString();
                Customer customer = wrong.all.get(n);
                boolean misread = month == misreadMonth && n < 2;
                right.all.get(n).uses(used);
                customer.uses(misread ? "77" : used);
                if (misread) {
                    corrections.add(() -> customer.corrects(closed, used));
                }
            }
            if (month < closedMonths) {
                right.office.nextMonth();
                wrong.office.nextMonth();
            }
        }

        wrong.enter(Set.of());
        corrections.forEach(Runnable::run);
        wrong.all.forEach(each -> each.reprices(
                FIRST.toString(), wrong.office.month().minusMonths(1).toString()));

        assertThat(wrong.outcome()).isEqualTo(right.outcome());
    }
}
