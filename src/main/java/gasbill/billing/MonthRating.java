package gasbill.billing;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.finalbill.FinalBill;
import gasbill.billing.flag.AccountReuse;
import gasbill.billing.flag.CarriedFlags;
import gasbill.billing.flag.ChargeFlags;
import gasbill.billing.flag.LateChargesDrawn;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.AccountLedger;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.rating.PlanRating;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.rebill.LegalLimits;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.rebill.TrueUps;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.LevelPlan;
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

/** Rates one account's rows for a month, with any closed months that they restate. */
final class MonthRating {
    private final ReferenceData reference;
    private final BillHistory history;
    private final PastRates pastRates;
    private final AccountInput given;
    private final AccountInput input;
    private final BillDates dates;
    private final AccountState last;
    private final CrossAccountData crossAccount;
    private final Approvals approvals;

    record Outcome(Bill bill, List<Flag> flags) {}

    MonthRating(
            ReferenceData month,
            BillHistory history,
            PastRates pastRates,
            AccountInput given,
            AccountState last,
            CrossAccountData crossAccount) {
        // An account whose own row is unreadable or gone stays in the cycle that it was in.
        BillDates usual = month.datesOf(given.account()
                .map(account -> account.reading().cycle())
                .orElseGet(() -> given.pool().isPresent() ? "" : last.cycle()));
        this.dates = FinalBill.datesInPlaceOf(usual, given, last, month);
        this.reference = month.billedOn(dates.billDate());
        this.history = history;
        this.pastRates = pastRates;
        this.given = given;
        this.last = last;
        this.crossAccount = crossAccount;
        // Money that is paid to an id with no account holds it. No other bill may see an entry.
        boolean listed = given.address().isPresent();
        if (!listed) {
            reference.consulted().accept(DailyInput.ENTRIES);
        }
        this.input = (listed ? given.replacing(LedgerEntry.class, List.of()) : given).withHistoryFor(month.month());
        this.approvals = Approvals.in(input);
    }

    LocalDate billDate() {
        return dates.billDate();
    }

    Outcome rate() {
        if (RowChecks.hasOnlyMoney(input) && ledger().acceptsUnlisted()) {
            return unbilled(RatingResult.idle("", last.carriedForward()));
        }
        try {
            return TrueUps.settledBy(this::attempt);
        } catch (Hold hold) {
            // A fault in this month's rows may be why a correction failed.
            List<Problem> faults = RowChecks.of(input, reference.book());
            return held(faults.isEmpty() ? List.of(hold.problem()) : faults);
        }
    }

    /** Of the closed months alone, and none if they cannot be restated. */
    List<Invoice> creditsAndRebills() {
        try {
            return new Corrections(newRater(), pastRates, given, crossAccount, new TrueUps())
                    .apply(last)
                    .creditsAndRebills();
        } catch (Hold | TrueUp unrated) {
            return List.of();
        }
    }

    Outcome waiting() {
        RatingResult rated = stillInPool(newRater().waiting(input, last.carriedForward()));
        // A bad row holds no account before its day, but it shows that the account has not left the input.
        return new Outcome(
                new Bill(
                        reference.month(),
                        input.standing(),
                        dates,
                        crossAccount.waiting() ? crossAccount : CrossAccountData.NONE,
                        rated,
                        List.of(),
                        List.of(),
                        last.plan()),
                List.of());
    }

    private Outcome attempt(TrueUps trueUps) {
        YearMonth month = reference.month();
        Rater rater = newRater();
        Corrections.Outcome corrected = new Corrections(rater, pastRates, given, crossAccount, trueUps).apply(last);
        List<Problem> faults = (last.hasHadStatement()
                        ? AccountReuse.after(last, history).problem(input, this::ledger)
                        : RowChecks.badOpening(input))
                .map(List::of)
                .orElse(List.of());
        AccountInput checked = trueUps.appliedTo(
                faults.isEmpty() ? input : input.withProblems(Lists.concat(input.problems(), faults)),
                month,
                corrected.carriedForward());
        RatingResult rated = rater.rate(checked, corrected.carriedForward(), crossAccount.poolGasIn(month));
        if (rated.isHeld()) {
            return held(rated.problems());
        }
        List<Invoice> invoices = Lists.concat(rated.invoices(), corrected.creditsAndRebills());
        List<Flag> raised = new ArrayList<>(rated.flags());
        raised.addAll(ChargeFlags.of(input, Money.sum(invoices, Invoice::total)));
        raised.addAll(corrected.flags());
        raised.addAll(LegalLimits.of(input, rated, corrected.creditsAndRebills(), reference));
        raised.addAll(
                CarriedFlags.of(input, rated, last, history, reference.utility().files()));
        List<Flag> flags = new ArrayList<>(rater.approvals().appliedTo(raised));
        boolean closing = isClosing(rated);
        LevelPlan plan = closing
                ? null
                : invoices.isEmpty()
                        ? last.plan()
                        : PlanRating.of(rater, input, rated, last, flags::add).orElse(null);
        flags.addAll(LateChargesDrawn.flags(corrected.creditsAndRebills(), () -> history.backFrom(last)));
        var bill = new Bill(
                month,
                approvals.notedIn(input).forBill(false),
                dates,
                new CrossAccountData(rater.sales().all(), crossAccount.poolGas()),
                rated.withFlags(List.of()),
                corrected.restatements(),
                corrected.creditsAndRebills(),
                plan,
                1,
                closing);
        if (hasDeposit()) {
            // Only its statement shows whether interest is due, and a missing rate must hold the bill.
            ledger().statementFor(bill);
        }
        return new Outcome(bill, flags);
    }

    /** Whether service has ended with no final bill to settle what is deferred or held on deposit. */
    private boolean isClosing(RatingResult rated) {
        return (!last.receivable().lastFor(input).deferred().isZero() || hasDeposit())
                && rated.invoices().stream().noneMatch(Invoice::billsGas)
                && input.account()
                        .filter(account -> account.endsBy(dates.billDate()))
                        .isPresent();
    }

    /** Such an account is rated again whenever its entries change, so asking makes no other bill depend on them. */
    private boolean hasDeposit() {
        return last.receivable()
                .lastFor(given)
                .arrangements()
                .deposit()
                .after(Lists.concat(last.receivable().unshown(), given.all(LedgerEntry.class)))
                .isOpen();
    }

    private Outcome held(List<Problem> problems) {
        return unbilled(stillInPool(newRater()
                .held(
                        input,
                        last.carriedForward(),
                        Lists.map(problems, reference.utility().files()::inUsersWords))));
    }

    private Outcome unbilled(RatingResult rated) {
        var bill = new Bill(
                reference.month(),
                approvals.notedIn(input).forBill(rated.isHeld()),
                dates,
                new CrossAccountData(List.of(), crossAccount.poolGas()),
                rated,
                List.of(),
                List.of(),
                last.plan());
        return new Outcome(
                bill, CarriedFlags.evenIfHeld(input, last, reference.utility().files()));
    }

    /** A member whose own row is unreadable must still hold the pool that it was in. */
    private RatingResult stillInPool(RatingResult rated) {
        String pool = last.poolId();
        return pool == null || input.account().isPresent() ? rated : rated.inPool(pool);
    }

    private AccountLedger ledger() {
        reference.consulted().accept(DailyInput.ENTRIES);
        return new AccountLedger(reference, last.receivable(), given, given.all(LedgerEntry.class));
    }

    private Rater newRater() {
        return new Rater(reference, history, new StateSalesLookup(crossAccount.sales()), approvals.again());
    }
}
