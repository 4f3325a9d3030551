package gasbill.billing.transport;

import static java.util.Objects.requireNonNull;

import gasbill.billing.reference.Entitlement;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A month of gas days, as a statement shows it.
 *
 * @param poolId the pool that answers for these days, if the account is a member of one
 * @param imbalance null for a pool's member, and for an interruptible sales account
 */
public record Balancing(
        List<Day> days, @Nullable String poolId, @Nullable Imbalance imbalance) {

    /**
     * @param scheduled the nomination, or for an interruptible sales account the allocation if it had one
     * @param used without sales gas
     * @param order the order in force in a few words, or empty
     */
    public record Day(
            LocalDate day, @Nullable Therms scheduled, Therms used, Therms removed, String order, Money penalty) {

        /** Before any order is applied. */
        public static Day of(LocalDate day, @Nullable Therms scheduled, Therms used, Therms removed) {
            return new Day(day, scheduled, used, removed, "", Money.ZERO);
        }

        Therms nominated() {
            return requireNonNull(scheduled);
        }

        Day plus(Day other) {
            return of(day, nominated().plus(other.nominated()), used.plus(other.used), removed.plus(other.removed));
        }

        Day under(Optional<Entitlement> inForce, Money charged) {
            return new Day(
                    day,
                    scheduled,
                    used,
                    removed,
                    inForce.map(Entitlement::describe).orElse(""),
                    charged);
        }
    }

    /**
     * @param cumulative positive when more gas was nominated than used
     * @param deadline null while the account is within tolerance
     * @param rate dollars for each therm still beyond the tolerance after the deadline
     */
    public record Imbalance(
            Therms broughtForward,
            Therms nominated,
            Therms cumulative,
            BigDecimal tolerancePercent,
            @Nullable LocalDate deadline,
            BigDecimal rate,
            String source) {

        public Therms tolerance() {
            return nominated.percent(tolerancePercent);
        }

        public Therms beyondTolerance() {
            return cumulative.abs().above(tolerance());
        }
    }

    public Balancing {
        days = List.copyOf(days);
    }

    /** No days, but enough to tell the pool that a member is missing. */
    public static Balancing heldMemberOf(String poolId) {
        return new Balancing(List.of(), poolId, null);
    }
}
