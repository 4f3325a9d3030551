package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.issue.IssuedBill;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.rebill.TrueUps;
import gasbill.billing.receivable.AccountLedger;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.review.AccountReuse;
import gasbill.billing.review.CarriedFlags;
import gasbill.billing.review.ChargeFlags;
import gasbill.billing.review.RowChecks;
import gasbill.billing.switching.StateSalesLookup;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bills one account or pool for one month. The same arguments always give the same bill.
 *
 * @param asOf the last bill date that has come
 */
public record Biller(ReferenceData reference, BillHistory history, LocalDate asOf) {

    /** For a month whose bill dates have all come. */
    public Biller(ReferenceData reference, BillHistory history) {
        this(reference, history, LocalDate.MAX);
    }

    /**
     * @param last the account's bill of the month before, if it was known then
     * @param crossAccount what is known so far of other accounts
     */
    public Bill bill(AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        BillDates dates = reference.datesOf(cycleOf(given, last));
        var month = new AccountMonth(reference.billedOn(dates.billDate()), history, given, dates, last, crossAccount);
        // An id that is no account has no bill date to wait for, and a mistyped one should be mended at once.
        boolean listed = given.address().isPresent()
                || (last != null && last.input().address().isPresent());
        return crossAccount.waiting() || (listed && dates.billDate().isAfter(asOf)) ? month.waiting() : month.bill();
    }

    /** Keeps a bill that has been issued, and takes in only what no statement has shown yet. */
    public Bill keep(Bill issued, AccountInput given, @Nullable Bill last, CrossAccountData crossAccount) {
        IssuedBill frozen = new IssuedBill(issued, last, reference, history);
        return frozen.given(
                given, new Biller(reference, history).bill(frozen.withoutArrivals(given), last, crossAccount));
    }

    /** An account whose own row is unreadable or gone stays in the cycle that it was in. */
    private String cycleOf(AccountInput input, @Nullable Bill last) {
        return input.account()
                .map(account -> account.reading().cycle())
                .orElseGet(() -> last == null || input.pool().isPresent()
                        ? ""
                        : last.dates(reference).cycle());
    }

    /** One account's month, from its rows to its statement. */
    private static final class AccountMonth {

        private final ReferenceData reference;
        private final BillHistory history;
        private final AccountInput given;
        private final AccountInput input;
        private final @Nullable Bill last;
        private final CrossAccountData crossAccount;
        private final CarriedForward carried;
        private final AccountLedger ledger;

        AccountMonth(
                ReferenceData reference,
                BillHistory history,
                AccountInput given,
                BillDates dates,
                @Nullable Bill last,
                CrossAccountData crossAccount) {
            this.reference = reference;
            this.history = history;
            this.given = given;
            // Old history is carried along, so history.csv is needed only once.
            this.input = given.withHistoryFrom(last == null ? given : last.input(), reference.month());
            this.last = last;
            this.crossAccount = crossAccount;
            this.carried = Corrections.carriedFrom(last, history);
            this.ledger = new AccountLedger(reference, history, input, dates, last);
        }

        Bill bill() {
            if (RowChecks.hasOnlyMoney(input) && ledger.acceptsUnlisted()) {
                return unbilled(input.withProblems(List.of()), RatingResult.idle("", carried));
            }
            try {
                TrueUps trueUps = new TrueUps();
                while (true) {
                    try {
                        return attempt(trueUps);
                    } catch (TrueUp trueUp) {
                        trueUps.add(trueUp);
                    }
                }
            } catch (Hold hold) {
                // A fault in this month's rows may be why a correction failed.
                List<Problem> faults = RowChecks.of(input, reference.book());
                return held(faults.isEmpty() ? List.of(hold.problem()) : faults);
            }
        }

        Bill waiting() {
            AccountLedger.Outcome posted = ledger.withoutStatement();
            return new Bill(
                    reference.month(),
                    input,
                    crossAccount.waiting() ? crossAccount : CrossAccountData.NONE,
                    newRater().waiting(input, carried).stillInPoolOf(input, last),
                    List.of(),
                    List.of(),
                    posted.balance(),
                    posted.receivable());
        }

        private Bill attempt(TrueUps trueUps) {
            YearMonth month = reference.month();
            Rater rater = newRater();
            Corrections.Outcome corrected = new Corrections(rater, given, crossAccount, trueUps).apply(last, carried);
            AccountInput checked = trueUps.appliedTo(input, month)
                    .withProblems(Lists.concat(input.problems(), AccountReuse.of(input, last, history)));
            RatingResult rated = rater.rate(checked, corrected.carriedForward(), crossAccount.poolGasIn(month));
            if (rated.isHeld()) {
                return held(rated.problems());
            }

            List<Invoice> invoices = Lists.concat(rated.invoices(), corrected.creditsAndRebills());
            AccountLedger.Outcome posted = invoices.isEmpty()
                    ? ledger.withoutStatement()
                    : ledger.withStatement(rated, corrected.creditsAndRebills());
            List<Flag> flags = new ArrayList<>(rated.flags());
            flags.addAll(ChargeFlags.of(input, Money.sum(invoices, Invoice::total)));
            flags.addAll(corrected.flags());
            flags.addAll(CarriedFlags.of(input, rated, last, history));

            return new Bill(
                    month,
                    input,
                    new CrossAccountData(rater.sales().all(), crossAccount.poolGas()),
                    rated.withFlags(rater.approvals().appliedTo(flags)).flagged(posted.flags()),
                    corrected.restatements(),
                    corrected.creditsAndRebills(),
                    posted.balance(),
                    posted.receivable());
        }

        private Bill held(List<Problem> problems) {
            return unbilled(input, newRater().held(input, carried, problems).stillInPoolOf(input, last));
        }

        private Bill unbilled(AccountInput rows, RatingResult rated) {
            AccountLedger.Outcome posted = ledger.withoutStatement();
            return new Bill(
                    reference.month(),
                    rows,
                    new CrossAccountData(List.of(), crossAccount.poolGas()),
                    rated.flagged(CarriedFlags.evenIfHeld(input, last)).flagged(posted.flags()),
                    List.of(),
                    List.of(),
                    posted.balance(),
                    posted.receivable());
        }

        private Rater newRater() {
            return new Rater(reference, history, new StateSalesLookup(crossAccount.sales()), Approvals.in(input));
        }
    }
}
