package gasbill.sample;

import gasbill.billing.tariff.Terms;
import gasbill.billing.value.Money;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.csv.CSVPrinter;

/** Writes one month's folder. */
record MonthFolderWriter(SampleUtility utility, int month, boolean dailyPayments) {
    private static final String USAGE = "account_id,meter_id,period_start,period_end,estimated,therms,"
            + "prior_read,current_read,therm_factor,dials";
    private static final List<String> POINTS = List.of(
            "NW Wyoming Pool", "NW South of Green River", "Stanfield", "Kern River Opal", "El Paso Bondad", "Sumas");

    /** Returns the base revenue of each decoupling group's customers, from which the baseline is made up. */
    SortedMap<String, DoubleSummaryStatistics> writeTo(Path input) throws IOException {
        Path dir = Files.createDirectory(input.resolve(utility.calendar.monthText(month)));
        SortedMap<String, DoubleSummaryStatistics> groups = new TreeMap<>();
        try (var usage = SampleCsv.create(dir, "usage.csv", USAGE);
                var daily = SampleCsv.create(dir, "daily.csv", "account_id,gas_day,therms,nomination,allocation");
                var charges = SampleCsv.create(dir, "charges.csv", "account_id,description,amount");
                var payments = new PaymentFiles(dir, dailyPayments);
                var adjustments = SampleCsv.create(dir, "adjustments.csv", SampleLedger.ADJUSTMENTS)) {
            for (long number = 0; number < utility.accounts; number++) {
                SampleCustomer customer = new SampleCustomer(utility, number);
                new SampleLedger(customer).writePayments(month, payments);
                new SampleLedger(customer).writeAdjustments(month, adjustments);
                if (!customer.isBilled(month)) {
                    continue;
                }
                if (customer.segment.isLarge()) {
                    new DailyUsage(customer).writeUsage(month, usage, daily);
                } else {
                    new SampleMeter(customer).writeUsage(month, usage);
                }
                writeCharges(customer, charges);
                BillEstimator estimator = customer.estimator(month);
                Terms.Decoupling decoupling = estimator.terms.decoupling();
                if (decoupling != null) {
                    groups.computeIfAbsent(decoupling.group(), none -> new DoubleSummaryStatistics())
                            .accept(estimator.base(customer.therms(month)));
                }
            }
        }
        writeOrders(dir);
        return groups;
    }

    private void writeCharges(SampleCustomer customer, CSVPrinter charges) throws IOException {
        if (customer.estimator(month).schedule.isTransport()) {
            charges.printRecord(customer.id, "Telemetry service", new Money(100L * SampleCustomer.TELEMETRY_DOLLARS));
        }
        if (customer.owesFee(month)) {
            charges.printRecord(customer.id, "Returned payment fee", new Money(100L * SampleCustomer.FEE_DOLLARS));
        }
    }

    /** Cold months bring an overrun order, with a jump in prices, and mild ones an underrun order. */
    private void writeOrders(Path dir) throws IOException {
        SeededRandom random = utility.random.of("orders").of(month);
        String day = utility.calendar.dateText(
                utility.calendar.firstDay(month) + random.of("day").below(28));
        int monthOfYear = utility.calendar.month(month).getMonthValue();
        try (var orders = SampleCsv.create(dir, "entitlements.csv", "state,gas_day,kind,stage,tolerance_percent");
                var prices = SampleCsv.create(dir, "gas-prices.csv", "gas_day,point,midpoint")) {
            if (monthOfYear <= 3 || monthOfYear >= 11) {
                orders.printRecord("OR", day, "overrun", 1 + random.of("stage").below(2), "");
                orders.printRecord("WA", day, "overrun", "", 3);
                int cents = 300 + random.of("price").below(600);
                for (String point : POINTS) {
                    prices.printRecord(
                            day,
                            point,
                            BigDecimal.valueOf(cents + random.of(point).below(90), 2));
                }
            } else if (random.of("underrun").oneIn(3)) {
                orders.printRecord("OR", day, "underrun", "", 5);
                orders.printRecord("WA", day, "underrun", "", 5);
            }
        }
    }
}
