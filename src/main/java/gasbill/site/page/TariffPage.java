package gasbill.site.page;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.RiderBasis;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The book that a month was billed from, open at one schedule.
 *
 * @param versions newest first
 * @param day the one on which a rate is marked as in force
 */
record TariffPage(
        Collection<Schedule> schedules,
        Schedule schedule,
        List<Rates> versions,
        List<Rates> terms,
        Paged<Rider> riders,
        List<BalancingRules> balancing,
        LocalDate day) {

    private static final int SHEET_DECIMALS = 5;

    record Rates(LocalDate effective, String source, List<Provision> charges) {}

    record Rider(RiderRate rate, String name, String price, boolean inForce) {}

    /** @param number the schedule's number, or empty for the first in the book */
    static TariffPage of(TariffBook book, LocalDate day, String number, long page) {
        Schedule schedule = book.schedules().values().stream()
                .filter(each -> number.isEmpty() || each.number().equals(number))
                .findFirst()
                .orElseThrow(() -> PageReader.notFound("The tariff book has no such schedule."));
        List<Rider> riders = book.riderRates().values().stream()
                .flatMap(rates -> rates.values().stream())
                .filter(rate -> rate.schedule().equals(schedule.number()))
                .sorted(Comparator.comparing(RiderRate::rider)
                        .thenComparing(RiderRate::effective, Comparator.reverseOrder()))
                .map(rate -> new Rider(
                        rate,
                        book.riderName(schedule.state(), rate.rider()),
                        price(rate, schedule),
                        book.ratesOf(rate.rider(), rate.schedule()).on(day).equals(Optional.of(rate))))
                .toList();
        return new TariffPage(
                book.schedules().values(),
                schedule,
                schedule.versions().entries().descendingMap().values().stream()
                        .map(version -> rates(version, schedule.unit()))
                        .toList(),
                schedule.terms().entries().descendingMap().values().stream()
                        .map(terms -> provisions(terms, schedule.unit()))
                        .toList(),
                Paged.of(page, riders, Paged.SIZE),
                BalancingRules.of(book, schedule),
                day);
    }

    public boolean isInForce(Rates version) {
        return version.effective().equals(schedule.versions().entries().floorKey(day));
    }

    private static Rates rates(RateVersion version, GasUnit unit) {
        List<Provision> charges = new ArrayList<>();
        add(charges, "Customer charge", version.customerCharge(), rate -> Numbers.price(rate) + " a month");
        add(charges, "Customer charge", version.customerChargePerDay(), rate -> Numbers.price(rate) + " a day");
        addBlocks(charges, version.blocks(), "", unit);
        version.seasons()
                .forEach(season -> addBlocks(charges, season.blocks(), ", " + Provision.months(season.months()), unit));
        add(charges, "Gas used is rounded to", version.rounding().usage(), TariffPage::decimals);
        add(charges, "Block widths are rounded to", version.rounding().block(), TariffPage::decimals);
        add(charges, "Split quantities are rounded to", version.rounding().split(), TariffPage::decimals);
        add(charges, "Minimum", version.minimum(), minimum -> minimum.display() + " a month");
        return new Rates(version.effective(), version.source(), charges);
    }

    private static void addBlocks(List<Provision> charges, List<RateVersion.Block> blocks, String when, GasUnit unit) {
        String which = "First ";
        for (RateVersion.Block block : blocks) {
            Therms width = block.therms();
            String rest = (blocks.size() == 1 ? "All " : "All further ") + unit.plural();
            String name = width == null ? rest : which + unit.of(width) + (block.byTheDay() ? " a day" : "");
            charges.add(new Provision(name + when, price(block.rate(), unit)));
            which = "Next ";
        }
    }

    private static String decimals(int places) {
        return places == 0 ? "Whole numbers" : Numbers.count(places, "decimal");
    }

    private static Rates provisions(Terms terms, GasUnit unit) {
        List<Provision> all = new ArrayList<>();
        add(
                all,
                "Decoupling",
                terms.decoupling(),
                group -> "Group " + group.group() + ", amortized by rider " + group.rider());
        add(all, "Annual minimum", terms.annualMinimum(), minimum -> inWords(minimum, unit));
        add(all, "Seasonal minimum", terms.seasonalMinimum(), Money::display);
        add(all, "Season", terms.season(), Provision::months);
        add(all, "Eligibility", terms.eligibilityTherms(), therms -> unit.of(therms) + " a year");
        add(all, "Notice to leave", terms.noticeToLeaveDays(), days -> days + " days");
        add(
                all,
                "Reopening",
                terms.reopeningMonths(),
                months -> "Within " + months + " months, pays the minimums missed");
        if (terms.contractMinimum()) {
            all.add(new Provision("Monthly minimum", "A contract may set a higher one"));
        }
        if (terms.minimumAccumulates()) {
            all.add(new Provision("Monthly minimum", "Accumulates over the contract year"));
        }
        terms.allocationOverrun()
                .forEach(step -> all.add(new Provision(
                        "Overrun above " + step.abovePercent().toPlainString() + "% of allocation",
                        Numbers.price(step.rate()) + " " + unit.each())));
        return new Rates(terms.effective(), terms.source(), all);
    }

    private static String inWords(Terms.AnnualMinimum minimum, GasUnit unit) {
        Terms.PeakMultiple peak = minimum.peak();
        return Numbers.price(minimum.rate()) + " " + unit.each() + " short of "
                + minimum.therms().display()
                + (peak == null ? "" : " or, if more, " + peak.times().toPlainString() + " times the peak month");
    }

    /** Writes a rate with at least five decimals, as the tariff sheets print it. */
    private static String price(BigDecimal rate, GasUnit unit) {
        return Numbers.dollars(rate, SHEET_DECIMALS) + " " + unit.each();
    }

    private static <T> void add(List<Provision> to, String name, @Nullable T value, Function<T, String> inWords) {
        if (value != null) {
            to.add(new Provision(name, inWords.apply(value)));
        }
    }

    private static String price(RiderRate rate, Schedule schedule) {
        RiderBasis basis =
                schedule.versions().onOrFirst(rate.effective()).orElseThrow().basisOf(rate.rider());
        return switch (rate.unit()) {
            case PER_THERM -> price(rate.rate(), schedule.unit()) + (basis.per().isEmpty() ? "" : " of " + basis.per());
            case PER_MONTH -> Numbers.price(rate.rate()) + " a month";
            case PERCENT ->
                rate.rate().toPlainString() + "%"
                        + (basis.of().isEmpty()
                                ? ""
                                : " of " + String.join(", ", basis.of()).replace('_', ' '));
        };
    }
}
