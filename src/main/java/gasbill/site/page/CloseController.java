package gasbill.site.page;

import gasbill.billing.journal.Totals;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.service.MonthClosing;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the page on which finance signs off and closes a month. */
@Controller
final class CloseController {
    private final PageReader pages;
    private final LongActions closings = new LongActions();

    record ClosePage(
            long statements,
            long held,
            long waiting,
            Money invoiced,
            String signer,
            boolean verifying,
            List<String> refusal) {}

    CloseController(PageReader pages) {
        this.pages = pages;
    }

    @GetMapping(SiteUrls.MONTH + "/close")
    ModelAndView page(@PathVariable YearMonth month, @Nullable Principal user, HttpServletResponse response) {
        return closings.show(
                month,
                response,
                state -> pages.show("close", month, (store, frame) -> {
                    Totals totals = store.totals().of(month);
                    return new ClosePage(
                            totals.accounts(Bill.Status.BILLED),
                            totals.accounts(Bill.Status.HELD),
                            totals.accounts(Bill.Status.WAITING),
                            totals.dollars(Totals.Measure.BILLED),
                            PageReader.reviewer(user),
                            state.busy(),
                            state.refusal());
                }));
    }

    /** @param run the id of the run whose figures the signer saw */
    @PostMapping(SiteUrls.MONTH + "/close")
    ModelAndView close(
            @PathVariable YearMonth month,
            @RequestParam long run,
            @RequestParam(defaultValue = "refuse") MonthClosing.Held held,
            @Nullable Principal user) {
        pages.requireLastBooks(month, run);
        String by = PageReader.reviewer(user);
        closings.start(
                month,
                month + " was not closed.",
                () -> LongActions.State.failed(Stream.ofNullable(MonthClosing.close(pages.home(), month, by, held)
                                .backupFailure())
                        .toList()));
        return SiteUrls.redirect(SiteUrls.page(month, "close"));
    }
}
