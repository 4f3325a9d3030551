package gasbill.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.account.Approval;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.output.file.Csv;
import gasbill.service.ApprovalWithdrawal;
import gasbill.store.AccountHeader;
import gasbill.store.Findings;
import gasbill.store.PagedCursor;
import gasbill.store.Store;
import jakarta.servlet.http.HttpServletRequest;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Offers a month's approvals as an {@code approvals.csv}, and withdraws one that was given here. */
@Controller
record ApprovalsController(PageReader pages, LongActions actions) {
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

    @PostMapping(SiteUrls.MONTH + "/withdraw")
    ModelAndView withdraw(
            @PathVariable YearMonth month,
            @RequestParam String id,
            @RequestParam int mark,
            HttpServletRequest request) {
        String by = PageReader.reviewer(request.getUserPrincipal());
        actions.start(request, "The approval was not withdrawn.", () -> {
            ApprovalWithdrawal.withdraw(pages.home(), month, id, mark, by);
            return Outcome.done(List.of("The approval is withdrawn. The next run holds account " + id
                    + ", unless approvals.csv approves it too."));
        });
        return SiteUrls.redirect(SiteUrls.account(month, id));
    }

    /** It has the rows of the month's own file too, since it takes that one's place. */
    private static byte[] fileOf(Store store, YearMonth month) {
        SortedMap<String, List<Approval>> all = store.reviewQueue().approvals(month);
        Consumer<AccountHeader> addRows = account -> all.merge(
                account.id(),
                Lists.filter(account.standing().all(Approval.class), row -> !row.isFromTheSite()),
                (ofSite, ofFile) -> Lists.concat(ofFile, ofSite));
        store.reviewQueue().counts(month).stream()
                .filter(count ->
                        count.kind() == Findings.Kind.EXCEPTION || count.code().equals(FlagKind.APPROVED.code()))
                .flatMap(count -> store.findings().first(month, count.kind(), count.code(), MOST_ROWS).stream())
                .map(Findings.Row::accountId)
                .distinct()
                .flatMap(id -> store.headers().find(month, id).stream())
                .forEach(addRows);
        PagedCursor<AccountHeader> waiting = store.headers().waiting(month);
        Stream.generate(waiting::next)
                .takeWhile(Objects::nonNull)
                .filter(account -> !account.standing().all(Approval.class).isEmpty())
                .forEach(addRows);
        Csv csv = Csv.withHeader("account_id,code,reason,by,meter_id");
        all.forEach((id, its) -> its.stream()
                .map(row -> List.of(row.code(), row.reason(), row.by(), row.meter()))
                .distinct()
                .forEach(cells -> {
                    csv.text(id);
                    cells.forEach(csv::text);
                    csv.endRow();
                }));
        return csv.bytes();
    }
}
