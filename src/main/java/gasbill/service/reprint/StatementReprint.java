package gasbill.service.reprint;

import gasbill.home.ParallelTasks;
import gasbill.home.RecordedFile;
import gasbill.home.Refusal;
import gasbill.job.step.RunTemplates;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.StatementPaths;
import gasbill.store.PrintedStatements;
import gasbill.store.RunOptions;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import gasbill.store.StoredStatement;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Renders again the statements whose files are missing or damaged. */
record StatementReprint(Store store, Path out, RunTemplates templates, ReprintLog log) {
    private static final int PAGE = 250;

    private record Printed(StatementHeader statement, PrintedStatements.@Nullable Row was, PrintedStatements.Row now) {}

    void reprintAll(YearMonth month, RunOptions lastRun) {

        try (ParallelTasks<List<Printed>> pages = ParallelTasks.onAllCores(page -> page.forEach(this::record))) {
            store.headers()
                    .eachPage(
                            month,
                            PAGE,
                            page -> pages.submit(
                                    () -> printDamaged(StatementHeader.allOf(page.headers()), lastRun.statements())));
            pages.finish();
        }
    }

    /** Prints the statements even if the month was run without any. */
    void reprint(List<StatementHeader> inIdOrder) {
        if (inIdOrder.size() <= PAGE) {
            printDamaged(inIdOrder, true).forEach(this::record);
            return;
        }
        try (ParallelTasks<List<Printed>> pages = ParallelTasks.onAllCores(page -> page.forEach(this::record))) {
            for (int from = 0; from < inIdOrder.size(); from += PAGE) {
                List<StatementHeader> page = inIdOrder.subList(from, Math.min(inIdOrder.size(), from + PAGE));
                pages.submit(() -> printDamaged(page, true));
            }
            pages.finish();
        }
    }

    private List<Printed> printDamaged(List<StatementHeader> statements, boolean evenIfNeverPrinted) {
        Map<StatementHeader.Key, PrintedStatements.Row> recorded =
                store.printed().of(statements);
        List<Printed> printed = new ArrayList<>();
        for (StatementHeader statement : statements) {
            PrintedStatements.Row was = recorded.get(statement.key());
            Path file = out.resolve(pathOf(statement));
            if (was == null
                    ? evenIfNeverPrinted
                    : RecordedFile.changeTo(file, was.fileDigest(), was.fileSize())
                            .isPresent()) {
                printed.add(new Printed(statement, was, print(statement, file)));
            }
        }
        return printed;
    }

    private PrintedStatements.Row print(StatementHeader statement, Path file) {
        StoredStatement stored = store.records().statement(statement);
        if (!stored.encoded().printDigest().equals(statement.printDigest())) {
            throw new Refusal("The stored bill of account " + statement.accountId()
                    + " has been changed, so it was not reprinted. Restore the database from a backup.");
        }
        byte[] pdf = templates.renderer().render(stored.read());
        WholeFile.writeUnsynced(file, pdf);
        return new PrintedStatements.Row(
                statement.key(),
                PrintedStatements.digestOf(statement, templates.look()),
                new Digest().add(pdf).result(),
                pdf.length);
    }

    private void record(Printed printed) {
        StatementHeader statement = printed.statement();
        PrintedStatements.Row was = printed.was();
        if (was == null) {
            store.printed().insert(statement.month(), List.of(printed.now()));
            log.addFirstPrint();
            return;
        }
        log.add(pathOf(statement), was.fileDigest(), printed.now().fileDigest(), () -> {
            store.printed().delete(statement.month(), List.of(statement.key()));
            store.printed().insert(statement.month(), List.of(printed.now()));
        });
    }

    static String pathOf(StatementHeader statement) {
        return StatementPaths.of(statement.accountId(), statement.sequence());
    }
}
