package gasbill.billing.ledger;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/**
 * What one statement does with a deposit.
 *
 * @param entries the interest and the return that Gasbill makes with it
 */
record DepositSettlement(Deposit after, List<LedgerEntry> entries) {
    /** OAR 860-021-0215 counts a year with more as unsatisfactory. */
    private static final int MOST_NOTICES = 2;

    /**
     * @param shown the statement's other entries
     * @param later the entries that wait for the next statement
     * @param inGoodStanding whether a deposit that has been held for a year is returned
     * @throws Hold if interest is due, and a day has no rate
     */
    static DepositSettlement of(
            Deposit before,
            List<LedgerEntry> shown,
            List<LedgerEntry> later,
            Bill bill,
            ReferenceData reference,
            Predicate<Deposit> inGoodStanding) {
        Deposit deposit = before.after(shown);
        if (!deposit.isOpen() || bill.status() != Bill.Status.BILLED) {
            return new DepositSettlement(deposit, List.of());
        }
        LocalDate day = bill.dates().billDate();
        boolean yearly = !deposit.since().plusYears(1).isAfter(day);
        if (!yearly
                && !bill.endsService()
                && shown.stream().noneMatch(entry -> entry.deposited().isNegative())) {
            return new DepositSettlement(deposit, List.of());
        }
        DepositInterest interest = interestOn(deposit, bill, reference);
        // A return that is typed for a later day keeps its part.
        Money typedLater = Money.sum(later, entry -> entry.deposited().negate().max(Money.ZERO))
                .min(deposit.held().max(Money.ZERO));
        Money returned = bill.endsService() || (yearly && inGoodStanding.test(deposit))
                ? deposit.held().minus(typedLater)
                : Money.ZERO;
        List<LedgerEntry> entries = Lists.filter(
                List.of(
                        own(bill, "DI", Adjustment.Kind.DEPOSIT_INTEREST, interest.amount(), interest.inWords()),
                        own(
                                bill,
                                "DR",
                                Adjustment.Kind.DEPOSIT_RETURN,
                                returned,
                                bill.endsService() ? "your service has ended" : "after a year of good payment")),
                entry -> !entry.amount().isZero());
        return new DepositSettlement(
                Deposit.of(
                        day, deposit.held().minus(returned), deposit.request().after(entries)),
                entries);
    }

    static boolean hadFewNotices(Deposit deposit, LocalDate billDate, List<SentNotice> notices) {
        return Lists.filter(
                                notices,
                                notice -> notice.disconnectOn() != null
                                        && !notice.date().isBefore(deposit.since())
                                        && !notice.date().isAfter(billDate))
                        .size()
                <= MOST_NOTICES;
    }

    private static DepositInterest interestOn(Deposit deposit, Bill bill, ReferenceData reference) {
        String state = bill.input().address().orElseThrow().state();
        return DepositInterest.on(deposit, bill.dates().billDate(), state, reference.credit())
                .orElseThrow(() -> new Hold(
                        ProblemKind.MISSING_DEPOSIT_RATE,
                        Origin.of("deposit-rates.csv"),
                        "Interest is due on the deposit from %s, but there is no interest rate for %s on that day. Add a row effective on or before it, with 0 if no interest is paid."
                                .formatted(deposit.since(), state)));
    }

    private static LedgerEntry own(Bill bill, String suffix, Adjustment.Kind kind, Money amount, String reason) {
        return Adjustment.ofOwn(
                bill.month() + "-" + bill.id() + "-" + suffix + (bill.sequence() == 1 ? "" : bill.sequence()),
                bill.dates().billDate(),
                kind,
                amount,
                reason);
    }
}
