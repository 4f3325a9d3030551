package gasbill.billing.value;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Things that each take effect on a date and hold until the next one does. */
public record Timeline<T>(NavigableMap<LocalDate, T> entries) {

    /** The days of a period on which one entry was in force. */
    public record Span<T>(BillingPeriod period, T value) {}

    public Timeline {
        entries = Collections.unmodifiableNavigableMap(new TreeMap<>(entries));
    }

    public static <T> Timeline<T> empty() {
        return new Timeline<>(new TreeMap<>());
    }

    /** Of two values with one date, the later in the list stands. */
    public static <T> Timeline<T> of(Collection<T> values, Function<T, LocalDate> effective) {
        NavigableMap<LocalDate, T> entries = new TreeMap<>();
        values.forEach(value -> entries.put(effective.apply(value), value));
        return new Timeline<>(entries);
    }

    /** Both timelines together. On the same date, the other's entry replaces this one's. */
    public Timeline<T> with(Timeline<T> other) {
        NavigableMap<LocalDate, T> merged = new TreeMap<>(entries);
        merged.putAll(other.entries);
        return new Timeline<>(merged);
    }

    /** This timeline, with the other's entries for the days before its own first. */
    public Timeline<T> precededBy(Timeline<T> other) {
        return entries.isEmpty() ? other : new Timeline<>(other.entries.headMap(entries.firstKey(), false)).with(this);
    }

    public Collection<T> values() {
        return entries.values();
    }

    public Optional<T> on(LocalDate day) {
        return Optional.ofNullable(entries.floorEntry(day)).map(Map.Entry::getValue);
    }

    /** As {@link #on}, but the first entry also stands for the days before it. */
    public Optional<T> onOrFirst(LocalDate day) {
        return on(day).or(() -> values().stream().findFirst());
    }

    /** The period cut at each change. Days before the first entry are left out. */
    public List<Span<T>> spans(BillingPeriod period) {
        List<Span<T>> spans = new ArrayList<>(2);
        LocalDate from = period.start();
        while (from.isBefore(period.end())) {
            LocalDate next = entries.higherKey(from);
            LocalDate until = next != null && next.isBefore(period.end()) ? next : period.end();
            Map.Entry<LocalDate, T> inForce = entries.floorEntry(from);
            if (inForce != null) {
                spans.add(new Span<>(new BillingPeriod(from, until), inForce.getValue()));
            }
            from = until;
        }
        return spans;
    }
}
