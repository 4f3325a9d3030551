package gasbill.site.page;

import gasbill.billing.tariff.Season;
import java.time.format.TextStyle;
import java.util.Locale;

/** One rule of a tariff, as a name and its value in words. */
record Provision(String name, String value) {
    /** Writes a season as {@code August to February}. */
    static String months(Season season) {
        return season.first().getDisplayName(TextStyle.FULL, Locale.US) + " to "
                + season.last().getDisplayName(TextStyle.FULL, Locale.US);
    }
}
