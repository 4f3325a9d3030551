package gasbill.billing.issue;

import gasbill.billing.Bill;
import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A bill whose statement has been issued. Nothing that the statement shows ever changes. Payments and adjustments still
 * enter the ledger, charges wait for the next bill, and any other change is flagged.
 *
 * @param stored the bill as the last run left it
 * @param last the account's bill of the month before
 */
public record IssuedBill(Bill stored, @Nullable Bill last, ReferenceData reference, BillHistory history) {

    private static final Set<FlagKind> RAISED_BY_INPUT =
            Set.of(FlagKind.REPEATED_PAYMENT, FlagKind.REPEATED_ADJUSTMENT);

    /** The input without the entries and charges that the statement does not show, for billing it again. */
    public AccountInput withoutArrivals(AccountInput given) {
        List<LedgerEntry> entries = given.all(LedgerEntry.class);
        List<LedgerEntry> arrived = Lists.without(entries, stored.balance().entries(), LedgerEntry::isSameRowAs);
        return given.replacing(LedgerEntry.class, Lists.without(entries, arrived, LedgerEntry::equals))
                .replacing(Charge.class, Lists.without(given.all(Charge.class), arrivedCharges(given), Charge::equals));
    }

    /** @param again the bill that {@link #withoutArrivals} would give today */
    public Bill given(AccountInput given, Bill again) {
        List<Flag> changes = ChangesAfterIssue.of(stored, again, reference);
        AccountInput input = stored.input().replacing(LedgerEntry.class, given.all(LedgerEntry.class));
        if (changes.isEmpty()) {
            // What no statement shows, such as a coming end of service, may still change.
            input = input.replacing(Account.class, given.all(Account.class));
        }
        BillDates dates = stored.dates(reference);
        AccountLedger.Outcome posted = new AccountLedger(
                        reference.billedOn(dates.billDate()), history, input, dates, last)
                .afterStatement(
                        stored,
                        changes.isEmpty() ? again.rated().flags() : Lists.concat(standingFlags(given), changes));
        CarriedForward carried =
                Corrections.carriedFrom(stored, history).charged().waitingFor(arrivedCharges(given));
        return new Bill(
                stored.month(),
                input,
                stored.crossAccount(),
                stored.rated().with(carried).withFlags(posted.flags()),
                stored.restatements(),
                stored.creditsAndRebills(),
                posted.balance(),
                posted.receivable());
    }

    private List<Charge> arrivedCharges(AccountInput given) {
        return Lists.without(given.all(Charge.class), stored.input().all(Charge.class), Charge::isSameRowAs);
    }

    /** The flags of the bill as it was issued, with those about today's payments and adjustments. */
    private List<Flag> standingFlags(AccountInput given) {
        return Lists.concat(
                Lists.filter(
                        stored.rated().flags(),
                        flag -> flag.kind() != FlagKind.CHANGED_AFTER_ISSUE && !RAISED_BY_INPUT.contains(flag.kind())),
                Lists.filter(given.flags(), flag -> RAISED_BY_INPUT.contains(flag.kind())));
    }
}
