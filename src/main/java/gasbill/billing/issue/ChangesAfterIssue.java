package gasbill.billing.issue;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.account.Charge;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Message;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Says how an issued bill differs from the one that today's input gives, and how to put that right next month. */
public final class ChangesAfterIssue {

    private final Bill issued;
    private final Bill again;
    private final YearMonth next;
    private final List<Message> differences = new ArrayList<>(0);

    private ChangesAfterIssue(Bill issued, Bill again) {
        this.issued = issued;
        this.again = again;
        this.next = issued.month().plusMonths(1);
    }

    /**
     * Empty if the customer would be told the same today.
     *
     * @param withdrawn the entries that the issued statement shows, and that no longer post
     */
    public static Optional<Flag> of(Statement issued, Statement today, List<LedgerEntry> withdrawn) {
        var changes = new ChangesAfterIssue(issued.bill(), today.bill());
        changes.find(issued, today, withdrawn);
        return changes.differences.stream()
                .reduce((first, second) -> Message.format("%s %s", first, second))
                .map(all -> new Flag(
                        FlagKind.CHANGED_AFTER_ISSUE,
                        Message.format(
                                "The statement was issued, so it stands. %s If it has not gone out, recall it and run the month again.",
                                all)));
    }

    /** For a second bill that today's input does not give at all. */
    public static Flag gone(Statement issued) {
        return new Flag(
                FlagKind.CHANGED_AFTER_ISSUE,
                "The final bill was issued, so it stands, though the input no longer gives it. If it has not gone out, recall it and run the month again. If it has, restate it in the corrections.csv of %s."
                        .formatted(issued.bill().month().plusMonths(1)));
    }

    private void find(Statement shown, Statement today, List<LedgerEntry> withdrawn) {
        if (again.input().address().isEmpty()
                && again.input().problems().stream()
                        .allMatch(problem -> problem.kind() == ProblemKind.UNKNOWN_ACCOUNT)) {
            say("Its account is no longer in the input. Put the row back, or cancel the bill in the rebills.csv of %s."
                    .formatted(next));
        } else if (again.rated().isHeld()) {
            again.rated()
                    .problems()
                    .forEach(problem -> differences.add(Message.format(
                            "Its input would now hold the account as %s (%s).",
                            problem.code(), withoutFullStop(problem.located()))));
        } else {
            compareCharges(shown, today);
            compareTerms(shown.balance().previous(), today.balance().previous());
            if (!shown.arrangements().onAgreement().equals(today.arrangements().onAgreement()) && withdrawn.isEmpty()) {
                say(
                        "Its instalment agreement deferred %s, and would now defer %s. The next statement follows the input."
                                .formatted(
                                        shown.arrangements().onAgreement().display(),
                                        today.arrangements().onAgreement().display()));
            }
        }
        for (LedgerEntry gone : withdrawn) {
            say("It shows %s %s of %s, which no longer posts, so the next statement reverses it."
                    .formatted(
                            gone instanceof Payment ? "payment" : "adjustment",
                            gone.id(),
                            gone.amount().display()));
        }
    }

    private void compareCharges(Statement shown, Statement today) {
        List<Invoice> was = shown.invoices();
        List<Invoice> now = today.invoices();
        if (was.size() != now.size()
                || !Lists.without(was, now, Invoice::chargesTheSameAs).isEmpty()) {
            Money difference =
                    today.balance().newCharges().minus(shown.balance().newCharges());
            say("Its charges were %s, and the input now gives %s, a difference of %s. In %s, %s."
                    .formatted(
                            shown.balance().newCharges().display(),
                            today.balance().newCharges().display(),
                            difference.display(),
                            next,
                            remedy()));
        } else if (!reads(issued).equals(reads(again))) {
            say("Its reads have changed, though not its charges. In %s, restate them in corrections.csv."
                    .formatted(next));
        }
    }

    private String remedy() {
        if (!reads(issued).equals(reads(again)) || issued.rated().balancing() != null) {
            return "restate the usage in corrections.csv";
        }
        if (!Lists.without(issued.input().all(Charge.class), again.input().all(Charge.class), Charge::isSameRowAs)
                .isEmpty()) {
            return "credit the withdrawn charge in charges.csv";
        }
        if (issued.rated().invoices().size() == again.rated().invoices().size()
                && Lists.without(issued.rated().invoices(), again.rated().invoices(), Invoice::chargesTheSameAs)
                        .isEmpty()) {
            return "give any correction or rebill again, and forgive a late charge with a waiver in adjustments.csv";
        }
        return "reprice the bill in rebills.csv";
    }

    private void compareTerms(Money opening, Money openingToday) {
        if (!opening.equals(openingToday)) {
            say("Its opening balance was %s, and is now %s. Enter the difference in the charges.csv of %s."
                    .formatted(opening.display(), openingToday.display(), next));
        }
        compare("bill date", bill -> bill.dates().billDate());
        compare("due date", bill -> bill.dates().dueDate());
        compare(
                "plan amount",
                bill -> Optional.ofNullable(bill.plan())
                        .map(plan -> plan.amount().display())
                        .orElse("none"));
        compare(
                "name and address",
                bill -> bill.input().address().map(Address::onOneLine).orElse(""));
        compare(
                "end of service",
                bill -> bill.input()
                        .account()
                        .map(Account::serviceEnd)
                        .filter(end -> bill.billedUsage().stream().anyMatch(row -> end.isBefore(row.end())))
                        .map(LocalDate::toString)
                        .orElse("not inside its period"));
        compare(
                "mailing address",
                bill -> bill.input()
                        .account()
                        .filter(Account::isMailedElsewhere)
                        .map(Account::mailTo)
                        .map(to -> to.name() + ", " + String.join(", ", to.lines()))
                        .orElse("the service address"));
        compare(
                "payment",
                bill -> bill.input().isIn(Program.Kind.AUTOPAY, bill.month()) ? "by autopay" : "left to the customer");
    }

    private void compare(String what, Function<Bill, Object> shown) {
        if (!shown.apply(issued).equals(shown.apply(again))) {
            say("Its %s was %s, and is now %s. The next statement follows the input."
                    .formatted(what, shown.apply(issued), shown.apply(again)));
        }
    }

    private static List<List<Object>> reads(Bill bill) {
        return Lists.map(
                bill.billedUsage(),
                row -> List.of(
                        row.meter(),
                        row.period(),
                        row.estimated(),
                        row.therms(),
                        Optional.ofNullable(row.reads()).map(reads -> Numbers.trimmed(reads.current()))));
    }

    private void say(String difference) {
        differences.add(Message.of(difference));
    }

    private static Message withoutFullStop(Message sentence) {
        return sentence.wording().endsWith(".")
                ? sentence.cutTo(sentence.wording().length() - 1)
                : sentence;
    }
}
