package gasbill.site.page;

import static java.util.Objects.requireNonNullElse;

import gasbill.billing.value.ProblemKind;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.store.AccountList;
import gasbill.store.Findings;
import gasbill.store.ReviewQueue;
import gasbill.store.ReviewQueue.Show;
import gasbill.store.Store;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Serves the queue of flags and exceptions, and records reviewers' marks on them. */
@Controller
record QueueController(PageReader pages) {
    private static final int LONGEST_NOTE = 500;

    /**
     * The queue's filters and page number.
     *
     * @param code a finding's code, or empty for all findings
     */
    record View(Show show, String code, long page) {

        public String link(YearMonth month) {
            return SiteUrls.page(
                    month, "queue?show=" + show.code() + (code.isEmpty() ? "" : "&code=" + SiteUrls.encoded(code)));
        }

        public View showing(Show other) {
            return new View(other, code, 1);
        }

        public View about(String other) {
            return new View(show, other, 1);
        }
    }

    record Entry(ReviewQueue.Item item, String name) {}

    /** @param focus the row whose note field gets the keyboard focus, or -1 for none */
    record QueuePage(View view, List<Show> tabs, Paged<Entry> entries, int focus, long approvable) {}

    /**
     * Names a finding, and the page to return to once it is marked.
     *
     * @param show null on the account's page
     * @param row its place in the queue's page, so that the next finding can get the focus
     */
    record MarkForm(
            String id,
            String key,
            @Nullable Show show,
            @Nullable String code,
            @Nullable Long page,
            @Nullable Integer row) {

        ModelAndView back(YearMonth month) {
            if (show == null) {
                return SiteUrls.redirect(SiteUrls.account(month, id));
            }
            View view = new View(show, requireNonNullElse(code, ""), requireNonNullElse(page, 1L));
            return SiteUrls.redirect(
                    view.link(month) + "&page=" + view.page() + "&focus=" + requireNonNullElse(row, 0));
        }
    }

    @GetMapping(SiteUrls.MONTH + "/queue")
    ModelAndView queue(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "open") Show show,
            @RequestParam(defaultValue = "") String code,
            @RequestParam(defaultValue = "1") long page,
            @RequestParam(defaultValue = "-1") int focus) {
        return pages.show("queue", month, (store, frame) -> {
            long total = frame.count(show, code);
            Paged<Entry> entries = Paged.of(
                    page,
                    total,
                    Paged.SIZE,
                    skipped -> store.reviewQueue().items(month, show, code, skipped, Paged.SIZE).stream()
                            .map(item -> new Entry(
                                    item,
                                    store.accountList()
                                            .find(month, item.finding().accountId())
                                            .map(AccountList.Row::name)
                                            .orElse("")))
                            .toList());
            return new QueuePage(
                    new View(show, code, entries.number()),
                    List.of(Show.values()),
                    entries,
                    Math.min(focus, entries.rows().size() - 1),
                    frame.findings().stream()
                            .filter(count -> count.kind() == Findings.Kind.EXCEPTION
                                    && ProblemKind.ofCode(count.code()).canBeApproved())
                            .mapToLong(ReviewQueue.Count::checked)
                            .sum());
        });
    }

    @PostMapping(
            path = SiteUrls.MONTH + "/check",
            params = {"id", "key"})
    ModelAndView check(
            @PathVariable YearMonth month, MarkForm form, @RequestParam String note, @Nullable Principal user) {
        if (note.isBlank() || note.length() > LONGEST_NOTE) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST, "Go back and write a note of up to " + LONGEST_NOTE + " characters.");
        }
        var mark = new ReviewQueue.Mark(PageReader.reviewer(user), Release.now(), note.strip());
        return pages.read(month, (store, frame) -> {
            ReviewQueue.Item item = findingToMark(store, frame, form);
            ReviewQueue.Mark earlier = item.mark();
            if (earlier != null
                    && !(earlier.by().equals(mark.by()) && earlier.note().equals(mark.note()))) {
                throw new Refusal(
                        earlier.by() + " has checked this meanwhile, so your note was not saved: " + mark.note());
            }
            store.reviewQueue().check(month, item.finding(), mark);
            return form.back(month);
        });
    }

    @PostMapping(
            path = SiteUrls.MONTH + "/reopen",
            params = {"id", "key"})
    ModelAndView reopen(@PathVariable YearMonth month, MarkForm form, @Nullable Principal user) {
        return pages.read(month, (store, frame) -> {
            store.reviewQueue()
                    .reopen(
                            month,
                            findingToMark(store, frame, form).finding(),
                            PageReader.reviewer(user),
                            Release.now());
            return form.back(month);
        });
    }

    private static ReviewQueue.Item findingToMark(Store store, PageFrame frame, MarkForm form) {
        if (frame.signed()) {
            throw new Refusal(frame.month() + " is closed and signed, so its marks can no longer change.");
        }
        return store.reviewQueue().of(frame.month(), form.id()).stream()
                .filter(item -> item.key().equals(form.key()))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal("A rerun has changed or cleared this finding. Go back and reload the page."));
    }
}
