package gasbill.cli;

import static gasbill.testing.Cli.gasbill;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample data and generated input, billed by the job. */
class MadeUpInputIT {
    private static final String SAMPLE = "run --month 2021-03 --through 2021-05 --no-statements --input sample-data";

    @TempDir
    Path temp;

    @Test
    void theSampleShowsWhatItsReadmeSaysAndBillsTheSameOnExportedTariffs() throws IOException {
        Path home = temp.resolve("home");
        succeeds(gasbill(SAMPLE + " --home ?", home));

        assertThat(charges(home, "2021-03"))
                .contains("POOL-1 overrun", "3000008 overrun", "4000004 overrun", "3000009 minimum");
        assertThat(charges(home, "2021-04"))
                .contains("3000002 switching", "3000006 annual_minimum", "4000001 underrun", "4000001 reservation");
        assertThat(charges(home, "2021-05"))
                .contains("3000003 switching", "3000009 imbalance", "4000001 underrun", "4000002 minimum")
                .doesNotContain("1000014 tax", "2000003 tax");

        Path again = temp.resolve("again");
        succeeds(gasbill("tariffs export ?", temp.resolve("book")));
        succeeds(gasbill(SAMPLE + " --home ? --tariffs ?", again, temp.resolve("book")));
        for (String month : List.of("2021-03", "2021-04", "2021-05")) {
            String lines = "out/" + month + "/invoice-lines.csv";
            assertThat(again.resolve(lines)).hasSameBinaryContentAs(home.resolve(lines));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2021-03, 1, 1", "600, 2021-10, 6, 2"})
    void generatedInputBillsWithFewFlagsAndIsPaidUp(int accounts, YearMonth first, int months, int seed)
            throws IOException {
        Path input = temp.resolve("input");
        Path home = temp.resolve("home");
        String span = " --month " + first + " --through " + first.plusMonths(months - 1);
        succeeds(gasbill("generate --accounts " + accounts + " --seed " + seed + span + " ?", input));

        succeeds(gasbill("run --no-statements --input ? --home ?" + span, input, home));

        for (int i = 0; i < months; i++) {
            String month = first.plusMonths(i).toString();
            List<CSVRecord> statements = rows(home, month, "statements.csv");
            assertThat(statements).hasSizeGreaterThan(accounts * 95 / 100);
            assertThat(rows(home, month, "flags.csv")).hasSizeLessThanOrEqualTo((accounts - 1) / 100);
            if (accounts > 1) {
                assertThat(sum(statements, "amount_due") / sum(statements, "new_charges"))
                        .isBetween(0.9, 1.2);
            }
        }
    }

    private static void succeeds(Result typed) {
        assertThat(typed.exitCode()).as(typed.out() + typed.err()).isZero();
    }

    private static double sum(List<CSVRecord> rows, String column) {
        return rows.stream()
                .mapToDouble(row -> new BigDecimal(row.get(column)).doubleValue())
                .sum();
    }

    private static List<String> charges(Path home, String month) throws IOException {
        return rows(home, month, "invoice-lines.csv").stream()
                .map(line -> line.get("account_id") + " " + line.get("code"))
                .toList();
    }

    private static List<CSVRecord> rows(Path home, String month, String file) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (var parser = format.parse(Files.newBufferedReader(home.resolve("out/" + month + "/" + file)))) {
            return parser.getRecords();
        }
    }
}
