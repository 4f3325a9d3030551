package gasbill.job.step;

import gasbill.billing.ledger.Totals;
import gasbill.home.RecordedFile;
import gasbill.home.Release;
import gasbill.output.file.WholeFile;
import gasbill.output.pdf.Templates;
import gasbill.output.summary.Summary;
import gasbill.store.SummaryFiles;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;

/** Writes summary.pdf and summary.xlsx. Loading their libraries is most of the cost, so one that is up to date is left alone. */
final class SummaryWriter {
    private static final int MONTHS_SHOWN = 13;

    private SummaryWriter() {}

    static void write(MonthRun run) {
        Map<YearMonth, Totals> totals = new HashMap<>();
        run.billedMonths().through(run.month()).stream()
                .filter(month -> month.plusMonths(MONTHS_SHOWN).isAfter(run.month()))
                .forEach(month -> totals.put(
                        month, run.billedMonths().store(month).totals().of(month)));
        Summary summary =
                new Summary(run.reference(), totals, run.store().accruals().of(run.month()));
        Templates templates = run.templates().compiled();
        UUID digest = Digest.of(Release.version(), templates.digest(Summary.TEMPLATE), summary.contents());
        write(run, Summary.PDF, digest, () -> summary.pdf(templates));
        write(run, Summary.WORKBOOK, digest, summary::workbook);
    }

    private static void write(MonthRun run, String name, UUID digest, Supplier<byte[]> maker) {
        Path file = run.out().resolve(name);
        boolean upToDate = run.store().summaries().of(run.month()).stream()
                .anyMatch(row -> row.name().equals(name)
                        && row.digest().equals(digest)
                        && RecordedFile.changeTo(file, row.fileDigest(), row.fileSize())
                                .isEmpty());
        if (!upToDate) {
            byte[] content = maker.get();
            WholeFile.write(file, content);
            run.store()
                    .summaries()
                    .put(
                            run.month(),
                            new SummaryFiles.Row(
                                    name, digest, new Digest().add(content).result(), content.length));
        }
    }
}
