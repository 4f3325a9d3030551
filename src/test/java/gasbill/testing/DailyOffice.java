package gasbill.testing;

import gasbill.billing.value.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Four homes in two cycles, billed on March 5 and 19. Each uses 50 therms for $44.03. A and C are by mail, and B and D
 * are paperless. B is on autopay.
 */
public record DailyOffice(TestHome home, Input input) {
    public static final String MONTH = "2021-03";
    public static final String USAGE = MONTH + "/usage.csv";

    public static DailyOffice in(Path dir, Db db) {
        Input input = new Input(dir.resolve("input"))
                .write(
                        "utility.yaml",
                        "name: Example Gas",
                        "address: [PO Box 1]",
                        "hours: Weekdays",
                        "phone: 800-555-0100",
                        "emergency-phone: 800-555-0111",
                        "email: billing@gas.example")
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start,cycle,email,mail_address,mail_city,mail_state,mail_zip",
                        "A,Ada Example,1 Sample St,Medford,OR,97501,410,2020-01-01,01,,PO Box 7,Ashland,OR,97520",
                        "B,Ben Example,2 Sample St,Medford,OR,97501,410,2020-01-01,01,ben@home.example,,,,",
                        "C,Cleo Example,3 Sample St,Medford,OR,97504,410,2020-01-01,02,,,,,",
                        "D,Dov Example,4 Sample St,Medford,OR,97501,410,2020-01-01,02,dov@home.example,,,,")
                .write(
                        "cycles.csv",
                        "cycle,month,read_date,bill_date",
                        "01,2021-03,2021-03-02,2021-03-05",
                        "02,2021-03,2021-03-16,2021-03-19",
                        "01,2021-04,2021-04-01,2021-04-05",
                        "02,2021-04,2021-04-15,2021-04-19")
                .write(
                        "programs.csv",
                        "account_id,program,start",
                        "B,paperless,2021-01",
                        "B,autopay,2021-01",
                        "D,paperless,2021-01")
                .write(
                        "decoupling-baseline.csv",
                        "group,month,allowed_per_customer,interest_percent",
                        "1,2021-03,35,4",
                        "1,2021-04,30,4")
                .write("rider-rates.csv", "rider,schedule,effective,rate,unit")
                .write(
                        USAGE,
                        "account_id,period_start,period_end,therms",
                        "A,2021-02-01,2021-03-02,50",
                        "B,2021-02-01,2021-03-02,50",
                        "C,2021-02-15,2021-03-16,50",
                        "D,2021-02-15,2021-03-16,50");
        Stream.of(461, 462, 469, 474, 476, 477, 478, 493)
                .forEach(rider -> input.append("rider-rates.csv", rider + ",410,2021-01-16,0,per_therm"));
        return new DailyOffice(db.home(dir.resolve("home")), input);
    }

    public Result bill(Object... options) {
        return home.bill(MONTH, input, options);
    }

    /** Adds to utility.yaml, once. */
    public DailyOffice withSettings(String yaml) {
        input.append("utility.yaml", "settings: {" + yaml + "}");
        return this;
    }

    /** Each home uses 50 therms again. */
    public Result billApril(Object... options) {
        input.write(
                "2021-04/usage.csv",
                "account_id,period_start,period_end,therms",
                "A,2021-03-02,2021-04-01,50",
                "B,2021-03-02,2021-04-01,50",
                "C,2021-03-16,2021-04-15,50",
                "D,2021-03-16,2021-04-15,50");
        return home.bill("2021-04", input, options);
    }

    public Input endService(String account, String day) {
        return input.write(
                "accounts.csv",
                input.lines("accounts.csv").stream()
                        .map(line -> line + ","
                                + (line.startsWith("account_id")
                                        ? "service_end"
                                        : line.startsWith(account + ",") ? day : ""))
                        .toArray(String[]::new));
    }

    public Input payments(String file, String... rows) {
        return input.write(file, "payment_id,account_id,date,amount,status,method")
                .append(file, rows);
    }

    /** The month's books, each entry as its id and its effect on the balance. */
    public List<String> entries(String month) {
        return Lists.map(home.out(month).rows("entries.csv"), row -> row.get("entry_id") + " " + row.get("amount"));
    }

    /** Runs a command on March. */
    public Result run(String command, Object... options) {
        return home.run(Stream.concat(Stream.of(command, "--month", MONTH), Stream.of(options))
                .toArray());
    }

    public Output batch(int number) {
        return new Output(home.dir().resolve("outbox/" + MONTH + "-00" + number));
    }

    /** Each statement of a batch, as its account and its delivery. */
    public List<String> manifest(int batch) {
        return batch(batch).rows("manifest.csv").stream()
                .map(row -> row.get("account_id") + " " + row.get("delivery"))
                .toList();
    }
}
