package gasbill.site.page;

import gasbill.billing.journal.CycleFigures;
import gasbill.billing.journal.Totals;
import gasbill.home.Release;
import gasbill.service.issue.Issuing;
import gasbill.service.issue.Recalling;
import gasbill.service.outbox.Outbox;
import gasbill.store.Emails;
import gasbill.store.IssueBatches;
import gasbill.store.Recalls;
import gasbill.store.StatementsToIssue;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the page of a month's cycles and batches, where statements are issued and recalled. */
@Controller
final class IssueController {
    private static final String PAGE = "issue";
    private static final int RECALLS_SHOWN = 50;

    private final PageReader pages;
    private final LongActions actions = new LongActions();

    /**
     * @param ready the statements that a batch would take now
     * @param heldBack those that it would leave out for their flags
     * @param batches newest first, as are the recalls
     */
    record IssuePage(
            List<CycleFigures> cycles,
            long ready,
            long heldBack,
            Emails.Counts emails,
            List<IssueBatches.Row> batches,
            List<Recalls.Group> recalls,
            String user,
            LongActions.State action) {

        public String nameOf(YearMonth month, int batch) {
            return Outbox.nameOf(month, batch);
        }
    }

    IssueController(PageReader pages) {
        this.pages = pages;
    }

    @GetMapping(SiteUrls.MONTH + "/" + PAGE)
    ModelAndView page(@PathVariable YearMonth month, @Nullable Principal user, HttpServletResponse response) {
        return actions.show(
                month,
                response,
                state -> pages.show(PAGE, month, (store, frame) -> {
                    Totals totals = store.totals().of(month);
                    Map<String, Long> issued = store.issued().countByCycle(month);
                    var unflagged = new StatementsToIssue.Selection(month, null, false);
                    long heldBack = store.toIssue().countFlagged(unflagged);
                    long ready = CycleFigures.statements(totals, day -> true)
                            - issued.values().stream()
                                    .mapToLong(Long::longValue)
                                    .sum()
                            - heldBack
                            - store.toIssue().countOutOfDate(unflagged)
                            + store.issued().countNeedingPaper(month);
                    return new IssuePage(
                            CycleFigures.of(totals, issued),
                            ready,
                            heldBack,
                            store.emails().count(month),
                            newestFirst(store.batches().of(month)).toList(),
                            newestFirst(store.recalls().of(month))
                                    .limit(RECALLS_SHOWN)
                                    .toList(),
                            PageReader.reviewer(user),
                            state);
                }));
    }

    /** @param run the id of the run whose figures the issuer saw */
    @PostMapping(SiteUrls.MONTH + "/" + PAGE)
    ModelAndView issue(
            @PathVariable YearMonth month,
            @RequestParam long run,
            @RequestParam(defaultValue = "") String cycle,
            @RequestParam(defaultValue = "false") boolean flagged,
            @Nullable Principal user) {
        pages.requireLastRun(month, run, "issue it");
        String by = PageReader.reviewer(user);
        var wanted = new StatementsToIssue.Selection(month, cycle.isEmpty() ? null : cycle, flagged);
        actions.start(month, "No batch was issued.", () -> {
            Issuing.Result result = Issuing.issue(pages.home(), wanted, null, by);
            return LongActions.State.done(Stream.concat(result.inWords().stream(), result.warning().stream())
                    .toList());
        });
        return SiteUrls.redirect(SiteUrls.page(month, PAGE));
    }

    /** @param account empty to recall the batch */
    @PostMapping(SiteUrls.MONTH + "/recall")
    ModelAndView recall(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "0") int batch,
            @RequestParam(defaultValue = "") String account,
            @RequestParam String reason,
            @Nullable Principal user) {
        var recalling = new Recalling(
                pages.home(), month, new Recalls.Note(PageReader.reviewer(user), Release.now(), reason.strip()));
        actions.start(
                month,
                "Nothing was recalled.",
                () -> LongActions.State.done(recalling.inWords(
                        account.isBlank() ? recalling.batch(batch) : recalling.account(account.strip()))));
        return SiteUrls.redirect(SiteUrls.page(month, PAGE));
    }

    private static <T> Stream<T> newestFirst(List<T> oldestFirst) {
        return IntStream.range(0, oldestFirst.size()).mapToObj(n -> oldestFirst.get(oldestFirst.size() - 1 - n));
    }
}
