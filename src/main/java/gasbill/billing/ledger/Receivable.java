package gasbill.billing.ledger;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Opening;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an account's ledger stands at a month's end. It sums up every earlier entry and statement, so that no rule has to read them.
 *
 * @param since the account's first month with us
 * @param unshown the entries that wait for a statement
 * @param unbooked the entries that wait for a later month's books
 * @param lastPaid the latest date of any payment, or null if there has been none
 * @param everListed whether the id has ever been an account or a pool
 */
public record Receivable(
        YearMonth since,
        LastStatement last,
        List<LedgerEntry> unshown,
        List<BookedEntry> unbooked,
        Debts debts,
        WriteOffs writeOffs,
        LateChargeGrounds lateCharges,
        @Nullable LocalDate lastPaid,
        boolean everListed) {
    public Receivable {
        unshown = List.copyOf(unshown);
        unbooked = List.copyOf(unbooked);
    }

    public static Receivable opened(YearMonth month) {
        return new Receivable(
                month,
                LastStatement.opening(Opening.NONE, month),
                List.of(),
                List.of(),
                Debts.NONE,
                WriteOffs.NONE,
                LateChargeGrounds.NONE,
                null,
                false);
    }

    /** Until the account's first statement, its opening figures follow its row. */
    public LastStatement lastFor(AccountInput account) {
        return last.exists()
                ? last
                : account.opening()
                        .map(opening -> LastStatement.opening(opening, since))
                        .orElse(last);
    }

    /** Without the write-offs and late charges of an earlier customer of the id, until the present one has had a statement. */
    Receivable ofCustomer(AccountInput account) {
        return account.account()
                        .filter(row -> row.isReused() && row.formerStatements() == last.number())
                        .isPresent()
                ? new Receivable(
                        since,
                        last,
                        unshown,
                        unbooked,
                        debts,
                        WriteOffs.NONE,
                        LateChargeGrounds.NONE,
                        lastPaid,
                        everListed)
                : this;
    }

    /** After every entry that has posted, whatever its date. */
    public Money balance() {
        return last.balance().plus(Money.sum(unshown, LedgerEntry::effect));
    }

    /** After every entry that has posted, whatever its date. */
    public Deposit deposit() {
        return last.arrangements().deposit().after(unshown);
    }

    /** The debts, with a deposit. Payments go to that first, so only its unpaid part counts. */
    Debts debtsWithDeposit(List<LedgerEntry> postedLater) {
        List<LedgerEntry> since = Lists.concat(unshown, postedLater);
        Deposit.Request request = last.arrangements().deposit().request().after(since);
        Debts all = request.date() == null ? debts : debts.plus(request.date(), request.unpaid());
        for (LedgerEntry entry : since) {
            all = all.plus(entry.date(), entry.deposited());
        }
        return all;
    }

    /** The balance, without what a level plan or an agreement has yet to ask for. */
    public Money owed() {
        return balance().minus(last.deferred());
    }

    /** The figures for a month that has no statement. */
    public Balance sinceLastStatement() {
        return new Balance(last.balance(), unshown, Money.ZERO, last.pastDue(), last.deferred());
    }

    public @Nullable LocalDate lastPaidAfter(List<LedgerEntry> entries) {
        LocalDate latest = lastPaid;
        for (LedgerEntry entry : entries) {
            if (entry instanceof Payment && (latest == null || entry.date().isAfter(latest))) {
                latest = entry.date();
            }
        }
        return latest;
    }

    public Receivable statedAs(LastStatement other, List<LedgerEntry> waiting) {
        return new Receivable(since, other, waiting, unbooked, debts, writeOffs, lateCharges, lastPaid, true);
    }
}
