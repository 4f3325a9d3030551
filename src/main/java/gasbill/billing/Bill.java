package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.journal.UnbilledRevenue;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.LevelPlan;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One account's or pool's month: what went in, what came out, and what the next month starts from. Every known
 * account has one each month, billed or not.
 *
 * @param creditsAndRebills the invoices that the restatements led to
 * @param receivable null in a bill of release 1.0.0
 */
public record Bill(
        YearMonth month,
        AccountInput input,
        CrossAccountData crossAccount,
        RatingResult rated,
        List<Restatement> restatements,
        List<Invoice> creditsAndRebills,
        Balance balance,
        @Nullable Receivable receivable,
        UnbilledRevenue unbilled) {

    public enum Status {
        /** Invoiced, and so given a statement. */
        BILLED,
        HELD,
        /** Its bill date has not come, or that of an account that it depends on. */
        WAITING,
        /** Nothing was due: service has ended, not begun, or is out of season. */
        IDLE;

        /** As files and the database spell it. */
        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Bill {
        restatements = List.copyOf(restatements);
        creditsAndRebills = List.copyOf(creditsAndRebills);
    }

    /** Before the month's accrual. */
    public Bill(
            YearMonth month,
            AccountInput input,
            CrossAccountData crossAccount,
            RatingResult rated,
            List<Restatement> restatements,
            List<Invoice> creditsAndRebills,
            Balance balance,
            @Nullable Receivable receivable) {
        this(
                month,
                input,
                crossAccount,
                rated,
                restatements,
                creditsAndRebills,
                balance,
                receivable,
                UnbilledRevenue.NONE);
    }

    /** @param flags those of the accrual, in place of any that an earlier one raised */
    public Bill with(UnbilledRevenue accrual, List<Flag> flags) {
        List<Flag> others = Lists.filter(rated.flags(), flag -> flag.kind() != FlagKind.NOT_ACCRUED);
        return new Bill(
                month,
                input,
                crossAccount,
                rated.withFlags(Lists.concat(others, flags)),
                restatements,
                creditsAndRebills,
                balance,
                receivable,
                accrual);
    }

    public String id() {
        return input.id();
    }

    public Status status() {
        if (rated.isHeld()) {
            return Status.HELD;
        }
        if (rated.waiting()) {
            return Status.WAITING;
        }
        return rated.invoices().isEmpty() && creditsAndRebills.isEmpty() ? Status.IDLE : Status.BILLED;
    }

    /** All that was invoiced this month: its own invoices, then credits and rebills, then a late charge. */
    public List<Invoice> invoices() {
        List<Invoice> charges = Lists.concat(rated.invoices(), creditsAndRebills);
        return lateInvoice().map(late -> Lists.concat(charges, List.of(late))).orElse(charges);
    }

    /** The unit of its own month's gas. A pool has no schedule, and takes that of its members. */
    public GasUnit unit(TariffBook book) {
        return rated.invoices().isEmpty()
                ? book.unitOf(rated.schedule())
                : rated.invoices().get(0).unit();
    }

    public Optional<LateCharge> lateCharge() {
        return Optional.ofNullable(receivable).map(Receivable::lateCharge);
    }

    public Optional<Invoice> lateInvoice() {
        return lateCharge().map(LateCharge::invoice);
    }

    public Optional<LevelPlan> plan() {
        return Optional.ofNullable(receivable).map(Receivable::plan);
    }

    /** @param ofItsMonth gives the dates of a bill of release 1.0.0, which had none of its own */
    public BillDates dates(ReferenceData ofItsMonth) {
        return receivable == null ? ofItsMonth.datesOf("") : receivable.dates();
    }

    /** Every month that this bill states: those that it restates, and then its own. */
    public List<Restatement> months() {
        return Lists.concat(restatements, List.of(ownMonth()));
    }

    public Restatement ownMonth() {
        return new Restatement(month, "", input, rated);
    }

    /** The rows that its own month was billed on. */
    public List<Usage> billedUsage() {
        return ownMonth().billedUsage();
    }

    /** Whether we estimated it, so that it depends on the weather. */
    public boolean isOurEstimate() {
        return input.all(Usage.class).isEmpty() && !billedUsage().isEmpty();
    }

    /** The one of those months that is asked for. */
    public Restatement stated(YearMonth wanted) {
        return months().stream()
                .filter(each -> each.month().equals(wanted))
                .findFirst()
                .orElseThrow();
    }

    /** Where the account was in one of those months, which decides whose tax it paid. */
    public Address addressIn(YearMonth wanted) {
        return stated(wanted).input().address().orElseThrow();
    }

    /** Metered gas in the present unit by month, from our bills and the old system's, for this month and the twelve before it. */
    public SortedMap<YearMonth, Therms> usageByMonth(TariffBook book) {
        return rated.carriedForward()
                .usageByMonth(input, rated.schedule(), book)
                .subMap(month.minusMonths(PastBill.MONTHS_KEPT), month.plusMonths(1));
    }

    /** Whether a message, now or in a later month, can quote the line numbers that this bill holds. */
    public boolean citesInputLines() {
        return rated.isHeld()
                || !input.problems().isEmpty()
                || !input.flags().isEmpty()
                || (status() == Status.IDLE && !balance.entries().isEmpty());
    }
}
