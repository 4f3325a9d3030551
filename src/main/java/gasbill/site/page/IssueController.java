package gasbill.site.page;

import gasbill.billing.journal.CycleFigures;
import gasbill.home.Release;
import gasbill.service.issue.Issuing;
import gasbill.service.issue.Recalling;
import gasbill.service.outbox.Outbox;
import gasbill.store.Draws;
import gasbill.store.Emails;
import gasbill.store.IssueBatches;
import gasbill.store.Recalls;
import gasbill.store.StatementsToIssue;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the pages of a month's cycles and batches, where statements are issued and recalled. */
@Controller
record IssueController(PageReader pages, LongActions actions) {
    private static final String PAGE = "issue";
    private static final int RECALLS_SHOWN = 50;

    /** Stands in a form for the accounts that have no cycle, since an empty choice means all. */
    private static final String NO_CYCLE = "(none)";

    /**
     * @param ready the statements that a batch would take now
     * @param heldBack those that it would leave out for their flags
     * @param outOfDate those that it would leave out until the month has been run
     * @param batches newest first, as are the recalls
     */
    record IssuePage(
            List<CycleFigures> cycles,
            long ready,
            long heldBack,
            long outOfDate,
            Emails.Counts emails,
            List<IssueBatches.Row> batches,
            List<Recalls.Group> recalls,
            List<Draws.Day> draws,
            String user) {
        public String choiceOf(CycleFigures cycle) {
            return cycle.cycle().isEmpty() ? NO_CYCLE : cycle.cycle();
        }
    }

    /** @param cycles how many statements of each are still out */
    record BatchPage(
            IssueBatches.Row batch,
            SortedMap<String, Long> cycles,
            List<Recalls.Group> recalls,
            List<OutboxController.File> files) {
        public long standing() {
            return cycles.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    @GetMapping(SiteUrls.MONTH + "/" + PAGE)
    ModelAndView page(@PathVariable YearMonth month, @Nullable Principal user) {
        return pages.show(PAGE, month, (store, frame) -> {
            Map<String, Long> issued = store.issued().count(month).byCycle();
            var unflagged = new StatementsToIssue.Selection(month, null, false);
            long heldBack = store.toIssue().countFlagged(unflagged);
            long outOfDate = store.toIssue().countOutOfDate(unflagged);
            long ready = CycleFigures.statements(frame.totals(), day -> true)
                    - issued.values().stream().mapToLong(Long::longValue).sum()
                    - heldBack
                    - outOfDate
                    + store.issued().countNeedingPaper(month);
            return new IssuePage(
                    CycleFigures.of(frame.totals(), issued),
                    ready,
                    heldBack,
                    outOfDate,
                    store.emails().count(month),
                    newestFirst(store.batches().of(month)).toList(),
                    newestFirst(store.recalls().of(month)).limit(RECALLS_SHOWN).toList(),
                    store.draws().byDay(month),
                    PageReader.reviewer(user));
        });
    }

    @GetMapping(SiteUrls.MONTH + "/batch")
    ModelAndView batch(@PathVariable YearMonth month, @RequestParam int number) {
        return pages.show(
                "batch",
                month,
                (store, frame) -> new BatchPage(
                        store.batches()
                                .find(month, number)
                                .orElseThrow(() -> PageReader.notFound(month + " has no such batch.")),
                        store.batches().standing(month, number),
                        newestFirst(store.recalls().of(month))
                                .filter(recall -> recall.batch() == number)
                                .limit(RECALLS_SHOWN)
                                .toList(),
                        OutboxController.filesIn(pages.home(), Outbox.nameOf(month, number))));
    }

    /** Nobody issues statements that they have not seen. */
    @PostMapping(path = SiteUrls.MONTH + "/" + PAGE, params = "run")
    ModelAndView issue(
            @PathVariable YearMonth month,
            Seen.Form seen,
            @RequestParam(defaultValue = "") String cycle,
            @RequestParam(defaultValue = "false") boolean flagged,
            HttpServletRequest request) {
        String by = PageReader.reviewer(request.getUserPrincipal());
        var wanted = new StatementsToIssue.Selection(
                month, cycle.isEmpty() ? null : cycle.equals(NO_CYCLE) ? "" : cycle, flagged);
        actions.start(request, "No batch was issued.", () -> {
            Issuing.Result result = Issuing.issue(pages.home(), wanted, null, by, seen.check(month, "issue it"));
            return Outcome.done(Stream.concat(result.inWords().stream(), result.warning().stream())
                    .toList());
        });
        return SiteUrls.redirect(SiteUrls.page(month, PAGE));
    }

    /** @param account empty to recall the batch */
    @PostMapping(SiteUrls.MONTH + "/recall")
    ModelAndView recall(
            @PathVariable YearMonth month,
            Seen.Form seen,
            @RequestParam(defaultValue = "0") int batch,
            @RequestParam(defaultValue = "") String account,
            @RequestParam String reason,
            HttpServletRequest request) {
        var note = new Recalls.Note(PageReader.reviewer(request.getUserPrincipal()), Release.now(), reason.strip());
        actions.start(request, "Nothing was recalled.", () -> {
            var recalling = new Recalling(pages.home(), month, note, seen.check(month, "recall it"));
            return Outcome.done(
                    recalling.inWords(account.isBlank() ? recalling.batch(batch) : recalling.account(account.strip())));
        });
        boolean ofBatch = account.isBlank()
                && pages.shared()
                        .use(store -> store.batches().find(month, batch))
                        .isPresent();
        return SiteUrls.redirect(SiteUrls.page(month, ofBatch ? "batch?number=" + batch : PAGE));
    }

    private static <T> Stream<T> newestFirst(List<T> oldestFirst) {
        return IntStream.range(0, oldestFirst.size()).mapToObj(n -> oldestFirst.get(oldestFirst.size() - 1 - n));
    }
}
