package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.List;
import java.util.function.Predicate;

/** Keeps a typed return from giving back more of a deposit than is held. */
public final class DepositReturns {
    private DepositReturns() {}

    /**
     * The input without each such return, and with a problem in its place.
     *
     * @param issued the month's statements that are out, whose entries stand
     */
    public static AccountInput checked(AccountInput input, Receivable brought, List<Statement> issued) {
        List<LedgerEntry> moving = Lists.filter(
                input.all(LedgerEntry.class), entry -> !entry.deposited().isZero());
        if (moving.isEmpty()) {
            return input;
        }
        List<LedgerEntry> shown = issued.stream()
                .flatMap(statement -> statement.balance().entries().stream())
                .toList();
        Predicate<LedgerEntry> stands =
                entry -> entry.deposited().isPositive() || shown.stream().anyMatch(entry::isSameRowAs);
        Deposit deposit = brought.lastFor(input)
                .arrangements()
                .deposit()
                .after(brought.unshown())
                .after(Lists.filter(moving, stands));
        for (Statement statement : issued) {
            deposit = deposit.after(statement.ownEntries());
        }
        AccountInput checked = input;
        for (LedgerEntry entry : Lists.filter(moving, stands.negate())) {
            Money held = deposit.heldOn(entry.date()).min(deposit.held()).max(Money.ZERO);
            if (entry.amount().exceeds(held)) {
                checked = checked.without(List.of(entry))
                        .withProblems(Lists.concat(
                                checked.problems(),
                                List.of(new Problem(
                                        ProblemKind.BAD_ADJUSTMENT,
                                        entry.origin(),
                                        whyNotPosted(entry, deposit, held)))));
            } else {
                deposit = deposit.after(List.of(entry));
            }
        }
        return checked;
    }

    private static String whyNotPosted(LedgerEntry entry, Deposit deposit, Money held) {
        String asked = "Adjustment %s returns %s on %s"
                .formatted(entry.id(), entry.amount().display(), entry.date());
        return deposit.held().isPositive() && entry.date().isBefore(deposit.since())
                ? "%s, but the deposit was taken, or its interest last credited, on %s. A return cannot be dated earlier, so it was not posted. Correct its date, or remove it."
                        .formatted(asked, deposit.since())
                : "%s, but only %s of deposit is left to return then, so it was not posted. Correct its amount or its date, or remove it."
                        .formatted(asked, held.display());
    }
}
