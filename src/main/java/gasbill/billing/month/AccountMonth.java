package gasbill.billing.month;

import gasbill.billing.Bill;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.flag.AccountReuse;
import gasbill.billing.flag.CarriedFlags;
import gasbill.billing.flag.ChargeFlags;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.rebill.LegalLimits;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.rebill.TrueUps;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.BillHistory;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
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

/** One account's month, from its rows to its statement. */
public final class AccountMonth {

    private final ReferenceData reference;
    private final BillHistory history;
    private final PastRates pastRates;
    private final AccountInput given;
    private final AccountInput input;
    private final @Nullable Bill last;
    private final CrossAccountData crossAccount;
    private final CarriedForward carried;
    private final AccountLedger ledger;

    public AccountMonth(
            ReferenceData month,
            BillHistory history,
            PastRates pastRates,
            AccountInput given,
            BillDates dates,
            @Nullable Bill last,
            CrossAccountData crossAccount) {
        this.reference = month.billedOn(dates.billDate());
        this.pastRates = pastRates;
        this.history = history;
        this.given = given;
        // Old history is carried along, so history.csv is needed only once.
        this.input = given.withHistoryFrom(last == null ? given : last.input(), reference.month());
        this.last = last;
        this.crossAccount = crossAccount;
        this.carried = Corrections.carriedFrom(last, history);
        this.ledger = new AccountLedger(reference, history, input, dates, last);
    }

    public LocalDate billDate() {
        return reference.billDate();
    }

    public Bill bill() {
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

    /** Of the closed months alone, and none if they cannot be restated. */
    public List<Invoice> creditsAndRebills() {
        try {
            return new Corrections(newRater(), pastRates, given, crossAccount, new TrueUps())
                    .apply(last, carried)
                    .creditsAndRebills();
        } catch (Hold | TrueUp unrated) {
            return List.of();
        }
    }

    public Bill waiting() {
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
        Corrections.Outcome corrected =
                new Corrections(rater, pastRates, given, crossAccount, trueUps).apply(last, carried);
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
        flags.addAll(LegalLimits.of(input, rated, corrected.creditsAndRebills(), reference));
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
