package gasbill.input;

import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rows of {@code rider-rates.csv}. */
record RiderRateRows(SmallTables tables, InputReport report) {
    /** Cents typed for dollars, or a percent for a fraction. */
    private static final BigDecimal SLIPPED_POINT = BigDecimal.valueOf(100);

    private record Key(String rider, String schedule, LocalDate effective) {}

    private record Placed(RiderRate rate, Origin origin) {}

    List<RiderRate> rates() {
        return read().stream().map(Placed::rate).toList();
    }

    /** The book with these rates in it. A rate that looks wrong beside the book is warned of. */
    TariffBook addedTo(TariffBook book) {
        List<Placed> rows = read();
        TariffBook whole = book.withRiderRates(rows.stream().map(Placed::rate).toList());
        for (Placed row : rows) {
            unused(row.rate(), whole)
                    .ifPresent(message -> report.warn(new Problem("unused_rider_rate", row.origin(), message)));
            jump(row.rate(), whole).ifPresent(message -> report.warn(new Problem("rate_jump", row.origin(), message)));
        }
        return whole;
    }

    private List<Placed> read() {
        return List.copyOf(tables.read(
                        FileKind.RIDER_RATES,
                        "rider, schedule and date",
                        row -> new Key(row.code("rider"), row.code("schedule"), row.date("effective")),
                        row -> new Placed(rate(row), row.origin()))
                .values());
    }

    private static RiderRate rate(Row row) {
        RiderRate.Unit unit = row.oneOf("unit", RiderRate.Unit.class);
        return new RiderRate(
                row.code("rider"),
                row.code("schedule"),
                row.date("effective"),
                unit == RiderRate.Unit.PERCENT ? row.percent("rate") : row.rate("rate"),
                unit,
                FileKind.RIDER_RATES.fileName());
    }

    private static Optional<String> unused(RiderRate rate, TariffBook book) {
        Schedule schedule = book.schedule(rate.schedule()).orElse(null);
        if (schedule == null) {
            return Optional.of("schedule " + rate.schedule()
                    + " is not in the tariff book, so its rates are not used. Check the number, or add its tariff.");
        }
        return schedule.versions().values().stream()
                        .anyMatch(version -> version.riders().contains(rate.rider()))
                ? Optional.empty()
                : Optional.of("schedule " + rate.schedule() + " does not list rider " + rate.rider()
                        + ", so this rate is not used. Check both numbers, or list the rider in the tariff.");
    }

    private static Optional<String> jump(RiderRate rate, TariffBook book) {
        return Optional.ofNullable(
                        book.ratesOf(rate.rider(), rate.schedule()).entries().lowerEntry(rate.effective()))
                .map(Map.Entry::getValue)
                .filter(last -> last.unit() == rate.unit() && last.rate().signum() != 0)
                .filter(last -> rate.rate().abs().compareTo(last.rate().abs().multiply(SLIPPED_POINT)) >= 0)
                .map(last -> "rider " + rate.rider() + " on schedule " + rate.schedule() + " goes from "
                        + last.rate().toPlainString() + " to " + rate.rate().toPlainString() + " on " + rate.effective()
                        + ", a hundred times as much or more. Check the decimal point.");
    }
}
