package gasbill.output.statement;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Payment;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import java.util.Optional;

/** Adds notes on the account's money: its payments, its adjustments, its level plan and what paying late costs. */
record AccountSection(Statement statement, StatementRows rows) {

    /** The account summary has room to name one ordinary payment, so any others are listed in a note. */
    static boolean listsPayments(Balance balance) {
        return balance.payments().size() > 1 || balance.paid().isNegative();
    }

    void add() {
        Balance balance = statement.shown();
        if (listsPayments(balance)) {
            rows.note("Payments", String.join("; ", Lists.map(balance.payments(), AccountSection::payment)) + ".");
        }
        if (!balance.adjustments().isEmpty()) {
            rows.note(
                    "Adjustments",
                    String.join("; ", Lists.map(balance.adjustments(), AccountSection::adjustment)) + ".");
        }
        Optional.ofNullable(statement.bill().plan()).ifPresentOrElse(this::addPlan, this::addPlanEnd);
        new ArrangementsSection(statement, rows).add();
        Optional.ofNullable(statement.lateCharge()).ifPresent(late -> rows.note("Paying late", conditions(late)));
    }

    private static String payment(Payment payment) {
        return payment.amount().abs().display()
                + (payment.amount().isNegative() ? " returned or refunded " : " received ")
                + DisplayFormat.date(payment.date());
    }

    private static String adjustment(Adjustment adjustment) {
        return "%s on %s: %s%s"
                .formatted(
                        adjustment.inWords(),
                        DisplayFormat.date(adjustment.date()),
                        adjustment.effect().display(),
                        adjustment.reason().isEmpty() ? "" : " (" + adjustment.reason() + ")");
    }

    private void addPlan(LevelPlan plan) {
        Money deferred = statement.planDeferred();
        Money charges = statement
                .balance()
                .newCharges()
                .minus(statement.lateInvoice().map(Invoice::total).orElse(Money.ZERO));
        String standing = deferred.isNegative()
                ? "Your plan is now " + deferred.abs().display() + " ahead, which goes toward later bills."
                : "Your deferred balance is now " + deferred.display()
                        + ". Later months even it out, and it falls due if the plan ends.";
        rows.note(
                "Level plan",
                "We ask for your plan amount of " + plan.amount().display()
                        + " in place of this month's real charges of " + charges.display() + ". " + standing);
        plan.announced()
                .ifPresent(
                        review -> rows.note(
                                "New amount",
                                "From your next statement, your plan amount is "
                                        + review.amount().display()
                                        + ". It is a twelfth of your last year's use at today's rates, with the deferred balance."));
    }

    private void addPlanEnd() {
        Money settled = statement.lastPlanDeferred();
        if (!settled.isZero()) {
            rows.note(
                    "Level plan",
                    "Your level plan has ended, so the amount due "
                            + (settled.isNegative()
                                    ? "gives back the " + settled.abs().display() + " that it was ahead."
                                    : "includes the " + settled.display() + " that it had deferred."));
        }
    }

    private static String conditions(LateCharge late) {
        LateChargeRate rate = late.rate();
        String percent = DisplayFormat.percent(rate.percent());
        String threshold =
                rate.exemptBelow().isZero() ? "" : " of " + rate.exemptBelow().display() + " or more";
        return late.exempt()
                ? "Your account is exempt from the late charge of " + percent + " on a past due amount" + threshold
                        + "."
                : "A late charge of " + percent + " is added to a past due amount" + threshold
                        + (rate.sparesNewArrears()
                                ? " once it has been past due on two statements."
                                : " on your next statement's date.");
    }
}
