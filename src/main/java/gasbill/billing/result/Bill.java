package gasbill.billing.result;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.BillDates;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * One period's usage, priced, and the account's meters, minimums and imbalance after it. It knows nothing of payments,
 * and never changes once its statement is issued or its month closes.
 *
 * @param input the rows that it was rated on
 * @param creditsAndRebills the invoices that the restatements led to
 * @param plan the level plan as it stands after this bill, or null off one
 * @param sequence 1, or 2 for a final bill that follows the month's issued one
 * @param closing whether it bills no gas, and settles what a closed account had deferred
 */
public record Bill(
        YearMonth month,
        AccountInput input,
        BillDates dates,
        CrossAccountData crossAccount,
        RatingResult rated,
        List<Restatement> restatements,
        List<Invoice> creditsAndRebills,
        @Nullable LevelPlan plan,
        int sequence,
        boolean closing) {

    public enum Status {
        /** Invoiced or closed, and so given a statement. */
        BILLED,
        HELD,
        /** Its bill date has not come, or that of an account that it depends on. */
        WAITING,
        /** Nothing was due: service has ended, not begun, or is out of season. */
        IDLE;

        private final String code = name().toLowerCase(Locale.ROOT);

        /** As files and the database spell it. */
        public String code() {
            return code;
        }
    }

    public Bill {
        restatements = List.copyOf(restatements);
        creditsAndRebills = List.copyOf(creditsAndRebills);
    }

    public Bill(
            YearMonth month,
            AccountInput input,
            BillDates dates,
            CrossAccountData crossAccount,
            RatingResult rated,
            List<Restatement> restatements,
            List<Invoice> creditsAndRebills,
            @Nullable LevelPlan plan) {
        this(month, input, dates, crossAccount, rated, restatements, creditsAndRebills, plan, 1, false);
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
        return rated.invoices().isEmpty() && creditsAndRebills.isEmpty() && !closing ? Status.IDLE : Status.BILLED;
    }

    /** Whether nothing was rated, so that the account's state is as its last bill left it, and this one is not stored. */
    public boolean isBlank() {
        return status() == Status.WAITING
                || (status() == Status.IDLE
                        && restatements.isEmpty()
                        && crossAccount.poolGas().isEmpty()
                        && input.isAllStanding());
    }

    /** Its own invoices, and then its credits and rebills. */
    public List<Invoice> invoices() {
        return Lists.concat(rated.invoices(), creditsAndRebills);
    }

    /** Whether it bills the last days of service, itself or in place of an estimate. */
    public boolean isFinal() {
        Account account = input.account().orElse(null);
        return account != null
                && account.serviceEnd() != null
                && invoices().stream()
                        .filter(invoice ->
                                invoice.subject() != Invoice.Kind.SWITCHING && invoice.kind() != Invoice.Kind.CREDIT)
                        .filter(invoice ->
                                !invoice.restates() || statedBy(invoice).basis().trueUp())
                        .map(Invoice::period)
                        .anyMatch(period -> period != null && account.endsBy(period.end()));
    }

    /** Whether it settles the account, as a final bill or a closing statement does. */
    public boolean endsService() {
        return closing || isFinal();
    }

    public Money charges() {
        return Money.sum(invoices(), Invoice::total);
    }

    /** The unit of its own month's gas. A pool has no schedule, and takes that of its members. */
    public GasUnit unit(TariffBook book) {
        return rated.invoices().isEmpty()
                ? book.unitOf(rated.schedule())
                : rated.invoices().get(0).unit();
    }

    /** Every month that this bill states: those that it restates, and then its own. */
    public List<Restatement> months() {
        return Lists.concat(restatements, List.of(ownMonth()));
    }

    public Restatement ownMonth() {
        if (sequence == 1) {
            return new Restatement(month, "", input, rated);
        }
        boolean trueUp = restated(month).filter(first -> first.basis().trueUp()).isPresent();
        return new Restatement(month, "", new Restatement.Basis(trueUp, false, null, asSecond()), input, rated);
    }

    private SecondBill asSecond() {
        LocalDate from = rated.invoices().stream()
                .filter(Invoice::billsGas)
                .map(invoice -> requireNonNull(invoice.period()).start())
                .findFirst()
                .orElseGet(() -> requireNonNull(input.account().orElseThrow().serviceEnd()));
        return new SecondBill(from, dates.billDate(), input.all(Charge.class));
    }

    /** The rows that its own month was billed on. */
    public List<Usage> billedUsage() {
        return ownMonth().billedUsage(sequence > 1);
    }

    /** The one of those months that is asked for. Where a second bill restates its month's first, it is that restatement. */
    public Restatement stated(YearMonth wanted) {
        return restated(wanted)
                .or(() -> Optional.of(ownMonth()).filter(own -> wanted.equals(month)))
                .orElseThrow();
    }

    /** The month behind one of its invoices. */
    public Restatement statedBy(Invoice invoice) {
        return invoice.restates() ? stated(invoice.forMonth()) : ownMonth();
    }

    /** The month's own invoices as they stand after this second bill, which may have trued up those of the first. */
    public List<Invoice> invoicesStandingAfter(Bill first) {
        return Lists.concat(
                restated(month).map(Restatement::rated).orElse(first.rated()).invoices(), rated.invoices());
    }

    /** This bill, with the end of service that its account now has. */
    public Bill endingAs(Account today) {
        AccountInput ending =
                input.replacing(Account.class, Lists.map(input.all(Account.class), then -> then.endingAs(today)));
        return new Bill(
                month, ending, dates, crossAccount, rated, restatements, creditsAndRebills, plan, sequence, closing);
    }

    private Optional<Restatement> restated(YearMonth wanted) {
        return restatements.stream().filter(each -> each.month().equals(wanted)).findFirst();
    }

    /** Metered gas in the present unit by month, from our bills and the old system's, for this month and the twelve before it. */
    public SortedMap<YearMonth, Therms> usageByMonth(TariffBook book) {
        return rated.carriedForward()
                .usageByMonth(input, rated.schedule(), book)
                .subMap(month.minusMonths(PastBill.MONTHS_KEPT), month.plusMonths(1));
    }
}
