package gasbill.service.study;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.BilledMonths;
import gasbill.output.explain.ExplainedLine;
import gasbill.output.explain.Explanation;
import gasbill.store.IdRange;
import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Jar;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Explain, simulate and compare only read, so they share one billed home. */
class StudiesIT {
    private static final String RIDERS = "rider,schedule,effective,rate,unit";

    @TempDir
    static Path shared;

    private static TestHome home;

    @TempDir
    Path dir;

    @BeforeAll
    static void bill() {
        Input input = Input.sample(shared.resolve("in"))
                .withoutEstimates()
                .remove("2021-05/usage.csv", "1000003,")
                .append("accounts.csv", "0004417,Ora Zeller,9 Elm St,Talent,OR,97540,410,2021-05-01,,,,,,,,,,,,,,,")
                .append("2021-05/usage.csv", "0004417,,2021-05-01,2021-05-31,,100,,,,,")
                .write(
                        "2021-05/corrections.csv",
                        "account_id,month,reason,period_start,period_end,therms",
                        "1000001,2021-03,Misread,2021-02-16,2021-03-16,40");
        home = Db.H2.home(shared.resolve("home"));
        home.bill("2021-03", input, "--through", "2021-05", "--no-statements").exits(3);
    }

    private static String explain(String month, String account) {
        return home.run("explain", "--month", month, "--account", account)
                .exits(0)
                .out();
    }

    @Test
    void explainShowsReadsSharesRoundingAndSources() {
        // 57 × 1.038 = 59.166, and 59.166 × 0.2431 × 16 / 31 = 7.423615...
        assertThat(explain("2021-04", "1000001"))
                .contains(
                        "6791 - 6734 = 57",
                        "therm factor 1.038 = 59.166 therms (2021-04/usage.csv)",
                        "59.166 therms × $0.2431 × 16/31 of the days = $7.423615",
                        "rounded to $7.42",
                        "Sheet 410, effective 2021-01-16",
                        "weighted by its days",
                        "Amount due");
    }

    @Test
    void explainCoversTheUnusualBills() {
        assertThat(explain("2021-03", "1000006")).contains("+ 10,000 for the rollover");
        assertThat(explain("2021-04", "1000005")).contains("Together: ");
        assertThat(explain("2021-04", "1000008")).contains("/30 of a month × $10.50", "2021-04/charges.csv");
        assertThat(explain("2021-03", "3000008")).contains("of sales gas", "Imbalance: ", "2021-03/daily.csv");
        assertThat(explain("2021-04", "3000002")).contains("of all sales × $1,480.00");
        assertThat(explain("2021-05", "1000001"))
                .contains(
                        "Credit for 2021-03",
                        "Rebill of 2021-03",
                        "Misread",
                        "40 therms, as given (2021-05/corrections.csv)");
        assertThat(explain("2021-05", "1000003")).contains("Held as an exception", "missing_usage", "Balance carried");
    }

    @Test
    void everyLineOfEveryBillIsExplainedToItsAmount() {
        List<ExplainedLine> lines = home.read(store -> store.months().all().stream()
                .map(row -> BilledMonths.of(store, row.month()).reference(row.month()))
                .flatMap(reference ->
                        store
                                .records()
                                .whole(store.headers()
                                        .of(reference.month(), IdRange.ALL)
                                        .next(100))
                                .stream()
                                .map(stored -> Explanation.of(stored.read(), reference, List.of())))
                .flatMap(explanation -> explanation.invoices().stream())
                .flatMap(invoice -> invoice.lines().stream())
                .toList());

        assertThat(lines)
                .hasSize(Math.toIntExact(home.count("report_invoice_lines")))
                .allSatisfy(line -> {
                    assertThat(line.arithmetic()).endsWith(line.amount());
                    assertThat(line.source()).isNotBlank();
                });
    }

    @Test
    void explainSuggestsTheAccountForAnIdThatLostItsZerosOrCase() {
        assertThat(home.run("explain", "--month", "2021-05", "--account", "4417")
                        .exits(2)
                        .err())
                .contains("Is it 0004417?");
        assertThat(home.run("explain", "--month", "2021-05", "--account", "pool-1")
                        .exits(2)
                        .err())
                .contains("Is it POOL-1?");
    }

    private static Result simulate(String month, Object... options) {
        return home.run(Stream.concat(Stream.of("simulate", "--month", month), Stream.of(options))
                .toArray());
    }

    private static Map<String, String> simulated(String account) {
        return new Output(home.dir().resolve("studies"))
                .rows("simulation-2021-05.csv", account)
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2021-03", "2021-04", "2021-05"})
    void unchangedRatesShowNoChange(String month) throws IOException {
        Path book = dir.resolve("book");
        Cli.run("tariffs", "export", book).exits(0);
        Files.copy(Path.of("sample-data/rider-rates.csv"), book.resolve("rider-rates.csv"));

        assertThat(simulate(month, "--tariffs", book, "--as-if-in-force")
                        .exits(0)
                        .out())
                .contains("are the ones that the month was billed on", "No change: every bill");
        assertThat(new Output(home.dir().resolve("studies")).rows("simulation-" + month + ".csv"))
                .hasSameSizeAs(home.out(month).rows("statements.csv"))
                .allSatisfy(row -> assertThat(row).containsEntry("change", "0.00"));
    }

    @Test
    void aLaterVersionChangesNothingUnlessTakenAsInForce() {
        new Input(dir)
                .write(
                        "410.yaml",
                        "schedule: 410",
                        "versions:",
                        "  - {effective: 2021-11-01, source: Illustrative, customer-charge: 12.00, blocks: [{rate: 0.70}]}");
        Map<String, String> files = home.out("2021-05").digests();

        assertThat(simulate("2021-05", "--tariffs", dir).exits(0).out())
                .contains("takes effect after 2021-05", "--as-if-in-force", "No change");
        assertThat(simulate("2021-05", "--tariffs", dir, "--as-if-in-force")
                        .exits(0)
                        .out())
                .contains("The typical home", "The spread of impacts");

        // $12.00 and 100 therms at $0.70, with no rider and no tax.
        assertThat(simulated("0004417")).containsEntry("proposed", "82.00");
        assertThat(simulated("2000001")).containsEntry("change", "0.00");
        assertThat(home.out("2021-05").digests()).isEqualTo(files);
        home.run("verify").exits(0);
    }

    @Test
    void riderRatesAreFoundInTheTariffsFolder() {
        new Input(dir).write("rider-rates.csv", RIDERS, "461,410,2021-05-01,0.35620,per_therm");

        String out = simulate("2021-05", "--tariffs", dir).exits(0).out();

        // 100 therms at $0.10 more, and the 2.1% rider on that.
        assertThat(simulated("0004417")).containsEntry("change", "10.21");
        assertThat(out.substring(out.indexOf("Hardest hit"))
                        .lines()
                        .skip(2)
                        .findFirst()
                        .orElseThrow())
                .contains("0004417", "$10.21");
    }

    @Test
    void aProposalThatWouldHoldAccountsSaysSo() {
        new Input(dir)
                .write(
                        "410.yaml",
                        "schedule: 410",
                        "versions:",
                        "  - {effective: 2021-02-01, source: Illustrative, blocks: [{rate: 0.70}], riders: [499]}");

        assertThat(simulate("2021-05", "--tariffs", dir).exits(3).out())
                .contains("would hold", "Rider 499 has no rate");
    }

    @Test
    void aBadProposalOrAFileAmongTheMonthsIsRefused() {
        Path rates = new Input(dir)
                .write("r.csv", RIDERS, "461,410,2021-05-01,lots,per_therm")
                .dir()
                .resolve("r.csv");

        assertThat(simulate("2021-05", "--rider-rates", rates).exits(2).err()).contains("r.csv, line 2");
        assertThat(simulate("2021-05", "--rider-rates", rates, "--out", rates)
                        .exits(2)
                        .err())
                .contains("own input");
        assertThat(simulate(
                                "2021-05",
                                "--rider-rates",
                                rates,
                                "--out",
                                home.out("2021-05").dir().resolve("invoices.csv"))
                        .exits(2)
                        .err())
                .contains("only a run writes");
        simulate("2021-05").exits(2);
    }

    @Test
    void compareListsDifferencesLargestFirstAndThoseMissingOnEitherSide() {
        Input old = new Input(dir).write("old.csv", "Account ID,Total");
        home.out("2021-05")
                .rows("statements.csv")
                .forEach(row -> old.append("old.csv", row.get("account_id") + "," + row.get("new_charges")));
        old.append("old.csv", "1000002,0.01", "2000001,-900.00", "1000003,700.00")
                .replace("old.csv", "0004417", "4417");

        String out = home.run("compare", "--month", "2021-05", dir.resolve("old.csv"))
                .exits(0)
                .out();

        assertThat(out).contains("We have no account 4417. Is it 0004417?", "2 rows");
        List<Map<String, String>> rows = new Output(home.dir().resolve("studies")).rows("comparison-2021-05.csv");
        assertThat(rows.subList(0, 6))
                .map(row -> row.get("account_id") + " " + row.get("outcome"))
                .containsExactly(
                        "2000001 differs",
                        "1000003 held_here",
                        "0004417 only_ours",
                        "4417 only_theirs",
                        "1000002 differs",
                        "1000001 same");
        assertThat(rows.get(0)).containsEntry("difference", "900.00");
    }

    @Test
    void compareNeedsNoMemoryForEachAccount() throws IOException {
        Path old = dir.resolve("old.csv");
        Path out = dir.resolve("comparison.csv");
        Stream<String> rows = IntStream.rangeClosed(1, 500_000).mapToObj(number -> "X" + number + "," + number);
        Files.write(old, Stream.concat(Stream.of("account_id,total"), rows).toList());

        try (Jar compare =
                Jar.startWith(List.of("-Xmx64m"), home.words("compare", "--month", "2021-05", old, "--out", out))) {
            // 1 + 2 + ... + 500,000 = 500,000 × 500,001 / 2.
            assertThat(compare.await().exits(0).out()).contains("125,000,250,000.00", "and 499,985 more");
        }
        assertThat(Files.readAllLines(out).get(1)).isEqualTo("X500000,only_theirs,0.00,500000.00,-500000.00,,,,");
    }

    @Test
    void compareRefusesAFileWithNoAmounts() {
        new Input(dir).write("old.csv", "account_id,name", "1000001,x");

        assertThat(home.run("compare", "--month", "2021-05", dir.resolve("old.csv"))
                        .exits(2)
                        .err())
                .contains("old.csv", "amount");
    }
}
