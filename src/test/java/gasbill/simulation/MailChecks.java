package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.Comparison.agree;
import static gasbill.simulation.Comparison.cells;
import static gasbill.simulation.Comparison.expectedRows;
import static gasbill.simulation.Comparison.words;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.simulation.Operator.Batch;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.File;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Each statement leaves once, with the time to pay it, and the mail house is told of each that is recalled. */
record MailChecks(Office office, TestHome home) {
    void checkBatch(Batch batch) {
        Map<String, String> listed = new HashMap<>();
        batch.mail()
                .forEach((account, sent) -> listed.put(
                        account.customer.id,
                        words(sent.statement.billDate(), dollars(sent.statement.amountDue()), sent.dueDate)));
        agree("manifest", listed, cells(batch.folder().rows("manifest.csv"), "bill_date", "amount_due", "due_date"));
    }

    void check() {
        checkDeliveries(office.month().minusMonths(1));
        checkDeliveries(office.month());
        office.batches.stream()
                .filter(batch -> batch.month().equals(office.month()))
                .forEach(this::checkRecalled);
        checkFolders();
    }

    /** A batch that the mail house has taken does not come back, and its number is not used again. */
    void checkFolders() {
        String[] names = new File(home.dir().toFile(), "outbox").list((dir, name) -> name.matches("\\d.*"));
        assertThat(names == null ? new String[0] : names)
                .as("batches in the outbox")
                .containsExactlyInAnyOrderElementsOf(office.batches.stream()
                        .filter(batch -> !batch.pickedUp())
                        .map(Batch::name)
                        .toList());
    }

    private void checkDeliveries(YearMonth month) {
        agree(
                "issued statements of " + month + " (sequence, batch, amount due, moved due date)",
                expectedRows(
                        office,
                        account -> account.mail.outIn(month).stream()
                                .map(sent -> words(
                                        sent.statement.sequence(),
                                        sent.batch,
                                        dollars(sent.statement.amountDue()),
                                        sent.lost || sent.isRedated() ? sent.dueDate : null))),
                cells(
                        home.query("select * from report_deliveries where billing_month = '%s' order by sequence"
                                .formatted(month)),
                        "sequence",
                        "batch",
                        "amount_due",
                        "moved_due_date"));
    }

    private void checkRecalled(Batch batch) {
        Output folder = batch.pickedUp()
                ? new Output(batch.folder().dir().resolveSibling("recalled-" + batch.name()))
                : batch.folder();
        List<Map<String, String>> rows =
                Files.exists(folder.dir().resolve("recalled.csv")) ? folder.rows("recalled.csv") : List.of();
        agree(
                "recalled.csv of " + batch.name(),
                expectedRows(office, account -> recalledFrom(batch, account)),
                cells(rows, "sequence", "amount_due"));
    }

    private static Stream<String> recalledFrom(Batch batch, AccountModel account) {
        return account.mail.recalledIn(batch.month()).stream()
                .filter(sent -> sent.batch == batch.number())
                .map(sent -> words(sent.statement.sequence(), dollars(sent.statement.amountDue())));
    }
}
