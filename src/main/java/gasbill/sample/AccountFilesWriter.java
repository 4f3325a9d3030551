package gasbill.sample;

import gasbill.sample.SampleNames.Town;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;

/** Writes the accounts, with their pools, programs, schedule changes and history. None depends on the last month. */
record AccountFilesWriter(SampleUtility utility) {
    private static final String ACCOUNTS = "account_id,name,address,city,state,zip,schedule,service_start,service_end,"
            + "tax_exempt,pool_id,daily_sales_therms,sales_schedule,reservation_charge,opening_balance,cycle,"
            + SampleDelivery.COLUMNS + "," + SampleCredit.COLUMNS;

    void writeTo(Path dir) throws IOException {
        SortedMap<String, Town> agents = new TreeMap<>();
        try (var accounts = SampleCsv.create(dir, "accounts.csv", ACCOUNTS);
                var changes = SampleCsv.create(
                        dir, "schedule-changes.csv", "account_id,to_schedule,notice_date,effective_date");
                var programs = SampleCsv.create(dir, "programs.csv", SampleLedger.PROGRAMS);
                var protections = SampleCsv.create(dir, "protections.csv", SampleCredit.PROTECTIONS);
                var history = SampleCsv.create(
                        dir, "history.csv", "account_id,month,period_start,period_end,therms,base_revenue")) {
            for (long number = 0; number < utility.accounts; number++) {
                SampleCustomer customer = new SampleCustomer(utility, number);
                writeAccount(customer, accounts);
                new SampleLedger(customer).writePrograms(programs);
                new SampleDelivery(customer).writePrograms(programs);
                new SampleLedger(customer).credit().writeProtection(protections);
                if (customer.segment.changesSchedule()) {
                    LocalDate effective =
                            utility.calendar.month(customer.changeMonth).atDay(1);
                    changes.printRecord(
                            customer.id, customer.segment.laterSchedule, effective.minusDays(120), effective);
                }
                if (customer.segment.isLarge()) {
                    new DailyUsage(customer).writeHistory(history);
                } else if (!customer.movesIn()) {
                    new SampleMeter(customer).writeHistory(history);
                }
                if (!customer.pool().isEmpty()) {
                    agents.putIfAbsent(customer.pool(), customer.town);
                }
            }
        }
        try (var pools = SampleCsv.create(dir, "pools.csv", "pool_id,name,address,city,state,zip")) {
            for (var agent : agents.entrySet()) {
                Town town = agent.getValue();
                String street = SampleNames.street(utility.random.of(agent.getKey()));
                pools.printRecord(
                        agent.getKey(), "Example Gas Marketing", street, town.name(), town.state(), town.zip());
            }
        }
    }

    private void writeAccount(SampleCustomer customer, CSVPrinter accounts) throws IOException {
        int salesTherms = customer.dailySalesTherms();
        List<Object> cells = List.of(
                customer.id,
                SampleNames.customer(customer.segment, customer.random),
                SampleNames.street(customer.random),
                customer.town.name(),
                customer.town.state(),
                customer.town.zip(),
                customer.segment.openingSchedule,
                serviceStart(customer),
                serviceEnd(customer),
                customer.isTaxExempt() ? "yes" : "",
                customer.pool(),
                salesTherms == 0 ? "" : salesTherms,
                salesTherms == 0 ? "" : CustomerSegment.SHOP.openingSchedule,
                customer.reservationDollars() == 0 ? "" : customer.reservationDollars(),
                new SampleLedger(customer).openingBalance(),
                customer.segment.isLarge() ? "" : customer.cycle() + 1);
        accounts.printRecord(Stream.of(
                        cells,
                        new SampleDelivery(customer).cells(),
                        new SampleLedger(customer).credit().cells())
                .flatMap(List::stream)
                .toArray());
    }

    private String serviceStart(SampleCustomer customer) {
        ReadCalendar calendar = utility.calendar;
        if (customer.movesIn()) {
            return calendar.dateText(new SampleMeter(customer).startDay(customer.firstMonth));
        }
        int day = customer.segment.isLarge()
                ? 1
                : 1 + customer.random.of("start day").below(28);
        return calendar.month(-40 - customer.random.of("start").below(150))
                .atDay(day)
                .toString();
    }

    private String serviceEnd(SampleCustomer customer) {
        return customer.finalMonth == SampleCustomer.NEVER
                ? ""
                : utility.calendar.dateText(new SampleMeter(customer).endDay(customer.finalMonth));
    }
}
