package gasbill.sample;

import gasbill.billing.value.Money;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;

/** One made-up home's deposit, and what is agreed if it falls behind in its first month. */
record SampleCredit(SampleCustomer customer, boolean fellBehind) {
    static final String COLUMNS = "opening_deposit,deposit_date";
    static final String PROTECTIONS = "account_id,kind,start,end,amount,reason";
    static final int DEPOSIT_CENTS = 100_00;
    static final int INSTALMENTS = 3;

    /** Bills are only estimated here, and an agreement that is paid a cent short is broken. */
    private static final int MARGIN_CENTS = 5_00;

    /** The cells of accounts.csv. One home in thirty paid a deposit in the year before the first month. */
    List<Object> cells() {
        SeededRandom random = customer.random.of("deposit");
        if (!isHome() || customer.movesIn() || !random.oneIn(30)) {
            return List.of("", "");
        }
        return List.of(
                new Money(DEPOSIT_CENTS),
                customer.utility
                        .calendar
                        .month(-1 - random.of("month").below(12))
                        .atDay(15));
    }

    boolean isAskedForDeposit(int month) {
        return isHome() && month == customer.firstMonth;
    }

    boolean hasAgreement() {
        return fellBehind
                && isHome()
                && customer.finalMonth > INSTALMENTS + 1
                && customer.random.of("agreement").oneIn(12);
    }

    /** What is paid with the month's bill, beyond its charges. */
    long extraCents(int month, long arrears) {
        boolean instalment = month >= 1 && month <= INSTALMENTS && hasAgreement();
        return (instalment ? arrears / INSTALMENTS + MARGIN_CENTS : 0) + (isAskedForDeposit(month) ? DEPOSIT_CENTS : 0);
    }

    void writeProtection(CSVPrinter protections) throws IOException {
        SeededRandom random = customer.random.of("protection");
        if (!fellBehind || !isHome() || hasAgreement() || !random.oneIn(8)) {
            return;
        }
        LocalDate start = customer.utility.calendar.month(1).atDay(1);
        if (random.of("kind").oneIn(3)) {
            protections.printRecord(customer.id, "medical", start, start.plusMonths(6), "", "Certificate on file");
        } else {
            protections.printRecord(
                    customer.id, "pledge", start, start.plusDays(45), "50.00", "Example Community Action");
        }
    }

    static void writeRules(Path dir) throws IOException {
        try (var rates = SampleCsv.create(dir, "deposit-rates.csv", "state,effective,percent");
                var steps = SampleCsv.create(
                        dir, "notice-steps.csv", "state,step,name,after_days,least_amount,disconnect_days")) {
            for (String state : List.of("OR", "WA")) {
                rates.printRecord(state, "2020-01-01", "1.5");
                steps.printRecord(state, 1, "Past-due notice", 3, "25.00", "");
                // A day of disconnection needs notice-text, and a script may put its own utility.yaml in place of ours.
                steps.printRecord(state, 2, "Second notice", 10, "50.00", "");
            }
        }
    }

    private boolean isHome() {
        return customer.segment == CustomerSegment.HOME;
    }
}
