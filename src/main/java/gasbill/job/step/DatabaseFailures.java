package gasbill.job.step;

import gasbill.home.Refusal;
import gasbill.store.connection.DatabaseUnavailable;
import gasbill.store.connection.DatabaseUnfit;
import gasbill.store.connection.PostgresPool;
import gasbill.store.schema.H2File;
import java.io.EOFException;
import java.io.IOException;
import java.net.SocketException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.batch.core.job.JobExecutionException;
import org.springframework.transaction.TransactionSystemException;

/** Tells a passing database fault from a lasting one, and puts a failure into a sentence. */
public final class DatabaseFailures {
    /** Lost connection, serialization or deadlock, too many connections, server shutting down or starting, H2's server gone. */
    private static final List<String> PASSING_STATES = List.of("08", "40", "53300", "57P0", "90067", "90020", "90121");

    private DatabaseFailures() {}

    public static boolean mayPass(Throwable failure) {
        return !isFullDisk(failure)
                && causes(failure).stream()
                        .anyMatch(cause -> cause instanceof SQLTransientConnectionException
                                || (cause instanceof SQLException sql
                                        && sql.getSQLState() != null
                                        && PASSING_STATES.stream().anyMatch(sql.getSQLState()::startsWith)));
    }

    public static boolean isDamagedFile(Throwable failure) {
        return !isFullDisk(failure) && causes(failure).stream().anyMatch(H2File::isDamage);
    }

    public static boolean isFullDisk(Throwable failure) {
        return fullDisk(failure).isPresent();
    }

    /** Of a job's failures, the one that best says what happened. The others are kept for the log. */
    public static RuntimeException of(List<Throwable> failures) {
        Throwable telling = failures.stream()
                .filter(DatabaseFailures::isFullDisk)
                .findFirst()
                .or(() -> failures.stream().filter(PostgresPool::isSilence).findFirst())
                .or(() -> failures.stream().filter(DatabaseFailures::mayPass).findFirst())
                .or(() -> failures.stream()
                        // A partitioned step's own failure says only that a partition failed.
                        .filter(failure -> !(failure instanceof JobExecutionException))
                        .max(Comparator.comparingInt(failure -> causes(failure).size())))
                .orElse(new JobFailure("The step ended early."));
        JobFailure fault = new JobFailure(describe(telling), telling);
        failures.stream().filter(other -> !other.equals(telling)).limit(5).forEach(fault::addSuppressed);
        return fault;
    }

    /** One line, with no stack trace. */
    public static String describe(Throwable failure) {
        List<Throwable> causes = causes(failure);
        Throwable root = causes.get(causes.size() - 1);
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return "Java ran out of memory. Give it more with JAVA_OPTS=-Xmx1g, or use fewer --threads.";
        }
        Optional<String> fullDisk = fullDisk(failure);
        if (fullDisk.isPresent()) {
            return fullDisk.get();
        }
        if (isDamagedFile(failure)) {
            return "The embedded database's file is damaged, as a power cut in mid-run can leave it.";
        }
        if (PostgresPool.isSilence(failure)) {
            return "The database did not answer in time. Check its server, or allow it longer with --db-timeout.";
        }
        String text = causes.stream()
                .filter(cause -> cause instanceof JobFailure
                        || cause instanceof Refusal
                        || cause instanceof DatabaseUnavailable
                        || cause instanceof DatabaseUnfit
                        || cause instanceof StopRequest.Stopped)
                .map(Throwable::getMessage)
                .findFirst()
                .orElseGet(() -> inWords(root));
        String line = text.lines().findFirst().orElse("").strip();
        return line.endsWith(".") ? line : line + ".";
    }

    private static String inWords(Throwable root) {
        if (root instanceof AccessDeniedException denied) {
            return "Permission to use " + denied.getFile() + " was denied";
        }
        if (root instanceof FileAlreadyExistsException inTheWay) {
            return "The file " + inTheWay.getFile() + " stands where a folder is needed";
        }
        if (root instanceof SQLException || root instanceof SocketException || root instanceof EOFException) {
            return "The database failed: " + Objects.requireNonNullElse(root.getMessage(), "the connection was lost");
        }
        return root instanceof IOException && !(root instanceof NoSuchFileException)
                ? "A file could not be used: " + root.getMessage()
                : root.toString();
    }

    /** A full disk can take the database down, and the rollback that then fails hides it. */
    private static Optional<String> fullDisk(Throwable failure) {
        return FullDisk.among(causes(failure).stream()
                .flatMap(cause -> cause instanceof TransactionSystemException rollback
                                && rollback.getApplicationException() != null
                        ? Stream.concat(Stream.of(cause), causes(rollback.getApplicationException()).stream())
                        : Stream.of(cause))
                .toList());
    }

    private static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .toList();
    }
}
