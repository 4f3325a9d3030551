package gasbill.service.study;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Cli;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DecouplingYearIT {
    private static final YearMonth FIRST = YearMonth.of(2021, 2);
    private static final Path EXAMPLES = Path.of("sample-data/decoupling");

    @TempDir
    Path dir;

    /** Two shops on 420, each allowed 1,000 therms' worth a month, use 950 for a year and then 1,000 as forecast. */
    @Test
    void aYearsDeferralFiledAndAmortizedLeavesOnlyInterestAndRounding() {
        Input input = twoShops();
        TestHome home = Db.H2.home(dir.resolve("home"));
        // 24,000 therms at Sheet 420's $0.63115 are $15,147.60, and 24 basic charges of $17.00 are $408.00.
        Input papers = new Input(dir)
                .write(
                        "revenue.csv",
                        "schedule,normalized_revenue,basic_charge_revenue,average_customers",
                        "420,15555.60,408.00,2")
                .write("therms.csv", "group,month,therms")
                .write("filing.csv", "group,forecast_therms,revenue,present_rate", "2,24000,40000,0");
        IntStream.range(0, 12).forEach(n -> papers.append("therms.csv", "2," + FIRST.plusMonths(n) + ",2000"));
        home.run(
                        "decoupling",
                        "baseline",
                        "--revenue",
                        dir.resolve("revenue.csv"),
                        "--therms",
                        dir.resolve("therms.csv"),
                        "--from",
                        FIRST,
                        "--through",
                        "2023-01",
                        "--interest",
                        "4.5",
                        "--out",
                        input.dir().resolve("decoupling-baseline.csv"))
                .exits(0);
        home.bill("2021-02", input, "--through", "2022-01", "--no-statements").exits(0);

        home.run("decoupling", "filing", dir.resolve("filing.csv"), "--month", "2022-01", "--effective", "2022-02-01")
                .exits(0);
        List<String> filed = new Input(home.dir()).lines("studies/rider-rates.csv");
        input.append("rider-rates.csv", filed.subList(1, filed.size()).toArray(String[]::new));
        home.bill("2022-02", input, "--through", "2023-01", "--no-statements").exits(0);

        // Each month defers 2 × ($631.15 - $599.59).
        assertThat(sum(home, "deferral", 0, 12)).isEqualByComparingTo("757.44");
        assertThat(sum(home, "deferral", 12, 24)).isZero();
        BigDecimal interest = sum(home, "interest", 12, 24);
        assertThat(interest).isBetween(new BigDecimal("15"), new BigDecimal("20"));
        // Half of the rate's last decimal on 24,000 therms, and half a cent on each of 24 lines.
        assertThat(sum(home, "closing_balance", 23, 24).subtract(interest).abs())
                .isLessThanOrEqualTo(new BigDecimal("0.24"));
        home.run("verify", "--month", "2023-01").exits(0);
    }

    @Test
    void theExamplesWork() {
        TestHome home = Db.H2.home(dir);

        String baseline = home.run(
                        "decoupling",
                        "baseline",
                        "--revenue",
                        EXAMPLES.resolve("revenue.csv"),
                        "--therms",
                        EXAMPLES.resolve("therms.csv"),
                        "--from",
                        "2021-11",
                        "--interest",
                        "4.5%")
                .exits(0)
                .out();
        String filing = home.run("decoupling", "filing", EXAMPLES.resolve("filing.csv"), "--effective", "2021-11-01")
                .exits(0)
                .out();

        assertThat(baseline).contains("$34,632,000.00 ÷ 93,000 average customers = $372.387097");
        assertThat(new Input(dir).lines("studies/decoupling-baseline.csv")).hasSize(25);
        // Group 1 is capped at 3% of $61,000,000 over 52,000,000 therms. Group 2 gets $415,000 back on 38,000,000.
        assertThat(filing).contains("capped", "$570,120.00");
        assertThat(new Input(dir).lines("studies/rider-rates.csv"))
                .hasSize(8)
                .contains("475,410,2021-11-01,0.03519,per_therm", "475,444,2021-11-01,-0.01092,per_therm");
        assertThat(Cli.run("check", "--month", "2021-03", "--input", "sample-data")
                        .exits(0)
                        .out())
                .doesNotContain("nothing reads");
    }

    @Test
    void aFileWithOtherRowsIsNotReplaced() {
        Input input = new Input(dir).write("rider-rates.csv", "precious");

        Db.H2
                .home(dir)
                .run(
                        "decoupling",
                        "filing",
                        EXAMPLES.resolve("filing.csv"),
                        "--effective",
                        "2021-11-01",
                        "--out",
                        dir.resolve("rider-rates.csv"))
                .exits(2);

        assertThat(input.lines("rider-rates.csv")).containsExactly("precious");
    }

    @Test
    void faultsAreNamedWithTheirLines() {
        Input papers = new Input(EXAMPLES)
                .copyTo(dir)
                .remove("therms.csv", "2,2020-07")
                .replace("filing.csv", "52000000", "0")
                .replace("filing.csv", "-415000.00", "")
                .append("filing.csv", "9,1,1,1,0");
        TestHome home = Db.H2.home(dir.resolve("home"));
        Object[] baseline = {
            "decoupling",
            "baseline",
            "--revenue",
            dir.resolve("revenue.csv"),
            "--therms",
            dir.resolve("therms.csv"),
            "--from",
            "2021-11",
            "--interest",
            "4"
        };

        assertThat(home.run(baseline).exits(2).err()).contains("group 2 has 11 months");
        papers.append("revenue.csv", "456,1,0,1", "410,1,0,1", "420,1,2,1");
        assertThat(home.run(baseline).exits(2).err())
                .contains(
                        "line 9: schedule is \"456\"",
                        "line 10: schedule 410 has an earlier row",
                        "line 11: basic_charge_revenue");
        assertThat(home.run("decoupling", "filing", dir.resolve("filing.csv"), "--effective", "2021-11-01")
                        .exits(2)
                        .err())
                .contains("line 2: forecast_therms", "line 3: balance is empty", "line 4: group is \"9\"");
    }

    private Input twoShops() {
        Input input = new Input(dir.resolve("in"))
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start",
                        "1,First Shop,1 Main St,Medford,OR,97501,420,2021-02-01",
                        "2,Second Shop,2 Main St,Medford,OR,97501,420,2021-02-01")
                .write("rider-rates.csv", "rider,schedule,effective,rate,unit");
        Stream.of(461, 462, 469, 474, 475, 476, 477, 478)
                .forEach(rider -> input.append("rider-rates.csv", rider + ",420,2021-01-16,0,per_therm"));
        for (int n = 0; n < 24; n++) {
            YearMonth month = FIRST.plusMonths(n);
            String use = "," + month.atDay(1) + "," + month.plusMonths(1).atDay(1) + (n < 12 ? ",950" : ",1000");
            input.write(month + "/usage.csv", "account_id,period_start,period_end,therms", "1" + use, "2" + use);
        }
        return input;
    }

    private static BigDecimal sum(TestHome home, String column, int from, int until) {
        return IntStream.range(from, until)
                .mapToObj(n -> home.out(FIRST.plusMonths(n).toString())
                        .rows("decoupling.csv")
                        .get(0)
                        .get(column))
                .map(BigDecimal::new)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
