package gasbill.sample;

import gasbill.billing.value.Money;
import gasbill.sample.Names.Town;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVPrinter;

/** Writes the accounts, with their pools, schedule changes and history. None of these depends on the span. */
record AccountFiles(Territory territory) {
    private static final String ACCOUNTS = "account_id,name,address,city,state,zip,schedule,service_start,service_end,"
            + "tax_exempt,pool_id,daily_sales_therms,sales_schedule,reservation_charge,opening_balance";

    void writeTo(Path dir) throws IOException {
        SortedMap<String, Town> agents = new TreeMap<>();
        try (var accounts = SampleCsv.create(dir, "accounts.csv", ACCOUNTS);
                var changes = SampleCsv.create(
                        dir, "schedule-changes.csv", "account_id,to_schedule,notice_date,effective_date");
                var history = SampleCsv.create(
                        dir, "history.csv", "account_id,month,period_start,period_end,therms,base_revenue")) {
            for (long number = 0; number < territory.accounts; number++) {
                SampleCustomer customer = new SampleCustomer(territory, number);
                writeAccount(customer, accounts);
                if (customer.segment.changesSchedule()) {
                    LocalDate effective =
                            territory.almanac.month(customer.changeMonth).atDay(1);
                    changes.printRecord(
                            customer.id, customer.segment.laterSchedule, effective.minusDays(120), effective);
                }
                if (customer.segment.isLarge()) {
                    new DailyUsage(customer).writeHistory(history);
                } else if (!customer.movesIn) {
                    new Meter(customer).writeHistory(history);
                }
                if (!customer.pool().isEmpty()) {
                    agents.putIfAbsent(customer.pool(), customer.town);
                }
            }
        }
        try (var pools = SampleCsv.create(dir, "pools.csv", "pool_id,name,address,city,state,zip")) {
            for (var agent : agents.entrySet()) {
                Town town = agent.getValue();
                String street = Names.street(territory.dice.of(agent.getKey()));
                pools.printRecord(
                        agent.getKey(), "Example Gas Marketing", street, town.name(), town.state(), town.zip());
            }
        }
    }

    private void writeAccount(SampleCustomer customer, CSVPrinter accounts) throws IOException {
        int salesTherms = customer.dailySalesTherms();
        accounts.printRecord(
                customer.id,
                Names.customer(customer.segment, customer.dice),
                Names.street(customer.dice),
                customer.town.name(),
                customer.town.state(),
                customer.town.zip(),
                customer.segment.openingSchedule,
                serviceStart(customer),
                serviceEnd(customer),
                customer.isTaxExempt() ? "yes" : "",
                customer.pool(),
                salesTherms == 0 ? "" : salesTherms,
                salesTherms == 0 ? "" : Segment.SHOP.openingSchedule,
                customer.reservationDollars() == 0 ? "" : customer.reservationDollars(),
                new Money(customer.billCents(-1)));
    }

    private String serviceStart(SampleCustomer customer) {
        Almanac almanac = territory.almanac;
        if (customer.movesIn) {
            return almanac.dateText(new Meter(customer).startDay(0));
        }
        int day = customer.segment.isLarge()
                ? 1
                : 1 + customer.dice.of("start day").below(28);
        return almanac.month(-40 - customer.dice.of("start").below(150))
                .atDay(day)
                .toString();
    }

    private String serviceEnd(SampleCustomer customer) {
        return customer.finalMonth == SampleCustomer.NEVER
                ? ""
                : territory.almanac.dateText(new Meter(customer).endDay(customer.finalMonth));
    }
}
