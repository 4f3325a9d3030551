package gasbill.input;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderBasis;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the riders whose rate does not suit what their version charges them on. Rates may come from any file, so this needs the whole book. */
public record RiderBasisCheck(TariffBook book, InputReport report) {

    public void run() {
        for (Schedule schedule : book.schedules().values()) {
            for (Timeline.Span<RateVersion> span :
                    schedule.versions().spans(new BillingPeriod(LocalDate.MIN, LocalDate.MAX))) {
                span.value().riderBases().keySet().forEach(rider -> check(rider, schedule, span));
            }
        }
    }

    private void check(String rider, Schedule schedule, Timeline.Span<RateVersion> span) {
        RiderBasis basis = span.value().basisOf(rider);
        RiderRate.Unit needed = basis.per().isEmpty() ? RiderRate.Unit.PERCENT : RiderRate.Unit.PER_THERM;
        rates(rider, schedule, span)
                .filter(rate -> rate.unit() != needed)
                .findFirst()
                .ifPresent(rate -> refuse(
                        basis,
                        "rider %s has the key \"%s\", so its rate's unit must be %s, but its rate from %s in %s has another. Correct one of the two."
                                .formatted(
                                        rider,
                                        basis.per().isEmpty() ? "of" : "per",
                                        needed.name().toLowerCase(Locale.ROOT),
                                        rate.effective(),
                                        rate.source())));
        List<String> riders = span.value().riders();
        for (String later : riders.subList(riders.indexOf(rider) + 1, riders.size())) {
            if (basis.of().contains(ChargeKind.RIDER.codeOf(later))
                    && rates(later, schedule, span).anyMatch(rate -> rate.unit() == RiderRate.Unit.PERCENT)) {
                refuse(
                        basis,
                        "rider %s is a percent of %s, a percent rider that comes after it. List %2$s first."
                                .formatted(rider, later));
            }
        }
    }

    private Stream<RiderRate> rates(String rider, Schedule schedule, Timeline.Span<RateVersion> span) {
        return book.ratesOf(rider, schedule.number()).spans(span.period()).stream()
                .map(Timeline.Span::value);
    }

    private void refuse(RiderBasis basis, String message) {
        report.refuse(new Problem(ProblemKind.BAD_TARIFF, basis.origin(), message));
    }
}
