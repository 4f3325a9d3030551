package gasbill.billing.minimum;

import static java.util.Objects.requireNonNull;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Money;
import org.jspecify.annotations.Nullable;

/** What a yearly minimum adds to the bill in hand. */
public record Outcome(@Nullable Line line, @Nullable Progress progress) {
    static final Outcome NONE = new Outcome(null, null);

    /** The annual or seasonal minimum of the account's schedule, if it has one. */
    public static Outcome of(TariffBook book, Tenure tenure, Money baseRevenue) {
        Terms terms = tenure.supply().terms();
        Terms.AnnualMinimum annual = terms.annualMinimum();
        if (annual != null) {
            return AnnualMinimum.of(book, tenure, annual);
        }
        return tenure.seasonOfMinimum()
                .map(season -> SeasonalMinimum.of(season, requireNonNull(terms.seasonalMinimum()), baseRevenue))
                .orElse(NONE);
    }
}
