package gasbill.service.reprint;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.ParallelTasks;
import gasbill.job.step.CsvExport;
import gasbill.job.step.RunTemplates;
import gasbill.job.step.SummaryWriter;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.LedgerFiles;
import gasbill.output.file.WholeFile;
import gasbill.output.summary.Summary;
import gasbill.store.CsvFiles;
import gasbill.store.RunOptions;
import gasbill.store.Store;
import gasbill.store.SummaryFiles;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Writes a month's CSV files and its summary again. */
record MonthFileReprint(
        BilledMonths billedMonths,
        ReferenceData reference,
        RunOptions lastRun,
        Path out,
        RunTemplates templates,
        ReprintLog log) {

    void reprint(Set<String> names) {
        List<BillFile> billFiles = Stream.of(BillFile.values())
                .filter(file -> names.contains(file.fileName()))
                .toList();
        if (!billFiles.isEmpty()) {
            writeBillFiles(billFiles);
        }
        LedgerFiles.of(reference, store().books(month())).forEach((name, content) -> {
            if (names.contains(name)) {
                recordCsv(name, WholeFile.write(out.resolve(name), content));
            }
        });
        store().summaries().of(month()).stream()
                .filter(file -> names.contains(file.name()))
                .forEach(this::writeSummary);
    }

    private void writeBillFiles(List<BillFile> kinds) {
        var export = new CsvExport(store(), reference, lastRun.statements(), out, ParallelTasks.usualThreads());
        Uncheck.run(() -> export.write(kinds, page -> {}, totals -> {}, this::recordCsv));
    }

    private void recordCsv(String name, String sha256) {
        log.add(
                name,
                Optional.ofNullable(store().csvFiles().of(month()).get(name))
                        .map(CsvFiles.Row::sha256)
                        .filter(digest -> !digest.isEmpty())
                        .orElse(null),
                sha256,
                () -> store().csvFiles().put(month(), name, sha256));
    }

    private void writeSummary(SummaryFiles.Row was) {
        Summary summary = SummaryWriter.summaryOf(billedMonths, reference);
        byte[] content = was.name().equals(Summary.PDF) ? summary.pdf(templates.compiled()) : summary.workbook();
        WholeFile.write(out.resolve(was.name()), content);
        var now = new SummaryFiles.Row(
                was.name(),
                SummaryWriter.digestOf(summary, templates.compiled()),
                new Digest().add(content).result(),
                content.length);
        log.add(
                was.name(),
                was.fileDigest(),
                now.fileDigest(),
                () -> store().summaries().put(month(), now));
    }

    private Store store() {
        return billedMonths.store(month());
    }

    private YearMonth month() {
        return reference.month();
    }
}
