package gasbill.site.page;

import gasbill.billing.journal.Totals;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.service.MonthClosing;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
record CloseController(PageReader pages, LongActions actions) {
    /** @param ownApprovals says if the signer has also approved a hold */
    record ClosePage(
            long statements,
            Money invoiced,
            String signer,
            @Nullable String ownApprovals) {}

    @GetMapping(SiteUrls.MONTH + "/close")
    ModelAndView page(@PathVariable YearMonth month, @Nullable Principal user) {
        return pages.show("close", month, (store, frame) -> {
            String signer = Objects.requireNonNullElse(frame.state().closedBy(), PageReader.reviewer(user));
            return new ClosePage(
                    frame.totals().accounts(Bill.Status.BILLED),
                    frame.totals().dollars(Totals.Measure.BILLED),
                    signer,
                    MonthClosing.ownApprovals(store, month, signer).orElse(null));
        });
    }

    /** Nobody signs figures that they have not seen. */
    @PostMapping(path = SiteUrls.MONTH + "/close", params = "run")
    ModelAndView close(
            @PathVariable YearMonth month,
            Seen.Form seen,
            @RequestParam(defaultValue = "refuse") MonthClosing.Held held,
            HttpServletRequest request) {
        String by = PageReader.reviewer(request.getUserPrincipal());
        actions.start(request, month + " was not closed.", () -> {
            MonthClosing.Closed closed =
                    MonthClosing.close(pages.home(), month, by, held, seen.checkBooks(pages.home(), month));
            List<String> backupFailure =
                    Stream.ofNullable(closed.backupFailure()).toList();
            return Outcome.done(List.of("You have signed " + month + "."))
                    .and(Outcome.refused(backupFailure, Map.of()));
        });
        return SiteUrls.redirect(SiteUrls.page(month, "close"));
    }
}
