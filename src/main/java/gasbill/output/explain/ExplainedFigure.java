package gasbill.output.explain;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.PastDue;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.PlanEstimate;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The working behind one figure of a statement that is no invoice line.
 *
 * @param steps each text is an amount, and the last is the result
 */
public record ExplainedFigure(String title, List<ExplanationStep> steps) {

    static List<ExplainedFigure> of(AccountMonth account, GasUnit unit) {
        Statement statement = account.statement();
        List<ExplainedFigure> figures = new ArrayList<>();
        account.unbilled()
                .accrued()
                .forEach(gas -> figures.add(new ExplainedFigure(
                        "Unbilled at the month's end, for the ledger alone",
                        List.of(ExplanationStep.of(
                                "About %s from %s on schedule %s"
                                        .formatted(gas.unit().of(gas.therms()), gas.period(), gas.schedule()),
                                gas.revenue())))));
        if (statement == null) {
            return figures;
        }
        Optional.ofNullable(statement.pastDue())
                .filter(pastDue -> pastDue.amount().isPositive())
                .ifPresent(pastDue -> figures.add(pastDue(pastDue, statement)));
        Optional.ofNullable(statement.bill().plan()).ifPresent(plan -> {
            figures.add(deferred(statement, plan));
            Optional.ofNullable(plan.basis())
                    .ifPresent(basis ->
                            figures.add(estimate("Plan amount, as worked out in " + basis.month(), basis, unit)));
            String verdict = plan.announced().isPresent()
                    ? "applies from the next statement"
                    : "is within 5%, and changes nothing";
            Optional.ofNullable(plan.review())
                    .ifPresent(review -> figures.add(estimate("Plan review, which " + verdict, review, unit)));
        });
        Optional.ofNullable(account.second())
                .map(Statement::pastDue)
                .filter(pastDue -> pastDue.amount().isPositive())
                .ifPresent(pastDue -> figures.add(new ExplainedFigure(
                        "Past due on the second statement",
                        pastDue(pastDue, requireNonNull(account.second())).steps())));
        if (!account.ledger().closing().unshown().isEmpty()) {
            figures.add(unshownEntries(account.ledger().closing()));
        }
        return List.copyOf(figures);
    }

    private static ExplainedFigure pastDue(PastDue pastDue, Statement statement) {
        List<ExplanationStep> steps = new ArrayList<>(List.of(
                ExplanationStep.of("Fallen due by the bill date", pastDue.fallenDue()),
                ExplanationStep.of(
                        "Payments and adjustments, other than deposits and debts moved in", pastDue.entries())));
        if (!pastDue.credited().isZero()) {
            steps.add(ExplanationStep.of(
                    "Credited by this statement's corrections",
                    pastDue.credited().negate()));
        }
        Money deferred = pastDue.amount().minus(statement.balance().pastDue());
        if (!deferred.isZero()) {
            steps.add(ExplanationStep.of("Taken into an agreement", deferred.negate()));
        }
        steps.add(ExplanationStep.of("Past due", statement.balance().pastDue()));
        return new ExplainedFigure("Past due", steps);
    }

    private static ExplainedFigure deferred(Statement statement, LevelPlan plan) {
        Money deferred = statement.planDeferred();
        return new ExplainedFigure(
                "Level plan",
                List.of(
                        ExplanationStep.of("Deferred on the last statement", statement.lastPlanDeferred()),
                        ExplanationStep.of(
                                "New charges, other than a late charge",
                                deferred.plus(plan.amount()).minus(statement.lastPlanDeferred())),
                        ExplanationStep.of(
                                plan.basis() == null
                                        ? "Less the plan amount, as programs.csv gives it"
                                        : "Less the plan amount",
                                plan.amount().negate()),
                        ExplanationStep.of("Deferred now", deferred)));
    }

    private static ExplainedFigure estimate(String title, PlanEstimate estimate, GasUnit unit) {
        List<ExplanationStep> steps = new ArrayList<>();
        YearMonth month = estimate.month().minusMonths(estimate.bills().size());
        for (PlanEstimate.PricedMonth bill : estimate.bills()) {
            steps.add(ExplanationStep.of(month + ": " + unit.of(bill.therms()) + " as a normal month", bill.total()));
            month = month.plusMonths(1);
        }
        steps.add(ExplanationStep.of("The twelve bills, at the rates and tax of the bill date", estimate.year()));
        steps.add(ExplanationStep.of("Deferred until then", estimate.deferred()));
        steps.add(ExplanationStep.of("A twelfth of both, rounded up to a whole dollar", estimate.amount()));
        return new ExplainedFigure(title, steps);
    }

    private static ExplainedFigure unshownEntries(Receivable closing) {
        List<ExplanationStep> steps = new ArrayList<>(List.of(
                ExplanationStep.of("Balance on the statement", closing.last().balance())));
        closing.unshown().forEach(entry -> steps.add(ExplanationStep.of(entry)));
        steps.add(ExplanationStep.of("Balance in the ledger", closing.balance()));
        return new ExplainedFigure("Waiting for the next statement", steps);
    }
}
