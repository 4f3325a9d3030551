package gasbill.billing.ledger;

import gasbill.billing.account.Opening;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the next statement needs to know of the one before. Until the first, it stands for the opening balance.
 *
 * @param number 0 before the first
 * @param billDate null before the first
 * @param missed the latest due date before its own bill date, or null if there was none
 * @param asked by the last statement that was delivered, less what later ones showed as paid
 * @param askedBefore the same, should this one turn out not to have been delivered
 */
public record LastStatement(
        int number,
        @Nullable LocalDate billDate,
        Money balance,
        Money pastDue,
        Money deferred,
        @Nullable LocalDate missed,
        Demand asked,
        Demand askedBefore,
        Arrangements arrangements) {
    /** Without the older system's due date, only the aged parts are known to have fallen due. */
    public static LastStatement opening(Opening opening, YearMonth first) {
        Deposit deposit = Deposit.of(
                Objects.requireNonNullElse(opening.deposit().since(), first.atDay(1)),
                opening.deposit().amount(),
                Deposit.Request.NONE);
        Opening.Parts parts = opening.soundParts();
        Money asked = parts.dueDate() == null ? parts.aged() : opening.balance().minus(parts.deferred());
        return new LastStatement(
                0,
                null,
                opening.balance(),
                parts.aged(),
                parts.deferred(),
                null,
                new Demand(asked, parts.dueDate(), false),
                Demand.NONE,
                new Arrangements(deposit, null));
    }

    public LastStatement followedBy(Statement statement) {
        Balance shown = statement.balance();
        LocalDate day = statement.dates().billDate();
        Money left = PastDue.of(
                        asked.amount().min(balance),
                        shown.entries(),
                        statement.bill().creditsAndRebills())
                .net()
                .minus(statement.agreement().map(Agreement::newlyDeferred).orElse(Money.ZERO));
        return new LastStatement(
                statement.number(),
                day,
                shown.total(),
                shown.pastDue(),
                shown.deferred(),
                missedBy(day),
                new Demand(shown.amountDue(), statement.dueDate(), statement.isDrawn()),
                hasAsked() ? asked.of(left) : Demand.NONE,
                statement.arrangements());
    }

    /** Only a delivered statement falls due, and on the date that it was mailed with. */
    public LastStatement as(Mailing mailing) {
        if (mailing.equals(Mailing.IN_TIME)) {
            return this;
        }
        Demand now = mailing.delivered() ? new Demand(asked.amount(), mailing.movedDue(), asked.drawn()) : askedBefore;
        return new LastStatement(number, billDate, balance, pastDue, deferred, missed, now, askedBefore, arrangements);
    }

    public LastStatement withFigures(int count, Money total, Money overdue, Money notAsked) {
        return new LastStatement(
                count,
                billDate,
                total,
                overdue,
                notAsked,
                missed,
                asked.of(total.minus(notAsked)),
                askedBefore,
                arrangements);
    }

    /** Without what an earlier customer of the id had deferred or agreed. */
    LastStatement forNewCustomer() {
        return new LastStatement(
                number,
                billDate,
                balance,
                Money.ZERO,
                Money.ZERO,
                missed,
                asked.of(balance),
                askedBefore,
                new Arrangements(arrangements.deposit(), null));
    }

    public boolean exists() {
        return number > 0;
    }

    /** Whether anything can be past due on the next statement. */
    boolean hasAsked() {
        return exists() || asked.amount().isPositive();
    }

    public Money amountDue() {
        return balance.minus(deferred);
    }

    public Money planDeferred() {
        return deferred.minus(arrangements.onAgreement());
    }

    /** The first date from this day on that the next statement may have. */
    public LocalDate nextOnOrAfter(LocalDate day) {
        return billDate == null || day.isAfter(billDate) ? day : billDate.plusDays(1);
    }

    /** What was asked if it has fallen due before the day, and otherwise the past due amount. */
    Money fallenDueBy(LocalDate day) {
        return (isDueBefore(day) ? asked.amount() : pastDue).min(balance);
    }

    /** The latest due date that has passed by the day. */
    @Nullable
    LocalDate missedBy(LocalDate day) {
        return isDueBefore(day) ? asked.dueDate() : missed;
    }

    boolean isDueBefore(LocalDate day) {
        return asked.isDueBefore(day);
    }
}
