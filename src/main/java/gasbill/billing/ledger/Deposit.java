package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A customer's deposit, since its interest was last credited.
 *
 * @param movements what was added or returned, and from which day
 */
public record Deposit(List<Movement> movements, Request request) {
    public static final Deposit NONE = new Deposit(List.of(), Request.NONE);

    public record Movement(LocalDate date, Money amount) {}

    /**
     * What statements have asked for, to which payments go first.
     *
     * @param date the bill date of the last statement to ask
     * @param paid all payments since, less returns, so that it may be more than was asked
     */
    public record Request(@Nullable LocalDate date, Money asked, Money paid) {
        public static final Request NONE = new Request(null, Money.ZERO, Money.ZERO);

        /** A deposit that is returned or withdrawn need not be paid. */
        Request after(List<LedgerEntry> entries) {
            return date == null
                    ? this
                    : new Request(
                            date,
                            asked,
                            paid.plus(Money.sum(
                                    entries,
                                    entry -> entry instanceof Payment
                                            ? entry.amount()
                                            : entry.deposited().negate().max(Money.ZERO))));
        }

        public Money unpaid() {
            return asked.minus(paid.max(Money.ZERO)).max(Money.ZERO);
        }
    }

    public Deposit {
        movements = List.copyOf(movements);
    }

    static Deposit of(LocalDate since, Money amount, Request request) {
        return amount.isZero() ? NONE : new Deposit(List.of(new Movement(since, amount)), request);
    }

    /** Whether anything is held, or has interest still to be credited. */
    public boolean isOpen() {
        return !movements.isEmpty();
    }

    public Money held() {
        return Money.sum(movements, Movement::amount);
    }

    public Money heldOn(LocalDate day) {
        return Money.sum(movements, movement -> movement.date.isAfter(day) ? Money.ZERO : movement.amount);
    }

    /** The day from which the interest of an open deposit runs. */
    public LocalDate since() {
        return Collections.min(Lists.map(movements, Movement::date));
    }

    public Deposit after(List<LedgerEntry> entries) {
        List<Movement> more = Lists.map(
                Lists.filter(entries, entry -> !entry.deposited().isZero()),
                entry -> new Movement(entry.date(), entry.deposited()));
        return more.isEmpty() && request.date == null
                ? this
                : new Deposit(Lists.concat(movements, more), request.after(entries));
    }

    /**
     * False of one that was added to, since the request does not tell its older part.
     *
     * @param dueDate null if none has passed
     */
    boolean isAllAskedAfter(@Nullable LocalDate dueDate) {
        return request.date != null && movements.size() == 1 && (dueDate == null || request.date.isAfter(dueDate));
    }

    /** @param credit what the customer had paid beyond all else that was asked */
    Deposit askedFor(Money amount, LocalDate billDate, Money credit) {
        return amount.isPositive()
                ? new Deposit(movements, new Request(billDate, request.unpaid().plus(amount), credit))
                : this;
    }

    /** What these entries ask for that is new. One that is withdrawn among them asks for nothing. */
    static Money askedBy(List<LedgerEntry> entries) {
        return Money.sum(
                        entries,
                        entry -> entry instanceof Adjustment row && row.kind() == Adjustment.Kind.DEPOSIT
                                ? row.amount()
                                : Money.ZERO)
                .max(Money.ZERO);
    }
}
