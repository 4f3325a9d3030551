package gasbill.service.reprint;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.job.step.RunTemplates;
import gasbill.store.RunOptions;
import gasbill.store.StatementHeader;
import gasbill.store.Store;
import gasbill.store.StoredStatement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Gives a command a billed month's statement files, and reprints any that is damaged. The caller holds the run lock.
 */
public final class StoredStatements {

    private final Path out;
    private final ReferenceData reference;
    private final RunTemplates templates;
    private final ReprintLog log;
    private final StatementReprint reprint;

    /** @param reports null for the templates that the month was last run with */
    public StoredStatements(HomeFolder home, BilledMonths billedMonths, YearMonth month, @Nullable Path reports) {
        Store store = billedMonths.store(month);
        this.out = home.out(month);
        this.reference = billedMonths.reference(month);
        this.templates =
                new RunTemplates(reference, billedMonths.referenceFiles(month), reportsOf(store, month, reports));
        this.log = new ReprintLog(store, month);
        this.reprint = new StatementReprint(store, out, templates, log);
        templates.requireFit();
    }

    /** The folder of edited templates that was asked for, or else the one that the month was last run with. */
    public static @Nullable Path reportsOf(Store store, YearMonth month, @Nullable Path asked) {
        Path used = store.runs().lastOptions(month).reports();
        if (asked == null && used != null && !Files.isDirectory(used)) {
            throw new Refusal(month + " was printed from the templates in " + used
                    + ", which is gone. Put it back, or give their folder with --reports.");
        }
        return asked != null ? asked : used;
    }

    public ReferenceData reference() {
        return reference;
    }

    public RunTemplates templates() {
        return templates;
    }

    /** Prints any of these statements that is missing or damaged, even if the month was run without any. */
    public void reprintDamaged(List<StatementHeader> inIdOrder) {
        reprint.reprint(inIdOrder);
    }

    /** The month's own file, unless that has an earlier due date than the statement was mailed with. */
    public byte[] pdfAsMailed(StoredStatement statement) {
        LocalDate mailedDue = statement.header().mailedDue();
        if (mailedDue != null && !mailedDue.equals(statement.read().dueDate())) {
            return templates.renderer().render(statement.readAsMailed());
        }
        reprintDamaged(List.of(statement.header()));
        return Uncheck.get(() -> Files.readAllBytes(out.resolve(StatementReprint.pathOf(statement.header()))));
    }

    /** Forces what was printed to the disk. */
    public void sync() {
        if (!log.isEmpty()) {
            new DiskSync(out).finish();
        }
    }

    ReprintLog log() {
        return log;
    }

    void reprintAllDamaged(RunOptions lastRun) {
        reprint.reprintAll(reference.month(), lastRun);
    }
}
