package gasbill.billing.account;

import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an account or pool brought with it from the system before ours. */
public record Opening(
        Money balance,
        Parts parts,
        HeldDeposit deposit,
        Therms imbalance,
        @Nullable LocalDate imbalanceDeadline) {
    public static final Opening NONE = new Opening(Money.ZERO, Parts.NONE, HeldDeposit.NONE, Therms.ZERO, null);

    /**
     * What the balance is made of.
     *
     * @param deferred what a level plan has not yet asked for, which is negative if the customer has paid ahead
     * @param dueDate of the older system's last bill
     */
    public record Parts(Money deferred, @Nullable LocalDate dueDate, Money days31To60, Money days61To90, Money over90) {
        public static final Parts NONE = new Parts(Money.ZERO, null, Money.ZERO, Money.ZERO, Money.ZERO);

        public Money aged() {
            return days31To60.plus(days61To90).plus(over90);
        }
    }

    /** @param since the day from which its interest runs, or null for the account's first day with us */
    public record HeldDeposit(Money amount, @Nullable LocalDate since) {
        public static final HeldDeposit NONE = new HeldDeposit(Money.ZERO, null);
    }

    /** The balance, less what a level plan has deferred. */
    public Money asked() {
        return balance.minus(parts.deferred());
    }

    /** The parts, or none where they contradict the balance and so hold the account. */
    public Parts soundParts() {
        return fault().isEmpty() ? parts : Parts.NONE;
    }

    /** How the parts contradict the balance, if they do. */
    public Optional<String> fault() {
        if (parts.days31To60().isNegative()
                || parts.days61To90().isNegative()
                || parts.over90().isNegative()) {
            return Optional.of(
                    "opening_31_60, opening_61_90 or opening_over_90 is negative. Take any credit off the oldest debts, and give what is still owed.");
        }
        if (parts.deferred().isPositive() && parts.deferred().exceeds(balance)) {
            return Optional.of(
                    "opening_deferred is %s, but it is a part of opening_balance, which is %s. Include the deferred amount in opening_balance."
                            .formatted(parts.deferred().display(), balance.display()));
        }
        return parts.aged().exceeds(asked().max(Money.ZERO))
                ? Optional.of(
                        "opening_31_60, opening_61_90 and opening_over_90 come to %s, but opening_balance less opening_deferred is only %s. Correct one of them."
                                .formatted(parts.aged().display(), asked().display()))
                : Optional.empty();
    }
}
