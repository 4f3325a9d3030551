package gasbill.billing.journal;

import gasbill.billing.account.Account;
import gasbill.billing.account.Sector;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * One line of the sales report, which follows part 6 of form EIA-176.
 *
 * @param customers the average over the months
 * @param revenue the invoices for gas, with their taxes
 */
public record SalesFigures(
        String state,
        Sector sector,
        boolean transported,
        BigDecimal customers,
        BigDecimal therms,
        BigDecimal mcf,
        Money revenue) {
    private static final String TRANSPORTED = "T";
    private static final BigDecimal MCF_IN_A_CUBIC_METRE = new BigDecimal("0.03531466672");

    private record Line(String state, Sector sector, boolean transported) {
        static final Comparator<Line> ORDER =
                Comparator.comparing(Line::state).thenComparing(Line::sector).thenComparing(Line::transported);

        static Line of(Totals.Key key) {
            List<String> parts = partsOf(key);
            return new Line(key.of(), Sector.valueOf(parts.get(0)), parts.get(1).equals(TRANSPORTED));
        }
    }

    /** Whether the totals have these figures, which those of releases 1.0.0 and 2.0.0 lack. */
    public static boolean areIn(Totals totals) {
        return totals.by(Measure.THERMS, Totals.Key::of).isEmpty()
                || !totals.by(Measure.SALES_GAS, Totals.Key::of).isEmpty();
    }

    /** @param heatContent in MMBtu to the Mcf */
    public static List<SalesFigures> of(List<Totals> months, BigDecimal heatContent) {
        Map<Line, List<Map.Entry<Totals.Key, BigDecimal>>> lines = months.stream()
                .flatMap(totals -> totals.sums().entrySet().stream())
                .filter(sum -> Set.of(Measure.SALES_CUSTOMERS, Measure.SALES_GAS, Measure.SALES_REVENUE)
                        .contains(sum.getKey().measure()))
                .collect(Collectors.groupingBy(
                        sum -> Line.of(sum.getKey()), () -> new TreeMap<>(Line.ORDER), Collectors.toList()));
        List<SalesFigures> figures = new ArrayList<>();
        lines.forEach((line, sums) -> {
            BigDecimal customers = BigDecimal.ZERO;
            BigDecimal revenue = BigDecimal.ZERO;
            Fraction therms = Fraction.ZERO;
            for (Map.Entry<Totals.Key, BigDecimal> sum : sums) {
                switch (sum.getKey().measure()) {
                    case SALES_CUSTOMERS -> customers = customers.add(sum.getValue());
                    case SALES_REVENUE -> revenue = revenue.add(sum.getValue());
                    default ->
                        therms = therms.plus(
                                thermsIn(GasUnit.ofCode(partsOf(sum.getKey()).get(2)), heatContent)
                                        .times(sum.getValue()));
                }
            }
            figures.add(new SalesFigures(
                    line.state,
                    line.sector,
                    line.transported,
                    new Fraction(customers, BigDecimal.valueOf(months.size())).shown(2),
                    therms.shown(3),
                    therms.dividedBy(thermsIn(GasUnit.MCF, heatContent)).shown(3),
                    Money.of(revenue)));
        });
        return figures;
    }

    /** An account is one customer of each service for which the month billed its own gas. */
    static void addUp(AccountMonth account, TariffBook book, BiConsumer<Totals.Key, BigDecimal> sums) {
        Sector given = account.standing().account().map(Account::sector).orElse(null);
        List<Totals.Key> counted = new ArrayList<>(1);
        for (Invoice invoice : account.invoices()) {
            Schedule schedule =
                    invoice.billsGas() ? book.schedule(invoice.schedule()).orElse(null) : null;
            if (schedule != null) {
                boolean home =
                        schedule.termsOn(account.month().atDay(1)).revenueClass() == Terms.RevenueClass.RESIDENTIAL;
                String line = Objects.requireNonNullElse(given, home ? Sector.RESIDENTIAL : Sector.COMMERCIAL)
                                .name()
                        + (schedule.isTransport() ? " " + TRANSPORTED : " S");
                sums.accept(
                        new Totals.Key(
                                Measure.SALES_GAS,
                                account.month(),
                                schedule.state(),
                                line + " " + invoice.unit().code()),
                        invoice.therms().value());
                sums.accept(
                        new Totals.Key(Measure.SALES_REVENUE, account.month(), schedule.state(), line),
                        invoice.total().toDecimal());
                var customer = new Totals.Key(Measure.SALES_CUSTOMERS, account.month(), schedule.state(), line);
                if (!invoice.restates() && !counted.contains(customer)) {
                    counted.add(customer);
                    sums.accept(customer, BigDecimal.ONE);
                }
            }
        }
    }

    public String service() {
        return transported ? "transportation" : "sales";
    }

    private static List<String> partsOf(Totals.Key key) {
        return List.of(key.detail().split(" "));
    }

    private static Fraction thermsIn(GasUnit unit, BigDecimal heatContent) {
        Fraction mcf = Fraction.of(heatContent.movePointRight(1));
        return switch (unit) {
            case THERM, DTH, GJ -> new Fraction(BigDecimal.TEN, unit.inAnMmbtu().orElseThrow());
            case MCF -> mcf;
            case CCF -> mcf.times(Fraction.ratio(1, 10));
            case M3 -> mcf.times(MCF_IN_A_CUBIC_METRE);
        };
    }
}
