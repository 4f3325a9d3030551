package gasbill.output.statement;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.ChartColumn;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints the gas used: the meter readings and the thirteen-month chart. */
final class UsageSection {

    private static final BigDecimal ABBREVIATED_FROM = BigDecimal.valueOf(100_000);
    private static final Therms WHOLE_AVERAGE_ABOVE = Therms.therms("500");

    private UsageSection() {}

    /** Puts only the unit for a pool, and in a month with no reading. */
    static void putChart(Bill bill, TariffBook book, Map<String, Object> parameters) {
        GasUnit unit = bill.unit(book);
        parameters.put("unit", unit.plural());
        List<Usage> usage = bill.billedUsage();
        if (usage.isEmpty()) {
            return;
        }
        Therms therms = Therms.sum(usage, Usage::therms);
        int days = bill.rated().invoices().stream()
                .filter(Invoice::billsGas)
                .map(Invoice::period)
                .filter(Objects::nonNull)
                .mapToInt(BillingPeriod::days)
                .max()
                .orElse(1);
        BigDecimal daily =
                therms.exact().times(Fraction.ratio(1, days)).shown(therms.exceeds(WHOLE_AVERAGE_ABOVE) ? 0 : 1);
        Map<YearMonth, Therms> byMonth = bill.usageByMonth(book);
        parameters.put("used", unit.of(unit.rounded(therms)));
        parameters.put(
                "usedDaily", "in " + Numbers.count(days, "day") + ", about " + Numbers.grouped(daily) + " a day");
        parameters.put("usedBefore", comparisons(bill.month(), byMonth, unit));
        parameters.put("chart", columns(bill.month(), byMonth, unit));
    }

    static void addReadings(List<Usage> usage, GasUnit unit, StatementRows rows) {
        for (Usage meter : usage) {
            String estimated = meter.estimated() ? " (est.)" : "";
            StatementRows.Row row = rows.add("meter")
                    .with("label", unit.heading())
                    .with("rate", unit == GasUnit.THERM ? "Therm factor" : "Factor")
                    .with("meter", meter.meter().isEmpty() ? "–" : meter.meter())
                    .with(
                            "dates",
                            meter.hasDays() ? DisplayFormat.period(meter.period()) : DisplayFormat.date(meter.start()))
                    .with("days", String.valueOf(meter.days()));
            Usage.Reads reads = meter.reads();
            if (reads == null) {
                row.with("prior", "–").with("current", "–").with("advance", "–").with("factor", "–");
                row.with("used", meter.therms().display() + estimated);
            } else {
                row.with("prior", dials(reads.prior()))
                        .with("current", dials(reads.current()) + estimated)
                        .with("advance", advance(reads))
                        .with("factor", reads.thermFactor().toPlainString())
                        .with("used", meter.therms().display());
            }
        }
    }

    /** Shows a read as the meter's dials do, with no commas. */
    private static String dials(BigDecimal read) {
        return Numbers.trimmed(read).toPlainString();
    }

    private static String advance(Usage.Reads reads) {
        boolean multiplied = reads.multiplier().compareTo(BigDecimal.ONE) != 0;
        return Numbers.grouped(Numbers.trimmed(reads.advance()))
                + (multiplied ? " × " + dials(reads.multiplier()) : "");
    }

    private static String comparisons(YearMonth month, Map<YearMonth, Therms> byMonth, GasUnit unit) {
        List<String> lines = new ArrayList<>();
        for (YearMonth earlier : List.of(month.minusMonths(1), month.minusYears(1))) {
            Therms therms = byMonth.get(earlier);
            if (therms != null) {
                lines.add(DisplayFormat.month(earlier) + ": " + unit.of(unit.rounded(therms)));
            }
        }
        return String.join("\n", lines);
    }

    private static List<ChartColumn> columns(YearMonth last, Map<YearMonth, Therms> byMonth, GasUnit unit) {
        List<ChartColumn> columns = new ArrayList<>();
        for (int back = PastBill.MONTHS_KEPT; back >= 0; back--) {
            YearMonth month = last.minusMonths(back);
            Therms therms = byMonth.get(month);
            boolean dated = back % 12 == 0 || month.getMonth() == Month.JANUARY;
            String year =
                    dated ? " '" + String.valueOf(month.getYear() % 100 + 100).substring(1) : "";
            columns.add(new ChartColumn(
                    DisplayFormat.shortMonth(month.getMonthValue()) + year,
                    therms == null ? "" : caption(unit.rounded(therms)),
                    therms == null ? 0 : therms.value().doubleValue(),
                    back == 0));
        }
        return columns;
    }

    private static String caption(BigDecimal gas) {
        return gas.compareTo(ABBREVIATED_FROM) < 0
                ? Numbers.grouped(gas)
                : Numbers.grouped(gas.movePointLeft(3).setScale(0, RoundingMode.HALF_UP)) + "k";
    }
}
