package gasbill.billing.ledger;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Protection;
import gasbill.billing.reference.DailyInput;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out a statement's figures from its bill, the statement before and the entries that it shows.
 *
 * @param reference with the account's own bill date
 */
record StatementDraft(ReferenceData reference, Bill bill, LastStatement before, OnRecord onRecord) {
    /**
     * Whether a deposit is returned is judged before its interest and its return are credited.
     *
     * @param later the entries that wait for the next statement
     */
    DepositSettlement settleDeposit(List<LedgerEntry> shown, List<LedgerEntry> later) {
        return DepositSettlement.of(before.arrangements().deposit(), shown, later, bill, reference, deposit -> {
            reference.consulted().accept(DailyInput.NOTICES);
            return reference.isForHomes(bill.rated().schedule())
                    && showing(shown, deposit).balance().pastDue().isZero()
                    && DepositSettlement.hadFewNotices(
                            deposit, billDate(), onRecord.notices().get());
        });
    }

    /** @param deposit as the entries leave it */
    Statement showing(List<LedgerEntry> shown, Deposit deposit) {
        PastDue working =
                before.hasAsked() ? PastDue.of(before.fallenDueBy(billDate()), shown, bill.creditsAndRebills()) : null;
        Money overdue = working == null ? Money.ZERO : working.amount();
        int number = before.number() + 1;
        Money owed = before.balance()
                .plus(Money.sum(
                        shown,
                        entry -> entry instanceof Payment
                                ? entry.effect()
                                : entry.effect().min(Money.ZERO)))
                .minus(before.planDeferred());
        Agreement agreement =
                Agreement.after(before.arrangements().agreement(), bill, new Agreement.Grounds(number, overdue, owed));
        Agreement acting = agreement != null && agreement.statement() == number ? agreement : null;
        Money pastDue =
                acting == null ? overdue : overdue.minus(acting.newlyDeferred()).max(Money.ZERO);

        boolean agreed = (acting != null && acting.stood())
                || (!bill.endsService() && Agreement.isComing(bill.input(), bill.month(), agreement));
        LateCharge late = lateCharge(pastDue, working, rate -> agreed ? pastDue : spared(pastDue, shown, rate));
        LevelPlan plan = bill.plan();
        Money byPlan = plan == null
                ? Money.ZERO
                : before.planDeferred().plus(bill.charges()).minus(plan.amount());
        var arrangements = new Arrangements(askingFor(deposit, shown), agreement);
        var balance = new Balance(
                before.balance(),
                shown,
                late == null ? bill.charges() : bill.charges().plus(late.amount()),
                pastDue,
                byPlan.plus(arrangements.onAgreement()));
        return new Statement(
                number,
                bill,
                balance,
                working,
                late,
                before.deferred(),
                arrangements,
                bill.dates().dueDate(),
                onRecord.mailings().recalled().contains(bill.sequence()));
    }

    /** An unpaid deposit draws no late charge, and nor does what is protected on the bill date. */
    private Money spared(Money pastDue, List<LedgerEntry> shown, LateChargeRate rate) {
        if (pastDue.isZero()) {
            return Money.ZERO;
        }
        Deposit deposit = before.arrangements().deposit();
        // A deposit that is too new to be among the rate's grounds must not spare the older debt that is.
        LocalDate missed = rate.sparesNewArrears() ? before.missed() : before.missedBy(billDate());
        Money unpaid = deposit.isAllAskedAfter(missed)
                ? Money.ZERO
                : deposit.request().after(shown).unpaid();
        return unpaid.plus(Protection.partOf(pastDue, Protection.inForce(bill.input(), billDate())));
    }

    private @Nullable LateCharge lateCharge(
            Money pastDue, @Nullable PastDue working, Function<LateChargeRate, Money> spared) {
        Money carried = working == null ? Money.ZERO : working.leftOf(before.pastDue());
        return bill.closing() || bill.sequence() > 1
                ? null
                : LateCharge.on(
                                pastDue,
                                carried,
                                spared,
                                bill.input(),
                                bill.rated().schedule(),
                                reference)
                        .orElse(null);
    }

    private Deposit askingFor(Deposit deposit, List<LedgerEntry> shown) {
        Money asked = Deposit.askedBy(shown).min(deposit.held());
        return asked.isPositive()
                ? deposit.askedFor(
                        asked,
                        billDate(),
                        asked.minus(before.amountDue())
                                .minus(Money.sum(shown, LedgerEntry::effect))
                                .max(Money.ZERO))
                : deposit;
    }

    private LocalDate billDate() {
        return bill.dates().billDate();
    }
}
