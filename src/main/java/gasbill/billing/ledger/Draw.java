package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * An amount that the payment processor was asked to take from a customer's bank. One that was recalled in time is no longer a draw.
 *
 * @param month that of its statement, as is the sequence
 * @param ahead whether it was listed with its batch, before its date
 */
public record Draw(String id, YearMonth month, int sequence, Money amount, LocalDate date, boolean ahead) {
    /** How long after its date a draw may still come back as a payment. */
    public static final int DAYS_PENDING = 7;

    /**
     * What a statement's draw may take: never more than it asks for, nor than is owed beyond the pending draws.
     *
     * @param later the account's statements since
     */
    public static Money amountFor(Money amountDue, Receivable latest, List<Statement> later, Money pending) {
        return amountDue.min(owedWithout(later, latest).minus(pending)).max(Money.ZERO);
    }

    /** @param draws oldest first */
    public static Money pendingOn(LocalDate day, List<Draw> draws, List<LedgerEntry> entries) {
        return Money.sum(
                unsettled(draws, entries),
                draw -> draw.date.plusDays(DAYS_PENDING).isBefore(day) ? Money.ZERO : draw.amount);
    }

    /**
     * Flags each draw that was listed ahead, and that a payment or a credit before its date has since made too large.
     *
     * @param entries the month's own
     * @param known all that may have settled a draw
     * @param statements the month's
     */
    static List<Flag> tooLarge(
            List<Draw> draws,
            List<LedgerEntry> entries,
            List<LedgerEntry> known,
            Receivable closing,
            List<Statement> statements) {
        List<Flag> flags = new ArrayList<>(0);
        List<Draw> open = unsettled(draws, known);
        for (Draw draw : Lists.filter(open, Draw::ahead)) {
            List<Statement> later = Lists.filter(statements, statement -> statement.follows(draw.month, draw.sequence));
            Money fromItsDate =
                    Money.sum(known, entry -> entry.date().isBefore(draw.date) ? Money.ZERO : entry.effect());
            entries.stream()
                    .filter(entry -> entry.effect().isNegative() && entry.date().isBefore(draw.date))
                    .map(LedgerEntry::date)
                    .max(Comparator.naturalOrder())
                    .map(day -> pendingOn(day, open.subList(0, open.indexOf(draw)), List.of()))
                    .map(pending -> amountFor(draw.amount, closing, later, pending.plus(fromItsDate)))
                    .filter(draw.amount::exceeds)
                    .ifPresent(right -> flags.add(new Flag(
                            FlagKind.DRAW_TOO_LARGE,
                            "Autopay is to draw %s on %s, but the account has paid or been credited since, and the right amount is %s. Have the payment processor %s the draw, or refund the excess if it has been made."
                                    .formatted(
                                            draw.amount.display(),
                                            draw.date,
                                            right.display(),
                                            right.isZero() ? "cancel" : "lower"))));
        }
        return flags;
    }

    /** Older debt that an agreement takes in does not lessen what its statement newly asks for. */
    private static Money owedWithout(List<Statement> later, Receivable latest) {
        return latest.owed()
                .minus(Money.sum(
                        later,
                        statement -> statement
                                .newlyAsked()
                                .plus(statement
                                        .agreement()
                                        .map(Agreement::newlyDeferred)
                                        .orElse(Money.ZERO))
                                .max(Money.ZERO)
                                .plus(Deposit.askedBy(statement.balance().entries()))));
    }

    /** A payment settles one draw: the one of its id, or else the oldest of its amount whose date it is not before. */
    private static List<Draw> unsettled(List<Draw> draws, List<LedgerEntry> entries) {
        if (draws.isEmpty()) {
            return draws;
        }
        List<Draw> open = new ArrayList<>(draws);
        List<Payment> payments = Lists.filter(
                Lists.only(Payment.class, entries), payment -> payment.amount().isPositive());
        payments.removeIf(payment -> open.removeIf(draw -> draw.id.equals(payment.id())));
        for (Payment payment : payments) {
            open.stream()
                    .filter(draw -> draw.amount.equals(payment.amount())
                            && !payment.date().isBefore(draw.date))
                    .findFirst()
                    .ifPresent(open::remove);
        }
        return open;
    }
}
