package gasbill.service.study;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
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
import java.util.function.Predicate;

/** A simulation added up as it goes, in memory that does not grow with the accounts. One thread uses it at a time. */
public final class Impacts {
    private static final int LISTED = 10;
    private static final BigDecimal MOST_HOME_THERMS = BigDecimal.valueOf(5_000);
    private static final Comparator<Impact> HARDEST_FIRST =
            Comparator.comparing(Impact::change).reversed().thenComparing(Impact::accountId);

    /** By how much a bill moves. A band includes its upper end. */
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

        static Band of(Impact impact) {
            Fraction change = impact.change().abs().times(Fraction.ONE);
            Predicate<Integer> over =
                    percent -> change.exceeds(impact.billed().abs().times(Fraction.ratio(percent, 100)));
            boolean falls = impact.change().isNegative();
            if (over.test(10)) {
                return falls ? FALLS_MOST : RISES_MOST;
            }
            if (over.test(5)) {
                return falls ? FALLS_MORE : RISES_MORE;
            }
            if (over.test(2)) {
                return falls ? FALLS : RISES;
            }
            if (over.test(0)) {
                return falls ? FALLS_LITTLE : RISES_LITTLE;
            }
            return UNCHANGED;
        }
    }

    /** Before tax. */
    public record Revenue(Money billed, Money proposed) {
        public static final Revenue NONE = new Revenue(Money.ZERO, Money.ZERO);

        public Revenue plus(Revenue other) {
            return new Revenue(billed.plus(other.billed), proposed.plus(other.proposed));
        }
    }

    /** The homes whose use rounds to one number of therms. */
    private record Homes(long count, Impact first) {}

    private final SortedMap<String, Revenue> revenue = new TreeMap<>();
    private final Map<Band, Long> spread = new EnumMap<>(Band.class);
    private final NavigableSet<Impact> hardestHit = new TreeSet<>(HARDEST_FIRST);
    private final SortedMap<String, SortedMap<BigDecimal, Homes>> homes = new TreeMap<>();
    private final List<String> unratedExamples = new ArrayList<>();
    private long unrated;

    Impacts() {}

    void add(Impact impact, List<Invoice> billed, List<Invoice> proposed) {
        billed.forEach(invoice ->
                revenue.merge(invoice.schedule(), new Revenue(beforeTax(invoice), Money.ZERO), Revenue::plus));
        proposed.forEach(invoice ->
                revenue.merge(invoice.schedule(), new Revenue(Money.ZERO, beforeTax(invoice)), Revenue::plus));
        spread.merge(Band.of(impact), 1L, Long::sum);
        if (impact.change().exceeds(Money.ZERO) && hardestHit.add(impact) && hardestHit.size() > LISTED) {
            hardestHit.pollLast();
        }
    }

    void addHome(Impact impact) {
        homes.computeIfAbsent(impact.schedule(), schedule -> new TreeMap<>())
                .merge(
                        impact.therms().exact().round(0).min(MOST_HOME_THERMS),
                        new Homes(1, impact),
                        (some, one) -> new Homes(some.count() + 1, some.first()));
    }

    void addUnrated(String accountId, String why) {
        if (unrated++ < LISTED) {
            unratedExamples.add("account " + accountId + ": " + why);
        }
    }

    /** By schedule, which is empty for pools. */
    public SortedMap<String, Revenue> revenue() {
        return Collections.unmodifiableSortedMap(revenue);
    }

    public long accounts(Band band) {
        return spread.getOrDefault(band, 0L);
    }

    public long accounts() {
        return spread.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The largest rises in dollars. */
    public List<Impact> hardestHit() {
        return List.copyOf(hardestHit);
    }

    /** For each residential schedule, a real account with the median use. */
    public List<Impact> typicalHomes() {
        return homes.values().stream()
                .map(byTherms -> median(byTherms.values()))
                .toList();
    }

    /** How many the proposed rates would hold. They are in none of the figures. */
    public long unrated() {
        return unrated;
    }

    public List<String> unratedExamples() {
        return List.copyOf(unratedExamples);
    }

    private static Impact median(Collection<Homes> inOrder) {
        long left = (inOrder.stream().mapToLong(Homes::count).sum() + 1) / 2;
        Iterator<Homes> each = inOrder.iterator();
        Homes middle;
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
