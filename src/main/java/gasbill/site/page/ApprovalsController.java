package gasbill.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Approval;
import gasbill.billing.account.Usage;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.ProblemKind;
import gasbill.output.file.Csv;
import gasbill.store.Findings;
import gasbill.store.ReviewQueue;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** Offers the holds that reviewers have checked as an {@code approvals.csv}, to be put in the month's folder. */
@Controller
record ApprovalsController(PageReader pages) {
    private static final int MOST_ROWS = 100_000;

    @GetMapping(SiteUrls.MONTH + "/approvals.csv")
    ResponseEntity<byte[]> approvals(@PathVariable YearMonth month) {
        return ResponseEntity.ok()
                .contentType(new MediaType("text", "csv", UTF_8))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("approvals.csv")
                                .build()
                                .toString())
                .body(pages.read(month, (store, frame) -> fileOf(store, month)));
    }

    /** The approvals in force come first, since the new file takes the old one's place. */
    private static byte[] fileOf(Store store, YearMonth month) {
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        List<ReviewQueue.Item> checked = store.reviewQueue().items(month, ReviewQueue.Show.CHECKED, "", 0, MOST_ROWS);
        Stream<Findings.Row> approved =
                store.findings().first(month, Findings.Kind.FLAG, FlagKind.APPROVED.code(), MOST_ROWS).stream();
        Stream<Findings.Row> held = store.reviewQueue().counts(month).stream()
                .filter(count -> count.kind() == Findings.Kind.EXCEPTION)
                .flatMap(count -> store.findings().first(month, count.kind(), count.code(), MOST_ROWS).stream());
        Stream.concat(approved, held)
                .map(Findings.Row::accountId)
                .distinct()
                .flatMap(id -> store.records().find(month, id).stream())
                .forEach(account -> account.standing()
                        .all(Approval.class)
                        .forEach(row -> rows.putIfAbsent(
                                List.of(account.id(), row.code(), row.meter(), row.reason()),
                                List.of(row.reason(), row.by()))));
        for (ReviewQueue.Item item : checked) {
            Findings.Row finding = item.finding();
            ReviewQueue.Mark mark = requireNonNull(item.mark());
            if (finding.kind() == Findings.Kind.EXCEPTION
                    && ProblemKind.ofCode(finding.code()).canBeApproved()) {
                rows.putIfAbsent(
                        List.of(finding.accountId(), finding.code(), meterOf(store, month, finding), mark.note()),
                        List.of(mark.note(), mark.by()));
            }
        }
        Csv csv = Csv.withHeader("account_id,code,reason,by,meter_id");
        rows.forEach((hold, approval) -> csv.text(hold.get(0))
                .text(hold.get(1))
                .text(approval.get(0))
                .text(approval.get(1))
                .text(hold.get(2))
                .endRow());
        return csv.bytes();
    }

    /** An approval from the site is for one finding, so it names that finding's meter. */
    private static String meterOf(Store store, YearMonth month, Findings.Row finding) {
        return store.records().find(month, finding.accountId()).stream()
                .flatMap(account -> account.bill().input().all(Usage.class).stream())
                .map(Usage::meter)
                .filter(meter -> finding.message().startsWith(Usage.METER + meter + " "))
                .findFirst()
                .orElse("");
    }
}
