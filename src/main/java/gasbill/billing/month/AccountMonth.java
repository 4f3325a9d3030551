package gasbill.billing.month;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LedgerMonth;
import gasbill.billing.ledger.Mailing;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One account's or pool's month: its bill, its statement and its ledger. Every known account has one each month.
 *
 * @param statement null unless the bill needs one
 * @param second a final bill or closing statement that followed the issued one, or null
 * @param standing the rows that describe the account. After issue they may have details that the bill does not show.
 * @param arrived the charges and reads that came after the last bill was issued, and wait for the next
 * @param billFlags those that rating raised, or after issue what differs from the bill
 */
public record AccountMonth(
        Bill bill,
        @Nullable Statement statement,
        @Nullable Statement second,
        LedgerMonth ledger,
        AccountInput standing,
        List<AccountRow> arrived,
        UnbilledRevenue unbilled,
        List<Flag> billFlags) {

    public AccountMonth {
        arrived = List.copyOf(arrived);
        billFlags = List.copyOf(billFlags);
    }

    public String id() {
        return bill.id();
    }

    public YearMonth month() {
        return bill.month();
    }

    public Bill.Status status() {
        return bill.status();
    }

    public List<Statement> statements() {
        if (statement == null) {
            return List.of();
        }
        return second == null ? List.of(statement) : List.of(statement, second);
    }

    public Bill lastBill() {
        return second == null ? bill : second.bill();
    }

    public List<Bill> bills() {
        return second == null ? List.of(bill) : List.of(bill, second.bill());
    }

    /** Those of both bills. */
    public List<Restatement> restatements() {
        return second == null
                ? bill.restatements()
                : Lists.concat(bill.restatements(), second.bill().restatements());
    }

    /** Those of both bills. */
    public List<Invoice> creditsAndRebills() {
        return second == null
                ? bill.creditsAndRebills()
                : Lists.concat(bill.creditsAndRebills(), second.bill().creditsAndRebills());
    }

    /** Its bill and statement as they were before any second one. */
    public AccountMonth withoutSecond() {
        return new AccountMonth(bill, statement, null, ledger, standing, arrived, unbilled, billFlags);
    }

    /** All that was invoiced this month, a late charge included. */
    public List<Invoice> invoices() {
        return statement == null
                ? List.of()
                : Lists.concat(statement.invoices(), second == null ? List.of() : second.invoices());
    }

    /** Two statements are taken as one. */
    public Balance balance() {
        if (statement == null) {
            return ledger.closing().sinceLastStatement();
        }
        return second == null ? statement.balance() : statement.balance().followedBy(second.balance());
    }

    /** Its part of the month's books, before the next month has added to them. */
    public AccountBooks books() {
        return AccountBooks.of(month(), ledger, standing, List.of());
    }

    /** Why the account is held. */
    public List<Problem> problems() {
        return bill.rated().problems();
    }

    public List<Flag> flags() {
        return Lists.concat(Lists.concat(billFlags, ledger.flags()), unbilled.flags());
    }

    /** Whether a finding gives the line of some row. */
    public boolean citesLines() {
        return !problems().isEmpty()
                || flags().stream().anyMatch(flag -> !flag.text().citations().isEmpty());
    }

    public AccountMonth with(@Nullable Statement drawnUp, LedgerMonth posted) {
        return new AccountMonth(bill, drawnUp, second, posted, standing, arrived, unbilled, billFlags);
    }

    /** With another due date on its last statement. */
    public AccountMonth dueOn(LocalDate day) {
        Receivable closing = ledger.closing();
        var moved = new LedgerMonth(
                ledger.openingPosted(),
                ledger.openingDeposit(),
                ledger.booked(),
                ledger.awaited(),
                closing.statedAs(closing.last().as(new Mailing(true, day)), closing.unshown()),
                ledger.flags());
        return second == null
                ? with(requireNonNull(statement).dueOn(day), moved)
                : new AccountMonth(bill, statement, second.dueOn(day), moved, standing, arrived, unbilled, billFlags);
    }

    /** Every month that its bills state. One that is stated twice stands as it is last. */
    public List<Restatement> months() {
        return Lists.concat(restatements(), List.of(ownMonth()));
    }

    /** It has both bills and what came after issue, since a later correction starts from that. */
    public Restatement ownMonth() {
        AccountInput input = bill.input().replacing(Account.class, standing.all(Account.class));
        RatingResult rated = bill.rated().with(carriedForward());
        if (second != null) {
            input = input.with(Lists.filter(second.bill().input().rows(), AccountRow::canWait));
            rated = rated.withInvoices(second.bill().invoicesStandingAfter(bill));
        }
        return new Restatement(month(), "", lastBill().ownMonth().basis(), input, rated);
    }

    public AccountState state() {
        return new AccountState(
                month(),
                bill.rated().isHeld(),
                standing,
                bill.dates().cycle(),
                bill.rated().poolId().orElse(null),
                carriedForward(),
                lastBill().plan(),
                ledger.closing(),
                unbilled.accrued());
    }

    private CarriedForward carriedForward() {
        return lastBill().rated().carriedForward().waitingFor(arrived);
    }
}
