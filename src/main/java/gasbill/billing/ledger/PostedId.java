package gasbill.billing.ledger;

import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What one payment id or adjustment id stands for, as its rows post one after another. A check may pay thousands of accounts, so the rows are indexed. */
final class PostedId {

    private final Map<Part, PostedEntry> standing = new HashMap<>();
    private final Map<String, Set<PostedEntry>> byAccount = new HashMap<>();
    private final SortedMap<LocalDate, Set<PostedEntry>> byDate = new TreeMap<>();
    /** The rows that were undone, and the returns that undid them, each with the day from which it may be given again. */
    private final Map<Part, Undone> undone = new HashMap<>();

    /** How many returned parts have not been paid again. The parts of a split check share an id, and are not duplicates. */
    private int returned;

    private record Part(String accountId, Money amount) {
        static Part of(PostedEntry row) {
            return new Part(row.accountId(), row.entry().amount());
        }
    }

    private record Undone(PostedEntry row, LocalDate freeFrom) {}

    void post(PostedEntry row) {
        Optional<PostedEntry> opposite = undoneBy(row);
        if (opposite.isEmpty()) {
            returned -= paysAgain(row) ? 1 : 0;
            standing.put(Part.of(row), row);
            indexesOf(row).forEach(rows -> rows.add(row));
            return;
        }
        PostedEntry earlier = opposite.get();
        standing.remove(Part.of(earlier));
        indexesOf(earlier).forEach(rows -> rows.remove(earlier));
        undone.put(Part.of(earlier), new Undone(earlier, row.entry().date()));
        if (row.entry().amount().isNegative()) {
            returned++;
            undone.put(Part.of(row), new Undone(row, LocalDate.MAX));
        }
    }

    /** The earlier row that this one only gives again. A returned check may be paid again, but not before its return. */
    Optional<PostedEntry> repeatedBy(PostedEntry row) {
        return undoneBy(row).isPresent()
                ? Optional.empty()
                : Optional.ofNullable(undone.get(Part.of(row)))
                        .filter(earlier -> row.entry().date().isBefore(earlier.freeFrom()))
                        .map(Undone::row)
                        .or(() -> Optional.ofNullable(standing.get(Part.of(row))))
                        .filter(row::repeats);
    }

    /** A row that has the id already, for some other money. */
    Optional<PostedEntry> contradictedBy(PostedEntry row) {
        List<Set<PostedEntry>> others = new ArrayList<>(List.of(byAccount.getOrDefault(row.accountId(), Set.of())));
        // One id on several accounts on one date is a split check.
        byDate.forEach((date, rows) -> {
            if (!(row.entry() instanceof Payment && date.equals(row.entry().date()))) {
                others.add(rows);
            }
        });
        return undoneBy(row).isPresent() || paysAgain(row)
                ? Optional.empty()
                : others.stream()
                        .flatMap(Set::stream)
                        .filter(other -> !row.repeats(other))
                        .findFirst();
    }

    boolean stands(PostedEntry row) {
        return row.equals(standing.get(Part.of(row)));
    }

    private boolean paysAgain(PostedEntry row) {
        return returned > 0 && row.entry().amount().isPositive();
    }

    private Optional<PostedEntry> undoneBy(PostedEntry row) {
        return Optional.ofNullable(standing.get(
                        new Part(row.accountId(), row.entry().amount().negate())))
                .filter(row::undoes);
    }

    private List<Set<PostedEntry>> indexesOf(PostedEntry row) {
        return List.of(
                byAccount.computeIfAbsent(row.accountId(), id -> new LinkedHashSet<>()),
                byDate.computeIfAbsent(row.entry().date(), date -> new LinkedHashSet<>()));
    }

    /** The return that a notice calls for, which is empty unless a payment stands under the id on the notice's date. */
    Optional<PostedEntry> returnFor(PostedEntry notice) {
        Payment reported = (Payment) notice.entry();
        List<PostedEntry> paid = byDate.headMap(reported.date().plusDays(1)).values().stream()
                .flatMap(Set::stream)
                .filter(row -> row.entry().amount().isPositive())
                .toList();
        Optional<Money> onItsAccount = paid.stream()
                .filter(row -> row.accountId().equals(notice.accountId()))
                .map(row -> row.entry().effect())
                .findFirst();
        if (onItsAccount.isEmpty() && (paid.isEmpty() || returned > 0)) {
            return Optional.empty();
        }
        // A notice for the wrong account contradicts the payment, and so holds that account.
        return Optional.of(new PostedEntry(
                notice.accountId(),
                new Payment(
                        reported.id(),
                        reported.date(),
                        onItsAccount.orElse(reported.amount()),
                        reported.method(),
                        false,
                        reported.origin())));
    }
}
