package gasbill.output.explain;

import gasbill.billing.account.Protection;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.Deposit;
import gasbill.billing.ledger.DepositInterest;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The working behind an account's instalments, protections and deposit, and the notices that it was given. */
final class ExplainedArrangements {
    private ExplainedArrangements() {}

    static List<ExplainedFigure> of(AccountMonth account, ReferenceData reference, List<SentNotice> notices) {
        List<ExplainedFigure> figures = new ArrayList<>();
        for (Statement statement : account.statements()) {
            statement.agreement().map(ExplainedArrangements::agreement).ifPresent(figures::add);
            figures.add(protections(statement));
        }
        figures.add(deposit(account.books(), reference));
        figures.add(new ExplainedFigure(
                "Notices sent",
                Lists.map(Lists.filter(notices, notice -> !notice.isRestart()), ExplainedArrangements::notice)));
        return Lists.filter(figures, figure -> !figure.steps().isEmpty());
    }

    private static ExplainedFigure agreement(Agreement agreement) {
        List<ExplanationStep> steps = new ArrayList<>();
        if (!agreement.brought().isZero()) {
            steps.add(ExplanationStep.of("Left on the last statement", agreement.brought()));
        }
        if (agreement.instalment() == 1) {
            steps.add(ExplanationStep.of(
                    "Taken in by this statement", agreement.amount().minus(agreement.brought())));
        }
        String asked = switch (agreement.state()) {
            case STANDING ->
                "Instalment %s of %s: %s ÷ %2$s, rounded up, or more if paid ahead"
                        .formatted(
                                agreement.instalment(),
                                agreement.months(),
                                agreement.amount().display());
            case COMPLETED ->
                "Instalment %s of %s, which is the last".formatted(agreement.instalment(), agreement.months());
            case BROKEN -> "Asked for, since two statements running had something past due";
            case SERVICE_ENDED, ENDED, NOTHING_OWED -> "Asked for, since the agreement has ended";
        };
        steps.add(ExplanationStep.of(asked, agreement.asked().negate()));
        steps.add(ExplanationStep.of("Left now", agreement.left()));
        return new ExplainedFigure("Instalments from " + agreement.start(), steps);
    }

    /** Empty unless something is past due and protected. */
    private static ExplainedFigure protections(Statement statement) {
        Money pastDue = statement.balance().pastDue();
        List<Protection> protections = pastDue.isZero()
                ? List.of()
                : Protection.inForce(statement.bill().input(), statement.dates().billDate());
        return new ExplainedFigure(
                "Protected from a late charge",
                Lists.map(
                        protections,
                        row -> ExplanationStep.of(
                                "%s, from %s to %s%s"
                                        .formatted(
                                                row.kind().code(),
                                                row.start(),
                                                row.end(),
                                                row.reason().isEmpty() ? "" : " (" + row.reason() + ")"),
                                Protection.partOf(pastDue, List.of(row)))));
    }

    private static ExplainedFigure deposit(AccountBooks books, ReferenceData reference) {
        Deposit deposit = books.arrangements().deposit();
        List<ExplanationStep> steps = Lists.map(
                deposit.movements(),
                movement -> ExplanationStep.of(
                        (movement.amount().isNegative() ? "Returned on " : "Held from ") + movement.date(),
                        movement.amount()));
        LocalDate end = books.month().plusMonths(1).atDay(1);
        DepositInterest.on(deposit, end, books.state(), reference.credit())
                .filter(interest -> !interest.spans().isEmpty())
                .ifPresent(interest -> steps.add(ExplanationStep.of(
                        "Interest to the month's end, not yet credited: " + interest.inWords(), interest.amount())));
        return new ExplainedFigure("Deposit", steps);
    }

    private static ExplanationStep notice(SentNotice notice) {
        return ExplanationStep.of(
                "%s: %s (step %s)%s"
                        .formatted(
                                notice.date(),
                                notice.name(),
                                notice.step(),
                                notice.disconnectOn() == null
                                        ? ""
                                        : ", with disconnection from " + notice.disconnectOn()),
                notice.amount());
    }
}
