package gasbill.service.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.home.ProgressMonitor;
import gasbill.home.RunLock;
import gasbill.output.file.WholeFile;
import gasbill.service.status.MonthStatus;
import gasbill.store.Months;
import gasbill.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/**
 * A killed run cannot correct its run.json or the metrics, so the next command does. A run leaves a marker in the home
 * until it has reported, and a marker without a holder of the run lock means that it was killed.
 */
public final class RunMarker {
    private static final String MARKER = "run.unreported";

    private final HomeFolder home;
    private final String mark = UUID.randomUUID().toString();

    /** For a run that is about to start. */
    RunMarker(HomeFolder home) {
        this.home = home;
    }

    /** Takes no lock, so that it never turns a scheduled run away. No failure here may stop the command that came by. */
    public static void reportKilledRun(Supplier<HomeFolder> named) {
        try {
            HomeFolder home = named.get();
            Optional<String> marker = marker(home);
            // A run that ends well removes its marker before it lets go of the lock, so the marker is read again.
            if (marker.isEmpty()
                    || RunLock.holder(home).isPresent()
                    || !marker(home).equals(marker)) {
                return;
            }
            new Metrics(home, new ProgressMonitor() {}).writeKilled();
            try (Store store = home.openIfCurrent().orElse(null)) {
                if (store != null) {
                    report(
                            home,
                            store,
                            () -> RunLock.holder(home, store).isEmpty()
                                    && marker(home).equals(marker));
                }
            }
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(RunMarker.class).debug("A killed run was not reported", e);
        }
    }

    /** The run has just taken the lock. It reports any run that was killed before it, and leaves its own marker. */
    void takeOver(Store store) {
        if (marker(home).filter(found -> !found.equals(mark)).isPresent()) {
            store.runs().markKilled();
            report(home, store, () -> true);
        }
        WholeFile.write(home.dir().resolve(MARKER), mark.getBytes(UTF_8));
    }

    /** The run has reported how it ended. */
    void remove() {
        if (marker(home).equals(Optional.of(mark))) {
            Folders.delete(home.dir().resolve(MARKER));
        }
    }

    private static void report(HomeFolder home, Store store, BooleanSupplier stillUnreported) {
        Optional<MonthStatus> latest = store.months()
                .latest()
                .filter(month -> month.state() != Months.State.CLOSED)
                .map(month -> MonthStatus.of(home, store, month.month()));
        Metrics metrics = new Metrics(home, new ProgressMonitor() {});
        latest.ifPresent(metrics::note);
        if (stillUnreported.getAsBoolean()) {
            latest.ifPresent(status -> status.writeTo(home));
            metrics.writeKilled();
            Folders.delete(home.dir().resolve(MARKER));
        }
    }

    private static Optional<String> marker(HomeFolder home) {
        try {
            return Optional.of(Files.readString(home.dir().resolve(MARKER)));
        } catch (IOException none) {
            return Optional.empty();
        }
    }
}
