package gasbill.output.summary;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.journal.EstimateFigures;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.journal.RebillFigures;
import gasbill.billing.journal.TaxKeys;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.summary.SummaryTable.Heading;
import gasbill.output.summary.SummaryTable.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The summary's tables, in the order that they are read. */
record SummaryTables(TariffBook book, MonthlyTrend trend, BalanceTables balances) {

    List<SummaryTable> all(List<SummaryTable> collections) {
        return Stream.of(
                        List.of(revenue()),
                        gas(),
                        charges(),
                        restatements(),
                        new UnbilledTables(trend.now(), this::schedule).all(),
                        new ReceivableTables(trend).all(),
                        collections,
                        balances.gasCostAndTieOut(),
                        findings())
                .flatMap(List::stream)
                .toList();
    }

    private SummaryTable revenue() {
        return trend.table(
                "Revenue by schedule",
                "Before tax, with this month's corrections. A dash: nothing to compare with.",
                "Schedule",
                Measure.BILLED,
                where(ChargeKind::isRevenue, this::schedule));
    }

    private List<SummaryTable> gas() {
        return Lists.map(
                GasTotals.billedIn(trend.now()).units(),
                unit -> trend.table(
                        unit.heading() + " by schedule",
                        "Sold and transported",
                        "Schedule",
                        Measure.THERMS,
                        key -> GasUnit.ofCode(key.detail()) == unit ? schedule(key) : MonthlyTrend.LEFT_OUT));
    }

    private List<SummaryTable> charges() {
        return List.of(
                trend.table(
                        "Invoiced by kind of charge",
                        "The total is that of invoices.csv",
                        "Charge",
                        Measure.BILLED,
                        SummaryTables::kindOfCharge),
                trend.table(
                        "Riders",
                        "Part of revenue",
                        "Rider",
                        Measure.BILLED,
                        where(kind -> kind == ChargeKind.RIDER, this::rider)),
                trend.table(
                        "Taxes by city",
                        "Collected for each city, area or state, and payable to it",
                        "City",
                        Measure.TAX,
                        TaxKeys::shortName),
                balances.decoupling(),
                trend.table(
                        "Switching charges",
                        "By the schedule moved to. A credit is for joining sales.",
                        "Schedule",
                        Measure.BILLED,
                        where(kind -> kind == ChargeKind.SWITCHING, this::schedule)),
                trend.table(
                        "Penalties",
                        "Overrun, underrun and imbalance",
                        "Penalty",
                        Measure.BILLED,
                        where(
                                ChargeKind::isPenalty,
                                key -> inWords(key.detail()) + ", "
                                        + (key.of().isEmpty() ? "pools" : "schedule " + key.of()))),
                estimates());
    }

    private List<SummaryTable> findings() {
        return List.of(
                trend.table(
                        "Exceptions",
                        "These hold accounts unbilled. exceptions.csv has each one.",
                        "Code",
                        Measure.EXCEPTIONS,
                        Totals.Key::of),
                trend.table(
                        "Flags",
                        "Billed, but worth a look. flags.csv has each one.",
                        "Code",
                        Measure.FLAGS,
                        Totals.Key::of));
    }

    private static Function<Totals.Key, String> where(Predicate<ChargeKind> wanted, Function<Totals.Key, String> name) {
        return key -> wanted.test(key.chargeKind()) ? name.apply(key) : MonthlyTrend.LEFT_OUT;
    }

    private String schedule(Totals.Key key) {
        return schedule(key.of());
    }

    private String schedule(String number) {
        return number.isEmpty()
                ? "Pools"
                : number
                        + book.schedule(number).map(known -> " " + known.name()).orElse("");
    }

    private List<SummaryTable> restatements() {
        RebillFigures rebills = RebillFigures.of(trend.now());
        List<Line> lines =
                new ArrayList<>(Lists.map(rebills.largest(), change -> Line.of(change.accountId(), change.net())));
        if (rebills.accounts() > lines.size()) {
            lines.add(Line.of(
                    Numbers.count(rebills.accounts() - lines.size(), "other account"),
                    rebills.net().minus(Money.sum(rebills.largest(), RebillFigures.Change::net))));
        }
        return lines.isEmpty()
                ? List.of()
                : List.of(new SummaryTable(
                        "Corrections and rebills",
                        "%s credited and %s rebilled, with tax. The largest changes come first."
                                .formatted(
                                        rebills.credited().negate().display(),
                                        rebills.rebilled().display()),
                        "Account",
                        Heading.inDollars("Net"),
                        lines,
                        Line.of("Total", rebills.net())));
    }

    private String rider(Totals.Key key) {
        String code = ChargeKind.riderOf(key.detail());
        return code
                + book.schedule(key.of())
                        .map(known -> " " + book.riderName(known.state(), code) + ", " + known.state())
                        .orElse("");
    }

    private static String kindOfCharge(Totals.Key key) {
        ChargeKind kind = key.chargeKind();
        if (kind == ChargeKind.RIDER) {
            return "Riders";
        }
        return kind.isPenalty() ? "Penalties" : inWords(kind.code());
    }

    private static String inWords(String code) {
        return code.substring(0, 1).toUpperCase(Locale.ROOT) + code.substring(1).replace('_', ' ');
    }

    private SummaryTable estimates() {
        List<EstimateFigures> kinds = EstimateFigures.of(trend.now());
        List<GasUnit> units = Stream.concat(
                        GasTotals.billedIn(trend.now()).units().stream(),
                        kinds.stream().flatMap(kind -> kind.gas().byUnit().keySet().stream()))
                .distinct()
                .toList();
        return new SummaryTable(
                "Estimates and true-ups",
                "A true-up credits and rebills an estimate that proved too high. Dollars include tax.",
                "Kind",
                Heading.withGas("Bills", units, "Dollars"),
                kinds.stream()
                        .filter(kind -> kind.bills() > 0)
                        .map(kind -> estimates(kind.name(), List.of(kind), units))
                        .toList(),
                estimates("Total", kinds, units));
    }

    private static Line estimates(String label, List<EstimateFigures> kinds, List<GasUnit> units) {
        return Line.withGas(
                label,
                kinds.stream().mapToLong(EstimateFigures::bills).sum(),
                Lists.map(units, unit -> Therms.sum(kinds, kind -> kind.gas().in(unit))),
                Money.sum(kinds, EstimateFigures::dollars));
    }
}
