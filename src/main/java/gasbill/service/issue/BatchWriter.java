package gasbill.service.issue;

import gasbill.billing.issue.Delivery;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.BillDates;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Release;
import gasbill.job.step.BundleFiles;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.AccountHeader;
import gasbill.store.IssueBatches;
import gasbill.store.IssuedStatements;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes one batch's files and records its statements, inside the caller's transaction. */
final class BatchWriter {

    private final HomeFolder home;
    private final Store store;
    private final StoredStatements statements;
    private final YearMonth month;
    private final int number;
    private final List<String> firstWithoutEmail = new ArrayList<>();
    private long withoutEmail;
    private long byMail;
    private long byEmail;
    private Money drawn = Money.ZERO;

    BatchWriter(HomeFolder home, Store store, StoredStatements statements, YearMonth month, int number) {
        this.home = home;
        this.store = store;
        this.statements = statements;
        this.month = month;
        this.number = number;
    }

    IssueBatches.Row write(Path folder, PagedCursor<AccountHeader> bills, long count, String by) {
        ProgressMonitor monitor = home.monitor();
        try (WholeFile manifest = new WholeFile(folder.resolve("manifest.csv"));
                WholeFile autopay = new WholeFile(folder.resolve("autopay.csv"))) {
            monitor.began("list statements", count);
            manifest.out()
                    .write(Csv.withHeader("account_id,delivery,bill_date,amount_due,file")
                            .bytes());
            autopay.out().write(Csv.withHeader("account_id,amount,date").bytes());
            while (bills.peek() != null) {
                List<AccountHeader> page = bills.next(IssuedStatements.PAGE);
                list(page, manifest.out(), autopay.out());
                monitor.advanced(page.size());
            }
            manifest.commit();
            autopay.commit();
            monitor.ended();
            bundle(folder.resolve("print"), monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            monitor.ended();
        }
        statements.sync();
        DiskSync.names(folder.resolve("print"));
        if (withoutEmail > 0) {
            monitor.warn("A paperless account with no email in accounts.csv gets its statement by mail. This batch has "
                    + Numbers.count(withoutEmail, "account") + ", such as " + String.join(", ", firstWithoutEmail)
                    + ".");
        }
        return new IssueBatches.Row(month, number, by, Release.now(), byMail, byEmail, drawn);
    }

    private void list(List<AccountHeader> page, OutputStream manifest, OutputStream autopay) throws IOException {
        statements.makeWhole(page);
        Set<String> notEmailed = store.issued().among(page);
        List<IssuedStatements.Row> rows = new ArrayList<>();
        Csv listed = new Csv();
        Csv draws = new Csv();
        for (StoredAccount account : store.records().statements(page)) {
            Statement statement = account.readStatement();
            String id = statement.accountId();
            BillDates dates = statement.dates();
            Money due = statement.balance().amountDue();
            // The first batch of a statement that could not be e-mailed has already asked for its autopay.
            Delivery delivery = notEmailed.contains(id) ? new Delivery(null, false, false) : Delivery.of(statement);
            if (notEmailed.contains(id)) {
                store.issued().putOnPaper(month, id, number);
            } else {
                rows.add(
                        new IssuedStatements.Row(id, number, dates.cycle(), due, delivery.autopay(), delivery.email()));
            }
            listed.text(id)
                    .text(delivery.email() == null ? "mail" : "email")
                    .date(dates.billDate())
                    .money(due)
                    .text(StatementPaths.of(id))
                    .endRow();
            if (delivery.autopay()) {
                draws.text(id).money(due).date(dates.dueDate()).endRow();
            }
            count(id, due, delivery);
        }
        store.issued().insert(month, rows);
        manifest.write(listed.bytes());
        autopay.write(draws.bytes());
    }

    private void count(String id, Money due, Delivery delivery) {
        if (delivery.email() == null) {
            byMail++;
        } else {
            byEmail++;
        }
        if (delivery.autopay()) {
            drawn = drawn.plus(due);
        }
        if (delivery.lacksEmail() && withoutEmail++ < 5) {
            firstWithoutEmail.add(id);
        }
    }

    private void bundle(Path folder, ProgressMonitor monitor) {
        if (byMail > 0) {
            monitor.began("bundle for print", byMail);
        }
        BundleFiles.write(
                folder,
                statements.templates().renderer(),
                store.records(),
                pages -> store.issued().onPaper(month, number, pages),
                monitor::advanced);
    }
}
