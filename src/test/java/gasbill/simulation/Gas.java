package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The model of the gas that a month's first bill is for.
 *
 * @param opening the meter as the closed months left it
 * @param waited a read that came too late for the last bill
 */
record Gas(Customer customer, YearMonth month, Meter opening, Optional<Read> waited) {
    private static final int LEAST_DAYS_ESTIMATED = 20;

    /** Oldest first. */
    List<Read> reads() {
        return Stream.of(waited, customer.usage.stream().findFirst().map(Customer.Usage::current), customer.laterRead)
                .flatMap(Optional::stream)
                .toList();
    }

    Optional<Read> lastRead() {
        return reads().stream().reduce((earlier, later) -> later);
    }

    /** What the month's rows follow on from. */
    Meter known() {
        return waited.map(opening::passing).orElse(opening);
    }

    /** Empty if the account is held. */
    Optional<Meter> toBill() {
        LocalDate readDate = customer.cycle.readDate(month);
        LocalDate from = known().billed().date();
        boolean isMissing = customer.usage.isEmpty()
                && customer.laterRead.isEmpty()
                && YearMonth.from(customer.serviceStart).isBefore(month)
                && !customer.hasLeftBy(from);
        if (customer.usage.size() > 1 || (isMissing && (!opening.hasBasis() || customer.hasLeftBy(readDate)))) {
            return Optional.empty();
        } else if (isMissing && !from.plusDays(LEAST_DAYS_ESTIMATED).isAfter(readDate)) {
            return Optional.of(known()).filter(Meter::mayBeEstimated).map(meter -> meter.estimatedTo(readDate, month));
        }
        return Optional.of(lastRead()
                .map(last -> opening.readAt(reads().get(0)).thenAt(last))
                .orElse(opening.unread()));
    }

    /** With {@code final-bill-days}, a final bill follows its closing read, and never precedes it or the last statement. */
    LocalDate billDate(Optional<Integer> finalBillDays, Optional<Statement> last) {
        LocalDate usual = customer.cycle.billDate(month);
        Optional<LocalDate> closing = lastRead().map(Read::date).filter(customer::hasLeftBy);
        if (finalBillDays.isEmpty() || closing.isEmpty()) {
            return usual;
        }
        LocalDate soon = closing.get().plusDays(finalBillDays.get());
        return latest(
                latest(soon.isBefore(usual) ? soon : usual, closing.get()),
                last.map(before -> before.billDate().plusDays(1)).orElse(LocalDate.MIN));
    }

    static LocalDate latest(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
