package gasbill.service.run;

import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.job.step.DatabaseFailures;
import gasbill.job.step.MonthEndJob;
import gasbill.job.step.StopRequest;
import gasbill.service.outbox.LostStatements;
import gasbill.service.outbox.Recovery;
import gasbill.service.status.MonthStatus;
import gasbill.store.MonthMarks;
import gasbill.store.Pause;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import gasbill.store.connection.PostgresPool;
import gasbill.store.schema.H2File;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Bills months in order. Whatever went wrong before, the same call picks up from what was committed. */
public record MonthEnd(HomeFolder home, ProgressMonitor monitor, StopRequest stop, Consumer<MonthStatus> finished) {
    /** Together these waits are long enough for a database server to restart. */
    private static final List<Integer> BACK_OFF_SECONDS = List.of(1, 2, 4, 8, 15);

    /**
     * @param daily whether the month is the calendar's, so that the month before may have to be finished first
     * @param options given the store, since a rerun's are the month's last
     */
    public record Request(
            YearMonth first, @Nullable YearMonth through, boolean daily, Function<Store, RunOptions> options) {

        public Request(YearMonth first, @Nullable YearMonth through, Function<Store, RunOptions> options) {
            this(first, through, false, options);
        }

        YearMonth last() {
            return through == null ? first : through;
        }

        List<YearMonth> months() {
            return Stream.iterate(first, month -> !month.isAfter(last()), month -> month.plusMonths(1))
                    .toList();
        }
    }

    public void run(Request request) {
        Metrics metrics = new Metrics(home, monitor);
        RunMarker marker = new RunMarker(home);
        try {
            runWithRetries(request, metrics, marker);
        } catch (RunLock.Busy theActiveRunWillReport) {
            throw theActiveRunWillReport;
        } catch (RuntimeException | Error e) {
            metrics.writeEndedBy(e);
            marker.remove();
            throw e;
        }
    }

    /** For a run that was refused before it got here. It creates no home, and leaves an active run's metrics alone. */
    public void report(Refusal refusal) {
        if (Files.isDirectory(home.dir()) && RunLock.holder(home).isEmpty()) {
            new Metrics(home, monitor).writeEndedBy(refusal);
        }
    }

    private void runWithRetries(Request request, Metrics metrics, RunMarker marker) {
        Deque<YearMonth> left = new ArrayDeque<>(request.months());
        for (int attempt = 0; ; attempt++) {
            try {
                runLocked(request, left, metrics, marker);
                return;
            } catch (RuntimeException e) {
                // A server that timed out is not tried again, since it has had all of --db-timeout.
                if (attempt == BACK_OFF_SECONDS.size() || !DatabaseFailures.mayPass(e) || PostgresPool.isSilence(e)) {
                    throw e;
                }
                backOff(e, BACK_OFF_SECONDS.get(attempt));
            }
        }
    }

    private void runLocked(Request request, Deque<YearMonth> left, Metrics metrics, RunMarker marker) {
        try (RunLock lock = RunLock.take(home)) {
            boolean sparse;
            try (Store store = home.openToWrite(MonthLauncher.MOST_CONNECTIONS)) {
                var launcher = new MonthLauncher(
                        home,
                        store,
                        monitor,
                        stop,
                        request.last(),
                        lock::requireHeld,
                        MonthEndJob::build,
                        metrics::note);
                marker.takeOver(store);
                Recovery.run(home, store);
                runMonths(request, left, store, launcher);
                sparse = store.database().isSparse();
                metrics.writeDone();
                marker.remove();
            }
            if (sparse) {
                compactDatabase();
            }
        }
    }

    /** The run's work is done and on the disk, so a failure here is only a warning. */
    private void compactDatabase() {
        H2File file = new H2File(home.dir());
        monitor.began("compact the database", 0);
        try {
            file.compact();
            DiskSync.names(home.dir());
        } catch (SQLException | IOException e) {
            monitor.warn("The database could not be compacted, and the next run will try again. "
                    + DatabaseFailures.describe(e));
        } finally {
            monitor.ended();
        }
    }

    private void runMonths(Request request, Deque<YearMonth> left, Store store, MonthLauncher launcher) {
        RunOptions options = request.options().apply(store);
        if (request.daily() && !finishMonthBefore(request.first(), options, store, launcher)) {
            return;
        }
        for (; !left.isEmpty(); left.remove()) {
            YearMonth month = left.element();
            MonthOrder order = MonthOrder.of(store);
            if (request.through() != null && order.isClosed(month)) {
                monitor.warn(month + " is closed, and is passed over.");
            } else {
                order.requireRunnable(month);
                order.draftBefore(month).ifPresent(draft -> bringUpToDate(draft, options, store, launcher));
                finished.accept(runMonth(month, options, store, launcher));
            }
        }
    }

    /** The statements that a restore had lost can be matched only once they are made, and the month's files must then show them as issued. */
    private MonthStatus runMonth(YearMonth month, RunOptions options, Store store, MonthLauncher launcher) {
        MonthStatus status;
        do {
            status = launcher.run(month, options, BilledMonths.of(store, month), MonthOrder.of(store));
        } while (new LostStatements(home, store, month).settle());
        return status;
    }

    /** Runs an out-of-date draft again, so that the next month does not close it with a statement still recalled. */
    private void bringUpToDate(YearMonth draft, RunOptions next, Store store, MonthLauncher launcher) {
        if (store.marks().has(draft, MonthMarks.Mark.NEEDS_RUN)) {
            monitor.began(draft + " has statements that are out of date, as after a recall, and so is run first.", 0);
            RunOptions last = store.runs().lastOptions(draft);
            boolean inInput = Files.isDirectory(next.input().resolve(draft.toString()));
            runMonth(draft, inInput ? next.withBillDate(last.billDate()) : last, store, launcher);
        }
    }

    /** @return false if the month before still has accounts whose day has not come */
    private boolean finishMonthBefore(YearMonth month, RunOptions options, Store store, MonthLauncher launcher) {
        YearMonth before = month.minusMonths(1);
        MonthOrder order = MonthOrder.of(store);
        if (!order.isStillToBill(before)) {
            return true;
        }
        RunOptions its = options.withBillDate(store.runs().lastOptions(before).billDate());
        MonthStatus status = runMonth(before, its, store, launcher);
        finished.accept(status);
        status.nextBillDate()
                .ifPresent(day -> monitor.warn(
                        "%s has not begun, because %s has accounts that wait until %s.".formatted(month, before, day)));
        return status.waiting() == 0;
    }

    /** Runs the same job in a scratch home that is then thrown away. It only reads the real one, and takes no lock. */
    public void dryRun(Request request) {
        HomeFolder scratch = new HomeFolder(Folders.temporary(), null);
        try (Store real = home.openUnchanged(Folders.create(scratch.dir().resolve("upgraded")))
                        .orElse(null);
                Store store = scratch.openToWrite(MonthLauncher.MOST_CONNECTIONS)) {
            var launcher = new MonthLauncher(
                    scratch, store, monitor, stop, request.last(), () -> {}, MonthEndJob::buildDryRun, status -> {});
            MonthOrder order = real == null ? MonthOrder.NONE : MonthOrder.of(real);
            List<YearMonth> months = request.months().stream()
                    .filter(month -> request.through() == null || !order.isClosed(month))
                    .toList();
            if (months.isEmpty()) {
                return;
            }
            YearMonth first = months.get(0);
            if (request.daily() && order.isStillToBill(first.minusMonths(1))) {
                throw new Refusal(
                        "%s still has bills to come, which a real run would make first. Try that month: --month %1$s"
                                .formatted(first.minusMonths(1)));
            }
            order.requireRunnable(first);
            RunOptions options =
                    request.options().apply(real == null ? store : real).ratingOnly();
            for (YearMonth month : months) {
                BilledMonths billedMonths =
                        real == null ? BilledMonths.of(store, first) : BilledMonths.forDryRun(real, store, first);
                finished.accept(launcher.run(month, options, billedMonths, MonthOrder.NONE));
            }
        } finally {
            Folders.delete(scratch.dir());
        }
    }

    private void backOff(RuntimeException fault, int seconds) {
        LoggerFactory.getLogger(MonthEnd.class).warn("Trying again in {} s", seconds, fault);
        monitor.warn(DatabaseFailures.describe(fault) + " Trying again in " + seconds + " s.");
        for (int tenths = 0; tenths < seconds * 10; tenths++) {
            stop.throwIfRequested();
            Pause.of(Duration.ofMillis(100));
        }
    }
}
