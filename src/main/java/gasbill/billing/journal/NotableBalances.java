package gasbill.billing.journal;

import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The few balances that a credit manager looks at first. They are kept among a month's totals, so no query has to find them. */
public final class NotableBalances {

    public static final int MOST_LISTED = 10;

    private static final Comparator<Debtor> LARGEST_FIRST = Comparator.comparing(
                    (Debtor debtor) -> debtor.owed().abs())
            .reversed()
            .thenComparing(Debtor::accountId);

    /** The database stores these names. */
    public enum Kind {
        LARGEST("Largest debts", "What has been asked for and not paid"),
        OLDEST("Oldest debts", "What is over 30 days old, the oldest first"),
        CLOSED("Closed accounts with a debt", "To collect, transfer or write off"),
        CREDIT("Credits to refund", "Credit balances of closed accounts, and of ids that are no account");

        private final String title;
        private final String note;

        Kind(String title, String note) {
            this.title = title;
            this.note = note;
        }

        public String title() {
            return title;
        }

        public String note() {
            return note;
        }

        boolean includes(Aging aging) {
            Money owed = aging.owed();
            return switch (this) {
                case LARGEST -> owed.isPositive();
                case OLDEST -> aging.overdue().isPositive();
                case CLOSED -> aging.closed() && owed.isPositive();
                case CREDIT -> aging.closed() && owed.isNegative();
            };
        }

        Money amountOf(Aging aging) {
            return this == OLDEST ? aging.overdue() : aging.owed();
        }

        private Comparator<Debtor> order() {
            return this == OLDEST ? Comparator.comparing(Debtor::since).thenComparing(LARGEST_FIRST) : LARGEST_FIRST;
        }
    }

    /** @param since the month of its oldest unpaid debt */
    public record Debtor(String accountId, Money owed, YearMonth since) {}

    /** @param accounts how many there are, listed or not, with {@code owed} as their sum */
    public record Listing(Kind kind, List<Debtor> first, long accounts, Money owed) {}

    private final Map<Kind, NavigableSet<Debtor>> first = new EnumMap<>(Kind.class);

    public static List<Listing> in(Totals totals) {
        NotableBalances stored = new NotableBalances();
        totals.sums().forEach((key, owed) -> {
            if (key.measure() == Totals.Measure.NOTABLE_BALANCES) {
                stored.offer(key, owed);
            }
        });
        return Stream.of(Kind.values())
                .map(kind -> new Listing(
                        kind,
                        List.copyOf(stored.of(kind)),
                        totals.sum(Totals.Measure.NOTABLE_ACCOUNTS, kind).longValueExact(),
                        Money.of(totals.sum(Totals.Measure.NOTABLE_DOLLARS, kind))))
                .toList();
    }

    void offer(Kind kind, Debtor debtor) {
        NavigableSet<Debtor> kept = of(kind);
        kept.add(debtor);
        if (kept.size() > MOST_LISTED) {
            kept.pollLast();
        }
    }

    void offer(Totals.Key key, BigDecimal owed) {
        offer(Kind.valueOf(key.of()), new Debtor(key.detail(), Money.of(owed), key.forMonth()));
    }

    Map<Totals.Key, BigDecimal> asSums() {
        Map<Totals.Key, BigDecimal> sums = new HashMap<>();
        first.forEach((kind, debtors) -> debtors.forEach(debtor -> sums.put(
                new Totals.Key(Totals.Measure.NOTABLE_BALANCES, debtor.since(), kind.name(), debtor.accountId()),
                debtor.owed().toDecimal())));
        return sums;
    }

    private NavigableSet<Debtor> of(Kind kind) {
        return first.computeIfAbsent(kind, any -> new TreeSet<>(kind.order()));
    }
}
