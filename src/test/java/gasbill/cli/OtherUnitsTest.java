package gasbill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code tariffs list} and {@code simulate} for a made-up utility that bills homes in Mcf and shops in ccf. */
class OtherUnitsTest {
    @TempDir
    static Path shared;

    private static Path tariffs;
    private static TestHome home;

    @TempDir
    Path proposal;

    @BeforeAll
    static void bill() {
        Input input = new Input(shared.resolve("input"))
                .write("tariffs/r.yaml", """
                        schedule: R
                        name: Residential
                        state: IL
                        service: sales
                        unit: mcf
                        versions:
                          - {effective: 2020-01-01, source: Sheet 1, customer-charge: 10, blocks: [{rate: 4}], riders: [PGA]}
                        rider-rates: [{rider: PGA, effective: 2020-01-01, rate: 5, unit: per_therm}]
                        terms: [{effective: 2020-01-01, revenue-class: residential}]""")
                .write("tariffs/g.yaml", """
                        schedule: G
                        name: General
                        state: IL
                        service: sales
                        unit: ccf
                        versions:
                          - effective: 2020-01-01
                            source: Sheet 2
                            customer-charge-per-day: 0.60
                            blocks: [{therms: 100, rate: 0.40}, {rate: 0.25}]
                            seasons: [{from: June, to: August, blocks: [{rate: 0.20}]}]""")
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start",
                        "H1,Ada Example,1 Sample St,Elm,IL,60001,R,2020-01-15",
                        "H2,Ben Example,2 Sample St,Elm,IL,60001,R,2020-01-15",
                        "H3,Cy Example,3 Sample St,Elm,IL,60001,R,2020-01-15",
                        "S1,Example Cafe,4 Sample St,Elm,IL,60001,G,2020-01-15")
                .write(
                        "2021-03/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "H1,2021-02-15,2021-03-17,1.5",
                        "H2,2021-02-15,2021-03-17,2.4",
                        "H3,2021-02-15,2021-03-17,2.2",
                        "S1,2021-02-15,2021-03-17,120");
        tariffs = input.dir().resolve("tariffs");
        home = Db.H2.home(shared.resolve("home"));
        home.bill("2021-03", input, "--tariffs", tariffs, "--no-statements").exits(0);
    }

    @Test
    void theListGivesEachSchedulesRatesInItsOwnUnit() {
        assertThat(lines(Cli.run("tariffs", "list", "--tariffs", tariffs).exits(0)))
                .contains("R IL sales 2020-01-01 $10.00 $4.00 per Mcf Sheet 1", "R Residential PGA*")
                .containsSequence(
                        "G IL sales 2020-01-01 $0.60 a day $0.40 to $0.25 per ccf Sheet 2", "Jun to Aug $0.20 per ccf")
                .anyMatch(line -> line.startsWith("410 OR ") && line.contains(" a therm "));
    }

    @Test
    void aProposedRiderRateIsChargedOnEachMcf() {
        Result simulated = simulateGasAtSixDollars();

        // The homes used 6.1 Mcf: 3 × 10.00 + 6.1 × (4 + 5) = 84.90, and a dollar more for each Mcf adds 6.10.
        // The shop paid 30 × 0.60 + 100 × 0.40 + 20 × 0.25 = 63.00.
        assertThat(lines(simulated))
                .containsSequence(
                        "G $63.00 $63.00 $0.00 0.00%",
                        "R $84.90 $91.00 $6.10 +7.18%", "Total $147.90 $154.00 $6.10 +4.12%");
        assertThat(simulated.out()).doesNotContainIgnoringCase("therm");
        assertThat(new Input(home.dir()).lines("studies/simulation-2021-03.csv"))
                .containsExactly(
                        "account_id,schedule,therms,billed,proposed,change,percent,problem,unit",
                        "H1,R,1.500,23.50,25.00,1.50,6.38,,mcf",
                        "H2,R,2.400,31.60,34.00,2.40,7.59,,mcf",
                        "H3,R,2.200,29.80,32.00,2.20,7.38,,mcf",
                        "S1,G,120.000,63.00,63.00,0.00,0.00,,ccf");
    }

    @Test
    void theTypicalHomeIsToldApartByTenthsOfAnMcf() {
        // The median of 1.5, 2.2 and 2.4 is 2.2, although all three round to 2.
        assertThat(firstRowUnder("The typical home", simulateGasAtSixDollars()))
                .isEqualTo("H3 R 2.2 Mcf $29.80 $32.00 $2.20 +7.38%");
    }

    @Test
    void aProposedVersionsBlocksAreInTheSchedulesUnit() {
        new Input(proposal).write("g.yaml", """
                schedule: G
                versions:
                  - {effective: 2021-11-01, customer-charge: 20, blocks: [{therms: 50, rate: 0.60}, {rate: 0.30}]}""");

        // 20.00 + 50 × 0.60 + 70 × 0.30 = 71.00, which is 8.00 or 12.70% more than 63.00.
        assertThat(firstRowUnder("Hardest hit", simulate("--as-if-in-force").exits(0)))
                .isEqualTo("S1 G 120 ccf $63.00 $71.00 $8.00 +12.70%");
    }

    @Test
    void aProposalCannotChangeASchedulesUnit() {
        new Input(proposal).write("g.yaml", """
                schedule: G
                unit: therm
                versions: [{effective: 2021-11-01, blocks: [{rate: 0.30}]}]""");

        assertThat(simulate().exits(2).err()).contains("g.yaml, line 2", "ccf");
    }

    private Result simulateGasAtSixDollars() {
        new Input(proposal)
                .write("rider-rates.csv", "rider,schedule,effective,rate,unit", "PGA,R,2021-01-01,6,per_therm");
        return simulate().exits(0);
    }

    private Result simulate(Object... options) {
        return home.run(
                Stream.concat(Stream.of("simulate", "--month", "2021-03", "--tariffs", proposal), Stream.of(options))
                        .toArray());
    }

    private static String firstRowUnder(String title, Result result) {
        return lines(result).stream()
                .dropWhile(line -> !line.startsWith(title))
                .skip(2)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the output with a single space between the cells of a table. */
    private static List<String> lines(Result result) {
        return result.out()
                .lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .toList();
    }
}
