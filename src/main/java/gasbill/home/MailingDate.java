package gasbill.home;

import gasbill.store.RunOptions;
import gasbill.store.Store;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The day on which statements leave.
 *
 * @param given the one that the operator gave, or null
 * @param asOf that of the home's last run, or null if it had none
 */
public record MailingDate(
        @Nullable LocalDate given, @Nullable LocalDate asOf, LocalDate today) {
    /** Work on a day that is further back than this is a rehearsal, and keeps to its own calendar. */
    private static final int REHEARSAL_DAYS = 90;

    public static MailingDate in(Store store, @Nullable LocalDate given) {
        LocalDate asOf = store.months()
                .latest()
                .flatMap(latest -> store.runs().last(latest.month()))
                .map(run -> run.options().asOf())
                .orElse(null);
        return new MailingDate(given, asOf, Release.today());
    }

    public LocalDate of(LocalDate billDate) {
        if (given != null) {
            return given;
        }
        LocalDate worked = asOf != null ? asOf : billDate;
        return worked.plusDays(REHEARSAL_DAYS).isBefore(today) || (asOf != null && asOf.isAfter(today))
                ? worked
                : today;
    }

    /** @throws Refusal if a mistyped {@code --as-of} would date the mail */
    public void requireLikely() {
        if (given == null && asOf != null && RunOptions.isFarAhead(asOf, today)) {
            throw new Refusal(
                    "Nothing was issued. The last run was as of %s, which is over a week after today and would be the mailing date. Run the month again with the right --as-of, or give the mailing date with --date."
                            .formatted(asOf));
        }
    }

    /**
     * A draw or a notice with a mistyped year would stop its account's later ones.
     *
     * @param outcome what the refusal begins with
     */
    public static void requireNear(LocalDate day, YearMonth latest, String outcome) {
        LocalDate reached =
                Collections.max(List.of(Release.today(), latest.plusMonths(1).atDay(1)));
        if (day.isAfter(reached.plusMonths(1))) {
            throw new Refusal(
                    "%s, since %s is over a month after both today and the end of %s, the last billed month. Check --date."
                            .formatted(outcome, day, latest));
        }
    }
}
