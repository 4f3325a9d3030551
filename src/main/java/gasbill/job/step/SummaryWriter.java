package gasbill.job.step;

import gasbill.billing.journal.Totals;
import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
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
public final class SummaryWriter {
    private static final int MONTHS_SHOWN = 13;

    private SummaryWriter() {}

    public static Summary summaryOf(BilledMonths billedMonths, ReferenceData reference) {
        YearMonth last = reference.month();
        Map<YearMonth, Totals> totals = new HashMap<>();
        billedMonths.through(last).stream()
                .filter(month -> month.plusMonths(MONTHS_SHOWN).isAfter(last))
                .forEach(month ->
                        totals.put(month, billedMonths.store(month).totals().of(month)));
        return new Summary(
                reference,
                totals,
                billedMonths.store(last).books(last),
                billedMonths.notices().byStep(last));
    }

    /** Changes whenever the summary's files would. */
    public static UUID digestOf(Summary summary, Templates templates) {
        return Digest.of(Release.version(), templates.digest(Summary.TEMPLATE), summary.contents());
    }

    public static void write(BilledMonths billedMonths, ReferenceData reference, Templates templates, Path out) {
        Summary summary = summaryOf(billedMonths, reference);
        UUID digest = digestOf(summary, templates);
        SummaryFiles recorded = billedMonths.store(reference.month()).summaries();
        write(recorded, reference.month(), out.resolve(Summary.PDF), digest, () -> summary.pdf(templates));
        write(recorded, reference.month(), out.resolve(Summary.WORKBOOK), digest, summary::workbook);
    }

    private static void write(SummaryFiles recorded, YearMonth month, Path file, UUID digest, Supplier<byte[]> maker) {
        String name = String.valueOf(file.getFileName());
        boolean upToDate = recorded.of(month).stream()
                .anyMatch(row -> row.name().equals(name)
                        && row.digest().equals(digest)
                        && RecordedFile.changeTo(file, row.fileDigest(), row.fileSize())
                                .isEmpty());
        if (!upToDate) {
            byte[] content = maker.get();
            WholeFile.write(file, content);
            recorded.put(
                    month,
                    new SummaryFiles.Row(name, digest, new Digest().add(content).result(), content.length));
        }
    }
}
