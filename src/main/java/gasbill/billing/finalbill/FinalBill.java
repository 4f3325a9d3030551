package gasbill.billing.finalbill;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Usage;
import gasbill.billing.flag.ChargeFlags;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.month.AccountState;
import gasbill.billing.month.BillHistory;
import gasbill.billing.rating.Rater;
import gasbill.billing.rebill.Corrections;
import gasbill.billing.rebill.LegalLimits;
import gasbill.billing.rebill.PastRates;
import gasbill.billing.rebill.TrueUps;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.switching.StateSalesLookup;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bills an account soon after its closing read, where {@code final-bill-days} asks for that.
 *
 * @param first the month's issued bill, after which the final bill is a second one
 * @param input the rows that describe the account, and those that came after that bill
 */
public record FinalBill(
        ReferenceData reference, BillHistory history, PastRates pastRates, Bill first, AccountInput input) {
    /** @param bill null where there is none in this month, or not yet */
    public record Outcome(@Nullable Bill bill, List<Flag> flags) {
        static final Outcome NONE = new Outcome(null, List.of());
    }

    /** The dates of a month's first bill, which are the usual ones unless it is final. */
    public static BillDates datesInPlaceOf(
            BillDates usual, AccountInput given, AccountState last, ReferenceData month) {
        Integer days = month.utility().settings().finalBillDays();
        if (days == null || given.account().map(Account::serviceEnd).isEmpty()) {
            return usual;
        }
        return closingRead(given, last.carriedForward().readsWith(given.all(Usage.class)))
                .map(read ->
                        Collections.max(List.of(read, Collections.min(List.of(read.plusDays(days), usual.billDate())))))
                .map(day -> month.datesOn(last.receivable().last().nextOnOrAfter(day), usual.cycle()))
                .orElse(usual);
    }

    /**
     * @param asOf the last bill date that has come
     * @param unsettled whether the first statement left anything deferred or held on deposit
     */
    public Outcome rate(LocalDate asOf, boolean unsettled) {
        Integer days = reference.utility().settings().finalBillDays();
        if (days == null || !input.problems().isEmpty()) {
            return Outcome.NONE;
        }
        LocalDate billDate = lastDay(unsettled)
                .map(day -> Collections.max(
                        List.of(day.plusDays(days), first.dates().billDate().plusDays(1))))
                .orElse(null);
        if (billDate == null || billDate.isAfter(reference.lastBillDate())) {
            return Outcome.NONE;
        }
        reference.consulted().accept(DailyInput.RUN_DATE);
        return billDate.isAfter(asOf) ? Outcome.NONE : rateOn(billDate);
    }

    /** Where the closing read shows that estimates were too high, the bill has their credits and rebills. */
    public Outcome rateOn(LocalDate billDate) {
        Approvals approvals = Approvals.in(input);
        try {
            return TrueUps.settledBy(trueUps -> attempt(billDate, trueUps, approvals.again()));
        } catch (Hold hold) {
            return waits(hold.problem());
        }
    }

    private Outcome attempt(LocalDate billDate, TrueUps trueUps, Approvals approvals) {
        var rater = new Rater(reference.billedOn(billDate), history, new StateSalesLookup(List.of()), approvals);
        // A later month would restate the issued bill with the end of service known, and must come to the same.
        Corrections.Outcome corrected = new Corrections(rater, pastRates, input, CrossAccountData.NONE, trueUps)
                .applyAfter(input.account().map(first::endingAs).orElse(first));
        CarriedForward before = corrected.carriedForward();
        RatingResult rated = rater.rate(trueUps.appliedTo(input, reference.month(), before), before, null);
        if (rated.isHeld()) {
            return waits(rated.problems().get(0));
        }
        boolean pooled = rated.poolId().isPresent()
                || corrected.restatements().stream()
                        .anyMatch(past -> past.rated().poolId().isPresent());
        if (pooled || !rater.sales().all().isEmpty()) {
            return waits(Message.of("It depends on other accounts' bills, through a pool or a switching charge."));
        }
        var bill = new Bill(
                reference.month(),
                approvals.notedIn(input).forBill(false),
                reference.datesOn(billDate, first.dates().cycle()),
                CrossAccountData.NONE,
                rated.asSecondBill().withFlags(List.of()),
                corrected.restatements(),
                Lists.map(corrected.creditsAndRebills(), Invoice::onSecondBill),
                null,
                2,
                input.all(Usage.class).isEmpty());
        List<Flag> raised = new ArrayList<>(rated.flags());
        raised.addAll(ChargeFlags.of(input, bill.charges()));
        raised.addAll(corrected.flags());
        raised.addAll(LegalLimits.of(input, rated, bill.creditsAndRebills(), rater.reference()));
        return new Outcome(bill, rater.approvals().appliedTo(raised));
    }

    /** The day of the closing read, which the first bill may have had, if that left something to settle. */
    private Optional<LocalDate> lastDay(boolean unsettled) {
        List<Usage> reads = input.all(Usage.class);
        return closingRead(input, reads.isEmpty() && unsettled ? first.billedUsage() : reads);
    }

    private static Optional<LocalDate> closingRead(AccountInput input, List<Usage> reads) {
        return reads.stream()
                .filter(row -> !row.opens())
                .map(Usage::end)
                .max(Comparator.naturalOrder())
                .filter(day ->
                        input.account().filter(account -> account.endsBy(day)).isPresent());
    }

    static Outcome waits(Problem problem) {
        return waits(Message.format("The account would be held as %s: %s", problem.code(), problem.located()));
    }

    private static Outcome waits(Message why) {
        return new Outcome(
                null,
                List.of(new Flag(
                        FlagKind.FINAL_BILL_WAITS,
                        Message.format(
                                "No final bill was made. %s Unless that changes, the final bill waits for next month.",
                                why))));
    }
}
