package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;

import gasbill.simulation.Customer.Program;
import gasbill.simulation.Customer.Read;
import gasbill.simulation.Customer.Usage;
import gasbill.testing.Input;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the office's rows as an input folder. */
record InputFiles(Office office, Input input, MoneyFiles money) {
    InputFiles(Office office, Input input) {
        this(office, input, new MoneyFiles(office, input));
    }

    Path tariffs() {
        return input.dir().resolve("tariffs");
    }

    void write() {
        writeRates();
        writeAccounts();
        writeMonth(office.month());
        money.write();
    }

    private void writeRates() {
        input.write("tariffs/g.yaml", Tariff.yaml().toArray(String[]::new));
        input.write("tariffs/illinois.yaml", Tariff.stateYaml().toArray(String[]::new));
        input.write(
                "utility.yaml",
                "name: Example Gas",
                "settings:",
                "  estimate-missing-reads: true",
                "  due-days: " + Tariff.DUE_DAYS,
                "  books-by-date: " + office.settings.booksByDate(),
                "  draw-on-due-date: " + office.settings.drawOnDueDate(office.month()),
                office.settings
                        .finalBillDays(office.month())
                        .map(days -> "  final-bill-days: " + days)
                        .orElse(""));
        input.write(
                "late-charges.csv",
                "state,effective,percent,exempt_below",
                row("IL", "2020-01-01", Tariff.LATE_PERCENT, dollars(Tariff.LATE_EXEMPT_BELOW)));
        write(
                "rider-rates.csv",
                "rider,schedule,effective,rate,unit",
                IntStream.rangeClosed(0, office.rateFilings)
                        .mapToObj(n -> row(
                                "GAS,G",
                                LocalDate.of(n == 0 ? 2020 : 2022, 1, 1).plusDays(n),
                                dollars(n),
                                "per_therm")));
        write(
                "cycles.csv",
                "cycle,month,read_date,bill_date",
                Stream.iterate(
                                Office.FIRST_MONTH,
                                month -> !month.isAfter(office.month()),
                                month -> month.plusMonths(1))
                        .flatMap(month -> Stream.of(Cycle.values())
                                .map(cycle -> row(cycle, month, cycle.readDate(month), cycle.billDate(month)))));
    }

    private void writeAccounts() {
        writeEach(
                "accounts.csv",
                "account_id,name,address,city,state,zip,schedule,service_start,service_end,opening_balance,cycle",
                customer -> Stream.of(row(
                        customer.id,
                        "Sample Customer " + customer.id,
                        customer.id + " Example St,Elm,IL,60001,G",
                        customer.serviceStart,
                        customer.serviceEnd.equals(LocalDate.MAX) ? "" : customer.serviceEnd,
                        dollars(customer.openingBalance),
                        customer.cycle)));
        writeEach(
                "programs.csv",
                "account_id,program,start,end,amount",
                customer -> Stream.concat(
                        program(customer, "level_plan", customer.levelPlan),
                        program(customer, "autopay", customer.autopay)));
    }

    private static Stream<String> program(Customer customer, String name, Program program) {
        String amount = program.amount() == 0 ? "" : dollars(program.amount());
        return program.equals(Program.NONE)
                ? Stream.of()
                : Stream.of(row(customer.id, name, program.start(), program.end(), amount));
    }

    private void writeMonth(YearMonth month) {
        write(
                month + "/usage.csv",
                "account_id,meter_id,period_start,period_end,prior_read,current_read,therm_factor,dials",
                office.accounts.stream()
                        .flatMap(account -> usageOf(account)
                                .map(usage -> row(
                                        account.customer.id,
                                        "M" + account.customer.id,
                                        usage.prior().date(),
                                        usage.current().date(),
                                        usage.prior().dial(),
                                        usage.current().dial(),
                                        "1,5"))));
        writeEach(
                month + "/charges.csv",
                "account_id,description,amount",
                customer -> customer.charges.stream().map(amount -> row(customer.id, "Service call", dollars(amount))));
    }

    private static Stream<Usage> usageOf(AccountModel account) {
        return Stream.concat(
                account.customer.usage.stream(),
                account.customer.laterRead.stream().map(read -> new Usage(priorOf(read, account), read)));
    }

    /** The meter system may or may not know of an issued estimate, and forgets one that is recalled. */
    private static Read priorOf(Read later, AccountModel account) {
        if (!account.customer.usage.isEmpty()) {
            return account.customer.usage.get(0).current();
        }
        return account.issued()
                .map(statement -> statement.meter().billed())
                .filter(billed -> billed.date().isBefore(later.date()) && later.dial() % 2 == 0)
                .orElse(account.gas().known().actual());
    }

    private void writeEach(String file, String header, Function<Customer, Stream<String>> rows) {
        write(
                file,
                header,
                office.accounts.stream().map(account -> account.customer).flatMap(rows));
    }

    /** The same rows keep their order until the next shuffle, so that a file can also stay unchanged. */
    private void write(String file, String header, Stream<String> rows) {
        List<String> lines = rows.collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(lines, new Random(office.shuffles));
        lines.add(0, header);
        input.write(file, lines.toArray(String[]::new));
    }

    static String row(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
    }
}
