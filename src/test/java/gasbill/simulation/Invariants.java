package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.Comparison.agree;
import static gasbill.simulation.Comparison.agreeApartFromZeros;
import static gasbill.simulation.Comparison.cells;
import static gasbill.simulation.Comparison.expected;
import static gasbill.simulation.Comparison.expectedRows;
import static gasbill.simulation.Comparison.sums;
import static gasbill.simulation.Comparison.words;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the output files and the views to the model. These are the five invariants:
 *
 * <ol>
 *   <li>Every payment and adjustment is in the ledger once, in one month's books, and on at most one statement.
 *       {@link LedgerChecks} has the ledger and the books.
 *   <li>Every unit of gas is billed once, or is waiting, or is named in a finding.
 *   <li>Nothing that an issued statement showed, or that signed books hold, ever changes, even across a restore.
 *       {@link FixedFiles} has the bytes, and {@link MailChecks} has what left and what was recalled.
 *   <li>A draw is never more than the customer owes, less the pending draws. {@link DrawChecks} has this one.
 *   <li>No customer is late with a bill that was not delivered, or that gave too little time to pay. {@link Mail} gives
 *       each due date, and {@link Arrears} each past due amount. No statement goes by e-mail.
 * </ol>
 */
record Invariants(Office office, TestHome home, FixedFiles fixed) {
    void checkDay() {
        Output out = home.out(office.month().toString());
        checkHolds(out);
        checkGasIsBilledOnce(out);
        new LedgerChecks(office, home).check();
        checkStatements(out);
        checkLateCharges(out);
        new MailChecks(office, home).check();
        fixed.check();
    }

    private void checkHolds(Output out) {
        assertThat(idsIn(out.rows("exceptions.csv").stream()))
                .as("held accounts")
                .isEqualTo(idsOf(AccountModel::isHeld));
    }

    /** The therms of all months, credits and rebills included, come to the meter's advance. */
    private void checkGasIsBilledOnce(Output out) {
        Map<String, Long> billed = new HashMap<>();
        for (Map<String, Object> row : home.query(
                "select account_id, sum(therms) as therms from report_invoices where therms is not null group by account_id")) {
            billed.put(row.get("account_id").toString(), Cents.of(row.get("therms")));
        }
        agreeApartFromZeros(
                "hundredths of therms billed",
                office,
                account -> 100 * (account.meter().billed().dial() - account.customer.firstRead.dial()),
                billed);
        Set<String> unnamed = idsOf(AccountModel::readIsUnbilled);
        unnamed.removeAll(flagged(out, "changed_after_issue"));
        assertThat(unnamed)
                .as("accounts whose read changed after issue, with no flag")
                .isEmpty();
        assertThat(flagged(out, "final_bill_waits"))
                .as("accounts whose final bill waits")
                .isEmpty();
    }

    private static Set<String> flagged(Output out, String code) {
        return idsIn(
                out.rows("flags.csv").stream().filter(row -> row.get("code").equals(code)));
    }

    /** The model keeps an issued statement as it was, so this also shows that none has changed. */
    void checkStatements(Output out) {
        agree(
                "statements (sequence, bill date, due date, previous, payments, adjustments, charges, balance, past due, deferred, due)",
                expectedRows(
                        office,
                        account -> account.statements().stream().map(statement -> figures(statement, account.mail))),
                cells(
                        out.rows("statements.csv"),
                        "sequence",
                        "bill_date",
                        "due_date",
                        "previous_balance",
                        "payments",
                        "adjustments",
                        "new_charges",
                        "balance",
                        "past_due",
                        "deferred",
                        "amount_due"));
    }

    private static String figures(Statement statement, Mail mail) {
        return words(
                statement.sequence(),
                statement.billDate(),
                mail.dueDateOf(statement),
                dollars(statement.previousBalance()),
                dollars(statement.payments()),
                dollars(statement.adjustments()),
                dollars(statement.newCharges()),
                dollars(statement.balance()),
                dollars(statement.pastDue()),
                dollars(statement.deferred()),
                dollars(statement.amountDue()));
    }

    private void checkLateCharges(Output out) {
        agreeApartFromZeros(
                "late charges",
                office,
                account -> account.statements().stream()
                        .mapToLong(Statement::lateCharge)
                        .sum(),
                sums(
                        out.rows("invoices.csv").stream()
                                .filter(row -> row.get("kind").equals("late")),
                        "account_id",
                        "total"));
    }

    private Set<String> idsOf(Predicate<AccountModel> included) {
        return new TreeSet<>(expected(office, included, account -> true).keySet());
    }

    private static Set<String> idsIn(Stream<Map<String, String>> rows) {
        return rows.map(row -> row.get("account_id")).collect(Collectors.toCollection(TreeSet::new));
    }
}
