package gasbill.billing;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.reference.CreditRules;
import gasbill.billing.reference.Cycles;
import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.reference.ThermFactors;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Weather;
import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Maps;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Timeline;
import gasbill.input.UtilityFile;
import gasbill.input.yaml.TariffFiles;
import gasbill.input.yaml.TariffLoader;
import gasbill.testing.CityTax;
import gasbill.testing.TaxFile;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an {@link Office} bills against: the shipped book, with a zero rate for each rider that no sheet prints. */
final class Market {
    static final List<String> POINTS = List.of(
            "NW Wyoming Pool", "NW South of Green River", "Stanfield", "Kern River Opal", "El Paso Bondad", "Sumas");

    private static final Map<List<String>, TariffBook> BOOKS = new HashMap<>();
    private static final Origin ORDER = new Origin("entitlements.csv", 2);

    Utility utility = Utility.UNKNOWN;
    Weather weather = Weather.NONE;
    ThermFactors thermFactors = ThermFactors.NONE;
    private final Map<String, Cycles.Cycle> cycles = new HashMap<>();
    private final Map<LateChargeRate.Customers, Timeline<LateChargeRate>> lateCharges = new HashMap<>();
    private final Map<String, Timeline<BigDecimal>> depositRates = new HashMap<>();
    private final List<String> tariffs = new ArrayList<>();
    private final List<RiderRate> riders = new ArrayList<>();
    private TaxTable taxFile;
    private final List<Tax> taxes = new ArrayList<>();
    private final Map<ReferenceData.StateDay, Entitlement> orders = new HashMap<>();
    private final Map<LocalDate, Map<String, BigDecimal>> prices = new HashMap<>();
    private final Map<ReferenceData.StateMonth, ReferenceData.DeferredCost> costs = new HashMap<>();
    private final Map<ReferenceData.StateMonth, GasCost> gasCosts = new HashMap<>();
    private final Map<ReferenceData.GroupMonth, ReferenceData.Baseline> baselines = new HashMap<>();

    /** Adds the made-up sales schedule C of Illinois, with one version from 2020 on, and any keys that follow it. */
    Market scheduleC(String unit, String version, String... more) {
        return tariff(
                "{schedule: C, name: General, state: IL, service: sales, unit: %s, versions: [{effective: 2020-01-01, %s}], %s}"
                        .formatted(unit, version, String.join(", ", more)));
    }

    /** Adds a user's tariff file. */
    Market tariff(String yaml) {
        tariffs.add(yaml);
        return this;
    }

    Market rider(String rider, String schedule, String effective, String rate, RiderRate.Unit unit) {
        riders.add(new RiderRate(
                rider, schedule, LocalDate.parse(effective), new BigDecimal(rate), unit, "rider-rates.csv"));
        return this;
    }

    /** In the town where every customer lives unless it is moved. */
    Market tax(String state, String effective, String percent) {
        taxes.add(CityTax.of(
                new ReferenceData.City(state, "Mill Town"),
                LocalDate.parse(effective),
                new BigDecimal(percent),
                Origin.of("taxes.csv")));
        return this;
    }

    /** In place of any other taxes. Each row has the cells of {@link TaxFile}. */
    Market taxFile(String... rows) {
        taxFile = TaxFile.of(rows).table();
        return this;
    }

    Market lateCharge(String effective, String percent, String exemptBelow) {
        return lateCharge(
                new LateChargeRate(new BigDecimal(percent), dollars(exemptBelow), false, LocalDate.parse(effective)),
                true,
                false);
    }

    /** @param homes true for residential schedules, and false for the others */
    Market lateCharge(LateChargeRate rate, boolean... homes) {
        for (boolean each : homes) {
            lateCharges.merge(
                    new LateChargeRate.Customers("OR", each),
                    Timeline.of(List.of(rate), LateChargeRate::effective),
                    Timeline::with);
        }
        return this;
    }

    Market depositRate(String effective, String percent) {
        depositRates.merge(
                "OR", Timeline.of(List.of(new BigDecimal(percent)), any -> LocalDate.parse(effective)), Timeline::with);
        return this;
    }

    /** For the month in hand. */
    Market cycle(String name, String readDate, String billDate) {
        cycles.put(name, new Cycles.Cycle(LocalDate.parse(readDate), LocalDate.parse(billDate)));
        return this;
    }

    Market stage(String day, int stage) {
        return order("OR", day, new Entitlement(Entitlement.Kind.OVERRUN, stage, false, null, false, ORDER));
    }

    Market stageOnShortNotice(String day, int stage) {
        return order("OR", day, new Entitlement(Entitlement.Kind.OVERRUN, stage, true, null, false, ORDER));
    }

    Market order(String state, String day, Entitlement.Kind kind, String percent) {
        return order(
                state,
                day,
                new Entitlement(kind, null, false, percent == null ? null : new BigDecimal(percent), false, ORDER));
    }

    /** An underrun order with no tolerance, whose gas must be off the system in 72 hours. */
    Market removalOrder(String state, String day) {
        return order(state, day, new Entitlement(Entitlement.Kind.UNDERRUN, null, false, BigDecimal.ZERO, true, ORDER));
    }

    private Market order(String state, String day, Entitlement order) {
        orders.put(new ReferenceData.StateDay(state, LocalDate.parse(day)), order);
        return this;
    }

    /** The same midpoint at all six points. */
    Market prices(String day, String midpoint) {
        POINTS.forEach(point -> price(day, point, midpoint));
        return this;
    }

    Market price(String day, String point, String midpoint) {
        prices.merge(LocalDate.parse(day), Map.of(point, new BigDecimal(midpoint)), (was, now) -> Maps.over(now, was));
        return this;
    }

    /** @param totalSales null to leave it to the therms billed */
    Market gasCost(String month, String actual, String percent, String opening) {
        gasCosts.put(
                new ReferenceData.StateMonth("OR", YearMonth.parse(month)),
                new GasCost(
                        actual == null ? null : dollars(actual),
                        new BigDecimal(percent),
                        opening == null ? null : dollars(opening),
                        new Origin("gas-costs.csv", gasCosts.size() + 2)));
        return this;
    }

    Market deferredCost(String state, String month, String cost, String totalSales) {
        costs.put(
                new ReferenceData.StateMonth(state, YearMonth.parse(month)),
                new ReferenceData.DeferredCost(
                        dollars(cost),
                        totalSales == null ? null : therms(totalSales),
                        new Origin("deferred-gas-costs.csv", 2)));
        return this;
    }

    Market baseline(String group, String month, String perCustomer, String interestPercent, String opening) {
        baselines.put(
                new ReferenceData.GroupMonth(group, YearMonth.parse(month)),
                new ReferenceData.Baseline(
                        new BigDecimal(perCustomer), new BigDecimal(interestPercent), dollars(opening)));
        return this;
    }

    Market estimatesMissedReads() {
        return settings("estimate-missing-reads: true");
    }

    /** @param yaml the keys under settings in utility.yaml, with commas between them */
    Market settings(String yaml) {
        return utility("settings: {" + yaml + "}");
    }

    Market utility(String yaml) {
        utility = UtilityFile.load("utility.yaml", yaml.getBytes(UTF_8), fault -> {
            throw new AssertionError(fault);
        });
        return this;
    }

    /** Orders and prices come in a month's folder. */
    void clearMonth() {
        orders.clear();
        cycles.clear();
        prices.clear();
    }

    TariffBook book() {
        return BOOKS.computeIfAbsent(List.copyOf(tariffs), Market::load).withRiderRates(riders);
    }

    ReferenceData reference(YearMonth month, LocalDate billDate) {
        return new ReferenceData(
                month,
                billDate,
                book(),
                taxFile == null ? new TaxTable(taxes) : taxFile,
                Map.copyOf(orders),
                Map.copyOf(prices),
                Map.copyOf(costs),
                Map.copyOf(gasCosts),
                Map.copyOf(baselines),
                new CreditRules(Map.copyOf(lateCharges), Map.copyOf(depositRates), Map.of()),
                new Cycles(cycles, !cycles.isEmpty()),
                thermFactors,
                weather,
                utility,
                daily -> {});
    }

    private static TariffBook load(List<String> tariffs) {
        Map<String, byte[]> files = new HashMap<>();
        tariffs.forEach(yaml -> files.put(files.size() + ".yaml", yaml.getBytes(UTF_8)));
        TariffBook book = TariffLoader.load(TariffFiles.shipped(), files, fault -> {
            throw new AssertionError(fault);
        });
        List<RiderRate> zeros = new ArrayList<>();
        for (Schedule schedule : book.schedules().values()) {
            schedule.versions().values().stream()
                    .filter(version -> version.source().startsWith("Sheet"))
                    .flatMap(version -> version.riders().stream())
                    .filter(rider ->
                            book.ratesOf(rider, schedule.number()).values().isEmpty())
                    .forEach(rider -> zeros.add(new RiderRate(
                            rider,
                            schedule.number(),
                            LocalDate.EPOCH,
                            BigDecimal.ZERO,
                            RiderRate.Unit.PER_THERM,
                            "rider-rates.csv")));
        }
        return book.withRiderRates(zeros);
    }
}
