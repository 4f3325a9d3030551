package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.reference.Entitlement;
import gasbill.billing.reference.ReferenceData.StateDay;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.TransportRules;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the rows of entitlement orders and of the market prices that overruns are charged at. */
record EntitlementRows(ReferenceTables tables, TariffBook book, YearMonth month) {
    private static final int HIGHEST_STAGE = 99;

    private record PointDay(String point, LocalDate day) {}

    private record Price(String spelling, BigDecimal midpoint) {}

    static final Columns ORDERS = Columns.of(key("state"), date("gas_day"), text("kind"))
            .andOptional(number("stage"), text("short_notice"), rate("tolerance_percent"), text("remove_in_72_hours"))
            .datedBy("gas_day");

    Map<StateDay, Entitlement> orders() {
        return tables.read(
                FileKind.ENTITLEMENTS,
                "state and gas day",
                row -> new StateDay(row.state("state"), row.date("gas_day")),
                this::order);
    }

    static final Columns PRICES =
            Columns.of(date("gas_day"), key("point"), rate("midpoint")).datedBy("gas_day");

    Map<LocalDate, Map<String, BigDecimal>> prices() {
        Map<LocalDate, Map<String, BigDecimal>> prices = new HashMap<>();
        Map<String, String> points = new HashMap<>();
        tables.read(
                        FileKind.GAS_PRICES,
                        "point and gas day",
                        row -> new PointDay(
                                points.computeIfAbsent(row.text("point"), spelling -> pointOf(row)),
                                row.date("gas_day")),
                        row -> new Price(row.text("point"), row.rate("midpoint")))
                .forEach((key, price) -> prices.computeIfAbsent(key.day(), day -> new TreeMap<>())
                        .put(price.spelling(), price.midpoint()));
        return prices;
    }

    private Entitlement order(Row row) {
        Entitlement order = new Entitlement(
                row.oneOf("kind", Entitlement.Kind.class),
                row.has("stage") ? row.count("stage", HIGHEST_STAGE) : null,
                row.yes("short_notice"),
                row.optional("tolerance_percent", Cells::percentTo100),
                row.yes("remove_in_72_hours"),
                row.origin());
        String state = row.state("state");
        LocalDate day = row.date("gas_day");
        if (Math.abs(ChronoUnit.MONTHS.between(month, YearMonth.from(day))) > 1) {
            tables.warn(
                    ProblemKind.UNUSED_ORDER,
                    row.origin(),
                    "this order is for " + YearMonth.from(day) + ", far from " + month
                            + ". Check its date, and that day and month are not swapped.");
        }
        List<Schedule> schedules = book.schedules().values().stream()
                .filter(schedule -> schedule.state().equals(state))
                .toList();
        if (schedules.isEmpty()) {
            tables.warn(
                    ProblemKind.UNUSED_ORDER,
                    row.origin(),
                    "no schedule is in " + state + ", so this order binds no one. Check the state.");
        }
        schedules.forEach(schedule -> book.transportRules(schedule, day).ifPresent(rules -> check(row, order, rules)));
        return order;
    }

    private static void check(Row row, Entitlement order, TransportRules rules) {
        String state = row.state("state");
        Map<Integer, TransportRules.Stage> stages = rules.overrun().stages();
        if (order.kind() == Entitlement.Kind.OVERRUN && !stages.isEmpty()) {
            if (order.stage() == null || !stages.containsKey(order.stage())) {
                throw row.fault(
                        ProblemKind.INCOMPLETE_ORDER,
                        "an overrun order in " + state + " needs its stage. Give one of "
                                + new TreeSet<>(stages.keySet()) + ".");
            }
        } else if (order.kind() != Entitlement.Kind.CURTAILMENT && order.tolerancePercent() == null) {
            throw row.fault(
                    ProblemKind.INCOMPLETE_ORDER,
                    "this order in " + state + " needs its tolerance_percent. Fill it in.");
        }
    }

    /** The tariff's name for the row's point, so that two spellings of one point are seen to be the same. */
    private String pointOf(Row row) {
        String spelling = row.text("point");
        Optional<String> known = allRules()
                .flatMap(rules -> rules.overrun().points().stream())
                .filter(point -> point.isCalled(spelling))
                .map(TransportRules.PricePoint::name)
                .findFirst();
        if (known.isEmpty()) {
            tables.warn(
                    ProblemKind.UNKNOWN_PRICE_POINT,
                    row.origin(),
                    "no tariff names the point " + CellText.quoted(spelling)
                            + ", so its prices are not used. Check its spelling.");
        }
        return CellText.letters(known.orElse(spelling));
    }

    private Stream<TransportRules> allRules() {
        return Stream.concat(
                book.states().values().stream()
                        .flatMap(rules -> rules.values().stream())
                        .flatMap(rules -> Stream.ofNullable(rules.transportation())),
                book.schedules().values().stream()
                        .flatMap(schedule -> schedule.terms().values().stream())
                        .flatMap(terms -> Stream.ofNullable(terms.transportation())));
    }
}
