package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.tariff.RiderRate;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the rows of {@code rider-rates.csv}. */
record RiderRateRows(ReferenceTables tables) {
    private record Key(String rider, String schedule, LocalDate effective) {}

    private record RateRow(RiderRate rate, Origin origin) {}

    static final Columns COLUMNS =
            Columns.of(key("rider"), text("schedule"), date("effective"), rate("rate"), text("unit"));

    List<RiderRate> rates() {
        return read().stream().map(RateRow::rate).toList();
    }

    /** Adds the rates to the book, and warns of any that is unused or far above its last version. */
    TariffBook addedTo(TariffBook book) {
        List<RateRow> rows = read();
        TariffBook whole = book.withRiderRates(rows.stream().map(RateRow::rate).toList());
        for (RateRow row : rows) {
            unused(row.rate(), whole)
                    .ifPresent(message -> tables.warn(ProblemKind.UNUSED_RIDER_RATE, row.origin(), message));
            checkJump(row, whole);
        }
        return whole;
    }

    private List<RateRow> read() {
        return List.copyOf(tables.read(
                        FileKind.RIDER_RATES,
                        "rider, schedule and date",
                        row -> new Key(row.code("rider"), row.code("schedule"), row.date("effective")),
                        row -> new RateRow(riderRate(row), row.origin()))
                .values());
    }

    private static RiderRate riderRate(Row row) {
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

    private void checkJump(RateRow row, TariffBook book) {
        RiderRate rate = row.rate();
        Map.Entry<LocalDate, RiderRate> last =
                book.ratesOf(rate.rider(), rate.schedule()).entries().lowerEntry(rate.effective());
        if (last != null && last.getValue().unit() == rate.unit()) {
            String what = "rider " + rate.rider() + " of schedule " + rate.schedule() + " from " + rate.effective();
            new RateJumpCheck(tables.report())
                    .check(row.origin(), what, last.getValue().rate(), rate.rate());
        }
    }
}
