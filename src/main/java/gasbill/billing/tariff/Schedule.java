package gasbill.billing.tariff;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A rate schedule. Rates and terms are dated apart, so that a new version of the rates leaves the terms standing.
 *
 * @param number such as 410, in upper case
 * @param state two letters, in upper case
 */
public record Schedule(
        String number,
        String name,
        String state,
        ServiceType service,
        GasUnit unit,
        Timeline<RateVersion> versions,
        Timeline<Terms> terms) {

    public boolean isTransport() {
        return service == ServiceType.TRANSPORT;
    }

    /** The period cut wherever a version or a season changes the rates. Days before the first version are left out. */
    public List<Timeline.Span<RateVersion>> ratesIn(BillingPeriod period) {
        List<Timeline.Span<RateVersion>> spans = new ArrayList<>(2);
        for (Timeline.Span<RateVersion> version : versions.spans(period)) {
            spans.addAll(
                    version.value().seasons().isEmpty()
                            ? List.of(version)
                            : bySeason(version.value(), version.period()));
        }
        return spans;
    }

    private static List<Timeline.Span<RateVersion>> bySeason(RateVersion version, BillingPeriod days) {
        NavigableMap<LocalDate, RateVersion> edges = new TreeMap<>();
        for (YearMonth month = YearMonth.from(days.start());
                month.atDay(1).isBefore(days.end());
                month = month.plusMonths(1)) {
            RateVersion inForce = version.in(month);
            if (edges.isEmpty() || !edges.lastEntry().getValue().equals(inForce)) {
                edges.put(month.atDay(1), inForce);
            }
        }
        return new Timeline<>(edges).spans(days);
    }

    Schedule precededBy(Schedule other) {
        return new Schedule(number, name, state, service, unit, versions.precededBy(other.versions), terms);
    }

    /** The first terms also stand for earlier days, which bills from an older system can reach. */
    public Terms termsOn(LocalDate day) {
        return terms.onOrFirst(day).orElse(Terms.NONE);
    }
}
