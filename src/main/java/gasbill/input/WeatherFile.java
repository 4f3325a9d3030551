package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.account.PastBill;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Weather;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.input.table.TableSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;

/** Reads {@code weather.csv}, of any length, and keeps the days that a month's estimates can need. */
final class WeatherFile {
    private static final int MONTHS_BACK = PastBill.MONTHS_KEPT + 4;
    private static final int MONTHS_AHEAD = 2;
    private static final int MOST_STATIONS = 500;
    private static final Pattern BEFORE_1900 = Pattern.compile("1[78]\\d\\d-");
    private static final Set<String> MISSING = Set.of("NA", "N/A");
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal HOTTEST = BigDecimal.valueOf(135);
    private static final BigDecimal ANY = BigDecimal.valueOf(100_000);

    private static final String REMEDY =
            "Give them in °F: choose standard units at NOAA, or add units=standard to the address of its access service.";

    private record Station(NavigableMap<LocalDate, Integer> kept, TemperatureScale scale) {}

    private final BillingPeriod wanted;
    private final SortedMap<String, Station> stations = new TreeMap<>();

    private WeatherFile(YearMonth month) {
        wanted = new BillingPeriod(
                month.minusMonths(MONTHS_BACK).atDay(1),
                month.plusMonths(MONTHS_AHEAD).atDay(1));
    }

    /** The wanted days as a small file of the same kind, to be stored with the month. */
    static byte[] condense(InputFile file, YearMonth month, Utility.Settings settings, InputReport report) {
        WeatherFile weather = new WeatherFile(month);
        InputTable.read(
                TableSource.of(file.name(), file.path()),
                COLUMNS.mappedBy(file.mapping()),
                settings,
                report,
                weather::add);
        weather.stations.forEach((name, station) -> station.scale
                .doubt()
                .ifPresent(doubt -> report.refuse(new Problem(
                        ProblemKind.NOT_FAHRENHEIT,
                        Origin.of(file.name()),
                        (name.isEmpty() ? "" : "at " + name + ", ") + doubt + ". " + REMEDY))));
        return weather.toCsv();
    }

    static Weather read(byte[] condensed) {
        Map<String, NavigableMap<LocalDate, Integer>> stations = new HashMap<>();
        try (CSVParser rows = CSVParser.parse(
                new String(condensed, UTF_8),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            rows.forEach(row -> stations.computeIfAbsent(row.get("station"), name -> new TreeMap<>())
                    .put(
                            LocalDate.parse(row.get("date")),
                            new BigDecimal(row.get("tavg")).movePointRight(1).intValueExact()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Weather(stations);
    }

    static final Columns COLUMNS = Columns.of(text("station").optional(), date("date"))
            .andOptional(rate("tavg"), rate("tmax"), rate("tmin"))
            .withEither(List.of("tavg"), List.of("tmax", "tmin"));

    private void add(Row row) {
        // A station's record may go back further than any date of a bill can.
        if (BEFORE_1900.matcher(row.text("date")).lookingAt()) {
            return;
        }
        LocalDate day = row.date("date");
        Station station = stations.computeIfAbsent(
                row.label("station"), name -> new Station(new TreeMap<>(), new TemperatureScale()));
        if (stations.size() > MOST_STATIONS) {
            throw row.pastLimit(Numbers.count(MOST_STATIONS, "station"), "Keep the stations that accounts.csv names.");
        }
        if (!isGiven(row, "tavg") && !(isGiven(row, "tmax") && isGiven(row, "tmin"))) {
            return;
        }
        BigDecimal mean = isGiven(row, "tavg")
                ? degrees(row, "tavg")
                : degrees(row, "tmax").add(degrees(row, "tmin")).multiply(HALF);
        int tenths = mean.movePointRight(1).setScale(0, RoundingMode.HALF_UP).intValueExact();
        station.scale.add(day, tenths);
        if (!isGiven(row, "tavg")) {
            station.scale.addExtreme(degrees(row, "tmax"));
            station.scale.addExtreme(degrees(row, "tmin"));
        }

        Integer other = wanted.contains(day) ? station.kept.putIfAbsent(day, tenths) : null;
        if (other != null && other != tenths) {
            throw row.fault(
                    ProblemKind.DUPLICATE_ROW,
                    "an earlier row gives " + day + " another temperature. Keep one, or name each row's station.");
        }
    }

    private static boolean isGiven(Row row, String column) {
        return row.has(column) && !MISSING.contains(row.label(column));
    }

    private static BigDecimal degrees(Row row, String column) {
        BigDecimal degrees = row.number(column, ANY);
        if (degrees.abs().compareTo(HOTTEST) > 0) {
            throw row.bad(
                    column,
                    ProblemKind.NOT_FAHRENHEIT,
                    "which is not a temperature in °F. If it marks a missing value, leave it empty. If not, the temperatures may be tenths of °C (Celsius). "
                            + REMEDY);
        }
        return degrees;
    }

    private byte[] toCsv() {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter out = CSVFormat.DEFAULT
                .builder()
                .setHeader("station", "date", "tavg")
                .get()
                .print(text)) {
            for (var station : stations.entrySet()) {
                for (var day : station.getValue().kept.entrySet()) {
                    out.printRecord(station.getKey(), day.getKey(), BigDecimal.valueOf(day.getValue(), 1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
