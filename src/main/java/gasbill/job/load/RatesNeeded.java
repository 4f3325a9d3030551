package gasbill.job.load;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.charge.Riders;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.input.InputReport;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the rider rates and decoupling baselines that the month's usage calls for and the input lacks. */
final class RatesNeeded {
    private static final int MOST_REMEMBERED = 50_000;

    private record Use(String schedule, BillingPeriod period) {}

    private final ReferenceData reference;
    private final Set<Use> seen = new HashSet<>();
    private final Map<TariffBook.RiderOn, Riders.Missing> missing = new HashMap<>();
    private final SortedSet<String> groups = new TreeSet<>();

    RatesNeeded(ReferenceData reference) {
        this.reference = reference;
    }

    void see(AccountInput input, Account account) {
        List<Usage> usage = input.all(Usage.class);
        List<PresentRead> present = input.all(PresentRead.class);
        if (usage.isEmpty() && present.isEmpty()) {
            seeEstimate(input, account);
            return;
        }
        // Where a row has no start, a rate that is missing only on its earlier days holds the account.
        BillingPeriod period = usage.isEmpty()
                ? present.get(present.size() - 1).alone().period()
                : MeteredUsage.of(usage).period();
        String schedule = input.scheduleIn(reference.month());
        see(new Use(schedule, period));
        Account.SalesGas salesGas = account.contract().salesGas();
        if (salesGas != null && reference.book().isTransport(schedule)) {
            see(new Use(salesGas.schedule(), period));
        }
    }

    /** A missing rider rate holds an estimated account, but a missing baseline would leave it out of decoupling unseen. */
    private void seeEstimate(AccountInput input, Account account) {
        YearMonth month = reference.month();
        if (reference.utility().settings().reads().estimateMissing()
                && account.serviceStart().isBefore(month.atDay(1))
                && !account.endsBy(month.atDay(1))) {
            reference
                    .book()
                    .schedule(input.scheduleIn(month))
                    .map(schedule -> schedule.termsOn(month.atDay(1)))
                    .filter(terms -> terms.inSeason(month))
                    .map(Terms::decoupling)
                    .ifPresent(decoupling -> groups.add(decoupling.group()));
        }
    }

    /** A period that its schedule has no rates for holds that one account, so it calls for nothing. */
    private void see(Use use) {
        if (seen.size() > MOST_REMEMBERED) {
            seen.clear();
        }
        if (!seen.add(use)) {
            return;
        }
        reference
                .book()
                .schedule(use.schedule())
                .filter(schedule -> schedule.versions().on(use.period().start()).isPresent())
                .ifPresent(schedule -> {
                    for (Riders.Missing rate : Riders.missing(reference.book(), schedule, use.period())) {
                        missing.merge(
                                new TariffBook.RiderOn(rate.rider(), rate.schedule()),
                                rate,
                                (a, b) -> a.day().isBefore(b.day()) ? a : b);
                    }
                    Optional.ofNullable(schedule.termsOn(use.period().start()).decoupling())
                            .ifPresent(decoupling -> groups.add(decoupling.group()));
                });
    }

    void report(InputReport report) {
        missing.values().stream()
                .sorted(Comparator.comparing(Riders.Missing::schedule).thenComparing(Riders.Missing::rider))
                .forEach(rate -> report.refuse(rate.problem()));
        Baselines.require(groups, reference, report);
    }
}
