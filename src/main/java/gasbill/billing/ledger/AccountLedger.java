package gasbill.billing.ledger;

import gasbill.billing.Bill;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.PastBills;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.meter.ServiceSpan;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes one account's ledger through a month: its entries, and then its statement if it has one. */
public final class AccountLedger {

    private final ReferenceData reference;
    private final BillHistory history;
    private final AccountInput input;
    private final BillDates dates;
    private final @Nullable Bill last;
    private final Receivable carried;
    private final Balance brought;

    public record Outcome(Balance balance, Receivable receivable, List<Flag> flags) {}

    /** @param reference with the account's own bill date */
    public AccountLedger(
            ReferenceData reference, BillHistory history, AccountInput input, BillDates dates, @Nullable Bill last) {
        this.reference = reference;
        this.history = history;
        this.input = input;
        this.dates = dates;
        this.last = last;
        this.carried = last == null
                ? new Receivable(dates, null, null, null, null, Money.ZERO, Debts.NONE, Money.ZERO, false)
                : Objects.requireNonNullElseGet(last.receivable(), () -> RecalledReceivable.of(last, history));
        Balance balance = Balance.after(last, input);
        this.brought = last == null || last.receivable() != null
                ? balance
                : new Balance(
                        balance.previous(),
                        balance.entries(),
                        Money.ZERO,
                        RecalledReceivable.pastDueOf(last),
                        Money.ZERO,
                        List.of(),
                        balance.stated(),
                        balance.openingPosted());
    }

    /** Whether money alone may post to the id though it is no account: it was one once, or nothing is left on it. */
    public boolean acceptsUnlisted() {
        return carried.everListed() || brought.inLedger().isZero();
    }

    public Outcome withoutStatement() {
        return outcome(brought, carried.lastDueDate(), null, null, carried.plan(), List.of());
    }

    public Outcome withStatement(RatingResult rated, List<Invoice> creditsAndRebills) {
        List<LedgerEntry> shown =
                Lists.filter(brought.entries(), entry -> !entry.date().isAfter(dates.billDate()));
        List<LedgerEntry> later =
                Lists.filter(brought.entries(), entry -> entry.date().isAfter(dates.billDate()));
        LocalDate lastDueDate = carried.lastDueDate();
        PastDue working = brought.stated()
                ? PastDue.of(
                        brought,
                        lastDueDate == null || lastDueDate.isBefore(dates.billDate()),
                        shown,
                        creditsAndRebills)
                : null;
        Money pastDue = working == null ? Money.ZERO : working.amount();
        LateCharge late =
                LateCharge.on(pastDue, input, rated.schedule(), reference).orElse(null);

        List<Flag> flags = new ArrayList<>(0);
        LevelPlan plan = plan(rated, flags).orElse(null);
        Money charges = Money.sum(Lists.concat(rated.invoices(), creditsAndRebills), Invoice::total);
        Money deferred =
                plan == null ? Money.ZERO : brought.deferred().plus(charges).minus(plan.amount());
        var balance = new Balance(
                brought.previous(),
                shown,
                late == null ? charges : charges.plus(late.amount()),
                pastDue,
                deferred,
                later,
                brought.stated(),
                brought.openingPosted());
        flags.addAll(LateChargesDrawn.flags(creditsAndRebills, history.backFrom(last)));
        return outcome(balance, dates.dueDate(), working, late, plan, flags);
    }

    /**
     * For a month whose statement has been issued. An entry that has arrived since waits for the next statement, and so
     * does the reversal of one that was shown and has left the input.
     *
     * @param flags the bill's, of which those about its entries are raised afresh
     */
    public Outcome afterStatement(Bill issued, List<Flag> flags) {
        Balance stated = issued.balance();
        List<LedgerEntry> arrived = Lists.without(brought.entries(), stated.entries(), LedgerEntry::isSameRowAs);
        List<LedgerEntry> gone = Lists.without(stated.entries(), brought.entries(), LedgerEntry::isSameRowAs);
        // An entry that is still in the input is taken from there, so that it stays one row with one origin.
        List<LedgerEntry> shown = Lists.map(
                stated.entries(),
                entry -> brought.entries().stream()
                        .filter(entry::isSameRowAs)
                        .findFirst()
                        .orElse(entry));
        var balance = new Balance(
                stated.previous(),
                shown,
                stated.newCharges(),
                stated.pastDue(),
                stated.deferred(),
                Lists.concat(arrived, Lists.map(gone, LedgerEntry::reversed)),
                stated.stated(),
                stated.openingPosted());
        PastDue pastDue = Optional.ofNullable(issued.receivable())
                .map(Receivable::pastDue)
                .orElse(null);
        return outcome(
                balance,
                dates.dueDate(),
                pastDue,
                issued.lateCharge().orElse(null),
                issued.plan().orElse(null),
                Lists.filter(flags, flag -> !EntryChecks.KINDS.contains(flag.kind())));
    }

    private Optional<LevelPlan> plan(RatingResult rated, List<Flag> flags) {
        Program program =
                input.program(Program.Kind.LEVEL_PLAN, reference.month()).orElse(null);
        if (program == null || hasEnded(rated)) {
            return Optional.empty();
        }
        Optional<LevelPlan> plan = LevelPlan.of(
                program,
                carried.plan(),
                reference.month(),
                () -> PlanEstimate.of(input, rated, brought.deferred(), reference));
        if (plan.isEmpty()) {
            flags.add(
                    new Flag(
                            FlagKind.PLAN_NEEDS_AMOUNT,
                            "The level plan has no amount, and fewer than twelve months of use are on record, so this bill is off the plan. Give an amount in programs.csv."));
        }
        return plan;
    }

    private boolean hasEnded(RatingResult rated) {
        return input.account()
                .filter(account -> new ServiceSpan(
                                account,
                                Terms.NONE,
                                new PastBills(rated.carriedForward().bills()),
                                history.firstMonth())
                        .hasEnded())
                .isPresent();
    }

    private Outcome outcome(
            Balance balance,
            @Nullable LocalDate dueDate,
            @Nullable PastDue pastDue,
            @Nullable LateCharge late,
            @Nullable LevelPlan plan,
            List<Flag> flags) {
        var entries = new EntryChecks(
                reference, dates, brought, carried.writtenOff(), input.all(LedgerEntry.class), balance.newCharges());
        var receivable = new Receivable(
                dates,
                dueDate,
                pastDue,
                late,
                plan,
                brought.deferred(),
                debts(balance),
                entries.writtenOff(),
                carried.everListed() || input.address().isPresent());
        return new Outcome(balance, receivable, Lists.concat(flags, entries.flags()));
    }

    private Debts debts(Balance balance) {
        Debts debts = carried.debts();
        if (balance.openingPosted().isPositive()) {
            YearMonth first =
                    history.backFrom(last).map(Bill::month).reduce(reference.month(), (later, earlier) -> earlier);
            debts = debts.plus(first.atDay(1), balance.openingPosted());
        }
        for (Adjustment adjustment : input.all(Adjustment.class)) {
            debts = adjustment.bringsDebtIn() ? debts.plus(adjustment.date(), adjustment.amount()) : debts;
        }
        Money newlyAsked = balance.newCharges().plus(brought.deferred()).minus(balance.deferred());
        return debts.plus(dates.billDate(), newlyAsked)
                .keptAfter(reference.month(), balance.inLedger().minus(balance.deferred()));
    }
}
