package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.PoolTotals;
import gasbill.billing.crossaccount.SalesTotals;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.value.Lists;
import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.RecordedFile;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.IdIndex;
import gasbill.store.format.Digest;
import gasbill.store.format.PostedEntryFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.core.ExitStatus;
import org.springframework.batch.core.job.Job;
import org.springframework.batch.core.job.builder.JobBuilder;
import org.springframework.batch.core.job.builder.SimpleJobBuilder;
import org.springframework.batch.core.listener.StepExecutionListener;
import org.springframework.batch.core.partition.PartitionHandler;
import org.springframework.batch.core.step.Step;
import org.springframework.batch.core.step.StepExecution;
import org.springframework.batch.core.step.builder.StepBuilder;
import org.springframework.batch.infrastructure.item.support.ListItemReader;

/**
 * The job, step by step.
 *
 * @param partitions runs a step's partitions, on this process's threads or on workers
 */
public record MonthEndJob(
        InputStep input, StepFactory factory, BiFunction<PartitionedStep, MonthRun, PartitionHandler> partitions) {

    public static final String NAME = "month end";

    private static final String POOLS = "settle pools";
    private static final String SWITCHING = "switching charges";

    private static final String TRANSFERS = "age transfers";
    private static final int LINKED_IN_A_CHUNK = 50;
    private static final int ROWS_IN_A_BATCH = 1_000;

    public Job build() {
        SimpleJobBuilder job = throughLedger()
                .next(factory.task("last month's books", this::updateLastBooks))
                .next(factory.task("summarize", () -> MonthFiles.of(run()).writeSummary()));
        if (input.options().printBundles()) {
            job.next(shown(factory.task("bundle for print", () -> BundleFiles.write(run(), this::advance))));
        }
        return job.next(factory.task("sync to disk", this::syncToDisk)).build();
    }

    /** Ends once the figures are known, since its files are thrown away. */
    public Job buildDryRun() {
        return throughLedger().build();
    }

    private SimpleJobBuilder throughLedger() {
        SimpleJobBuilder job = new JobBuilder(NAME, factory.repository())
                .start(factory.withoutTransaction(InputStep.NAME, () -> input.load(factory.monitor(), factory.stop())))
                .next(index("load payments", IdIndex.Kind.PAYMENTS))
                .next(index("load adjustments", IdIndex.Kind.ADJUSTMENTS))
                .next(index("load meters", IdIndex.Kind.METERS))
                .next(partitioned(PartitionedStep.RATE))
                .next(rateLinked(
                        POOLS,
                        AccountLink.Kind.POOL,
                        () -> new PoolTotals(run().billedMonths(), run().month())::dataFor))
                .next(rateLinked(
                        SWITCHING,
                        AccountLink.Kind.SWITCH,
                        () -> new SalesTotals(run().billedMonths(), run().reference())::dataFor))
                .next(ageTransfers());
        if (input.options().statements()) {
            job.next(partitioned(PartitionedStep.STATEMENTS));
        } else if (input.hasStatements()) {
            job.next(factory.task("discard statements", () -> StatementFiles.discardOutdated(run())));
        }
        return job.next(shown(factory.task("export", this::export)))
                .next(factory.task("accrue decoupling", this::accrue))
                .next(factory.task("post ledger", () -> MonthFiles.of(run()).writeLedgerFiles()));
    }

    private MonthRun run() {
        return input.run();
    }

    /** Later months tell a repeated payment or a shared meter by these indexes. One whose digest is unchanged is left as it is. */
    private Step index(String name, IdIndex.Kind kind) {
        return factory.task(name, () -> {
            Path sorted = run().partitioned().entries(kind);
            IdIndex index = run().store().index(kind);
            UUID digest = Digest.of(RecordedFile.sha256Of(sorted));
            if (!index.has(run().month(), digest)) {
                try (EntryReader entries = new EntryReader(sorted)) {
                    index.replace(
                            run().month(),
                            digest,
                            entries.stream()
                                    .map(entry -> Map.entry(entry.key(), entry.value()))
                                    .iterator());
                }
                if (kind != IdIndex.Kind.METERS) {
                    recordTakenBack(kind);
                }
            }
        });
    }

    /** In the transaction that replaces the index, so that each entry is recorded once, however often the run is killed. */
    private void recordTakenBack(IdIndex.Kind kind) {
        try (EntryReader gone = new EntryReader(run().partitioned().takenBack(kind))) {
            while (gone.peek() != null) {
                run().store()
                        .takenBack()
                        .add(
                                run().id(),
                                PostedEntryFormat.read(
                                        ByteString.copyFrom(Lists.map(gone.next(ROWS_IN_A_BATCH), WorkEntry::value))));
            }
        }
    }

    private Step partitioned(PartitionedStep step) {
        return shown(factory.late(
                step.title(),
                execution -> new StepBuilder(step.title(), factory.repository())
                        .partitioner(step.title(), gridSize -> PartitionedStep.partitions(run()))
                        .partitionHandler(partitions.apply(step, run()))
                        .listener(new StepExecutionListener() {
                            @Override
                            public @Nullable ExitStatus afterStep(StepExecution ended) {
                                run().store().database().analyze(step.table());
                                return null;
                            }
                        })
                        .build()));
    }

    /** Rates again the few accounts that depend on others, now that those are rated. */
    private Step rateLinked(String name, AccountLink.Kind kind, Supplier<Function<Bill, CrossAccountData>> gathered) {
        return factory.late(name, execution -> {
            MonthRun run = run();
            List<String> ids = Lists.map(run.billedMonths().links(run.month(), kind), AccountLink::accountId);
            Map<String, ByteString> rows = run.partitioned().inputsOf(ids);
            Function<Bill, CrossAccountData> others = gathered.get();
            RatingProcessor rating = new RatingProcessor(run);
            return factory.chunks(
                    name,
                    LINKED_IN_A_CHUNK,
                    new ListItemReader<>(ids),
                    id -> rating.rateLinked(RatingItem.fetch(run, id, requireNonNull(rows.get(id))), others),
                    chunk -> rating.store(chunk.getItems()));
        });
    }

    /** Posts again the few accounts that were given a debt, now that its age in the other account is known. */
    private Step ageTransfers() {
        return factory.late(TRANSFERS, execution -> {
            MonthRun run = run();
            RatingProcessor rating = new RatingProcessor(run);
            List<String> ids = Lists.filter(
                    Lists.map(run.billedMonths().links(run.month(), AccountLink.Kind.TRANSFER), AccountLink::accountId),
                    rating::hasDebtsToAge);
            Map<String, ByteString> rows = run.partitioned().inputsOf(ids);
            return factory.chunks(
                    TRANSFERS,
                    LINKED_IN_A_CHUNK,
                    new ListItemReader<>(ids),
                    id -> rating.ageDebts(RatingItem.fetch(run, id, requireNonNull(rows.get(id)))),
                    chunk -> rating.store(chunk.getItems()));
        });
    }

    private void export() throws IOException {
        Folders.delete(StatementFiles.partialFolder(run()));
        MonthFiles.of(run()).export(input.input().accounts(), this::advance);
    }

    private void advance(long bills) {
        factory.stop().throwIfRequested();
        factory.monitor().advanced(bills);
    }

    private void accrue() {
        MonthRun run = run();
        run.store().accruals().replace(run.month(), run.billedMonths().accrue(run.reference()));
        if (run.lastBooksOpen() && run.hasLastMonthBeside()) {
            MonthFiles.updateLastGasCost(run);
        }
        run.store().gasCosts().replace(run.month(), run.billedMonths().accrueGasCost(run.reference()));
    }

    private void updateLastBooks() throws IOException {
        if (run().lastBooksOpen()) {
            MonthFiles.updateLastBooks(run(), factory.stop()::throwIfRequested);
        }
    }

    /** The other files were forced to the disk one by one. */
    private void syncToDisk() {
        run().statementSync().finish();
        new DiskSync(BundleFiles.folder(run())).finish();
        DiskSync.names(run().out());
    }

    /** Shows the progress of a step that goes through every account. */
    private Step shown(Step step) {
        return new NamedStep(step.getName(), execution -> {
            factory.monitor().began(step.getName(), input.input().ids());
            try {
                step.execute(execution);
            } finally {
                factory.monitor().ended();
            }
        });
    }
}
