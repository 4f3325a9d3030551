package gasbill.service.issue;

import gasbill.billing.issue.Delivery;
import gasbill.billing.issue.TimeToPay;
import gasbill.billing.ledger.Draw;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.BillDates;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.home.DiskSync;
import gasbill.home.FirstFew;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.ProgressMonitor;
import gasbill.home.Release;
import gasbill.job.step.BundleFiles;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.service.outbox.BatchRecord;
import gasbill.service.outbox.DrawList;
import gasbill.service.outbox.OutboxFolder;
import gasbill.service.reprint.MovedDueDates;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.AccountHeader;
import gasbill.store.Draws;
import gasbill.store.IssueBatches;
import gasbill.store.IssuedStatements;
import gasbill.store.PagedCursor;
import gasbill.store.StatementHeader;
import gasbill.store.StatementsToIssue;
import gasbill.store.Store;
import gasbill.store.StoredStatement;
import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Writes one batch's files and records its statements, inside the caller's transaction. */
final class BatchWriter implements Closeable {

    private final HomeFolder home;
    private final Store store;
    private final StoredStatements statements;
    private final YearMonth month;
    private final int number;
    private final MailingDate mailing;
    private final DrawAmounts amounts;
    private final OutboxFolder folder;
    private final WholeFile manifest;
    private final WholeFile autopay;
    private final DrawList draws;
    private final BatchRecord kept;
    private final FirstFew<String> withoutEmail = new FirstFew<>(5);
    private long byMail;
    private long byEmail;
    private long redated;

    /** @param redated how many statements were given a later due date */
    record Written(IssueBatches.Row batch, long redated) {}

    /** What one page of statements adds to the batch. */
    private record Page(
            Csv manifest,
            List<StatementHeader> asPrinted,
            List<IssuedStatements.Row> rows,
            List<Draws.Row> draws,
            Map<StatementHeader.Key, LocalDate> awaited) {
        Page() {
            this(new Csv(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        }
    }

    BatchWriter(Store store, StoredStatements statements, OutboxFolder folder, int number, MailingDate mailing)
            throws IOException {
        this.home = folder.home();
        this.store = store;
        this.statements = statements;
        this.month = statements.reference().month();
        this.mailing = mailing;
        this.amounts = new DrawAmounts(store);
        this.number = number;
        this.folder = folder;
        this.manifest = new WholeFile(folder.hidden().resolve("manifest.csv"));
        this.autopay = new WholeFile(folder.hidden().resolve("autopay.csv"));
        this.draws = new DrawList(store, folder);
        this.kept = new BatchRecord(folder, month, number);
    }

    /**
     * @param ready how many statements the selection has
     * @param needingPaper statements of earlier batches that could not be e-mailed
     */
    Written write(StatementsToIssue.Selection wanted, long ready, List<StatementHeader> needingPaper, String by)
            throws IOException {
        ProgressMonitor monitor = home.monitor();
        manifest.out()
                .write(Csv.withHeader("account_id,delivery,bill_date,amount_due,file,due_date")
                        .bytes());
        autopay.out().write(Csv.withHeader("account_id,amount,date").bytes());
        monitor.began("list statements", ready + needingPaper.size());
        try {
            putOnPaper(needingPaper);
            PagedCursor<AccountHeader> accounts = store.toIssue().of(wanted);
            while (accounts.peek() != null) {
                issue(accounts.next(IssuedStatements.PAGE));
            }
            manifest.commit();
            autopay.commit();
            draws.commit();
            kept.commit();
            monitor.ended();
            bundle(monitor);
        } finally {
            monitor.ended();
        }
        statements.sync();
        DiskSync.names(folder.hidden().resolve("print"));
        if (withoutEmail.count() > 0) {
            monitor.warn("A paperless account with no email in accounts.csv gets its statement by mail. This batch has "
                    + Numbers.count(withoutEmail.count(), "account") + ", such as "
                    + String.join(", ", withoutEmail.first())
                    + ".");
        }
        return new Written(
                new IssueBatches.Row(month, number, by, Release.now(), byMail, byEmail, draws.total()), redated);
    }

    /** Lists no draw, since the batch that issued the statement for e-mail has done that. */
    private void putOnPaper(List<StatementHeader> notEmailed) throws IOException {
        for (StatementHeader header : notEmailed) {
            Page page = new Page();
            AccountHeader account =
                    store.headers().find(month, header.accountId()).orElseThrow();
            Statement before = store.records().statement(header).readAsMailed();
            Statement mailed = list(account, header, before, new Delivery(null, false, false), page);
            store.issued().putOnPaper(month, header.key(), number);
            if (!mailed.dueDate().equals(before.dueDate())) {
                store.issued().moveDueDate(month, header.key(), mailed.dueDate());
            }
            kept.add(rowOf(header, mailed, false, null), mailed, BatchRecord.Role.PUT_ON_PAPER);
            finish(page, 1);
        }
    }

    private void issue(List<AccountHeader> accounts) throws IOException {
        boolean drawsLater =
                statements.reference().utility().settings().payments().drawOnDueDate();
        List<StoredStatement> stored = store.records()
                .statements(Lists.map(
                        accounts,
                        account -> account.statements().get(account.statements().size() - 1)));
        Page page = new Page();
        for (int n = 0; n < accounts.size(); n++) {
            AccountHeader account = accounts.get(n);
            StatementHeader header = stored.get(n).header();
            Statement drawnUp = stored.get(n).read();
            Delivery delivery = Delivery.of(drawnUp);
            Statement mailed = list(account, header, drawnUp, delivery, page);
            Optional<Draw> draw = delivery.autopay() && !drawsLater ? drawFor(account, mailed) : Optional.empty();
            draw.ifPresent(now -> page.draws().add(new Draws.Row(account.id(), now)));
            boolean awaitsDraw = delivery.autopay() && drawsLater;
            if (awaitsDraw) {
                page.awaited().put(header.key(), mailed.dueDate());
            }
            IssuedStatements.Row row = rowOf(header, mailed, draw.isPresent(), delivery.email());
            page.rows().add(row);
            kept.add(row, mailed, awaitsDraw ? BatchRecord.Role.AWAITS_DRAW : BatchRecord.Role.ISSUED);
        }
        finish(page, accounts.size());
    }

    /** @return the statement with the due date that it is mailed with */
    private Statement list(
            AccountHeader account, StatementHeader header, Statement statement, Delivery delivery, Page page) {
        LocalDate billDate = statement.dates().billDate();
        Statement mailed =
                statement.dueOn(TimeToPay.dueDateOf(statement, mailing.of(billDate), statements.reference()));
        boolean moved = !mailed.dueDate().equals(statement.dueDate());
        String file = StatementPaths.of(header.accountId(), header.sequence());
        if (!moved && header.mailedDue() == null) {
            page.asPrinted().add(header);
        } else if (!new MovedDueDates(home, store, month).rewrite(account, header.sequence(), mailed.dueDate())) {
            // The month's own file must stay as it is, so the batch has the one that was mailed.
            WholeFile.write(
                    folder.hidden().resolve(file),
                    statements.templates().renderer().render(mailed));
            file = FilenameUtils.separatorsToUnix(
                    home.out(month).relativize(folder.path().resolve(file)).toString());
        }
        page.manifest()
                .text(header.accountId())
                .text(delivery.email() == null ? "mail" : "email")
                .date(billDate)
                .money(mailed.balance().amountDue())
                .text(file)
                .date(mailed.dueDate())
                .endRow();
        redated += moved ? 1 : 0;
        count(header.accountId(), delivery);
        return mailed;
    }

    private IssuedStatements.Row rowOf(
            StatementHeader header, Statement mailed, boolean drawn, @Nullable String email) {
        BillDates usual = mailed.bill().dates();
        return new IssuedStatements.Row(
                header.key(),
                number,
                usual.cycle(),
                usual.billDate(),
                mailed.dueDate().equals(usual.dueDate()) ? null : mailed.dueDate(),
                mailed.balance().amountDue(),
                drawn,
                email,
                null);
    }

    private void finish(Page page, int count) throws IOException {
        statements.reprintDamaged(page.asPrinted());
        store.issued().insert(month, page.rows());
        store.draws().await(month, page.awaited());
        manifest.out().write(page.manifest().bytes());
        Csv csv = new Csv();
        page.draws()
                .forEach(row -> csv.text(row.accountId())
                        .money(row.draw().amount())
                        .date(row.draw().date())
                        .endRow());
        autopay.out().write(csv.bytes());
        draws.add(page.draws());
        home.monitor().advanced(count);
    }

    private Optional<Draw> drawFor(AccountHeader stated, Statement statement) {
        LocalDate mailed = mailing.of(statement.dates().billDate());
        String id = Draws.idOf(month, stated.id(), number);
        int sequence = statement.bill().sequence();
        return Optional.of(amounts.of(stated, sequence, id, statement.balance().amountDue(), mailed))
                .filter(Money::isPositive)
                .map(amount -> new Draw(id, month, sequence, amount, statement.dueDate(), true));
    }

    private void count(String id, Delivery delivery) {
        if (delivery.email() == null) {
            byMail++;
        } else {
            byEmail++;
        }
        if (delivery.lacksEmail()) {
            withoutEmail.add(id);
        }
    }

    private void bundle(ProgressMonitor monitor) {
        if (byMail > 0) {
            monitor.began("bundle for print", byMail);
        }
        BundleFiles.write(
                folder.hidden().resolve("print"),
                statements.templates().renderer(),
                store.records(),
                pages -> store.issued().onPaper(month, number, pages),
                monitor::advanced);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(manifest, autopay, draws, kept);
    }
}
