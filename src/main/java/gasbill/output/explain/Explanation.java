package gasbill.output.explain;

import gasbill.billing.account.Address;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * One account's or pool's month, figure by figure.
 *
 * @param customer name and address; empty for an id that has no good row
 * @param status whether it was billed, held or had nothing due, in a sentence
 * @param balance from the previous balance to the amount due; each text is an amount
 * @param figures the working behind a past due amount and a level plan
 */
public record Explanation(
        String accountId,
        YearMonth month,
        String customer,
        String status,
        List<ExplainedInvoice> invoices,
        List<ExplanationStep> balance,
        List<ExplainedFigure> figures,
        List<Problem> exceptions,
        List<Flag> flags) {

    /** @param reference the tariffs and dates that the bill's own month was billed with */
    public static Explanation of(AccountMonth account, ReferenceData reference, List<SentNotice> notices) {
        Bill bill = account.bill();
        return new Explanation(
                bill.id(),
                bill.month(),
                bill.input().address().map(Address::onOneLine).orElse(""),
                status(account),
                account.statements().stream()
                        .flatMap(statement -> ExplainedInvoice.allOn(statement, reference).stream())
                        .toList(),
                balance(account),
                Lists.concat(
                        ExplainedFigure.of(account, bill.unit(reference.book())),
                        ExplainedArrangements.of(account, reference, notices)),
                account.problems(),
                account.flags());
    }

    private static String status(AccountMonth account) {
        Bill bill = account.bill();
        return switch (bill.status()) {
            case BILLED -> String.join(" ", Lists.map(account.statements(), Explanation::dates));
            case HELD -> "Held as an exception, and not billed. Its balance and payments are carried.";
            case WAITING ->
                bill.crossAccount().waiting()
                        ? "Waiting for the accounts that its bill depends on."
                        : "Waiting for its bill date, " + bill.dates().billDate() + ".";
            case IDLE -> "Nothing was due: service had ended, had not begun, or was out of season.";
        };
    }

    private static String dates(Statement statement) {
        Bill bill = statement.bill();
        String what = bill.closing()
                ? "A closing statement was made"
                : bill.sequence() > 1 ? "A final bill followed" : "Billed";
        return "%s on %s, with payment due on %s%s.%s"
                .formatted(
                        what,
                        bill.dates().billDate(),
                        statement.dueDate(),
                        statement.dueDate().equals(bill.dates().dueDate())
                                ? ""
                                : ", which was moved from " + bill.dates().dueDate() + " to leave the time to pay",
                        statement.replaces() ? " It replaces one that was recalled." : "");
    }

    /** A second statement carries on from the first. */
    private static List<ExplanationStep> balance(AccountMonth account) {
        Balance balance = account.balance();
        boolean statedBefore = account.ledger().closing().last().number()
                > account.statements().size();
        List<ExplanationStep> steps = new ArrayList<>();
        steps.add(ExplanationStep.of(statedBefore ? "Previous balance" : "Opening balance", balance.previous()));
        if (account.second() != null) {
            Balance first = account.statements().get(0).balance();
            addChanges(first, steps);
            steps.add(ExplanationStep.of("Balance on the first statement", first.total()));
            balance = account.second().balance();
        }
        addChanges(balance, steps);
        if (account.statement() == null) {
            steps.add(ExplanationStep.of("Balance carried", balance.total()));
            return List.copyOf(steps);
        }
        if (!balance.deferred().isZero()) {
            steps.add(ExplanationStep.of("Balance", balance.total()));
            steps.add(ExplanationStep.of(
                    account.ledger()
                                    .closing()
                                    .last()
                                    .arrangements()
                                    .onAgreement()
                                    .isZero()
                            ? "Less the level plan's deferred balance"
                            : "Less what is deferred to later statements",
                    balance.deferred().negate()));
        }
        steps.add(ExplanationStep.of("Amount due", balance.amountDue()));
        return List.copyOf(steps);
    }

    private static void addChanges(Balance balance, List<ExplanationStep> steps) {
        balance.entries().forEach(entry -> steps.add(ExplanationStep.of(entry)));
        steps.add(ExplanationStep.of("New charges", balance.newCharges()));
    }
}
