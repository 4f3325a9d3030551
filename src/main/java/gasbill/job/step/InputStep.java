package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import gasbill.billing.deferral.Accrual;
import gasbill.home.BilledMonths;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.job.load.Baselines;
import gasbill.job.load.InputLoader;
import gasbill.job.load.LoadedInput;
import gasbill.job.workfile.EntryReader;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The job's first step. It reads and checks the month's input, and only then opens the month, so a refused run has
 * changed nothing. The later steps get the run from it.
 */
public final class InputStep implements AutoCloseable {

    public static final String NAME = "load input";

    private final long runId;
    private final HomeFolder home;
    private final BilledMonths billedMonths;
    private final YearMonth month;
    private final RunOptions options;
    private final Consumer<String> warnings;
    private final Consumer<LoadedInput> openMonth;
    private @Nullable LoadedInput input;
    private @Nullable MonthRun run;

    /** @param openMonth records the month and the run, or refuses them */
    public InputStep(
            long runId,
            HomeFolder home,
            BilledMonths billedMonths,
            YearMonth month,
            RunOptions options,
            Consumer<String> warnings,
            Consumer<LoadedInput> openMonth) {
        this.runId = runId;
        this.home = home;
        this.billedMonths = billedMonths;
        this.month = month;
        this.options = options;
        this.warnings = warnings;
        this.openMonth = openMonth;
    }

    /** @return how many ids the input has */
    long load(ProgressMonitor monitor, StopRequest stop) {
        monitor.began("check " + month, 0);
        InputLoader loader = new InputLoader(month, options, home.work(), billedMonths, stop::throwIfRequested);
        InputReport report = new InputReport();
        LoadedInput loaded;
        try {
            loaded = loader.read(report);
        } catch (UncheckedIOException e) {
            if (!(e.getCause() instanceof EntryReader.Damaged)) {
                throw e;
            }
            // Work files are never synced, so a power cut may have damaged any of them.
            Folders.delete(home.work());
            report = new InputReport();
            loaded = loader.read(report);
        }
        input = loaded;
        YearMonth before = month.minusMonths(1);
        List<String> withBalance = billedMonths.store(before).accruals().of(before).stream()
                .filter(entry -> !entry.closing().isZero())
                .map(Accrual::group)
                .toList();
        if (!report.refused()) {
            Baselines.require(withBalance, loaded.reference(), report);
        }
        report.warnings().forEach(warning -> warnings.accept(warning.toString()));
        Refusal.ifRefused(report, month + " was not run, and nothing was changed. Fix these and run the same command:");

        requireRemovalsMeant(loaded);
        RunTemplates templates = new RunTemplates(loaded.reference(), loaded.referenceFiles(), options.reports());
        templates.requireFit();
        openMonth.accept(loaded);
        if (!loaded.takenBack().inWords().isEmpty()) {
            warnings.accept("The run takes back what has left the input. "
                    + String.join(" ", loaded.takenBack().inWords()));
        }
        loaded.lostAccounts().ifPresent(warnings);
        run = new MonthRun(
                runId,
                home,
                billedMonths,
                loaded.reference(),
                loaded.referenceFiles(),
                options,
                loaded.partitioned(),
                templates);
        BundleFiles.discard(run);
        return loaded.ids();
    }

    private void requireRemovalsMeant(LoadedInput loaded) {
        List<String> removals = new ArrayList<>(loaded.lostAccounts().stream().toList());
        if (loaded.takenBack().looksAccidental()) {
            removals.addAll(loaded.takenBack().inWords());
        }
        if (!removals.isEmpty() && !options.allowRemovals()) {
            throw new Refusal(
                    month
                            + " was not run, and nothing was changed, because rows have left the input. If a file was overwritten or cut short, put its rows back. If they are meant to go, run again with --allow-removals.",
                    removals);
        }
    }

    RunOptions options() {
        return options;
    }

    /** After a restore, an issued statement may have no file on record. */
    boolean hasStatements() {
        Store store = billedMonths.store(month);
        return store.printed().anyIn(month) || !store.batches().of(month).isEmpty();
    }

    public LoadedInput input() {
        return requireNonNull(input);
    }

    MonthRun run() {
        return requireNonNull(run);
    }

    /** Removes the run's work files. */
    @Override
    public void close() {
        if (input != null) {
            Folders.delete(input.partitioned().dir());
        }
    }
}
