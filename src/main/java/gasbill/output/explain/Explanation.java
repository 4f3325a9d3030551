package gasbill.output.explain;

import gasbill.billing.account.Address;
import gasbill.billing.ledger.Balance;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
    public static Explanation of(AccountMonth account, ReferenceData reference) {
        Bill bill = account.bill();
        return new Explanation(
                bill.id(),
                bill.month(),
                bill.input().address().map(Address::onOneLine).orElse(""),
                status(bill),
                Optional.ofNullable(account.statement())
                        .map(statement -> ExplainedInvoice.allOn(statement, reference))
                        .orElse(List.of()),
                balance(account),
                ExplainedFigure.of(account, bill.unit(reference.book())),
                account.problems(),
                account.flags());
    }

    private static String status(Bill bill) {
        return switch (bill.status()) {
            case BILLED ->
                "Billed on " + bill.dates().billDate() + ", with payment due on "
                        + bill.dates().dueDate() + ".";
            case HELD -> "Held as an exception, and not billed. Its balance and payments are carried.";
            case WAITING ->
                bill.crossAccount().waiting()
                        ? "Waiting for the accounts that its bill depends on."
                        : "Waiting for its bill date, " + bill.dates().billDate() + ".";
            case IDLE -> "Nothing was due: service had ended, had not begun, or was out of season.";
        };
    }

    private static List<ExplanationStep> balance(AccountMonth account) {
        Balance balance = account.balance();
        boolean statedBefore = account.ledger().closing().last().number() > (account.statement() == null ? 0 : 1);
        List<ExplanationStep> steps = new ArrayList<>();
        steps.add(ExplanationStep.of(statedBefore ? "Previous balance" : "Opening balance", balance.previous()));
        balance.entries().forEach(entry -> steps.add(ExplanationStep.of(entry)));
        steps.add(ExplanationStep.of("New charges", balance.newCharges()));
        if (account.statement() == null) {
            steps.add(ExplanationStep.of("Balance carried", balance.total()));
            return List.copyOf(steps);
        }
        if (!balance.deferred().isZero()) {
            steps.add(ExplanationStep.of("Balance", balance.total()));
            steps.add(ExplanationStep.of(
                    "Less the level plan's deferred balance", balance.deferred().negate()));
        }
        steps.add(ExplanationStep.of("Amount due", balance.amountDue()));
        return List.copyOf(steps);
    }
}
