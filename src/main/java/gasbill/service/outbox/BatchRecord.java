package gasbill.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Money;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.output.file.WholeFile;
import gasbill.store.IssuedStatements;
import gasbill.store.StatementHeader;
import gasbill.store.format.Digest;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** The home's own list of what one batch mailed. */
public final class BatchRecord implements Closeable {
    private static final CSVFormat FORMAT =
            HomeCopy.format("account_id,sequence,cycle,bill_date,due_date,amount_due,autopay,email,digest,role");

    /** What else the batch did for a statement. The list stores these names. */
    public enum Role {
        ISSUED,
        /** Its draw is to be listed on its due date. */
        AWAITS_DRAW,
        /** An earlier batch had issued it for e-mail. */
        PUT_ON_PAPER
    }

    record Line(IssuedStatements.Row row, Role role) {}

    private final Path path;
    private final WholeFile file;
    private final CSVPrinter lines;

    public BatchRecord(OutboxFolder folder, YearMonth month, int batch) throws IOException {
        this.path = folder.stagingPathOf(pathOf(folder.home(), month, batch));
        this.file = new WholeFile(path);
        this.lines = FORMAT.print(new BufferedWriter(new OutputStreamWriter(file.out(), UTF_8)));
    }

    public void add(IssuedStatements.Row row, Statement mailed, Role role) throws IOException {
        lines.printRecord(
                row.key().accountId(),
                row.key().sequence(),
                row.cycle(),
                row.billDate(),
                mailed.dueDate(),
                row.amountDue(),
                row.autopay(),
                row.email(),
                digestOf(mailed),
                role);
    }

    public void commit() throws IOException {
        lines.flush();
        file.commit();
        DiskSync.names(requireNonNull(path.getParent()));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    /** Covers the dates and amounts that the customer saw, except the due date, which issuing may have moved. */
    static UUID digestOf(Statement statement) {
        Balance balance = statement.balance();
        Digest digest = new Digest()
                .add(statement.dates().billDate() + " " + balance.previous() + " " + balance.paid() + " "
                        + balance.total() + " " + balance.pastDue() + " " + balance.amountDue());
        statement.invoices().forEach(invoice -> digest.add(invoice.id() + " " + invoice.total()));
        return digest.result();
    }

    /** A batch that was logged and then cut off still has its list in its hidden folder. */
    static void read(HomeFolder home, YearMonth month, int batch, Consumer<Line> each) {
        Path kept = pathOf(home, month, batch);
        Path waiting = new OutboxFolder(home, Outbox.nameOf(month, batch)).stagingPathOf(kept);
        try (CSVParser rows = CSVParser.parse(
                Files.exists(waiting) ? waiting : kept,
                UTF_8,
                FORMAT.builder().setSkipHeaderRecord(true).get())) {
            for (CSVRecord row : rows) {
                String email = row.get("email");
                each.accept(new Line(
                        new IssuedStatements.Row(
                                new StatementHeader.Key(row.get("account_id"), Integer.parseInt(row.get("sequence"))),
                                batch,
                                row.get("cycle"),
                                LocalDate.parse(row.get("bill_date")),
                                LocalDate.parse(row.get("due_date")),
                                Money.dollars(row.get("amount_due")),
                                Boolean.parseBoolean(row.get("autopay")),
                                email.isEmpty() ? null : email,
                                UUID.fromString(row.get("digest"))),
                        Role.valueOf(row.get("role"))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path pathOf(HomeFolder home, YearMonth month, int batch) {
        return home.mailed().resolve(month.toString()).resolve(Outbox.nameOf(month, batch) + ".csv");
    }
}
