package gasbill.billing.issue;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Set;

/** The entries and charges of today's input that an issued statement does not show. They are no change to it, and wait for the next. */
public record ArrivalsAfterIssue(Statement issued, AccountInput given) {
    private static final Set<FlagKind> ABOUT_ENTRIES = Set.of(FlagKind.REPEATED_PAYMENT, FlagKind.REPEATED_ADJUSTMENT);

    public List<Charge> charges() {
        return Lists.without(given.all(Charge.class), issued.bill().input().all(Charge.class), Charge::isSameRowAs);
    }

    /** The input without the arrivals, for telling whether anything else has changed. */
    public AccountInput leftOut() {
        List<LedgerEntry> entries = given.all(LedgerEntry.class);
        List<LedgerEntry> arrived = Lists.without(entries, issued.balance().entries(), LedgerEntry::isSameRowAs);
        return given.replacing(LedgerEntry.class, Lists.without(entries, arrived, LedgerEntry::equals))
                .replacing(Charge.class, Lists.without(given.all(Charge.class), charges(), Charge::equals));
    }

    /** The flags of the bill as it was issued, then those about today's entries, and then what has changed. */
    public List<Flag> flagsWith(List<Flag> earlier, Flag change) {
        List<Flag> flags =
                Lists.filter(earlier, flag -> flag.kind() != change.kind() && !ABOUT_ENTRIES.contains(flag.kind()));
        flags.addAll(Lists.filter(given.flags(), flag -> ABOUT_ENTRIES.contains(flag.kind())));
        flags.add(change);
        return flags;
    }
}
