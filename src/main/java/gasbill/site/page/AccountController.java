package gasbill.site.page;

import gasbill.billing.ledger.Aging;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.site.data.AccountIndex;
import gasbill.store.AccountList;
import gasbill.store.format.Digest;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Serves the account search, the random sample and an account's own page. */
@Controller
record AccountController(PageReader pages) {
    private static final int SAMPLE_SIZE = 5;
    private static final int SCHEDULES_ON_A_PAGE = 20;

    /** @param owed as the account's own page gives it */
    record Listed(AccountList.Row row, Money owed) {}

    /** @param band null unless the list is of one band of the aging */
    record SearchPage(Paged<Listed> accounts, Aging.@Nullable Band band) {}

    record ScheduleSample(String schedule, int billed, List<AccountList.Row> accounts) {}

    /** @param printed whether the last run made statements */
    record SamplePage(long draw, boolean printed, Paged<ScheduleSample> schedules) {}

    /** An account's exact id goes straight to its page. */
    @GetMapping(SiteUrls.MONTH + "/accounts")
    ModelAndView search(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(required = false) Aging.@Nullable Band band,
            @RequestParam(defaultValue = "1") long page) {
        String query = q.strip();
        if (pages.shared().use(store -> store.accountList().find(month, query)).isPresent()) {
            return SiteUrls.redirect(SiteUrls.account(month, query));
        }
        Paged<String> found = Paged.of(
                page,
                band == null
                        ? pages.index(month).search(query)
                        : pages.index(month).in(band),
                Paged.SIZE);
        return pages.show(
                        "accounts",
                        month,
                        (store, frame) -> new SearchPage(
                                found.map(ids -> Lists.map(
                                        store.accountList().of(month, ids),
                                        row -> new Listed(row, AccountToday.owed(store, frame, row.id())))),
                                band))
                .addObject("query", query);
    }

    /** Each draw has a number, so that its address shows an auditor the same accounts. */
    @GetMapping(SiteUrls.MONTH + "/sample")
    ModelAndView sample(
            @PathVariable YearMonth month,
            @RequestParam(defaultValue = "1") int draw,
            @RequestParam(defaultValue = "1") long page) {
        long seed = Digest.of(month.toString(), Integer.toString(draw)).getLeastSignificantBits();
        Paged<AccountIndex.Sample> samples =
                Paged.of(page, pages.index(month).samples(SAMPLE_SIZE, seed), SCHEDULES_ON_A_PAGE);
        return pages.show(
                "sample",
                month,
                (store, frame) -> new SamplePage(
                        draw,
                        store.runs().get(frame.snapshot().runId()).options().statements(),
                        samples.map(all -> all.stream()
                                .map(each -> new ScheduleSample(
                                        each.schedule(),
                                        each.billed(),
                                        store.accountList().of(month, each.ids())))
                                .toList())));
    }

    @GetMapping(SiteUrls.MONTH + "/account")
    ModelAndView account(
            @PathVariable YearMonth month, @RequestParam String id, @RequestParam(defaultValue = "1") long page) {
        return pages.show("account", month, (store, frame) -> AccountPage.of(pages.home(), store, frame, id, page))
                .addObject("kept", "account?id=" + SiteUrls.encoded(id));
    }
}
