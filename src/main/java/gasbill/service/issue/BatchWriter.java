package gasbill.service.issue;

import gasbill.billing.issue.Delivery;
import gasbill.billing.ledger.Draw;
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
import gasbill.store.Draws;
import gasbill.store.IssueBatches;
import gasbill.store.IssuedStatements;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes one batch's files and records its statements, inside the caller's transaction. */
final class BatchWriter {

    private final HomeFolder home;
    private final Store store;
    private final StoredStatements statements;
    private final YearMonth month;
    private final int number;
    private final MailingDate mailing;
    private final DrawAmounts amounts;
    private final List<String> firstWithoutEmail = new ArrayList<>();
    private long withoutEmail;
    private long byMail;
    private long byEmail;

    BatchWriter(HomeFolder home, Store store, StoredStatements statements, int number, MailingDate mailing) {
        this.home = home;
        this.store = store;
        this.statements = statements;
        this.month = statements.reference().month();
        this.mailing = mailing;
        this.amounts = new DrawAmounts(store);
        this.number = number;
    }

    IssueBatches.Row write(OutboxFolder batch, PagedCursor<AccountHeader> bills, long count, String by) {
        Path folder = batch.hidden();
        Money drawn;
        ProgressMonitor monitor = home.monitor();
        try (WholeFile manifest = new WholeFile(folder.resolve("manifest.csv"));
                WholeFile autopay = new WholeFile(folder.resolve("autopay.csv"));
                DrawList draws = new DrawList(store, batch)) {
            monitor.began("list statements", count);
            manifest.out()
                    .write(Csv.withHeader("account_id,delivery,bill_date,amount_due,file")
                            .bytes());
            autopay.out().write(Csv.withHeader("account_id,amount,date").bytes());
            while (bills.peek() != null) {
                List<AccountHeader> page = bills.next(IssuedStatements.PAGE);
                List<Draws.Row> listed = list(page, manifest.out());
                Csv csv = new Csv();
                listed.forEach(row -> csv.text(row.accountId())
                        .money(row.draw().amount())
                        .date(row.draw().date())
                        .endRow());
                autopay.out().write(csv.bytes());
                draws.add(listed);
                monitor.advanced(page.size());
            }
            manifest.commit();
            autopay.commit();
            draws.commit();
            drawn = draws.total();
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

    /** @return the draws that go with the batch */
    private List<Draws.Row> list(List<AccountHeader> page, OutputStream manifest) throws IOException {
        statements.makeWhole(page);
        Set<String> notEmailed = store.issued().among(page);
        boolean drawsLater =
                statements.reference().utility().settings().payments().drawOnDueDate();
        List<IssuedStatements.Row> rows = new ArrayList<>();
        List<Draws.Row> draws = new ArrayList<>();
        Map<String, LocalDate> awaited = new HashMap<>();
        Csv listed = new Csv();
        for (StoredAccount account : store.records().statements(page)) {
            Statement statement = account.readStatement();
            String id = statement.accountId();
            BillDates dates = statement.dates();
            Money due = statement.balance().amountDue();
            // The first batch of a statement that could not be e-mailed has already seen to its autopay.
            Delivery delivery = notEmailed.contains(id) ? new Delivery(null, false, false) : Delivery.of(statement);
            Optional<Draw> draw =
                    delivery.autopay() && !drawsLater ? drawFor(account.header(), statement) : Optional.empty();
            draw.ifPresent(now -> draws.add(new Draws.Row(id, now)));
            if (delivery.autopay() && drawsLater) {
                awaited.put(id, dates.dueDate());
            }
            if (notEmailed.contains(id)) {
                store.issued().putOnPaper(month, id, number);
            } else {
                rows.add(new IssuedStatements.Row(id, number, dates.cycle(), due, draw.isPresent(), delivery.email()));
            }
            listed.text(id)
                    .text(delivery.email() == null ? "mail" : "email")
                    .date(dates.billDate())
                    .money(due)
                    .text(StatementPaths.of(id))
                    .endRow();
            count(id, delivery);
        }
        store.issued().insert(month, rows);
        store.draws().await(month, awaited);
        manifest.write(listed.bytes());
        return draws;
    }

    /** A draw is never dated before its statement is mailed, since it would then stop being pending too soon. */
    private Optional<Draw> drawFor(AccountHeader stated, Statement statement) {
        LocalDate mailed = mailing.of(statement.dates().billDate());
        String id = Draws.idOf(month, stated.id(), number);
        return Optional.of(amounts.of(stated, id, statement.balance().amountDue(), mailed))
                .filter(Money::isPositive)
                .map(amount -> new Draw(
                        id,
                        month,
                        amount,
                        Collections.max(List.of(mailed, statement.dates().dueDate())),
                        true));
    }

    private void count(String id, Delivery delivery) {
        if (delivery.email() == null) {
            byMail++;
        } else {
            byEmail++;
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
