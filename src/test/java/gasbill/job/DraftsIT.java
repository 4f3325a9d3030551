package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.time.YearMonth;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Fixing a draft and running it again, and going on to the next month. */
@ParameterizedClass
@EnumSource(Db.class)
class DraftsIT {
    private static final String MARCH = "2021-03";
    private static final String APRIL = "2021-04";
    private static final String USAGE = "2021-03/usage.csv";

    @Parameter
    Db db;

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;

    @BeforeEach
    void copyTheSample() {
        input = Input.sample(dir.resolve("input")).withoutEstimates();
        home = db.home(dir.resolve("home"));
    }

    @Test
    void aNewPriceReachesTheAccountsThatHaveGasDays() {
        home.bill(MARCH, input, "--no-statements").exits(0);
        input.replace("2021-03/gas-prices.csv", "2021-03-09,Sumas,8.60", "2021-03-09,Sumas,10.00");

        home.run("rerun", "--month", MARCH).exits(0);

        // 308.03 and 41.27 therms, at 150% of $1.00.
        assertThat(home.out(MARCH).rows("invoice-lines.csv", "3000008"))
                .anyMatch(line -> line.get("amount").equals("462.05"));
        assertThat(home.out(MARCH).rows("invoice-lines.csv", "POOL-1"))
                .anyMatch(line -> line.get("amount").equals("61.91"));
    }

    @Test
    void aRerunBillsTheHeldRatesTheChangedAndWithdrawsTheRemoved() throws Exception {
        input.replace(USAGE, "3409,3474", "3409,lots").replace(USAGE, "6680,6734", "6680,6834");
        assertThat(home.bill(MARCH, input).exits(3).out())
                .contains("35 billed, 1 held", "account 1000002, 2021-03/usage.csv, line 3");
        assertThat(home.run("status").out()).contains("1 exception with code", "Next: gasbill rerun --month 2021-03");
        Map<String, FileTime> before = timesOfFiles();

        input.replace(USAGE, "3409,lots", "3409,3474").replace(USAGE, "6680,6834", "6680,6734");
        for (String file : List.of("accounts.csv", "history.csv", USAGE, "2021-03/payments.csv")) {
            input.remove(file, "1000017,");
        }
        home.run("rerun", "--month", MARCH).exits(0);

        assertThat(changedSince(before))
                .filteredOn(file -> file.startsWith("statements/"))
                .containsExactlyInAnyOrder(StatementPaths.of("1000001"), StatementPaths.of("1000002"));
        assertSameAsACleanRun();
        // 154 hundred cubic feet at 1.043.
        assertThat(replacedTherms("1000001"))
                .singleElement()
                .satisfies(therms -> assertThat(therms).isBetween(new BigDecimal("160.6"), new BigDecimal("161")));
        assertThat(replacedTherms("1000017")).hasSize(1);

        before = timesOfFiles();
        assertThat(home.run("rerun", "--month", MARCH).exits(0).out()).contains("Nothing changed");
        assertThat(changedSince(before)).isEmpty();
    }

    @Test
    void aRunWithoutStatementsLeavesNoneThatItHasOutdated() {
        home.bill(MARCH, input).exits(0);
        Path statement = home.out(MARCH).dir().resolve(StatementPaths.of("1000001"));

        home.run("run", "--month", MARCH, "--input", input.dir(), "--no-statements")
                .exits(0);
        assertThat(statement).exists();

        home.run("run", "--month", MARCH, "--input", input.dir(), "--no-statements", "--bill-date", "2021-04-05")
                .exits(0);
        assertThat(statement).doesNotExist();
        home.run("verify").exits(0);
    }

    @Test
    void aCorrectedRiderRateRendersOnlyItsSchedulesStatementsAndIsOnTheAuditTrail() throws Exception {
        home.bill(MARCH, input).exits(0);
        Map<String, FileTime> before = timesOfFiles();

        input.replace("rider-rates.csv", "462,410,2021-01-16,0.00940", "462,410,2021-01-16,0.01240");
        home.run("rerun", "--month", MARCH).exits(0);

        assertThat(changedSince(before))
                .filteredOn(file -> file.startsWith("statements/"))
                .hasSize(17)
                .allMatch(file -> file.contains("/10000"));
        assertSameAsACleanRun();
        JsonNode run = March.status(home).get("run");
        byte[] sha256 = MessageDigest.getInstance("SHA-256")
                .digest(Files.readAllBytes(input.dir().resolve("rider-rates.csv")));
        assertThat(run.get("input_sha256").get("rider-rates.csv").asString())
                .isEqualTo(HexFormat.of().formatHex(sha256));
        assertThat(run.get("by").asString()).startsWith(System.getProperty("user.name") + "@");
        assertThat(run.get("version").asString()).isEqualTo(Release.version());
        assertThat(run.at("/options/input").asString()).isEqualTo(input.dir().toString());
        assertThat(home.count("run_input where name = 'rider-rates.csv'")).isEqualTo(2);
        assertThat(home.out(MARCH).dir().resolve("run.json"))
                .hasContent(home.run("status", "--month", MARCH, "--json").out());
    }

    @Test
    void aBillThatARateChangeLeavesAloneTakesTheNewFingerprintAndKeepsItsBody() {
        String fingerprints = "select fingerprint from account_month where account_id like '1%' order by account_id";
        String bodies = "select bill_id from account_month order by account_id";
        home.bill(MARCH, input, "--no-statements").exits(0);
        List<Map<String, Object>> bodiesBefore = home.query(bodies);
        input.append("taxes.csv", "OR,Nowhere,2020-01-01,1");
        TestHome clean = Db.H2.home(dir.resolve("clean"));
        clean.bill(MARCH, input, "--no-statements").exits(0);

        assertThat(home.run("rerun", "--month", MARCH).exits(0).out()).contains("Nothing changed");

        assertThat(home.query(fingerprints)).isNotEmpty().isEqualTo(clean.query(fingerprints));
        assertThat(home.query(bodies)).isEqualTo(bodiesBefore);
    }

    @Test
    void aLaterCycleIsPickedUpByRunningTheDraftAgain() {
        List<String> rows = input.lines(USAGE);
        input.write(USAGE, rows.stream().filter(row -> !row.startsWith("2")).toArray(String[]::new));
        assertThat(home.bill(MARCH, input).exits(3).out()).contains("31 billed, 5 held");

        input.write(
                "2021-03/usage-cycle-2.csv",
                rows.stream().filter(row -> row.matches("(account|2).*")).toArray(String[]::new));

        assertThat(home.bill(MARCH, input).exits(0).out()).contains("36 billed, 0 held", "and 5 statements");
        assertSameAsACleanRun();
    }

    @Test
    void monthsRunInOrderWaitForCloseIfAskedAndNeverChangeOnceClosed() throws IOException {
        input.append("utility.yaml", "  wait-for-close: true");
        home.bill(MARCH, input).exits(0);
        Map<String, FileTime> march = timesOfFiles();

        assertThat(home.bill("2021-05", input).exits(2).err()).contains("out of order", "the next is 2021-04");
        assertThat(home.bill("2021-02", input).exits(2).err()).contains("out of order");
        assertThat(home.bill(APRIL, input).exits(2).err()).contains("waits until finance has closed 2021-03");
        assertThat(home.dir().resolve("gasbill.prom")).content().contains("gasbill_run_outcome{outcome=\"refused\"} 1");
        assertThat(home.count("run")).isEqualTo(1);

        home.run("close", "--month", MARCH, "--by", "Finance").exits(0);
        assertThat(March.status(home).get("closed_by").asString()).isEqualTo("Finance");
        assertThat(home.run("rerun", "--month", MARCH).exits(2).err()).contains("2021-03 is closed");

        // A payment of March comes again in April's file.
        input.append("2021-04/payments.csv", "P50117,1000002,2021-03-11,117.95");
        assertThat(home.bill(MARCH, input, "--through", APRIL).exits(0).err())
                .contains("2021-03 is closed, and is passed over");
        assertThat(home.out(APRIL).rows("statements.csv", "1000002").get(0)).containsEntry("payments", "77.85");
        assertThat(home.out(APRIL).rows("flags.csv", "1000002"))
                .anyMatch(row -> row.get("code").equals("repeated_payment"));
        assertThat(changedSince(march)).isEmpty();
        assertThat(home.dir().resolve("gasbill.prom"))
                .content()
                .contains("gasbill_run_outcome{outcome=\"done\"} 1", "gasbill_accounts_held{month=\"2021-04\"} 0");
    }

    @Test
    void aDryRunPrintsWhatARunWouldAndStoresNothing() throws IOException {
        assertThat(home.bill(MARCH, input, "--dry-run").exits(0).out()).contains("36 billed", "nothing was stored");
        assertThat(home.dir()).doesNotExist();
        assertThat(home.home().openToRead()).isEmpty();

        home.bill(MARCH, input, "--through", APRIL, "--no-statements").exits(0);
        String status = home.run("status", "--json").out();
        Map<String, String> files = new Output(home.dir().resolve("out")).digests();
        input.replace("2021-04/usage.csv", "6734,6791", "6734,lots")
                .replace("2021-04/usage.csv", "6658,6709", "6658,6719");

        Result dry =
                home.bill(MARCH, input, "--through", "2021-05", "--dry-run").exits(3);

        assertThat(home.run("status", "--json").out()).isEqualTo(status);
        assertThat(new Output(home.dir().resolve("out")).digests()).isEqualTo(files);
        assertThat(dry.out()).contains("account 1000001, 2021-04/usage.csv, line 2", "2021-05:");
        Result real = home.bill(MARCH, input, "--through", "2021-05", "--no-statements")
                .exits(3);
        assertThat(real.out()).startsWith(dry.out().substring(0, dry.out().indexOf("Dry run")));
    }

    private List<BigDecimal> replacedTherms(String account) {
        return home.read(store -> store.records().replaced(YearMonth.parse(MARCH), account)).stream()
                .flatMap(replaced -> replaced.statement().invoices().stream())
                .map(invoice -> invoice.therms().value())
                .toList();
    }

    private void assertSameAsACleanRun() {
        TestHome clean = Db.H2.home(dir.resolve("clean"));
        clean.bill(MARCH, input).exits(0);
        home.out(MARCH).assertSameAs(clean.out(MARCH));
    }

    private Map<String, FileTime> timesOfFiles() throws IOException {
        Map<String, FileTime> times = new TreeMap<>();
        for (String file : home.out(MARCH).digests().keySet()) {
            times.put(file, Files.getLastModifiedTime(home.out(MARCH).dir().resolve(file)));
        }
        return times;
    }

    private List<String> changedSince(Map<String, FileTime> before) throws IOException {
        Map<String, FileTime> now = timesOfFiles();
        now.entrySet().removeAll(before.entrySet());
        return List.copyOf(now.keySet());
    }
}
