package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.cli.Gasbill;
import gasbill.testing.Input;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample utility with every kind of file that it lacks, saved in every form, gives the very bytes that its clean files give. */
class FormsBillAlikeIT {
    @TempDir
    static Path sample;

    private static Map<String, String> clean;

    /** Many forms to a run. Those that change cells come before those that move them. */
    static Stream<List<Form>> combinations() {
        return Stream.of(
                List.of(
                        Form.SLASHED_DATES,
                        Form.DOLLARS,
                        Form.PERCENT_SIGNS,
                        Form.YES_AS_Y,
                        Form.CODES_IN_THE_OTHER_CASE,
                        Form.HEADERS_AS_WORDS,
                        Form.TRAILING_SEPARATOR,
                        Form.UTF8_WITH_MARK,
                        Form.CRLF,
                        Form.TITLE,
                        Form.NAME_IN_CAPITALS),
                List.of(
                        Form.ORACLE_DATES,
                        Form.THOUSANDS,
                        Form.TRAILING_MINUS,
                        Form.YES_AS_ONE,
                        Form.LINE_BREAKS_IN_CELLS,
                        Form.UNKNOWN_COLUMN,
                        Form.COLUMNS_REVERSED,
                        Form.EXCEL_UNICODE_TEXT,
                        Form.ALL_QUOTED),
                List.of(
                        Form.TIMESTAMPS,
                        Form.TRAILING_ZEROS,
                        Form.DECIMAL_COMMAS,
                        Form.YES_AS_TRUE,
                        Form.IDS_AS_FORMULAS,
                        Form.PADDED,
                        Form.WINDOWS_1252,
                        Form.CR,
                        Form.GZIP),
                List.of(
                        Form.DATABASE_NULLS,
                        Form.HEADER_REPEATED,
                        Form.PIPES,
                        Form.UTF16_BIG_ENDIAN,
                        Form.NO_LAST_LINE_END),
                List.of(Form.WORKBOOK));
    }

    @BeforeAll
    static void billTheCleanFiles(@TempDir Path home) throws IOException {
        Input.sample(sample)
                .write("tariffs/d.yaml", """
        schedule: D
        name: Illustrative demand service
        state: OR
        service: sales
        versions:
          - {effective: 2020-01-01, customer-charge: 10, blocks: [{rate: 0.50}], riders: [{code: DEM, per: demand}]}
        rider-rates: [{rider: DEM, effective: 2020-01-01, rate: 2, unit: per_therm}]""")
                .append(
                        "accounts.csv",
                        "9000001,Ada Example,1 Sample St,Medford,OR,97501,D,2021-05-01" + ",".repeat(18))
                .append("2021-05/usage.csv", "9000001,M9,2021-05-01,2021-05-31,,,100,110,10.41,4,")
                .write("quantities.csv", "account_id,name,effective,quantity", "9000001,demand,2021-01-01,1250.5")
                .write(
                        "taxes.csv",
                        "state,city,effective,percent,line_code,name,per_therm,of,cap,gross_up,included",
                        "OR,Medford,2020-01-01,3,CITY,City tax,,charges,1500.00,yes,",
                        "OR,Ashland,2020-01-01,,GAS,Gas tax,0.024,,,,")
                .write(
                        "2021-05/approvals.csv",
                        "account_id,code,reason,by",
                        "9000001,doubtful_factor,High pressure,Dana")
                .write(
                        "2021-05/rebills.csv",
                        "action,month,through,account_id,schedule,reason",
                        "cancel,2021-03,2021-03,1000009,,Vacant")
                .write(
                        "2021-05/corrections.csv",
                        "account_id,month,reason,meter_id,period_start,period_end,prior_read,current_read,therm_factor",
                        "1000001,2021-04,Misread,M865271,2021-03-16,2021-04-16,6734,6780,1.038");
        clean = billed(sample, home);
    }

    @Test
    void theCleanRunHasBillsToCompare() {
        assertThat(clean.get("2021-05/invoice-lines.csv"))
                .contains("customer_charge", "tax_CITY", "tax_GAS", "rider_DEM", "late_charge");
        assertThat(clean.get("2021-05/invoices.csv")).contains("1000009,credit", "1000001,rebill");
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void billsAsTheCleanFilesDo(List<Form> forms, @TempDir Path input, @TempDir Path home) throws IOException {
        Folder folder = Folder.empty(input);
        files(sample, ".yaml").forEach((name, text) -> folder.with(name, "\uFEFF" + text.replace("\n", "\r\n")));
        files(sample, ".csv").forEach((name, text) -> {
            if (FileKind.of(name.substring(name.indexOf('/') + 1)).isPresent()) {
                Saved file = new Saved(name, text);
                forms.forEach(form -> form.apply(file));
                // Windows-1252 has no Ł.
                file.charset = file.charset.newEncoder().canEncode(text) ? file.charset : UTF_8;
                folder.with(file.name, file.bytes());
            }
        });

        assertThat(billed(input, home)).isEqualTo(clean);
    }

    private static Map<String, String> billed(Path input, Path home) throws IOException {
        StringWriter console = new StringWriter();
        int exit = Gasbill.commandLine()
                .setOut(new PrintWriter(console))
                .setErr(new PrintWriter(console))
                .execute(
                        "run",
                        "--month=2021-03",
                        "--through=2021-05",
                        "--no-statements",
                        "--input=" + input,
                        "--tariffs=" + sample.resolve("tariffs"),
                        "--home=" + home);

        assertThat(exit).as(console::toString).isZero();
        Map<String, String> written = files(home.resolve("out"), ".csv");
        // The tax return spells each area as taxes.csv does.
        written.replaceAll((name, text) -> name.endsWith("tax-return.csv") ? text.toUpperCase(Locale.ROOT) : text);
        // Entries and cash name the file that they came from, whose name a form may change.
        written.replaceAll((name, text) -> text.replaceAll("(?i)/(payments|adjustments)[.a-z]+", "/FILE"));
        return written;
    }

    private static Map<String, String> files(Path dir, String extension) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(dir)) {
            for (Path path :
                    paths.filter(file -> file.toString().endsWith(extension)).toList()) {
                texts.put(dir.relativize(path).toString().replace('\\', '/'), Files.readString(path));
            }
        }
        return texts;
    }
}
