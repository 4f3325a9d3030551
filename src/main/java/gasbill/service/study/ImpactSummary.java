package gasbill.service.study;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.home.FirstFew;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Adds up a simulation's results, in memory that does not grow with the accounts. It is not thread-safe. */
public final class ImpactSummary {
    private static final int LISTED = 10;
    private static final BigDecimal MAX_HOME_USE = BigDecimal.valueOf(5_000);
    private static final Comparator<BillImpact> HARDEST_FIRST =
            Comparator.comparing(BillImpact::change).reversed().thenComparing(BillImpact::accountId);

    /** How far a bill moves, in order from the largest fall to the largest rise. A band includes its upper end. */
    public enum Band {
        FALLS_MOST("Falls by more than 10%"),
        FALLS_MORE("Falls by 5% to 10%"),
        FALLS("Falls by 2% to 5%"),
        FALLS_LITTLE("Falls by up to 2%"),
        UNCHANGED("No change"),
        RISES_LITTLE("Rises by up to 2%"),
        RISES("Rises by 2% to 5%"),
        RISES_MORE("Rises by 5% to 10%"),
        RISES_MOST("Rises by more than 10%");

        private final String words;

        Band(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }

        /** Counts the limits that the change is over, and moves that many bands away from no change. */
        static Band of(BillImpact impact) {
            Fraction change = impact.change().abs().times(Fraction.ONE);
            int bands = (int) IntStream.of(0, 2, 5, 10)
                    .filter(percent -> change.exceeds(impact.billed().abs().times(Fraction.ratio(percent, 100))))
                    .count();
            List<Band> all = List.of(values());
            return all.get(all.indexOf(UNCHANGED) + (impact.change().isNegative() ? -bands : bands));
        }
    }

    /** A schedule's revenue before tax, as billed and on the proposed rates. */
    public record Revenue(Money billed, Money proposed) {
        public static final Revenue NONE = new Revenue(Money.ZERO, Money.ZERO);

        public Revenue plus(Revenue other) {
            return new Revenue(billed.plus(other.billed), proposed.plus(other.proposed));
        }
    }

    /** The homes whose use rounds to the same figure: a whole therm, or a tenth of a larger unit such as the Mcf. */
    private record UsageGroup(long count, BillImpact first) {}

    private final SortedMap<String, Revenue> revenue = new TreeMap<>();
    private final Map<Band, Long> spread = new EnumMap<>(Band.class);
    private final NavigableSet<BillImpact> hardestHit = new TreeSet<>(HARDEST_FIRST);
    private final SortedMap<String, SortedMap<BigDecimal, UsageGroup>> homes = new TreeMap<>();
    private final FirstFew<String> unrated = new FirstFew<>(LISTED);

    ImpactSummary() {}

    void add(BillImpact impact, List<Invoice> billed, List<Invoice> proposed) {
        billed.forEach(invoice ->
                revenue.merge(invoice.schedule(), new Revenue(beforeTax(invoice), Money.ZERO), Revenue::plus));
        proposed.forEach(invoice ->
                revenue.merge(invoice.schedule(), new Revenue(Money.ZERO, beforeTax(invoice)), Revenue::plus));
        spread.merge(Band.of(impact), 1L, Long::sum);
        if (impact.change().exceeds(Money.ZERO) && hardestHit.add(impact) && hardestHit.size() > LISTED) {
            hardestHit.pollLast();
        }
    }

    void addHome(BillImpact impact) {
        homes.computeIfAbsent(impact.schedule(), schedule -> new TreeMap<>())
                .merge(
                        impact.unit().rounded(impact.therms()).min(MAX_HOME_USE),
                        new UsageGroup(1, impact),
                        (some, one) -> new UsageGroup(some.count() + 1, some.first()));
    }

    void addUnrated(String accountId, String why) {
        unrated.add("account " + accountId + ": " + why);
    }

    /** Returns the revenue by schedule. Pools have an empty schedule. */
    public SortedMap<String, Revenue> revenue() {
        return Collections.unmodifiableSortedMap(revenue);
    }

    public long accounts(Band band) {
        return spread.getOrDefault(band, 0L);
    }

    public long accounts() {
        return spread.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the accounts with the largest rises in dollars. */
    public List<BillImpact> hardestHit() {
        return List.copyOf(hardestHit);
    }

    /** Returns a real account with the median use, for each residential schedule. */
    public List<BillImpact> typicalHomes() {
        return homes.values().stream().map(byUse -> median(byUse.values())).toList();
    }

    /** The accounts that the proposed rates would hold, each with the reason. The other figures leave them out. */
    public FirstFew<String> unrated() {
        return unrated;
    }

    private static BillImpact median(Collection<UsageGroup> inOrder) {
        long left = (inOrder.stream().mapToLong(UsageGroup::count).sum() + 1) / 2;
        Iterator<UsageGroup> each = inOrder.iterator();
        UsageGroup middle;
        do {
            middle = each.next();
            left -= middle.count();
        } while (left > 0);
        return middle.first();
    }

    private static Money beforeTax(Invoice invoice) {
        return invoice.totalOf(line -> line.kind().isRevenue());
    }
}
