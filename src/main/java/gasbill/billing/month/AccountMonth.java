package gasbill.billing.month;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LedgerMonth;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.Restatement;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One account's or pool's month: its bill, its statement and its ledger. Every known account has one each month.
 *
 * @param statement null unless something was invoiced
 * @param standing the rows that describe the account. After issue they may have details that the bill does not show.
 * @param arrived the charges and reads that came after the last bill was issued, and wait for the next
 * @param billFlags those that rating raised, or after issue what differs from the bill
 */
public record AccountMonth(
        Bill bill,
        @Nullable Statement statement,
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

    /** All that was invoiced this month, a late charge included. */
    public List<Invoice> invoices() {
        return statement == null ? List.of() : statement.invoices();
    }

    public Balance balance() {
        return statement == null ? ledger.closing().sinceLastStatement() : statement.balance();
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
                || billFlags.stream().anyMatch(flag -> !flag.text().citations().isEmpty());
    }

    public AccountMonth with(@Nullable Statement drawnUp, LedgerMonth posted) {
        return new AccountMonth(bill, drawnUp, posted, standing, arrived, unbilled, billFlags);
    }

    /** Every month that the bill states. Its own has what came after issue, since a later correction starts from that. */
    public List<Restatement> months() {
        var own = new Restatement(
                month(),
                "",
                bill.input().replacing(Account.class, standing.all(Account.class)),
                bill.rated().with(carriedForward()));
        return Lists.concat(bill.restatements(), List.of(own));
    }

    public AccountState state() {
        return new AccountState(
                month(),
                bill.rated().isHeld(),
                standing,
                bill.dates().cycle(),
                bill.rated().poolId().orElse(null),
                carriedForward(),
                bill.plan(),
                ledger.closing(),
                unbilled.accrued());
    }

    private CarriedForward carriedForward() {
        return bill.rated().carriedForward().waitingFor(arrived);
    }
}
