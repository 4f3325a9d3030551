package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Weather;
import gasbill.billing.value.BillingPeriod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherFileTest {
    private static final String NOAA = "\"STATION\",\"NAME\",\"DATE\",\"PRCP\",\"TAVG\",\"TMAX\",\"TMIN\"\n";
    private static final BillingPeriod MARCH = new BillingPeriod(LocalDate.of(2021, 3, 1), LocalDate.of(2021, 4, 1));

    @TempDir
    Path dir;

    private final InputReport report = new InputReport();

    @Test
    void noaasDailySummariesAreReadAsTheyCome() throws IOException {
        Weather weather = read(NOAA + """
                "USW1","EXAMPLE AIRPORT, OR US","2021-03-01","0.00","41","60","30"
                "USW1","EXAMPLE AIRPORT, OR US","2021-03-02","0.10",,"50","31"
                "USW1","EXAMPLE AIRPORT, OR US","2021-03-03","0.10",,,"31"
                "USW2","OTHER FIELD, WA US","2021-03-01",,"-3",,
                """);

        assertThat(report.refusals()).isEmpty();
        assertThat(weather.tenthsIn(MARCH, "USW1")).containsExactly(410, 405);
        assertThat(weather.tenthsIn(MARCH, "USW2")).containsExactly(-30);
        assertThat(weather.tenthsIn(MARCH, "")).isEmpty();
    }

    @Test
    void onlyTheDaysThatAMonthCanNeedAreKeptOfALongFile() throws IOException {
        Weather weather = read(daily(LocalDate.of(1700, 1, 1), 120_000, 50));

        assertThat(report.refusals()).isEmpty();
        assertThat(weather.tenthsIn(new BillingPeriod(LocalDate.MIN, LocalDate.MAX), ""))
                .hasSizeBetween(400, 600);
    }

    @ParameterizedTest
    @CsvSource({
        "2020-03-01, 365, 31, true",
        "2021-01-01, 60, 12, true",
        "2021-01-01, 60, 31, false",
        "2020-03-01, 365, 250, true"
    })
    void aFileThatLooksLikeCelsiusIsRefused(LocalDate first, int days, int warmest, boolean refused)
            throws IOException {
        read(daily(first, days, warmest));

        assertThat(report.refusals().toString().contains("°C")).isEqualTo(refused);
        assertThat(report.refused()).isEqualTo(refused);
    }

    @Test
    void aTitleInTheDateColumnIsNoRow() throws IOException {
        assertThat(read("Medford\ndate,tavg\n2021-03-01,40\n").tenthsIn(MARCH, ""))
                .containsExactly(400);
        assertThat(report.refusals()).isEmpty();
    }

    @Test
    void twoTemperaturesForOneDayAreRefused() throws IOException {
        read("date,tavg\n2021-03-01,40\n2021-03-01,40\n2021-03-01,45\n");

        assertThat(report.refusals()).singleElement().asString().startsWith("weather.csv, line 4");
    }

    private static String daily(LocalDate first, int days, int degrees) {
        return first.datesUntil(first.plusDays(days))
                .map(day -> day + "," + degrees + "\n")
                .collect(Collectors.joining("", "date,tavg\n", ""));
    }

    private Weather read(String text) throws IOException {
        InputFile file = new InputFile("weather.csv", Files.writeString(dir.resolve("weather.csv"), text));
        return WeatherFile.read(WeatherFile.condense(file, YearMonth.of(2021, 3), Utility.Settings.DEFAULT, report));
    }

    @Test
    void aWinterInTenthsOfADegreeCelsiusIsRefusedThoughEachValueCouldBeFahrenheit() throws IOException {
        // These are 33 to 44 °F as NOAA gives them, and each night is 32 °F.
        int[] highs = {6, 11, 17, 22, 28, 33, 39, 44, 50, 56, 61, 67};
        read(IntStream.range(0, 12)
                .mapToObj(n -> "2021-01-%02d,%d,0\n".formatted(n + 1, highs[n]))
                .collect(Collectors.joining("", "date,tmax,tmin\n", "")));

        assertThat(report.refusals()).singleElement().asString().contains("tenths of °C", "units=standard");
    }

    @Test
    void soAreMeansThatSwingTooFarFromDayToDay() throws IOException {
        read(IntStream.rangeClosed(1, 28)
                .mapToObj(n -> "2021-02-%02d,%d\n".formatted(n, 20 + n % 3 * 21))
                .collect(Collectors.joining("", "date,tavg\n", "")));

        assertThat(report.refusals()).singleElement().asString().contains("tenths of °C");
    }

    @Test
    void naIsAMissingValue() throws IOException {
        assertThat(read("date,tavg,tmax,tmin\n2021-03-01,NA,50,30\n2021-03-02,N/A,na,31\n2021-03-03,45,NA,NA\n")
                        .tenthsIn(MARCH, ""))
                .containsExactly(400, 450);
        assertThat(report.refusals()).isEmpty();
    }
}
