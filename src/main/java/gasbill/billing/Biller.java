package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.issue.IssuedBill;
import gasbill.billing.journal.UnbilledRevenue;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CrossAccountData;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bills one account or pool for one month. The same arguments always give the same bill. */
public final class Biller {

    private final ReferenceData reference;
    private final BillHistory history;
    private final PastRates pastRates;
    private final LocalDate asOf;

    /** For a month whose bill dates have all come. */
    public Biller(ReferenceData reference, BillHistory history) {
        this(reference, history, LocalDate.MAX);
    }

    /** @param asOf the last bill date that has come */
    public Biller(ReferenceData reference, BillHistory history, LocalDate asOf) {
        this(reference, history, new PastRates(reference, history), asOf);
    }

    private Biller(ReferenceData reference, BillHistory history, PastRates pastRates, LocalDate asOf) {
        this.reference = reference;
        this.history = history;
        this.pastRates = pastRates;
        this.asOf = asOf;
    }

    public ReferenceData reference() {
        return reference;
    }

    /** The same biller, with a quicker way to the same closed months. */
    public Biller reading(BillHistory same) {
        return new Biller(reference, same, pastRates, asOf);
    }

    /**
     * @param last the account's bill of the month before, if it was known then
     * @param crossAccount what is known so far of other accounts
     */
    public Bill bill(AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        AccountMonth month = monthOf(given, last, crossAccount);
        // An id that is no account has no bill date to wait for, and a mistyped one should be mended at once.
        boolean listed = given.address().isPresent()
                || (last != null && last.input().address().isPresent());
        boolean waits = crossAccount.waiting() || (listed && month.billDate().isAfter(asOf));
        return withAccrual(waits ? month.waiting() : month.bill(), last);
    }

    /** Keeps a bill that has been issued, and takes in only what no statement has shown yet. */
    public Bill keep(Bill issued, AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        IssuedBill frozen = new IssuedBill(issued, last, reference, history);
        return withAccrual(
                frozen.given(
                        given,
                        monthOf(frozen.withoutArrivals(given), last, crossAccount)
                                .bill()),
                last);
    }

    /** The credits and rebills that the input's rebills and corrections alone come to, and none if they cannot be made. */
    public List<Invoice> creditsAndRebills(AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        return monthOf(given, last, crossAccount).creditsAndRebills();
    }

    private AccountMonth monthOf(AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        return new AccountMonth(
                reference, history, pastRates, given, reference.datesOf(cycleOf(given, last)), last, crossAccount);
    }

    private Bill withAccrual(Bill bill, @Nullable Bill last) {
        return UnbilledRevenue.addedTo(bill, last, reference, history.firstMonth());
    }

    /** An account whose own row is unreadable or gone stays in the cycle that it was in. */
    private String cycleOf(AccountInput input, @Nullable Bill last) {
        return input.account()
                .map(account -> account.reading().cycle())
                .orElseGet(() -> last == null || input.pool().isPresent()
                        ? ""
                        : last.dates(reference).cycle());
    }
}
