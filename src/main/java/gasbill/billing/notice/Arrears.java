package gasbill.billing.notice;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an account has been asked for and has paid, from which its past due amount on any day follows.
 *
 * @param newestFirst its latest statements
 * @param unshown the entries that none of them shows
 */
public record Arrears(List<Mailed> newestFirst, List<LedgerEntry> unshown) {
    /** A statement, and what became of it. */
    public record Mailed(Statement statement, Mailing mailing) {
        LocalDate dueDate() {
            return Objects.requireNonNullElse(mailing.movedDue(), statement.dueDate());
        }

        /** A draw takes some days to come back as a payment. */
        LocalDate lastDayInTime() {
            return dueDate().plusDays(statement.isDrawn() ? Draw.DAYS_PENDING : 0);
        }

        boolean isDueBefore(LocalDate day) {
            return mailing.delivered() && lastDayInTime().isBefore(day);
        }

        /** What it shows as paid, credited or returned by the day. */
        Money settledBy(LocalDate day) {
            Bill bill = statement.bill();
            Money credit = Money.sum(bill.creditsAndRebills(), Invoice::total)
                    .min(bill.charges())
                    .min(Money.ZERO);
            return Arrears.settledBy(day, statement.balance().entries())
                    .plus(bill.dates().billDate().isAfter(day) ? Money.ZERO : credit);
        }
    }

    /** False only if nothing can be past due, which is told without reading any statement. */
    public static boolean mayExist(Receivable receivable, LocalDate day) {
        LastStatement last = receivable.last();
        if (last.billDate() == null) {
            return false;
        }
        if (last.billDate().isAfter(day)
                || last.deferred().isNegative()
                || last.arrangements().agreement() != null) {
            return true;
        }
        LocalDate due = last.asked().dueDate();
        Money asked = due == null || due.isBefore(day)
                ? last.amountDue().max(last.asked().amount())
                : Money.ZERO;
        return asked.max(last.askedBefore().amount())
                .plus(settledBy(day, receivable.unshown()))
                .isPositive();
    }

    /** The amount due of the last delivered statement that fell due before the day, less what has settled it by then. */
    public Money pastDueOn(LocalDate day) {
        return unpaidOn(day).stream().findFirst().map(Map.Entry::getValue).orElse(Money.ZERO);
    }

    /** Empty if nothing is past due. */
    public Optional<LocalDate> oldestDueDateOn(LocalDate day) {
        return unpaidOn(day).stream()
                .reduce((newer, older) -> older)
                .map(unpaid -> unpaid.getKey().dueDate());
    }

    /**
     * Whether no earlier statement can matter.
     *
     * @param lastNotice the day from which the past due amount has to be known, or null
     */
    public boolean reachesBackFor(LocalDate day, @Nullable LocalDate lastNotice) {
        int unpaid = unpaidOn(day).size();
        boolean foundPaid =
                Lists.filter(newestFirst, mailed -> mailed.isDueBefore(day)).size() > unpaid;
        return foundPaid
                && (unpaid == 0
                        || lastNotice == null
                        || newestFirst.stream().anyMatch(mailed -> mailed.isDueBefore(lastNotice)));
    }

    /** The days on which the past due amount is at its lowest, since it may rise on the next. */
    Stream<LocalDate> daysBeforeARise() {
        Stream<LedgerEntry> entries = Stream.concat(
                unshown.stream(),
                newestFirst.stream().flatMap(mailed -> mailed.statement.balance().entries().stream()));
        return Stream.concat(
                newestFirst.stream().map(Mailed::lastDayInTime),
                entries.filter(entry -> entry.effect().isPositive())
                        .map(entry -> entry.date().minusDays(1)));
    }

    /** The statements that have fallen due, newest first and each with what is left of it, for as long as something is. */
    private List<Map.Entry<Mailed, Money>> unpaidOn(LocalDate day) {
        List<Map.Entry<Mailed, Money>> unpaid = new ArrayList<>();
        Money settled = settledBy(day, unshown);
        for (Mailed mailed : newestFirst) {
            if (mailed.isDueBefore(day)) {
                Money left = mailed.statement.balance().amountDue().plus(settled);
                if (!left.isPositive()) {
                    break;
                }
                unpaid.add(Map.entry(mailed, left));
                // What an agreement took in is no longer owed by the earlier dates.
                settled = settled.minus(mailed.statement
                        .agreement()
                        .map(Agreement::newlyDeferred)
                        .orElse(Money.ZERO));
            }
            settled = settled.plus(mailed.settledBy(day));
        }
        return unpaid;
    }

    /** Payments and credits, less returns. Any other entry that raises the balance has yet to be asked for. */
    private static Money settledBy(LocalDate day, List<LedgerEntry> entries) {
        return Money.sum(
                entries,
                entry -> entry.date().isAfter(day)
                        ? Money.ZERO
                        : entry instanceof Payment
                                ? entry.effect()
                                : entry.effect().min(Money.ZERO));
    }
}
