package gasbill.site.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.YearMonth;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** The site's addresses. An account id can hold any character, so it goes in the query and never in the path. */
final class SiteUrls {
    static final String MONTH = "/{month:\\d{4}-\\d\\d}";

    private SiteUrls() {}

    /** @param page empty for the month at a glance */
    static String page(YearMonth month, String page) {
        return "/" + month + (page.isEmpty() ? "" : "/" + page);
    }

    static String account(YearMonth month, String id) {
        return page(month, "account?id=" + encoded(id));
    }

    static String statement(YearMonth month, String id) {
        return page(month, "statement.pdf?id=" + encoded(id));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static ModelAndView redirect(String link) {
        return new ModelAndView(new RedirectView(link, false, false, false));
    }
}
