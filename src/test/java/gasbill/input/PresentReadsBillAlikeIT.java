package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random meters are billed twice: from whole rows, and from present reads in files with random names, headers and codes. */
class PresentReadsBillAlikeIT {
    private static final List<String> MONTHS = List.of("2021-03", "2021-04", "2021-05", "2021-06");
    private static final List<String> COLUMNS =
            List.of("account_id", "meter_id", "period_end", "current_read", "estimated", "dials", "multiplier");
    /** Some spell another column, which must not count. */
    private static final List<String> HEADERS = List.of(
            "Acct #", "Therms", "Date", "Prior Read", "Type", "Size (in)", "dials", "Größe", "x", "Period Start");

    private static final int ACCOUNTS = 60;

    @TempDir
    Path dir;

    private final Map<String, List<String>> whole = new TreeMap<>();
    private final Map<String, List<List<String>>> present = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void bothBillTheSame(long seed) {
        Random random = new Random(seed);
        IntStream.range(0, ACCOUNTS).forEach(account -> readMeters(account, random));
        Input full = office("full");
        whole.forEach((month, rows) -> full.write(
                        month + "/usage.csv",
                        "account_id,meter_id,period_start,period_end,prior_read,current_read,therm_factor,estimated,dials,multiplier")
                .append(month + "/usage.csv", rows.toArray(String[]::new)));
        Input mapped = mapped(office("mapped"), random);

        TestHome expected = billed(full, "full");
        TestHome actual = billed(mapped, "mapped");

        for (String month : MONTHS) {
            assertThat(expected.out(month).rows("invoices.csv")).hasSizeGreaterThanOrEqualTo(ACCOUNTS);
            for (String file :
                    List.of("invoices.csv", "invoice-lines.csv", "statements.csv", "flags.csv", "journal.csv")) {
                assertThat(actual.out(month).rows(file))
                        .as("seed %d, %s/%s", seed, month, file)
                        .isEqualTo(expected.out(month).rows(file));
            }
        }
    }

    /** Each meter may roll over, be estimated too high or too low, or be exchanged. */
    private void readMeters(int account, Random random) {
        int multiplier = random.nextInt(5) == 0 ? 2 : 1;
        String meter = "M" + account;
        LocalDate day = LocalDate.of(2021, 2, 3 + random.nextInt(20));
        int real = 9_700 + random.nextInt(299);
        int given = real;
        addPresent(MONTHS.get(0), account, meter, day, given, false, multiplier);
        for (String month : MONTHS) {
            LocalDate next = day.plusMonths(1);
            if (given == real && random.nextInt(8) == 0) {
                real += 20;
                add(month, account, meter, new BillingPeriod(day, day.plusDays(10)), given, real, false, multiplier);
                meter += "N";
                day = day.plusDays(10);
                real = random.nextInt(5);
                given = real;
                addPresent(month, account, meter, day, given, false, multiplier);
            }
            real += 40 + random.nextInt(60);
            boolean estimated = random.nextInt(4) == 0;
            int read = estimated ? given + 10 + random.nextInt(200) : real;
            add(month, account, meter, new BillingPeriod(day, next), given, read, estimated, multiplier);
            given = read;
            day = next;
        }
    }

    private void add(
            String month,
            int account,
            String meter,
            BillingPeriod days,
            int prior,
            int read,
            boolean estimated,
            int multiplier) {
        whole.computeIfAbsent(month, any -> new ArrayList<>())
                .add("A%d,%s,%s,%s,%d,%d,%s,%s,4,%d"
                        .formatted(
                                account,
                                meter,
                                days.start(),
                                days.end(),
                                prior % 10_000,
                                read % 10_000,
                                factor(account % 2, days.end().getMonthValue()),
                                estimated ? "yes" : "",
                                multiplier));
        addPresent(month, account, meter, days.end(), read, estimated, 0);
    }

    /** @param multiplier 0 to leave it and the dials out */
    private void addPresent(
            String month, int account, String meter, LocalDate day, int read, boolean estimated, int multiplier) {
        present.computeIfAbsent(month, any -> new ArrayList<>())
                .add(List.of(
                        "A" + account,
                        meter,
                        day.toString(),
                        String.valueOf(read % 10_000),
                        estimated ? "07" : "Y",
                        multiplier == 0 ? "" : "4",
                        multiplier == 0 ? "" : String.valueOf(multiplier)));
    }

    private static String factor(int zone, int month) {
        return "1.0" + zone + month;
    }

    private Input mapped(Input input, Random random) {
        List<String> headers = new ArrayList<>(HEADERS);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, COLUMNS.size()).boxed().toList());
        Collections.shuffle(headers, random);
        Collections.shuffle(order, random);
        String separator = List.of(",", "|", "\t").get(random.nextInt(3));
        Function<List<String>, String> line = cells -> String.join(separator, Lists.map(order, cells::get));
        present.forEach((month, rows) -> {
            Collections.shuffle(rows, random);
            for (int route = 0; route < 2; route++) {
                String file = month + "/route " + route + ".txt";
                input.write(file, line.apply(headers))
                        .append(
                                file,
                                Lists.map(rows.subList(route * rows.size() / 2, (route + 1) * rows.size() / 2), line)
                                        .toArray(String[]::new));
            }
        });
        input.write("btu.csv", "From,Area,BTU");
        IntStream.range(0, 12)
                .forEach(n -> input.append(
                        "btu.csv", "2021-0%d-01,Z%d,%s".formatted(n / 2 + 1, n % 2, factor(n % 2, n / 2 + 1))));
        return input.write(
                "utility.yaml",
                "files:",
                "  - {name: btu.csv, kind: therm-factors, columns: {effective: From, zone: Area, factor: BTU}}",
                "  - name: route ?.txt",
                "    kind: usage",
                "    values: {estimated: {7: yes, Y: no}}",
                "    columns: {"
                        + IntStream.range(0, COLUMNS.size())
                                .mapToObj(n -> COLUMNS.get(n) + ": '" + headers.get(n) + "'")
                                .collect(Collectors.joining(", "))
                        + "}");
    }

    private Input office(String name) {
        Input input = DailyOffice.in(dir.resolve(name), Db.H2).input();
        input.dir().resolve(DailyOffice.USAGE).toFile().delete();
        input.write("programs.csv", "account_id,program,start")
                .append("decoupling-baseline.csv", "1,2021-05,25,4", "1,2021-06,20,4")
                .append("rider-rates.csv", "461,410,2021-04-10,0.3,per_therm")
                .write("accounts.csv", "account_id,name,address,city,state,zip,schedule,service_start,therm_zone");
        return input.append(
                "accounts.csv",
                IntStream.range(0, ACCOUNTS)
                        .mapToObj(n -> "A%d,Ada Example,%d Sample St,Medford,OR,97501,410,2020-01-01,Z%d"
                                .formatted(n, n, n % 2))
                        .toArray(String[]::new));
    }

    private TestHome billed(Input input, String name) {
        TestHome home = Db.H2.home(dir.resolve(name).resolve("home"));
        home.bill(MONTHS.get(0), input, "--through", MONTHS.get(MONTHS.size() - 1), "--no-statements")
                .exits(0);
        return home;
    }
}
