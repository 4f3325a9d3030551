package gasbill.job.step;

import gasbill.store.connection.SqlStates;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognizes a full disk. Java has no exception for one, so the system's own words are all there is to go by. */
final class FullDisk {
    private static final String HERE = "The disk is full (No space left on device). Free some space on it.";
    private static final String ON_THE_SERVER =
            "The database server's disk is full (No space left on device). Free some space on that server.";

    /** As Unix and Windows put it in English. A spent quota has the same remedy. */
    private static final List<String> WORDS =
            List.of("No space left on device", "quota exceeded", "Quota exceeded", "not enough space on the disk");

    private FullDisk() {}

    /** The cause and the remedy, if any of these failures tells of a full disk. */
    static Optional<String> among(List<Throwable> causes) {
        if (causes.stream()
                .flatMap(cause -> Stream.concat(Stream.of(cause), Stream.of(cause.getSuppressed())))
                .anyMatch(FullDisk::isOnTheServer)) {
            return Optional.of(ON_THE_SERVER);
        }
        // H2 passes a failure to another process as text. Other messages may quote the input, and so prove nothing.
        return causes.stream()
                        .filter(cause -> cause instanceof IOException || cause instanceof SQLException)
                        .map(Throwable::getMessage)
                        .filter(Objects::nonNull)
                        .anyMatch(message -> Stream.concat(WORDS.stream(), inLocalWords().stream())
                                .anyMatch(message::contains))
                ? Optional.of(HERE)
                : Optional.empty();
    }

    /** PostgreSQL has no SQL state for the file that it could not write as a connection began. */
    private static boolean isOnTheServer(Throwable cause) {
        return cause instanceof SQLException sql
                && (SqlStates.has(sql, SqlStates.DISK_FULL)
                        || String.valueOf(sql.getMessage()).endsWith("could not write init file"));
    }

    /** Linux translates its messages, and this device answers every write as a full disk does. */
    private static Optional<String> inLocalWords() {
        try {
            Files.write(Path.of("/dev/full"), new byte[1], StandardOpenOption.WRITE);
            return Optional.empty();
        } catch (FileSystemException noSuchDevice) {
            return Optional.empty();
        } catch (IOException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }
}
