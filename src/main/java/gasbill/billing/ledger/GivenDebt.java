package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Works out how old the debt is that a transfer takes from an account.
 *
 * @param brought where the giver's ledger stood last month
 * @param ledger the giver's month
 * @param statements the giver's of the month
 */
public record GivenDebt(YearMonth month, Receivable brought, LedgerMonth ledger, List<Statement> statements) {
    /**
     * The giver's oldest debt moves first, and anything beyond its debt has the transfer's date.
     *
     * @param transfer as the receiver has it
     * @param agesOf the same for a debt that the giver itself was given
     */
    public Debts movedBy(Adjustment transfer, Function<Adjustment, Debts> agesOf) {
        Predicate<LedgerEntry> isEarlier = entry -> entry.date().isBefore(transfer.date())
                || (entry.date().equals(transfer.date())
                        && (entry instanceof Payment || entry.id().compareTo(transfer.id()) < 0));
        List<LedgerEntry> posted = Lists.filter(ledger.entries(), isEarlier);
        List<Statement> stated = Lists.filter(
                statements, statement -> !statement.dates().billDate().isAfter(transfer.date()));
        Money asked = Money.sum(stated, Statement::newlyAsked);
        Money owed = brought.last()
                .amountDue()
                .plus(ledger.openingPosted())
                .plus(asked)
                .plus(Money.sum(Lists.concat(Lists.filter(brought.unshown(), isEarlier), posted), LedgerEntry::effect))
                .max(Money.ZERO);
        Debts debts = brought.debts()
                .plus(brought.since().atDay(1), ledger.openingPosted())
                .plusBroughtBy(brought.unbooked());
        for (LedgerEntry received : Lists.filter(posted, BookedEntry::bringsDebtIn)) {
            debts = debts.plus(agesOf.apply((Adjustment) received));
        }
        for (Statement statement : stated) {
            debts = debts.plus(statement.dates().billDate(), statement.newlyAsked());
        }
        return debts.oldest(
                        transfer.amount(),
                        owed,
                        month.minusMonths(Aging.MONTHS_OVER_90).atDay(1))
                .plus(transfer.date(), transfer.amount().minus(owed));
    }
}
