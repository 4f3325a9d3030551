package gasbill.billing.tariff;

import gasbill.billing.value.Timeline;
import java.time.LocalDate;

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
        Timeline<RateVersion> versions,
        Timeline<Terms> terms) {

    public boolean isTransport() {
        return service == ServiceType.TRANSPORT;
    }

    Schedule precededBy(Schedule other) {
        return new Schedule(number, name, state, service, versions.precededBy(other.versions), terms);
    }

    /** The first terms also stand for earlier days, which bills from an older system can reach. */
    public Terms termsOn(LocalDate day) {
        return terms.onOrFirst(day).orElse(Terms.NONE);
    }
}
