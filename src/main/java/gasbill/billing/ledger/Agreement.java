package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Program;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Arrears that are paid in instalments (OAR 860-021-0415), as one statement leaves them. It changes when money is asked for, and never the balance.
 *
 * @param start that of its row in {@code programs.csv}
 * @param statement the number of the last statement that it acted on
 * @param instalment which one that statement asked for, from 1
 * @param brought what was deferred before that statement, by this agreement or the one that it replaces
 * @param asked what that statement asked for
 * @param left what is still deferred
 * @param behind whether that statement had anything past due
 */
public record Agreement(
        YearMonth start,
        Money amount,
        int months,
        State state,
        int statement,
        int instalment,
        Money brought,
        Money asked,
        Money left,
        boolean behind) {
    /** Stored ledgers and totals have these names. */
    public enum State {
        STANDING,
        /** Its last instalment has been asked for. */
        COMPLETED,
        BROKEN,
        /** A final bill has asked for the rest. */
        SERVICE_ENDED,
        /** Its row has ended or gone. */
        ENDED,
        /** There was nothing to defer. */
        NOTHING_OWED
    }

    /**
     * The figures of a statement, before any agreement acts on it.
     *
     * @param owed its previous balance, less its payments and credits and what a level plan has deferred
     */
    record Grounds(int statement, Money pastDue, Money owed) {}

    /** The account's agreement after a statement, which is the last one unchanged if that is over and no other begins. */
    static @Nullable Agreement after(@Nullable Agreement last, Bill bill, Grounds grounds) {
        Program row = bill.input()
                .instalmentsBy(bill.month())
                .filter(latest -> latest.covers(bill.month()))
                .orElse(null);
        Money brought = last == null ? Money.ZERO : last.left;
        if (row != null && isNew(row, last) && !bill.endsService()) {
            Money amount = Objects.requireNonNullElse(row.amount(), grounds.pastDue)
                    .plus(brought)
                    .min(grounds.owed)
                    .max(Money.ZERO);
            boolean behind = grounds.pastDue.exceeds(amount.minus(brought).max(Money.ZERO));
            var begun = new Agreement(
                    row.start(),
                    amount,
                    row.months(),
                    State.STANDING,
                    grounds.statement,
                    1,
                    brought,
                    Money.ZERO,
                    amount,
                    behind);
            return amount.isZero() ? begun.askingForAll(State.NOTHING_OWED) : begun.askingForOne(grounds.owed);
        }
        if (last == null || last.state != State.STANDING) {
            return last;
        }
        boolean behind = grounds.pastDue.isPositive();
        var next = new Agreement(
                last.start,
                last.amount,
                last.months,
                State.STANDING,
                grounds.statement,
                last.instalment + 1,
                brought,
                Money.ZERO,
                brought,
                behind);
        if (behind && last.behind) {
            return next.askingForAll(State.BROKEN);
        }
        if (bill.endsService() || row == null) {
            return next.askingForAll(row == null ? State.ENDED : State.SERVICE_ENDED);
        }
        return next.askingForOne(grounds.owed);
    }

    /** Whether the account has a row that no statement has acted on yet, and that begins no later than the month after. */
    public static boolean isComing(AccountInput account, YearMonth month, @Nullable Agreement last) {
        return account.instalmentsBy(month.plusMonths(1))
                .filter(row -> isNew(row, last) && (row.start().isAfter(month) || row.covers(month)))
                .isPresent();
    }

    /** Whether it stood when its last statement was made, which therefore has no late charge. */
    public boolean stood() {
        return state == State.STANDING || state == State.COMPLETED || state == State.SERVICE_ENDED;
    }

    /** The usual instalment, rounded up to a cent. */
    public Money each() {
        return new Money((amount.cents() + months - 1) / months);
    }

    /** The arrears that its first statement took in, and that are then no longer past due. */
    public Money newlyDeferred() {
        return instalment == 1 ? amount.minus(brought).max(Money.ZERO) : Money.ZERO;
    }

    private static boolean isNew(Program row, @Nullable Agreement last) {
        return last == null || row.start().isAfter(last.start);
    }

    /** A customer who has paid ahead has no more deferred than is still owed. */
    private Agreement askingForOne(Money owed) {
        Money rest =
                instalment >= months ? Money.ZERO : left.minus(each()).min(owed).max(Money.ZERO);
        return new Agreement(
                start,
                amount,
                months,
                rest.isZero() ? State.COMPLETED : State.STANDING,
                statement,
                instalment,
                brought,
                left.minus(rest),
                rest,
                behind);
    }

    private Agreement askingForAll(State why) {
        return new Agreement(start, amount, months, why, statement, instalment, brought, left, Money.ZERO, behind);
    }
}
