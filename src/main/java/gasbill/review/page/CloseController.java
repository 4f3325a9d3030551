package gasbill.review.page;

import gasbill.billing.Bill;
import gasbill.billing.ledger.Totals;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.home.Refusal;
import gasbill.job.step.DatabaseFailures;
import gasbill.review.data.BackgroundThreads;
import gasbill.service.MonthClosing;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Finance's sign-off. Verifying a large month outlasts a request, so it goes on behind a page that refreshes itself. */
@Controller
final class CloseController {
    private static final Duration REQUEST_WAIT = Duration.ofSeconds(2);

    private final PageReader pages;

    /** Each month's last attempt to close. Its result is the reasons for a refusal, and empty on success. */
    private final Map<YearMonth, CompletableFuture<List<String>>> attempts = new ConcurrentHashMap<>();

    record ClosePage(
            long statements, long held, Money invoiced, String signer, boolean verifying, List<String> refusal) {}

    CloseController(PageReader pages) {
        this.pages = pages;
    }

    @GetMapping(SiteUrls.MONTH + "/close")
    ModelAndView page(@PathVariable YearMonth month, @Nullable Principal user, HttpServletResponse response) {
        CompletableFuture<List<String>> attempt = attempts.get(month);
        boolean verifying = attempt != null && !attempt.isDone();
        List<String> refusal = attempt == null || verifying ? List.of() : attempt.join();
        ModelAndView page = pages.show("close", month, (store, frame) -> {
            Totals totals = store.totals().of(month);
            return new ClosePage(
                    totals.accounts(Bill.Status.BILLED),
                    totals.accounts(Bill.Status.HELD),
                    totals.dollars(Totals.Measure.BILLED),
                    PageReader.reviewer(user),
                    verifying,
                    refusal);
        });
        if (verifying) {
            response.setHeader("Refresh", "2");
        } else if (attempt != null) {
            attempts.remove(month, attempt);
        }
        return page;
    }

    /** @param run the id of the run whose figures the signer saw */
    @PostMapping(SiteUrls.MONTH + "/close")
    ModelAndView close(
            @PathVariable YearMonth month,
            @RequestParam long run,
            @RequestParam(defaultValue = "refuse") MonthClosing.Held held,
            @Nullable Principal user) {
        if (pages.read(month, (store, frame) -> frame.snapshot().runId()) != run) {
            throw new Refusal(month + " has been run again since this page was loaded. Review it, and then close it.");
        }
        String by = PageReader.reviewer(user);
        attempts.compute(
                        month,
                        (key, last) -> last != null && !last.isDone()
                                ? last
                                : CompletableFuture.supplyAsync(
                                        () -> attempt(month, by, held),
                                        work -> BackgroundThreads.start("review-close", work)))
                .copy()
                .completeOnTimeout(List.of(), REQUEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        return SiteUrls.redirect(SiteUrls.page(month, "close"));
    }

    private List<String> attempt(YearMonth month, String by, MonthClosing.Held held) {
        try {
            return Stream.ofNullable(
                            MonthClosing.close(pages.home(), month, by, held).backupFailure())
                    .toList();
        } catch (Refusal refusal) {
            return Lists.concat(List.of(String.valueOf(refusal.getMessage())), refusal.faults());
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(CloseController.class).error("Closing {} failed", month, e);
            return List.of(month + " was not closed.", DatabaseFailures.describe(e));
        }
    }
}
