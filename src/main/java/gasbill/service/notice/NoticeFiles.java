package gasbill.service.notice;

import gasbill.billing.ledger.SentNotice;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.value.Lists;
import gasbill.home.ParallelTasks;
import gasbill.home.ProgressMonitor;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.output.statement.FilledStatement;
import gasbill.output.statement.NoticeRenderer;
import gasbill.output.statement.PrintBundles;
import gasbill.output.statement.StatementPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes one day's past-due list, its notices and their print bundles into a folder. */
record NoticeFiles(Path folder, ProgressMonitor monitor) {
    private static final int NOTICES_IN_A_TASK = 50;

    void writeList(List<PastDueAccount> accounts) {
        Csv csv = Csv.withHeader(
                "account_id,past_due,protected,oldest_due_date,last_step,last_notice_date,disconnect_on,protection,agreement");
        for (PastDueAccount each : accounts) {
            Optional<SentNotice> last = each.lastNotice();
            csv.text(each.account().id())
                    .money(each.pastDue())
                    .money(each.covered())
                    .date(each.oldestDueDate());
            csv.text(last.map(notice -> Integer.toString(notice.step())).orElse(""))
                    .date(last.map(SentNotice::date).orElse(null))
                    .date(each.disconnectOn().orElse(null));
            csv.text(each.protections().stream()
                            .map(row -> row.kind().code())
                            .distinct()
                            .collect(Collectors.joining("+")))
                    .text(each.onAgreement() ? "yes" : "")
                    .endRow();
        }
        WholeFile.write(folder.resolve("past-due.csv"), csv.bytes());
    }

    /** @param given the accounts that get a notice, in id order */
    void writeNotices(List<PastDueAccount> given, Supplier<NoticeRenderer> renderer) {
        Csv manifest = Csv.withHeader("account_id,step,amount,disconnect_on,file");
        for (PastDueAccount each : given) {
            SentNotice notice = each.notice().orElseThrow();
            manifest.text(each.account().id())
                    .number(notice.step())
                    .money(notice.amount())
                    .date(notice.disconnectOn())
                    .text(fileOf(each))
                    .endRow();
        }
        if (!given.isEmpty()) {
            print(given, renderer.get());
        }
        WholeFile.write(folder.resolve("manifest.csv"), manifest.bytes());
    }

    /** Each notice is laid out once, for its own file and for its bundle. */
    private void print(List<PastDueAccount> given, NoticeRenderer renderer) {
        List<PastDueAccount> byZip = new ArrayList<>(given);
        byZip.sort(Comparator.comparing(
                each -> each.account().mailTo().orElseThrow().sortKey()));
        monitor.began("print notices", byZip.size());
        try (PrintBundles bundles = renderer.bundlesIn(folder.resolve("print"));
                ParallelTasks<List<FilledStatement>> filling = ParallelTasks.onAllCores(filled -> {
                    filled.forEach(bundles::add);
                    monitor.advanced(filled.size());
                })) {
            for (int from = 0; from < byZip.size(); from += NOTICES_IN_A_TASK) {
                List<PastDueAccount> some = byZip.subList(from, Math.min(byZip.size(), from + NOTICES_IN_A_TASK));
                filling.submit(() -> Lists.map(some, each -> {
                    FilledStatement filled = renderer.fill(each);
                    WholeFile.writeUnsynced(folder.resolve(fileOf(each)), renderer.render(each, filled));
                    return filled;
                }));
            }
            filling.finish();
            bundles.finish();
        } finally {
            monitor.ended();
        }
    }

    private static String fileOf(PastDueAccount account) {
        return StatementPaths.ofNotice(account.account().id());
    }
}
