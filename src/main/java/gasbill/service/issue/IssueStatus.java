package gasbill.service.issue;

import gasbill.home.HomeFolder;
import gasbill.service.run.Metrics;
import gasbill.service.status.MonthStatus;
import gasbill.store.Store;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.List;

/** Brings run.json and the metrics up to date once statements have been issued, sent or recalled. */
public final class IssueStatus {

    private IssueStatus() {}

    public static void report(HomeFolder home, Store store, YearMonth month) {
        MonthStatus status = MonthStatus.of(home, store, month);
        // A closed month's folder may have been archived, and a signed month's files never change.
        if (Files.isDirectory(home.out(month)) && status.state().closedBy() == null) {
            status.writeTo(home);
        }
        YearMonth latest = store.months().latest().orElseThrow().month();
        Metrics.updateCycles(
                home,
                home.monitor(),
                latest.equals(month)
                        ? List.of(status)
                        : List.of(status, MonthStatus.asLastAddedUp(home, store, latest)));
    }
}
