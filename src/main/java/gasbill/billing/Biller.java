package gasbill.billing;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approval;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.finalbill.FinalBill;
import gasbill.billing.finalbill.SecondStatement;
import gasbill.billing.flag.AccountReuse;
import gasbill.billing.flag.LateChargesDrawn;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.issue.ArrivalsAfterIssue;
import gasbill.billing.issue.ChangesAfterIssue;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.ledger.DepositReturns;
import gasbill.billing.ledger.OnRecord;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.rating.PresentReads;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Takes one account or pool through one month. The same arguments always give the same result. */
public final class Biller {
    private final ReferenceData reference;
    private final BillHistory history;
    private final PastRates pastRates;
    private final LocalDate asOf;
    private final OnRecord onRecord;

    /** For a month whose bill dates have all come. */
    public Biller(ReferenceData reference, BillHistory history) {
        this(reference, history, LocalDate.MAX);
    }

    /** @param asOf the last bill date that has come */
    public Biller(ReferenceData reference, BillHistory history, LocalDate asOf) {
        this(reference, history, new PastRates(reference, history), asOf, OnRecord.NOTHING);
    }

    private Biller(
            ReferenceData reference, BillHistory history, PastRates pastRates, LocalDate asOf, OnRecord onRecord) {
        this.onRecord = onRecord;
        this.reference = reference;
        this.history = history;
        this.pastRates = pastRates;
        this.asOf = asOf;
    }

    public ReferenceData reference() {
        return reference;
    }

    /**
     * @param cached a quicker way to the same closed months
     * @param consulted is told of each kind of daily input that the result depends on
     */
    public Biller forAccount(BillHistory cached, OnRecord recorded, Consumer<DailyInput> consulted) {
        return new Biller(reference.consultedBy(consulted), cached, pastRates, asOf, recorded);
    }

    /**
     * Rates the account if its day has come, posts its entries and draws up its statement.
     *
     * @param crossAccount what is known so far of other accounts
     */
    public AccountMonth bill(AccountInput rows, AccountState last, CrossAccountData crossAccount) {
        AccountInput given = DepositReturns.checked(completed(rows, last), last.receivable(), List.of());
        MonthRating rating = ratingOf(given, last, crossAccount);
        // An id that is no account has no bill date to wait for, and a mistyped one should be mended at once.
        boolean listed = given.address().isPresent() || last.wasListed();
        boolean waits = crossAccount.waiting() || (listed && rating.billDate().isAfter(asOf));
        MonthRating.Outcome rated = waits ? rating.waiting() : rating.rate();
        Bill bill = rated.bill();
        AccountInput standing = bill.input().standing();
        AccountLedger ledger = ledgerOf(bill, standing, given.all(LedgerEntry.class), last);
        Statement statement = bill.status() == Bill.Status.BILLED ? ledger.statementFor(bill) : null;
        return notingLines(new AccountMonth(
                bill,
                statement,
                null,
                statement == null ? ledger.withoutStatement(bill) : ledger.after(List.of(statement)),
                standing,
                List.of(),
                accrual(bill, standing, last),
                rated.flags()));
    }

    /** Keeps an issued statement and its bill. Entries still post, charges and later reads wait for the next bill, and any other change is flagged. A final read may lead to a second bill. */
    public AccountMonth keep(AccountMonth issued, AccountInput rows, AccountState last, CrossAccountData crossAccount) {
        AccountInput given = DepositReturns.checked(
                completed(rows, last),
                last.receivable(),
                issued.statements().subList(0, onRecord.mailings().issued().size()));
        Statement statement = requireNonNull(issued.statement());
        Bill bill = issued.bill();
        var arrivals = new ArrivalsAfterIssue(statement, given);
        AccountInput shown = arrivals.leftOut();
        MonthRating.Outcome again = ratingOf(shown, last, crossAccount).rate();
        Statement today = ledgerOf(again.bill(), shown, shown.all(LedgerEntry.class), last)
                .statementFor(again.bill());
        List<LedgerEntry> entries = given.all(LedgerEntry.class);
        Optional<Flag> change = ChangesAfterIssue.of(
                statement,
                today,
                ledgerOf(bill, issued.standing(), entries, last).withdrawnFrom(List.of(statement)));
        change.ifPresent(flag -> reference.consulted().accept(DailyInput.ENTRIES));
        // What no statement shows, such as a coming end of service, may still change.
        AccountInput standing = withChoicesOf(
                given,
                change.isPresent()
                        ? issued.standing()
                        : issued.standing().replacing(Account.class, given.all(Account.class)));
        AccountLedger ledger = ledgerOf(bill, withServiceEndOf(given, standing), entries, last);
        List<Flag> flags =
                change.map(flag -> arrivals.flagsWith(issued.billFlags(), flag)).orElse(again.flags());
        SecondStatement second = onRecord.mailings().issued().size() > 1
                ? SecondStatement.kept(
                        requireNonNull(issued.second()), statement, arrivals, ledger, reference, history, pastRates)
                : SecondStatement.drawnUp(
                        new FinalBill(reference, history, pastRates, bill, arrivals.forNextBill())
                                .rate(
                                        asOf,
                                        !statement.balance().deferred().isZero()
                                                || statement
                                                        .arrangements()
                                                        .deposit()
                                                        .isOpen()),
                        statement,
                        arrivals,
                        ledger);
        Statement after = second.statement();
        if (after != null) {
            flags = Lists.concat(
                    flags,
                    LateChargesDrawn.flags(
                            after.bill().creditsAndRebills(),
                            () -> Stream.concat(Stream.of(issued.withoutSecond()), history.backFrom(last))));
        }
        if (after != null && onRecord.mailings().issued().size() == 1) {
            standing = standing.replacing(Approval.class, after.bill().input().all(Approval.class));
        }
        if (after != null && change.isPresent()) {
            standing = withServiceEndOf(given, standing);
        }
        return notingLines(new AccountMonth(
                bill,
                statement,
                after,
                ledger.after(after == null ? List.of(statement) : List.of(statement, after)),
                standing,
                second.waiting(),
                accrual(after == null ? bill : after.bill(), standing, last),
                second.flagsAfter(flags)));
    }

    /** Whether other entries can post with nothing rated. A deposit's decide whether there is a statement, and an agreement's finding cites its row. */
    public static boolean canPostAlone(AccountMonth draft, List<LedgerEntry> entries, AccountState last) {
        return !last.receivable()
                        .lastFor(draft.standing())
                        .arrangements()
                        .deposit()
                        .isOpen()
                && Stream.of(
                                entries,
                                draft.ledger().entries(),
                                last.receivable().unshown())
                        .flatMap(List::stream)
                        .allMatch(entry -> entry.deposited().isZero())
                && draft.standing().instalmentsBy(draft.month()).isEmpty();
    }

    /** Posts other entries to a month whose other input is unchanged. Nothing is rated. */
    public AccountMonth post(AccountMonth draft, List<LedgerEntry> entries, AccountState last) {
        AccountLedger ledger = ledgerOf(draft.bill(), draft.standing(), entries, last);
        Statement statement = draft.statement() == null ? null : ledger.statementFor(draft.bill());
        return draft.with(
                statement,
                statement == null ? ledger.withoutStatement(draft.bill()) : ledger.after(List.of(statement)));
    }

    /**
     * As {@link #post}, under an issued statement. Empty where {@link #keep} has to see to it: if there is a second bill, if
     * an entry that the statement shows is gone, or if the input has changed, since the stored rows are then not today's.
     */
    public Optional<AccountMonth> postAfterIssue(AccountMonth issued, List<LedgerEntry> entries, AccountState last) {
        Statement statement = requireNonNull(issued.statement());
        AccountLedger ledger = ledgerOf(issued.bill(), issued.standing(), entries, last);
        boolean changed = issued.billFlags().stream().anyMatch(flag -> flag.kind() == FlagKind.CHANGED_AFTER_ISSUE);
        return !changed
                        && issued.second() == null
                        && ledger.withdrawnFrom(List.of(statement)).isEmpty()
                ? Optional.of(issued.with(statement, ledger.after(List.of(statement))))
                : Optional.empty();
    }

    /** The month's own invoices, on the rows that they were billed on and this biller's rates. */
    public RatingResult rateAgain(AccountMonth billed, AccountState last) {
        Bill first = ratingOf(billed.bill().input(), last, billed.bill().crossAccount())
                .rate()
                .bill();
        Bill second = billed.second() == null || first.rated().isHeld()
                ? null
                : new FinalBill(
                                reference,
                                history,
                                pastRates,
                                first,
                                billed.lastBill().input())
                        .rateOn(billed.lastBill().dates().billDate())
                        .bill();
        return second == null ? first.rated() : first.rated().withInvoices(second.invoicesStandingAfter(first));
    }

    /** The credits and rebills that the input's rebills and corrections alone come to, and none if they cannot be made. */
    public List<Invoice> creditsAndRebills(AccountInput given, AccountState last, CrossAccountData crossAccount) {
        return ratingOf(given, last, crossAccount).creditsAndRebills();
    }

    /** The rows with what only the account's past can add to them. */
    private AccountInput completed(AccountInput rows, AccountState last) {
        AccountInput input = AccountReuse.after(last, history).marked(rows);
        // A row that was downloaded from the review site is for the same one hold as the approval there.
        List<Approval> known =
                Lists.concat(onRecord.approvals(), Lists.filter(input.all(Approval.class), Approval::isFromTheSite));
        if (!known.isEmpty()) {
            input = input.replacing(
                    Approval.class, Lists.map(input.all(Approval.class), row -> row.remembering(known)));
        }
        return PresentReads.completed(
                input, last.carriedForward(), () -> Lists.map(history.heldThrough(last), Bill::input), reference);
    }

    /** After a statement is issued, draws, e-mails and notices go by what the customer has chosen or been granted since. */
    private static AccountInput withChoicesOf(AccountInput given, AccountInput standing) {
        if (given.account()
                .filter(now ->
                        standing.account().filter(now::isNewCustomerAfter).isPresent())
                .isPresent()) {
            return standing;
        }
        Predicate<Program> choice = program -> program.kind() == Program.Kind.AUTOPAY
                || program.kind() == Program.Kind.PAPERLESS
                || program.kind() == Program.Kind.INSTALMENTS;
        return standing.replacing(
                        Program.class,
                        Lists.concat(
                                Lists.filter(standing.all(Program.class), choice.negate()),
                                Lists.filter(given.all(Program.class), choice)))
                .replacing(Protection.class, given.all(Protection.class))
                .replacing(
                        Account.class,
                        Lists.map(
                                standing.all(Account.class),
                                issued -> given.account().map(issued::reachedAs).orElse(issued)))
                .withProblems(Approvals.in(given).unapproved(given.problems()));
    }

    /** A recovery goes by the present end of service, even under a statement that is out of date. */
    private static AccountInput withServiceEndOf(AccountInput given, AccountInput standing) {
        return given.account()
                .map(today -> standing.replacing(
                        Account.class, Lists.map(standing.all(Account.class), issued -> issued.endingAs(today))))
                .orElse(standing);
    }

    private MonthRating ratingOf(AccountInput given, AccountState last, CrossAccountData crossAccount) {
        return new MonthRating(reference, history, pastRates, given, last, crossAccount);
    }

    private AccountLedger ledgerOf(Bill bill, AccountInput account, List<LedgerEntry> entries, AccountState last) {
        return new AccountLedger(
                reference.billedOn(bill.dates().billDate()),
                last.receivable(),
                account,
                entries,
                onRecord,
                () -> history.backFrom(last).map(AccountMonth::ledger));
    }

    private UnbilledRevenue accrual(Bill bill, AccountInput standing, AccountState last) {
        // An account whose own row is unreadable this month is still in service.
        AccountInput account = standing.account().isEmpty() && bill.rated().isHeld()
                ? last.standing().withHistoryFrom(standing, bill.month())
                : standing;
        return reference.utility().settings().unbilled().accrued()
                        && !bill.rated().waiting()
                        && account.account().isPresent()
                ? UnbilledRevenue.of(
                        account, bill.rated().carriedForward(), last.accrued(), reference, history.firstMonth())
                : new UnbilledRevenue(List.of(), last.accrued(), List.of());
    }

    private AccountMonth notingLines(AccountMonth month) {
        if (month.citesLines()) {
            reference.consulted().accept(DailyInput.LINE_NUMBERS);
        }
        return month;
    }
}
