package gasbill.billing.account;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Objects;

/**
 * Each type of {@link AccountRow}, with the order of its rows. An account's rows are sorted by kind and then by what
 * they say, so that their order in the files changes no bill.
 */
@SuppressWarnings("ImmutableEnumChecker") // The comparators have no state.
public enum RowKind {
    ACCOUNT(asGiven()),
    POOL(asGiven()),
    SCHEDULE_CHANGE(comparing(ScheduleChange::effective)),
    USAGE(byDays()),
    PRESENT_READ(comparing(PresentRead::end).thenComparing(PresentRead::meter).thenComparing(PresentRead::estimated)),
    GAS_DAY((GasDay one, GasDay other) -> one.day().compareTo(other.day())),
    CHARGE(asGiven()),
    PAYMENT(byDate()),
    ADJUSTMENT(byDate()),
    CORRECTION(comparing(Correction::month).thenComparing(Correction::usage, byDays())),
    APPROVAL(comparing(Approval::code)
            .thenComparing(Approval::reason)
            .thenComparing(Approval::by)
            .thenComparing(Approval::meter)),
    PROGRAM(comparing(Program::kind).thenComparing(Program::start)),
    PROTECTION(comparing(Protection::start)
            .thenComparing(Protection::end)
            .thenComparing(Protection::kind)
            .thenComparing(row -> Objects.toString(row.amount()))),
    QUANTITY(comparing(ContractQuantity::name).thenComparing(ContractQuantity::effective)),
    REBILL(comparing(Rebill::billsNothing)
            .thenComparing(Rebill::month)
            .thenComparing(Rebill::through)
            .thenComparing(Rebill::action)
            .thenComparing(Rebill::schedule)
            .thenComparing(Rebill::reason)),
    HISTORY((HistoryRow one, HistoryRow other) -> one.month().compareTo(other.month()));

    private final Comparator<AccountRow> order;

    @SuppressWarnings("unchecked") // The comparator is only ever given two rows of its own kind.
    <T extends AccountRow> RowKind(Comparator<T> order) {
        this.order = (Comparator<AccountRow>) order;
    }

    static int compare(AccountRow one, AccountRow other) {
        RowKind kind = one.rowKind();
        return one.getClass() == other.getClass() ? kind.order.compare(one, other) : kind.compareTo(other.rowKind());
    }

    /** The sort is stable, so these rows keep their order. Charges are printed in it. */
    private static Comparator<AccountRow> asGiven() {
        return comparing(AccountRow::rowKind);
    }

    private static Comparator<Usage> byDays() {
        return comparing(Usage::start).thenComparing(Usage::end).thenComparing(Usage::meter);
    }

    private static Comparator<LedgerEntry> byDate() {
        return comparing(LedgerEntry::date)
                .thenComparing(LedgerEntry::id)
                .thenComparing(LedgerEntry::effect, Comparator.reverseOrder());
    }
}
