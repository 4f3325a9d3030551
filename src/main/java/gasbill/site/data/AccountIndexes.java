package gasbill.site.data;

import gasbill.home.HomeFolder;
import gasbill.store.Months;
import gasbill.store.Pause;
import gasbill.store.Store;
import java.time.Duration;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the latest month's index ready, and those of the last few months that somebody looked at. */
public final class AccountIndexes implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AccountIndexes.class);
    private static final Duration POLL_INTERVAL = Duration.ofSeconds(2);
    private static final int MONTHS_KEPT = 3;

    /** Of months this large, only the latest and one other are kept. */
    private static final int LARGE_MONTH_ACCOUNTS = 1_000_000;

    /** A batch is small, so that a run never waits long for the site to give up the database. */
    private static final int ROWS_AT_A_TIME = 2_000;

    private record Cached(MonthSnapshot snapshot, CompletableFuture<AccountIndex> index) {
        boolean isLarge() {
            return index.isDone()
                    && !index.isCompletedExceptionally()
                    && index.join().size() > LARGE_MONTH_ACCOUNTS;
        }
    }

    private final HomeFolder home;
    private final SharedStore shared;

    /** The least recently used month comes first. */
    private final Map<YearMonth, Cached> months = new LinkedHashMap<>();

    private volatile boolean closed;

    public AccountIndexes(HomeFolder home, SharedStore shared) {
        this.home = home;
        this.shared = shared;
        BackgroundThreads.start("review-index-watch", this::watch);
    }

    /** Waits until the index is built, so the caller must not be using the store. */
    public AccountIndex of(MonthSnapshot snapshot) {
        try {
            return start(snapshot).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Starts to build the index, unless a run needs the processors. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void warm(MonthSnapshot snapshot) {
        if (!snapshot.running()) {
            start(snapshot);
        }
    }

    /** While a run is under way the earlier index stays in use, since few names change. */
    private synchronized CompletableFuture<AccountIndex> start(MonthSnapshot snapshot) {
        Cached kept = months.remove(snapshot.month());
        if (kept == null
                || kept.index().isCompletedExceptionally()
                || !(snapshot.running() || kept.snapshot().equals(snapshot))) {
            kept = new Cached(
                    snapshot,
                    CompletableFuture.supplyAsync(
                            () -> read(snapshot.month()), work -> BackgroundThreads.start("review-index", work)));
        }
        months.put(snapshot.month(), kept);
        int most = months.values().stream().anyMatch(Cached::isLarge) ? MONTHS_KEPT - 1 : MONTHS_KEPT;
        while (months.size() > most) {
            months.remove(months.keySet().iterator().next());
        }
        return kept.index();
    }

    private AccountIndex read(YearMonth month) {
        AccountIndex index = new AccountIndex();
        String last = "";
        while (true) {
            String after = last;
            List<Searchable> rows = shared.use(store -> Searchable.after(store, month, after, ROWS_AT_A_TIME));
            rows.forEach(each -> index.add(each.row(), each.others()));
            if (rows.size() < ROWS_AT_A_TIME) {
                return index;
            }
            last = rows.get(rows.size() - 1).row().id();
        }
    }

    private void watch() {
        while (!closed) {
            try {
                if (!shared.isWantedByRun()) {
                    shared.use(this::latest).ifPresent(this::warm);
                }
            } catch (RuntimeException e) {
                LOG.debug("No month to index yet. Pages say why.", e);
            }
            Pause.of(POLL_INTERVAL);
        }
    }

    private Optional<MonthSnapshot> latest(Store store) {
        return store.months().latest().map(Months.Row::month).map(month -> MonthSnapshot.of(home, store, month));
    }

    @Override
    public void close() {
        closed = true;
    }
}
