package gasbill.job.step;

import gasbill.billing.ledger.Statement;
import gasbill.billing.value.Lists;
import gasbill.home.RecordedFile;
import gasbill.home.Release;
import gasbill.job.workfile.PartitionedInput;
import gasbill.output.statement.StatementPaths;
import gasbill.store.AccountHeader;
import gasbill.store.PagedCursor;
import gasbill.store.PrintedStatements;
import gasbill.store.Reprints;
import gasbill.store.StatementHeader;
import gasbill.store.StoredStatement;
import gasbill.store.format.Digest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Renders one partition's statements: those whose content or look has changed, or whose file is lost or found damaged. */
final class StatementFiles implements ItemReader<StatementFiles.Wanted> {
    /** Beside the months' folders, so that a file moves into place within one file system. */
    private static final String PARTIAL = ".partial";

    private static final int PAGE = 250;

    record Wanted(StoredStatement statement, PrintedStatements.@Nullable Row recorded, boolean issued) {
        StatementHeader header() {
            return statement.header();
        }
    }

    record Rendered(PrintedStatements.Row row, PrintedStatements.@Nullable Row replaced, boolean issued) {}

    private final MonthRun run;
    private final PagedCursor<AccountHeader> headers;
    private final LongConsumer passedOver;
    private final String look;
    private final Path partial;

    /** Whether the run before this one reported success, and so had forced its files to the disk. */
    private final boolean synced;

    private final Deque<Wanted> page = new ArrayDeque<>();

    /** @param passedOver told how many accounts needed nothing */
    StatementFiles(MonthRun run, PartitionedInput.Partition partition, LongConsumer passedOver) {
        this.passedOver = passedOver;
        this.run = run;
        this.headers = run.store().headers().of(run.month(), partition.ids());
        this.look = run.templates().look();
        this.synced = run.followsFinishedRun();
        this.partial = partialFolder(run).resolve(UUID.randomUUID().toString()).resolve("statement");
    }

    /** For a run that prints none, so that an earlier run's statement is either still right or gone. An issued one is never gone. */
    static void discardOutdated(MonthRun run) throws IOException {
        for (PartitionedInput.Partition partition : run.partitioned().partitions()) {
            StatementFiles files = new StatementFiles(run, partition, count -> {});
            for (Wanted outdated = files.read(); outdated != null; outdated = files.read()) {
                if (outdated.issued()) {
                    files.record(List.of(files.render(outdated)));
                } else {
                    Files.deleteIfExists(files.fileOf(outdated.header()));
                    run.store()
                            .printed()
                            .delete(run.month(), List.of(outdated.header().key()));
                }
            }
        }
    }

    static Path partialFolder(MonthRun run) {
        return run.out().resolveSibling(PARTIAL);
    }

    @Override
    public @Nullable Wanted read() {
        while (page.isEmpty() && headers.peek() != null) {
            List<AccountHeader> accounts = headers.next(PAGE);
            List<StatementHeader> next = StatementHeader.allOf(accounts);
            Map<StatementHeader.Key, PrintedStatements.Row> recorded =
                    run.store().printed().of(next);
            Set<StatementHeader.Key> issued =
                    Set.copyOf(Lists.map(run.store().issued().among(next), StatementHeader::key));
            List<StatementHeader> due = Lists.filter(
                    next, header -> isDue(header, recorded.get(header.key()), issued.contains(header.key())));
            run.store()
                    .records()
                    .statements(due)
                    .forEach(stored -> page.add(new Wanted(
                            stored,
                            recorded.get(stored.header().key()),
                            issued.contains(stored.header().key()))));
            passedOver.accept(Math.max(0, accounts.size() - due.size()));
        }
        return page.poll();
    }

    /** An issued statement is rendered again only if its file is lost. */
    private boolean isDue(StatementHeader header, PrintedStatements.@Nullable Row recorded, boolean issued) {
        return recorded == null
                || (!issued && !recorded.digest().equals(digest(header)))
                || !isIntact(fileOf(header), recorded);
    }

    /** A power cut can leave a file of the right size with other bytes in it, so only a synced one is taken on trust. */
    private boolean isIntact(Path file, PrintedStatements.Row recorded) {
        return synced
                ? file.toFile().length() == recorded.fileSize()
                : RecordedFile.changeTo(file, recorded.fileDigest(), recorded.fileSize())
                        .isEmpty();
    }

    Rendered render(Wanted wanted) throws IOException {
        StatementHeader header = wanted.header();
        byte[] pdf = pdfOf(wanted.statement().read());
        Path file = fileOf(header);
        try {
            place(pdf, file);
        } catch (NoSuchFileException firstInItsFolder) {
            Files.createDirectories(partial.getParent());
            Files.createDirectories(file.getParent());
            place(pdf, file);
        }
        return new Rendered(
                new PrintedStatements.Row(
                        header.key(), digest(header), new Digest().add(pdf).result(), pdf.length),
                wanted.recorded(),
                wanted.issued());
    }

    void record(List<? extends Rendered> rendered) {
        PrintedStatements statements = run.store().printed();
        statements.delete(
                run.month(),
                rendered.stream()
                        .filter(each -> each.replaced() != null)
                        .map(each -> each.row().key())
                        .toList());
        statements.insert(run.month(), rendered.stream().map(Rendered::row).toList());
        rendered.stream().filter(Rendered::issued).forEach(this::recordReprint);
        if (!rendered.isEmpty()) {
            run.statementSync().startEarly();
        }
    }

    private void recordReprint(Rendered issued) {
        PrintedStatements.Row was = issued.replaced();
        PrintedStatements.Row now = issued.row();
        if (was != null && !was.fileDigest().equals(now.fileDigest())) {
            run.store()
                    .reprints()
                    .add(
                            run.month(),
                            new Reprints.Row(
                                    StatementPaths.of(
                                            now.key().accountId(), now.key().sequence()),
                                    was.fileDigest().toString(),
                                    now.fileDigest().toString(),
                                    Release.user(),
                                    Release.now(),
                                    Release.version()));
        }
    }

    private byte[] pdfOf(Statement statement) {
        try {
            return run.templates().renderer().render(statement);
        } catch (RuntimeException e) {
            throw new JobFailure(
                    "The statement of account " + statement.accountId() + " could not be rendered: " + e.getMessage(),
                    e);
        }
    }

    private void place(byte[] pdf, Path file) throws IOException {
        Files.write(partial, pdf);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private Path fileOf(StatementHeader header) {
        return run.out().resolve(StatementPaths.of(header.accountId(), header.sequence()));
    }

    private UUID digest(StatementHeader header) {
        return PrintedStatements.digestOf(header, look);
    }
}
