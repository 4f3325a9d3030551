package gasbill.billing.value;

import java.time.LocalDate;
import java.util.List;

/**
 * From one read date to the next.
 *
 * @param start the first day covered
 * @param end the first day not covered
 */
public record BillingPeriod(LocalDate start, LocalDate end) {

    public BillingPeriod {
        if (!end.isAfter(start)) {
            throw new IllegalArgumentException("A period must end after it starts: " + start + " to " + end);
        }
    }

    public int days() {
        return Math.toIntExact(end.toEpochDay() - start.toEpochDay());
    }

    public List<LocalDate> dates() {
        return start.datesUntil(end).toList();
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(start) && day.isBefore(end);
    }

    public boolean overlaps(BillingPeriod other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }

    /** The shortest period that covers both. */
    public BillingPeriod span(BillingPeriod other) {
        return new BillingPeriod(
                start.isBefore(other.start) ? start : other.start, end.isAfter(other.end) ? end : other.end);
    }

    @Override
    public String toString() {
        return start + " to " + end;
    }
}
