package gasbill.billing.rebill;

import gasbill.billing.account.PastBill;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells where today's rates and taxes differ from those that a closed month stands priced at, on the days that it can
 * have billed. Whether any bill would differ is then a matter of pricing it.
 *
 * @param lastBillDate the closed month's
 */
public record RateChanges(ReferenceData then, ReferenceData today, YearMonth month, LocalDate lastBillDate) {

    public boolean reachSchedule(String number) {
        Schedule was = then.book().schedule(number).orElse(null);
        TariffBook book = today.book().orElse(then.book());
        return was != null
                && !ratesOf(was, then.book())
                        .equals(ratesOf(book.schedule(number).orElseThrow(), book));
    }

    /** The areas whose taxes differ on any of the month's bill dates. */
    public Set<ReferenceData.City> cities() {
        List<LocalDate> billDates =
                month.atDay(1).datesUntil(lastBillDate.plusDays(1)).toList();
        return Stream.concat(then.taxes().areas().stream(), today.taxes().areas().stream())
                .filter(city -> billDates.stream()
                        .anyMatch(day -> !taxesOn(day, city, then).equals(taxesOn(day, city, today))))
                .collect(Collectors.toSet());
    }

    private static List<Object> taxesOn(LocalDate day, ReferenceData.City area, ReferenceData reference) {
        TaxTable taxes = reference.taxes();
        return Lists.map(taxes.in(taxes.spelling(area.state(), area.name()), day), Tax::figures);
    }

    private List<Object> ratesOf(Schedule schedule, TariffBook book) {
        var days = new BillingPeriod(
                month.minusMonths(PastBill.MONTHS_KEPT).atDay(1),
                lastBillDate.isAfter(month.atDay(1)) ? lastBillDate : month.atDay(2));
        List<Timeline.Span<RateVersion>> versions = schedule.versions().spans(days);
        List<Object> rates = new ArrayList<>(List.of(versions, schedule.terms().spans(days)));
        for (LocalDate day : List.of(days.start(), days.end().minusDays(1))) {
            rates.add(List.of(book.rulesOf(schedule.state(), day).proration(), book.transportRules(schedule, day)));
        }
        versions.forEach(version -> version.value()
                .riders()
                .forEach(rider ->
                        rates.add(book.ratesOf(rider, schedule.number()).spans(version.period()))));
        return rates;
    }
}
