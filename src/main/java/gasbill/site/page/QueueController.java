package gasbill.site.page;

import static java.util.Objects.requireNonNullElse;

import gasbill.billing.account.Usage;
import gasbill.billing.value.Lists;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.store.AccountList;
import gasbill.store.Findings;
import gasbill.store.MonthMarks;
import gasbill.store.ReviewQueue;
import gasbill.store.ReviewQueue.Show;
import gasbill.store.Store;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the queue of flags and exceptions, and records reviewers' marks on them. */
@Controller
record QueueController(PageReader pages, AccountController accounts) {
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

    /** @param earlier the notes on this kind of finding that a rerun has reworded since */
    record Entry(ReviewQueue.Item item, String name, List<ReviewQueue.Made> earlier) {}

    /** @param focus the row whose note field gets the keyboard focus, or -1 for none */
    record QueuePage(View view, List<Show> tabs, Paged<Entry> entries, int focus, long approvals) {}

    /**
     * Names a finding, and the page to return to once it is marked.
     *
     * @param show null on the account's page
     * @param mark the number of the mark to take back
     * @param row its place in the queue's page, so that the next finding can get the focus
     */
    record MarkForm(
            String id,
            String key,
            @Nullable Show show,
            @Nullable String code,
            @Nullable Long page,
            @Nullable Integer row,
            @Nullable Integer mark) {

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
            Paged<Entry> entries = Paged.of(
                    page,
                    frame.count(show, code),
                    Paged.SIZE,
                    skipped -> Lists.map(
                            store.reviewQueue().items(month, show, code, skipped, Paged.SIZE),
                            item -> entryOf(store, month, item)));
            return new QueuePage(
                    new View(show, code, entries.number()),
                    List.of(Show.values()),
                    entries,
                    nextOpen(entries.rows(), focus),
                    frame.closed() ? 0 : store.reviewQueue().approvals(month).size());
        });
    }

    /** Records a note. It never bills a held account. */
    @PostMapping(
            path = SiteUrls.MONTH + "/check",
            params = {"id", "key"})
    ModelAndView check(
            @PathVariable YearMonth month, MarkForm form, @RequestParam String note, @Nullable Principal user) {
        return mark(month, form, note, user, false);
    }

    @PostMapping(
            path = SiteUrls.MONTH + "/approve",
            params = {"id", "key"})
    ModelAndView approve(
            @PathVariable YearMonth month, MarkForm form, @RequestParam String note, @Nullable Principal user) {
        return mark(month, form, note, user, true);
    }

    @PostMapping(
            path = SiteUrls.MONTH + "/reopen",
            params = {"id", "key"})
    ModelAndView reopen(@PathVariable YearMonth month, MarkForm form, @Nullable Principal user) {
        return change(month, form, "", (store, frame) -> {
            ReviewQueue.Item item = findingToMark(store, frame, form);
            ReviewQueue.Mark mark = item.mark();
            if (mark == null
                    || mark.approves()
                    || item.markNumber() != requireNonNullElse(form.mark(), item.markNumber())
                    || !store.reviewQueue()
                            .takeBack(month, form.id(), item.markNumber(), PageReader.reviewer(user), Release.now())) {
                throw new Refusal("Somebody has reopened or marked this finding meanwhile, so nothing was changed.");
            }
        });
    }

    private ModelAndView mark(YearMonth month, MarkForm form, String note, @Nullable Principal user, boolean approves) {
        if (note.isBlank() || note.length() > LONGEST_NOTE) {
            return refused(
                    month,
                    form,
                    note,
                    HttpStatus.BAD_REQUEST,
                    "Write a note of up to " + LONGEST_NOTE + " characters.");
        }
        return change(month, form, note, (store, frame) -> {
            ReviewQueue.Item item = findingToMark(store, frame, form);
            if (approves && (frame.closed() || !item.canBeApproved())) {
                throw new Refusal(
                        frame.closed()
                                ? month
                                        + " is closed, so no hold of it can be approved. Bill the account in a later month's corrections.csv."
                                : "This finding cannot be approved. Correct its row, and rerun.");
            }
            if (approves && frame.snapshot().running()) {
                throw new Refusal("A run has already read this month's approvals. Approve the hold when it has ended.");
            }

            var mark = new ReviewQueue.Mark(
                    PageReader.reviewer(user),
                    Release.now(),
                    note.strip(),
                    approves ? meterOf(store, month, item.finding()) : null);
            if (!store.fromTransaction(() -> save(store, month, item.finding(), mark))) {
                // A second click on the same button is no conflict.
                ReviewQueue.Mark first = findingToMark(store, frame, form).mark();
                if (first == null
                        || !first.by().equals(mark.by())
                        || !first.note().equals(mark.note())
                        || first.approves() != approves) {
                    throw new Refusal((first == null ? "Somebody" : first.by())
                            + " has checked this meanwhile, so your note was not saved.");
                }
            }
        });
    }

    private static boolean save(Store store, YearMonth month, Findings.Row finding, ReviewQueue.Mark mark) {
        boolean saved = store.reviewQueue().check(month, finding, mark);
        if (saved && mark.approves()) {
            // Neither finance nor the next month's run then closes the month with the account still held.
            store.marks().set(month, MonthMarks.Mark.NEEDS_RUN);
        }
        return saved;
    }

    private ModelAndView change(YearMonth month, MarkForm form, String note, BiConsumer<Store, PageFrame> work) {
        try {
            return pages.read(month, (store, frame) -> {
                work.accept(store, frame);
                return form.back(month);
            });
        } catch (Refusal refusal) {
            return refused(month, form, note, HttpStatus.CONFLICT, String.valueOf(refusal.getMessage()));
        }
    }

    /** The page that the form was on, with the reason and what was typed. */
    private ModelAndView refused(YearMonth month, MarkForm form, String note, HttpStatus status, String reason) {
        Show show = form.show();
        ModelAndView page = show == null
                ? accounts.account(month, form.id(), 1)
                : queue(month, show, requireNonNullElse(form.code(), ""), requireNonNullElse(form.page(), 1L), -1);
        page.setStatus(status);
        return page.addObject(
                "outcome", Outcome.refused(List.of(reason), Map.of("id", form.id(), "key", form.key(), "note", note)));
    }

    private static Entry entryOf(Store store, YearMonth month, ReviewQueue.Item item) {
        Findings.Row finding = item.finding();
        List<ReviewQueue.Item> now = store.reviewQueue().of(month, finding.accountId());
        return new Entry(
                item,
                store.accountList().of(month, List.of(finding.accountId())).stream()
                        .map(AccountList.Row::name)
                        .findFirst()
                        .orElse(""),
                Lists.filter(
                        store.reviewQueue().made(month, finding.accountId()),
                        made -> made.code().equals(finding.code())
                                && made.takenBackBy() == null
                                && made.isOnNoneOf(now)));
    }

    /** The first row from this one on that is not checked, or else the last before it. */
    private static int nextOpen(List<Entry> rows, int from) {
        int[] open = IntStream.range(0, rows.size())
                .filter(row -> from >= 0 && rows.get(row).item().mark() == null)
                .toArray();
        return IntStream.of(open)
                .filter(row -> row >= from)
                .findFirst()
                .orElse(open.length == 0 ? -1 : open[open.length - 1]);
    }

    /** An approval is for one finding, so it names that finding's meter. */
    private static String meterOf(Store store, YearMonth month, Findings.Row finding) {
        return store.records().find(month, finding.accountId()).stream()
                .flatMap(account -> account.bill().input().all(Usage.class).stream())
                .map(Usage::meter)
                .filter(meter -> finding.message().startsWith(Usage.METER + meter + " "))
                .findFirst()
                .orElse("");
    }

    private static ReviewQueue.Item findingToMark(Store store, PageFrame frame, MarkForm form) {
        if (frame.signed()) {
            throw new Refusal(frame.month() + " is closed and signed, so its marks can no longer change.");
        }
        return store.reviewQueue().of(frame.month(), form.id()).stream()
                .filter(item -> item.key().equals(form.key()))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                "A rerun has changed or cleared this finding, so nothing was saved. This is how things now stand."));
    }
}
