package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.simulation.Entry.Kind;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds the output files and the views to the model. These are the five invariants:
 *
 * <ol>
 *   <li>Every payment and adjustment is in the ledger once, in one month's books, and on at most one statement. Rows
 *       that are added to a closed month's folder are not checked, because no run reads them.
 *   <li>Every unit of gas is billed once, or is waiting, or is named in a finding.
 *   <li>Nothing that an issued statement showed, or that closed books hold, ever changes. This is not checked across the
 *       restore of a backup that is older than a batch, because the database then forgets the batch. Nor are the PDFs
 *       of an open month checked after a restore.
 *   <li>A draw is never more than the customer owes, less the pending draws. A draw is only held to its statement's amount
 *       due, because it does not yet allow for later payments or for pending draws.
 *   <li>No customer is late with a bill that was not delivered, or that gave too little time to pay. Only the time from
 *       the bill date is checked, because a statement still falls due when it was issued late or never.
 * </ol>
 */
record Invariants(Office office, TestHome home, FixedFiles fixed) {
    private static final int MOST_DIFFERENCES_SHOWN = 5;

    void checkDay() {
        Output out = home.out(office.month().toString());
        checkHolds(out);
        checkGasIsBilledOnce(out);
        checkStatements(out);
        checkLateCharges(out);
        checkBalances(out);
        checkLedger();
        checkJournal(out);
        checkIssued();
        fixed.check();
    }

    /** A batch has each new statement once, and draws only what those statements ask of customers on autopay. */
    void checkBatch(Operator.Batch batch) {
        Map<String, String> listed = new HashMap<>();
        Map<String, String> drawn = new HashMap<>();
        for (AccountModel account : batch.accounts()) {
            Statement statement = account.statement().orElseThrow();
            listed.put(account.customer.id, words(statement.billDate(), dollars(statement.amountDue())));
            if (statement.draw() > 0) {
                drawn.put(account.customer.id, words(statement.dueDate(), dollars(statement.draw())));
            }
        }
        agree("manifest", listed, cells(batch.folder().rows("manifest.csv"), "bill_date", "amount_due"));
        agree("draws", drawn, cells(batch.folder().rows("autopay.csv"), "date", "amount"));
        checkIssued();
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
                account -> 100 * (account.meter().billed().dial() - account.customer.firstRead.dial()),
                billed);
        Set<String> unnamed = idsOf(AccountModel::readIsUnbilled);
        unnamed.removeAll(idsIn(
                out.rows("flags.csv").stream().filter(row -> row.get("code").equals("changed_after_issue"))));
        assertThat(unnamed)
                .as("accounts whose read changed after issue, with no flag")
                .isEmpty();
    }

    /** The model keeps an issued statement as it was, so this also shows that none has changed. */
    private void checkStatements(Output out) {
        agree(
                "statements (bill date, due date, previous, payments, adjustments, charges, balance, past due, deferred, due)",
                expected(
                        account -> account.statement().isPresent(),
                        account -> figures(account.statement().orElseThrow())),
                cells(
                        out.rows("statements.csv"),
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

    private static String figures(Statement statement) {
        return words(
                statement.billDate(),
                statement.dueDate(),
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
                account -> account.statement().map(Statement::lateCharge).orElse(0L),
                sums(
                        out.rows("invoices.csv").stream()
                                .filter(row -> row.get("kind").equals("late")),
                        "account_id",
                        "total"));
    }

    private void checkBalances(Output out) {
        agreeApartFromZeros(
                "ledger balances",
                AccountModel::ledgerBalance,
                sums(out.rows("receivables.csv").stream(), "account_id", "balance"));
    }

    /** Each payment and adjustment is in the ledger once, in its month's books, and the rows add up to the balance. */
    private void checkLedger() {
        Set<String> kinds = Stream.of(Kind.values()).map(kind -> kind.code).collect(Collectors.toSet());
        Map<String, Long> balances = new HashMap<>();
        Map<String, List<String>> entries = new HashMap<>();
        for (Map<String, Object> row : home.query("select * from report_ledger")) {
            String id = row.get("account_id").toString();
            long amount = Cents.of(row.get("amount"));
            balances.merge(id, amount, Long::sum);
            if (kinds.contains(row.get("kind").toString())) {
                entries.computeIfAbsent(id, none -> new ArrayList<>())
                        .add(words(row.get("books_month"), row.get("date"), row.get("kind"), dollars(amount)));
            }
        }
        entries.values().forEach(Collections::sort);
        agree("ledger entries", expected(account -> !account.postings().isEmpty(), Invariants::entriesOf), entries);
        agreeApartFromZeros("sums of the ledger", AccountModel::ledgerBalance, balances);
    }

    /** Ids are left out, because a return or a reversal may share the id of the entry that it undoes. */
    private static List<String> entriesOf(AccountModel account) {
        return account.postings().stream()
                .map(posted -> words(
                        posted.month(),
                        posted.entry().date(),
                        posted.entry().kind().code,
                        dollars(posted.entry().amount())))
                .sorted()
                .toList();
    }

    /** The month's books hold the cash and the write-offs of its own folder, and of no other. */
    private void checkJournal(Output out) {
        List<Map<String, String>> journal = out.rows("journal.csv");
        Map<String, Long> net = sums(journal.stream(), "gl_account", "debit");
        sums(journal.stream(), "gl_account", "credit")
                .forEach((account, credit) -> net.merge(account, -credit, Long::sum));
        assertThat(net.getOrDefault("131", 0L))
                .as("cash in the journal")
                .isEqualTo(-posted(Kind.PAYMENT) - posted(Kind.REFUND));
        assertThat(net.getOrDefault("144", 0L)).as("write-offs in the journal").isEqualTo(-posted(Kind.WRITE_OFF));
    }

    private long posted(Kind kind) {
        return office.accounts.stream()
                .flatMap(account -> account.openPostings().stream())
                .map(AccountModel.Posting::entry)
                .filter(entry -> entry.kind() == kind)
                .mapToLong(Entry::amount)
                .sum();
    }

    private void checkIssued() {
        agree(
                "issued statements",
                expected(
                        AccountModel::isIssued,
                        account -> dollars(account.statement().orElseThrow().amountDue())),
                cells(
                        home.query("select account_id, amount_due from report_deliveries where billing_month = '%s'"
                                .formatted(office.month())),
                        "amount_due"));
    }

    private <T> Map<String, T> expected(Predicate<AccountModel> included, Function<AccountModel, T> figure) {
        return office.accounts.stream()
                .filter(included)
                .collect(Collectors.toMap(account -> account.customer.id, figure));
    }

    private Set<String> idsOf(Predicate<AccountModel> included) {
        return new TreeSet<>(expected(included, account -> true).keySet());
    }

    private static Set<String> idsIn(Stream<Map<String, String>> rows) {
        return rows.map(row -> row.get("account_id")).collect(Collectors.toCollection(TreeSet::new));
    }

    /** An account with two rows gets both, so that it cannot agree with the model. */
    private static Map<String, String> cells(List<? extends Map<String, ?>> rows, String... columns) {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> row.get("account_id").toString(),
                        row -> words(Stream.of(columns).map(row::get).toArray()),
                        (first, second) -> first + " and " + second));
    }

    private static Map<String, Long> sums(Stream<Map<String, String>> rows, String key, String column) {
        return rows.collect(
                Collectors.toMap(row -> row.get(key), row -> Cents.of(row.get(column)), Long::sum, HashMap::new));
    }

    private static String words(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" "));
    }

    private void agreeApartFromZeros(String what, ToLongFunction<AccountModel> figure, Map<String, Long> found) {
        found.values().removeIf(value -> value == 0);
        agree(what, expected(account -> figure.applyAsLong(account) != 0, figure::applyAsLong), found);
    }

    /** Names the first accounts that differ, where a plain comparison would print a thousand that agree. */
    private static <T> void agree(String what, Map<String, T> expected, Map<String, T> found) {
        SortedSet<String> ids = new TreeSet<>(expected.keySet());
        ids.addAll(found.keySet());
        assertThat(ids.stream()
                        .filter(id -> !Objects.equals(expected.get(id), found.get(id)))
                        .limit(MOST_DIFFERENCES_SHOWN)
                        .map(id -> "%n%s should have %s%n%s has         %s"
                                .formatted(id, expected.get(id), id, found.get(id))))
                .as(what)
                .isEmpty();
    }
}
