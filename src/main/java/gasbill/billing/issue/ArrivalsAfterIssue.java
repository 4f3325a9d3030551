package gasbill.billing.issue;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Charge;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.Usage;
import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries, charges and reads of today's input that an issued statement does not show. They are no change to it, and wait for the next. */
public final class ArrivalsAfterIssue {
    private static final Set<FlagKind> ABOUT_ENTRIES = Set.of(FlagKind.REPEATED_PAYMENT, FlagKind.REPEATED_ADJUSTMENT);

    private final Statement issued;
    private final AccountInput given;
    private final @Nullable PastBill billed;
    private final List<AccountRow> rows;

    public ArrivalsAfterIssue(Statement issued, AccountInput given) {
        this.issued = issued;
        this.given = given;
        this.billed = new PastBills(issued.bill().rated().carriedForward().bills())
                .last()
                .orElse(null);
        this.rows = new ArrayList<>(
                Lists.without(given.all(Charge.class), issued.bill().input().all(Charge.class), Charge::isSameRowAs));
        List<Usage> reads = laterReads();
        rows.addAll(reads);
        rows.addAll(Lists.filter(
                given.all(GasDay.class),
                day -> reads.stream().anyMatch(row -> row.period().contains(day.day()))));
    }

    /** The charges, reads and gas days. */
    public List<AccountRow> rows() {
        return rows;
    }

    /** What a bill after this one is made from: the rows that describe the account, and those that arrived. */
    public AccountInput forNextBill() {
        List<AccountRow> kept = Lists.filter(given.standing().rows(), row -> !(row instanceof Rebill));
        return new AccountInput(
                given.id(),
                Lists.concat(kept, rows),
                issued.bill().input().history(),
                given.problems(),
                List.of(),
                null);
    }

    /** The input without the arrivals, for telling whether anything else has changed. */
    public AccountInput leftOut() {
        List<LedgerEntry> arrived =
                Lists.without(given.all(LedgerEntry.class), issued.balance().entries(), LedgerEntry::isSameRowAs);
        AccountInput shown = given.without(Lists.concat(rows, List.copyOf(arrived)));
        return issued.bill()
                .input()
                .account()
                .filter(this::hasMovedOutSince)
                .map(then -> shown.replacing(
                        Account.class, Lists.map(shown.all(Account.class), today -> today.beforeMovingOut(then))))
                .orElse(shown);
    }

    /** The flags of the bill as it was issued, then those about today's entries, and then what has changed. */
    public List<Flag> flagsWith(List<Flag> earlier, Flag change) {
        List<Flag> flags =
                Lists.filter(earlier, flag -> flag.kind() != change.kind() && !ABOUT_ENTRIES.contains(flag.kind()));
        flags.addAll(Lists.filter(given.flags(), flag -> ABOUT_ENTRIES.contains(flag.kind())));
        flags.add(change);
        return flags;
    }

    /** Whether service now ends with the bill's period or after it, and the bill was not made as a final one. */
    private boolean hasMovedOutSince(Account then) {
        LocalDate end = given.account().map(Account::serviceEnd).orElse(null);
        return billed != null
                && end != null
                && !end.isBefore(billed.period().end())
                && !then.endsBy(billed.period().end());
    }

    /**
     * Those that start where the bill ended, and any that follow. One of several meters may start at its own earlier read, and a
     * read that goes beyond an estimate may start where that did.
     */
    private List<Usage> laterReads() {
        List<Usage> added = Lists.without(
                given.all(Usage.class),
                issued.bill().input().all(Usage.class),
                (row, shown) -> row.meter().equals(shown.meter()) && row.start().equals(shown.start()));
        if (billed == null) {
            return added;
        }
        LocalDate end = billed.period().end();
        MeterHistory meters = issued.bill().rated().carriedForward().meters();
        Predicate<Usage> settlesEstimate = row -> billed.estimated()
                && row.end().isAfter(end)
                && (meters.hasEstimateFromStartOf(row)
                        || given.account()
                                .filter(account -> account.endsBy(row.end()))
                                .isPresent());
        Predicate<Usage> resumes = row -> row.end().isAfter(end) && meters.leftOffAtStartOf(row);
        List<Usage> later = Lists.filter(
                added, settlesEstimate.or(resumes).or(row -> !row.start().isBefore(end)));
        return later.stream().anyMatch(row -> !row.start().isAfter(end) || row.opens()) ? later : List.of();
    }
}
