package gasbill.site.page;

import static gasbill.output.format.DisplayFormat.percent;

import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A state's rules for transportation overruns, underruns and imbalances from one date, in words for the tariff page.
 *
 * @param topics the three kinds of penalty
 */
record BalancingRules(String state, LocalDate effective, List<Topic> topics) {
    record Topic(String name, String source, List<Provision> provisions) {}

    /** Returns the rules of the schedule's state, the newest first. Rules that have no balancing have no topics. */
    static List<BalancingRules> of(TariffBook book, Schedule shown) {
        return book.states().getOrDefault(shown.state(), Timeline.empty()).entries().descendingMap().values().stream()
                .map(rules -> new BalancingRules(
                        shown.state(), rules.effective(), topics(rules.transportation(), unitOf(book, shown))))
                .toList();
    }

    /** A state's rates are in the unit of the schedule that they apply to. */
    private static GasUnit unitOf(TariffBook book, Schedule shown) {
        return Stream.concat(Stream.of(shown), book.schedules().values().stream())
                .filter(schedule -> schedule.isTransport() && schedule.state().equals(shown.state()))
                .map(Schedule::unit)
                .findFirst()
                .orElse(shown.unit());
    }

    private static List<Topic> topics(@Nullable TransportRules rules, GasUnit unit) {
        return rules == null
                ? List.of()
                : List.of(
                        overrun(rules.overrun(), unit),
                        underrun(rules.underrun(), unit),
                        imbalance(rules.imbalance(), unit));
    }

    private static Topic overrun(TransportRules.Overrun overrun, GasUnit unit) {
        List<Provision> all = new ArrayList<>();
        if (overrun.points().isEmpty()) {
            all.add(new Provision("Penalty", price(overrun.floorRate(), unit)));
        } else {
            all.add(new Provision(
                    "Penalty",
                    "The greater of " + price(overrun.floorRate(), unit) + " and " + percent(overrun.marketPercent())
                            + " of the day's highest midpoint price"));
            all.add(new Provision(
                    "Pricing points",
                    overrun.points().stream()
                            .map(TransportRules.PricePoint::name)
                            .collect(Collectors.joining(", "))));
        }
        if (overrun.stages().isEmpty()) {
            all.add(new Provision("Tolerance", "Each order states its own"));
        }
        new TreeMap<>(overrun.stages()).forEach((number, stage) -> {
            BigDecimal shortNotice = stage.shortNoticePercent();
            all.add(new Provision(
                    "Tolerance at stage " + number,
                    percent(stage.percent())
                            + (shortNotice == null ? "" : ", or " + percent(shortNotice) + " on short notice")));
        });
        return new Topic("Overrun", overrun.source(), all);
    }

    private static Topic underrun(TransportRules.Underrun underrun, GasUnit unit) {
        List<Provision> all = new ArrayList<>();
        all.add(new Provision("Penalty", price(underrun.rate(), unit)));
        TransportRules.Removal removal = underrun.removal();
        if (removal != null) {
            all.add(new Provision(
                    "Gas not removed",
                    price(removal.rate(), unit) + " for each day after " + Numbers.count(removal.days(), "day")));
        }
        return new Topic("Underrun", underrun.source(), all);
    }

    private static Topic imbalance(TransportRules.Imbalance imbalance, GasUnit unit) {
        List<Provision> all = new ArrayList<>();
        all.add(new Provision("Tolerance", ofNominations(imbalance.percent())));
        imbalance
                .seasons()
                .forEach(season -> all.add(new Provision(
                        "Tolerance, " + Provision.months(season.months()), ofNominations(season.percent()))));
        all.add(new Provision("Notice", "By day " + imbalance.noticeByDay() + " of the next month"));
        all.add(new Provision(
                "Time to cure", Numbers.count(imbalance.cureDays(), "day") + " from the notice's bill date"));
        all.add(new Provision("Penalty", price(imbalance.rate(), unit) + " beyond the tolerance after that"));
        return new Topic("Imbalance", imbalance.source(), all);
    }

    private static String ofNominations(BigDecimal tolerance) {
        return percent(tolerance) + " of the month's nominations";
    }

    private static String price(BigDecimal rate, GasUnit unit) {
        return Numbers.price(rate) + " " + unit.each();
    }
}
