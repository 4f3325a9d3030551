package gasbill.service.verify;

import gasbill.home.RecordedFile;
import gasbill.output.statement.StatementPaths;
import gasbill.service.verify.FaultList.Kind;
import gasbill.store.AccountHeader;
import gasbill.store.PrintedStatements;
import gasbill.store.RunOptions;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import gasbill.store.format.Digest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the statements and the summary against the digests recorded when they were written. */
record StatementCheck(Store store, Path out, RunOptions lastRun) {

    /** @return a key for each statement that belongs to a bill. A key is eight bytes, so millions fit in memory. */
    LongStream check(List<AccountHeader> headers, FaultList faults) {
        List<StatementHeader> statements = StatementHeader.allOf(headers);
        Map<StatementHeader.Key, PrintedStatements.Row> recorded =
                store.printed().of(statements);
        LongStream.Builder known = LongStream.builder();
        for (StatementHeader header : statements) {
            PrintedStatements.Row row = recorded.get(header.key());
            // A run without statements leaves those of an earlier run that are still right.
            if (row != null || lastRun.statements()) {
                String file = StatementPaths.of(header.accountId(), header.sequence());
                known.add(key(file));
                faultOf(file, row)
                        .ifPresent(fault ->
                                faults.add(Kind.STATEMENT, "Account " + header.accountId() + ": " + file + fault));
            }
        }
        return known.build();
    }

    /** @param known sorted */
    void findStrays(long[] known, FaultList faults) {
        Path folder = out.resolve(StatementPaths.FOLDER);
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(file -> out.relativize(file)
                            .toString()
                            .replace(out.getFileSystem().getSeparator(), "/"))
                    .filter(file ->
                            file.toLowerCase(Locale.ROOT).endsWith(".pdf") && Arrays.binarySearch(known, key(file)) < 0)
                    .forEach(file -> faults.add(
                            Kind.STATEMENT, file + " does not belong to any bill. Move it out of the folder."));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> faultOf(String file, PrintedStatements.@Nullable Row recorded) {
        return recorded == null
                ? Optional.of(" has no row in the statement_file table.")
                : RecordedFile.changeTo(out.resolve(file), recorded.fileDigest(), recorded.fileSize());
    }

    /** Checks the summary files that the last run recorded. */
    void checkSummaries(YearMonth month, FaultList faults) {
        store.summaries()
                .of(month)
                .forEach(row -> RecordedFile.changeTo(out.resolve(row.name()), row.fileDigest(), row.fileSize())
                        .ifPresent(fault -> faults.addFile(row.name(), fault)));
    }

    private static long key(String file) {
        return Digest.of(file).getMostSignificantBits();
    }
}
