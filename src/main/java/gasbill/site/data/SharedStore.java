package gasbill.site.data;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.home.RunLock;
import gasbill.job.step.DatabaseFailures;
import gasbill.store.Pause;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.schema.H2File;
import java.time.Duration;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * Gives the site the database without ever blocking a run.
 *
 * <p>The embedded database belongs to whoever opens it first, and a run is slow unless that is the run. So the site
 * keeps it open only while nobody holds the run lock. While somebody does, it joins that process for each piece of work.
 */
public final class SharedStore implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SharedStore.class);
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(8);
    private static final int TRIES = 4;

    private final HomeFolder home;
    private final ReadWriteLock inUse = new ReentrantReadWriteLock(true);
    private volatile @Nullable Store kept;
    private volatile boolean closed;

    /** No run has used the home yet. */
    public static final class NothingBilled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public SharedStore(HomeFolder home) {
        this.home = home;
        BackgroundThreads.start("review-run-watch", this::watch);
    }

    /**
     * Does some short work, again if need be: the process that serves the database can end at any moment.
     *
     * @param work safe to repeat, and never waits for another thread's use of the store
     */
    public <T> T use(Function<Store, T> work) {
        for (int tries = 1; ; tries++) {
            try {
                return awaitRun() ? joining(work) : keeping(work);
            } catch (DataAccessException | DatabaseUnavailable e) {
                letGo();
                if (tries == TRIES) {
                    throw e;
                }
                LOG.info("Trying the database again: {}", DatabaseFailures.describe(e));
                Pause.of(POLL.multipliedBy(tries));
            }
        }
    }

    /** Whether another command holds the run lock, and so needs the embedded database. */
    boolean isWantedByRun() {
        return home.postgres() == null && RunLock.holder(home).isPresent();
    }

    /** Waits until any holder of the run lock has opened the file, so as not to take it first. False if there is none. */
    private boolean awaitRun() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (isWantedByRun()) {
            letGo();
            if (new H2File(home.dir()).isOpen()) {
                return true;
            }
            if (System.nanoTime() > deadline) {
                throw new Refusal("Another command has the database to itself for now. Try again in a moment.");
            }
            Pause.of(POLL);
        }
        return false;
    }

    private <T> T joining(Function<Store, T> work) {
        try (Store store = open()) {
            return work.apply(store);
        }
    }

    private <T> T keeping(Function<Store, T> work) {
        inUse.readLock().lock();
        try {
            return work.apply(kept());
        } finally {
            inUse.readLock().unlock();
        }
    }

    private synchronized Store kept() {
        Store store = kept;
        if (store == null) {
            store = open();
            kept = store;
        }
        return store;
    }

    private Store open() {
        if (closed) {
            throw new Refusal("The site is stopping.");
        }
        return home.openToRead().orElseThrow(NothingBilled::new);
    }

    private void watch() {
        while (!closed) {
            if (isWantedByRun()) {
                letGo();
            }
            Pause.of(POLL);
        }
    }

    /** Closes the store once the requests that are using it have ended, so that none of them fails. */
    private void letGo() {
        inUse.writeLock().lock();
        try {
            Store store = kept;
            kept = null;
            if (store != null) {
                store.close();
            }
        } finally {
            inUse.writeLock().unlock();
        }
    }

    @Override
    public void close() {
        closed = true;
        letGo();
    }
}
