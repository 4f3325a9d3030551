package gasbill.billing.account;

import java.util.Comparator;
import java.util.List;

/** Orders an account's rows by what they say, so that their order in the files changes no bill. */
final class RowOrder {

    private static final List<Class<? extends AccountRow>> KINDS = List.of(
            Account.class,
            Pool.class,
            ScheduleChange.class,
            Usage.class,
            GasDay.class,
            Charge.class,
            Payment.class,
            Adjustment.class,
            Correction.class,
            Approval.class,
            Program.class,
            ContractQuantity.class,
            Rebill.class,
            HistoryRow.class);

    private static final Comparator<Usage> BY_DAYS =
            Comparator.comparing(Usage::start).thenComparing(Usage::end).thenComparing(Usage::meter);
    private static final Comparator<LedgerEntry> BY_DATE = Comparator.comparing(LedgerEntry::date)
            .thenComparing(LedgerEntry::id)
            .thenComparing(LedgerEntry::effect, Comparator.reverseOrder());
    private static final Comparator<Program> BY_START =
            Comparator.comparing(Program::kind).thenComparing(Program::start);
    private static final Comparator<ContractQuantity> BY_NAME =
            Comparator.comparing(ContractQuantity::name).thenComparing(ContractQuantity::effective);
    private static final Comparator<Approval> BY_CODE =
            Comparator.comparing(Approval::code).thenComparing(Approval::reason).thenComparing(Approval::by);

    private static final Comparator<Rebill> NAMED_FIRST = Comparator.comparing(Rebill::billsNothing)
            .thenComparing(Rebill::month)
            .thenComparing(Rebill::through)
            .thenComparing(Rebill::action)
            .thenComparing(Rebill::schedule)
            .thenComparing(Rebill::reason);

    private RowOrder() {}

    /** Charges compare as equal, so a stable sort leaves them in the order in which they are to be printed. */
    static int compare(AccountRow one, AccountRow other) {
        if (one.getClass() != other.getClass()) {
            return KINDS.indexOf(one.getClass()) - KINDS.indexOf(other.getClass());
        } else if (one instanceof HistoryRow a && other instanceof HistoryRow b) {
            return a.month().compareTo(b.month());
        } else if (one instanceof GasDay a && other instanceof GasDay b) {
            return a.day().compareTo(b.day());
        } else if (one instanceof Usage a && other instanceof Usage b) {
            return BY_DAYS.compare(a, b);
        } else if (one instanceof Program a && other instanceof Program b) {
            return BY_START.compare(a, b);
        } else if (one instanceof LedgerEntry a && other instanceof LedgerEntry b) {
            return BY_DATE.compare(a, b);
        } else if (one instanceof ContractQuantity a && other instanceof ContractQuantity b) {
            return BY_NAME.compare(a, b);
        } else if (one instanceof Approval a && other instanceof Approval b) {
            return BY_CODE.compare(a, b);
        } else if (one instanceof Rebill a && other instanceof Rebill b) {
            return NAMED_FIRST.compare(a, b);
        } else if (one instanceof ScheduleChange a && other instanceof ScheduleChange b) {
            return a.effective().compareTo(b.effective());
        } else if (one instanceof Correction a && other instanceof Correction b) {
            return a.month().equals(b.month())
                    ? compare(a.usage(), b.usage())
                    : a.month().compareTo(b.month());
        }
        return 0;
    }
}
