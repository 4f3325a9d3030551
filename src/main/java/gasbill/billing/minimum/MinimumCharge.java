package gasbill.billing.minimum;

import static java.util.Objects.requireNonNull;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Money;
import org.jspecify.annotations.Nullable;

/** What a yearly minimum adds to the bill in hand. */
public record MinimumCharge(@Nullable Line line, @Nullable MinimumProgress progress) {
    static final MinimumCharge NONE = new MinimumCharge(null, null);

    /** The annual or seasonal minimum of the account's schedule, if it has one. */
    public static MinimumCharge of(TariffBook book, TimeOnSchedule onSchedule, Money baseRevenue) {
        Terms terms = onSchedule.determinants().terms();
        Terms.AnnualMinimum annual = terms.annualMinimum();
        if (onSchedule.past().in(onSchedule.month()).isPresent()
                && onSchedule.yearOfMinimum().filter(MinimumYear::endsNow).isPresent()) {
            // The month's first bill has settled the year.
            return NONE;
        }
        if (annual != null) {
            return AnnualMinimum.of(book, onSchedule, annual);
        }
        return onSchedule
                .seasonOfMinimum()
                .map(season -> SeasonalMinimum.of(season, requireNonNull(terms.seasonalMinimum()), baseRevenue))
                .orElse(NONE);
    }
}
