package gasbill.billing.account;

import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A usage row as it was billed.
 *
 * @param formerClosings the closing reads that it had before it was corrected, which a later row may still start from
 */
public record BilledRead(YearMonth month, Usage row, List<Closing> formerClosings) {
    public record Closing(LocalDate day, BigDecimal read) {
        public Closing {
            read = Numbers.trimmed(read);
        }
    }

    public BilledRead {
        formerClosings = List.copyOf(formerClosings);
    }

    /** Leaves the row's line behind, since a later month must not depend on it. */
    public static BilledRead of(YearMonth month, Usage row) {
        return new BilledRead(month, row.at(originIn(month)), List.of());
    }

    public static Origin originIn(YearMonth month) {
        return Origin.of(month, "usage.csv");
    }

    public Optional<Closing> closing() {
        return Optional.ofNullable(row.reads()).map(reads -> new Closing(row.end(), reads.current()));
    }

    /** This read in place of one that was billed for the same meter and month. */
    BilledRead replacing(BilledRead old) {
        List<Closing> former = new ArrayList<>(old.formerClosings);
        old.closing()
                .filter(was -> closing()
                                .filter(now -> now.read().compareTo(was.read()) != 0)
                                .isPresent()
                        && !former.contains(was))
                .ifPresent(former::add);
        return new BilledRead(month, row, former);
    }
}
