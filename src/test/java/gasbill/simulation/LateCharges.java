package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The model of one account's late charges, which follow their grounds. No history is long enough for one to grow too old.
 *
 * @param charges oldest first
 */
record LateCharges(List<Charge> charges) {
    static final LateCharges NONE = new LateCharges(List.of());

    /**
     * @param missed the due date that was missed
     * @param lastBehind the last month whose bill it was charged on
     * @param standing what was charged, less what has been waived
     */
    record Charge(YearMonth month, LocalDate missed, YearMonth lastBehind, long pastDue, long standing) {
        static Charge of(Statement statement) {
            return new Charge(
                    statement.month(),
                    statement.arrears().missed().orElse(statement.billDate().minusDays(1)),
                    statement.month().minusMonths(statement.arrears().onLastBill() ? 1 : 2),
                    statement.pastDue(),
                    statement.lateCharge());
        }

        long excess() {
            return Math.max(standing - Tariff.lateCharge(pastDue), 0);
        }

        Charge less(long grounds, long waived) {
            return new Charge(month, missed, lastBehind, pastDue - grounds, standing - waived);
        }
    }

    LateCharges and(Charge newest) {
        return new LateCharges(
                Stream.concat(charges.stream(), Stream.of(newest)).toList());
    }

    /** @param entries ones that have turned up since the charges were made */
    LateCharges afterPayments(List<Entry> entries) {
        return lowered(charge -> paidBy(charge.missed(), entries));
    }

    /** A month's own charge rested on what its statement showed, so the reversals of that count against it. */
    LateCharges afterStatement(YearMonth month, List<Entry> unshown, List<Entry> reversals) {
        List<Entry> both = Stream.concat(unshown.stream(), reversals.stream()).toList();
        return lowered(charge -> paidBy(charge.missed(), charge.month().equals(month) ? both : unshown));
    }

    LateCharges afterTrueUp(Meter meter) {
        return lowered(charge -> Tariff.PER_THERM * meter.creditedThrough(charge.lastBehind()));
    }

    /** What is no longer owed of one charge was part of the grounds of the later ones. */
    private LateCharges lowered(ToLongFunction<Charge> relief) {
        List<Charge> now = new ArrayList<>();
        for (Charge charge : charges) {
            long grounds = relief.applyAsLong(charge);
            for (int n = 0; n < now.size(); n++) {
                if (!now.get(n).month().isAfter(charge.lastBehind())) {
                    grounds += now.get(n).excess() - charges.get(n).excess();
                }
            }
            now.add(charge.less(grounds, 0));
        }
        return new LateCharges(now);
    }

    /** Money that is moved in counts as a payment, and a payment that turns up with its return counts for nothing. */
    private static long paidBy(LocalDate day, List<Entry> entries) {
        List<Entry> onTime = entries.stream()
                .filter(entry -> entry.isPayment() || (entry.isTransfer() && entry.amount() < 0))
                .filter(entry -> !entry.date().isAfter(day))
                .toList();
        Stream<Entry> returns = entries.stream()
                .filter(entry ->
                        entry.isPayment() && entry.amount() > 0 && entry.date().isAfter(day))
                .filter(entry ->
                        onTime.stream().anyMatch(paid -> paid.isPayment() && paid.amount() == -entry.amount()));
        return -Stream.concat(onTime.stream(), returns).mapToLong(Entry::amount).sum();
    }

    /** A waiver goes to what is no longer owed, then to a charge of its amount, and then to the newest. */
    LateCharges afterWaivers(List<Entry> entries) {
        List<Charge> left = new ArrayList<>(charges);
        for (Entry entry : entries) {
            long amount = entry.kind() == Kind.WAIVER ? -entry.amount() : 0;
            long rest = spread(left, amount, Charge::excess);
            rest = spread(left, rest, charge -> charge.standing() == amount ? amount : 0);
            spread(left, rest, Charge::standing);
        }
        return new LateCharges(left);
    }

    private static long spread(List<Charge> charges, long amount, ToLongFunction<Charge> most) {
        long rest = amount;
        for (int n = charges.size() - 1; n >= 0 && rest > 0; n--) {
            long part = Math.min(most.applyAsLong(charges.get(n)), rest);
            charges.set(n, charges.get(n).less(0, part));
            rest -= part;
        }
        return rest;
    }

    List<Entry> waiversOn(LocalDate billDate) {
        return charges.stream()
                .filter(charge -> charge.excess() > 0)
                .map(charge -> new Entry(Entry.OWN, Kind.WAIVER, billDate, -charge.excess()))
                .toList();
    }
}
