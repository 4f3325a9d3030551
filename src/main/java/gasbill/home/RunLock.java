package gasbill.home;

import gasbill.store.AdvisoryLock;
import gasbill.store.Database;
import gasbill.store.Pause;
import gasbill.store.Store;
import gasbill.store.connection.DatabaseUrl;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Admits one writer at a time: a lock on a file in the home, and on PostgreSQL an advisory lock too. Both die with the process. */
public final class RunLock implements AutoCloseable {
    private static final String LOCK = "run.lock";

    /** Apart from the lock, because closing any handle on a locked file would release it. */
    private static final String HOLDER = "run.holder";

    /** A reader's probe holds the lock for an instant, which must not turn a run away. */
    private static final int TRIES = 5;

    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path dir;
    private final FileChannel channel;
    private @Nullable AdvisoryLock advisory;

    /** Another process holds the lock. */
    public static final class Busy extends Refusal {
        private static final long serialVersionUID = 1;

        private Busy(String note) {
            super("Another run is active: the lock is held by " + describe(note)
                    + ". Wait for it, or watch it with status.");
        }
    }

    private RunLock(Path dir, FileChannel channel) {
        this.dir = dir;
        this.channel = channel;
    }

    /** @throws Busy naming the holder, if there is one */
    public static RunLock take(HomeFolder home) {
        home.create();
        String me = Release.now() + " " + ProcessHandle.current().pid() + " " + Release.user();
        RunLock lock = lockFile(home.dir().toAbsolutePath());
        try {
            DatabaseUrl postgres = home.postgres();
            if (postgres != null) {
                lock.advisory = AdvisoryLock.take(postgres, me).orElseThrow(() -> {
                    try (Database database = Database.postgres(postgres, 1)) {
                        return new Busy(AdvisoryLock.holder(database).orElse(""));
                    }
                });
            }
            Files.writeString(lock.dir.resolve(HOLDER), me);
            return lock;
        } catch (IOException e) {
            lock.close();
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Who holds the lock and since when, in words. */
    public static Optional<String> holder(HomeFolder home, Store store) {
        return home.postgres() == null
                ? holder(home)
                : AdvisoryLock.holder(store.database()).map(RunLock::describe);
    }

    /** Who holds the home's lock file. */
    public static synchronized Optional<String> holder(HomeFolder home) {
        Path dir = home.dir().toAbsolutePath();
        if (!HELD_HERE.contains(dir)) {
            try (FileChannel probe = FileChannel.open(dir.resolve(LOCK), StandardOpenOption.READ)) {
                if (probe.tryLock(0, Long.MAX_VALUE, true) != null) {
                    return Optional.empty();
                }
            } catch (IOException neverLocked) {
                return Optional.empty();
            }
        }
        return Optional.of(describe(note(dir)));
    }

    /** @throws gasbill.store.connection.DatabaseUnavailable if the database dropped the lock */
    public void requireHeld() {
        if (advisory != null) {
            advisory.requireHeld();
        }
    }

    @Override
    public void close() {
        if (advisory != null) {
            advisory.close();
        }
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            HELD_HERE.remove(dir);
        }
    }

    private static synchronized RunLock lockFile(Path dir) {
        if (HELD_HERE.contains(dir)) {
            throw new Busy(note(dir));
        }
        try {
            FileChannel channel =
                    FileChannel.open(dir.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            for (int tries = 0; tries < TRIES; tries++) {
                if (channel.tryLock() != null) {
                    HELD_HERE.add(dir);
                    return new RunLock(dir, channel);
                }
                Pause.of(Duration.ofMillis(60));
            }
            channel.close();
            throw new Busy(note(dir));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String note(Path dir) {
        try {
            return Files.readString(dir.resolve(HOLDER));
        } catch (IOException notWrittenYet) {
            return "";
        }
    }

    private static String describe(String note) {
        String[] parts = note.split(" ", 3);
        return parts.length == 3
                ? parts[2] + " (process " + parts[1] + ") since " + parts[0]
                : "a process that is just starting";
    }
}
