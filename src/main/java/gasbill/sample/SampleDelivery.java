package gasbill.sample;

import gasbill.sample.SampleNames.Town;
import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;

/** How one made-up account gets and pays its statement. None of it changes an amount. */
record SampleDelivery(SampleCustomer customer) {

    static final String COLUMNS = "mail_name,mail_address,mail_city,mail_state,mail_zip,mail_country,email";

    /** So that even a small rehearsal has one of each, these two accounts are not left to chance. */
    private static final long FIRST_FOREIGN = 50;

    private static final long FIRST_ACCESSIBLE = 51;

    /** Returns the account's cells, in the order of {@link #COLUMNS}. */
    List<String> cells() {
        String email = isPaperless() ? "customer" + customer.id + "@mail.example" : "";
        SeededRandom random = customer.random.of("mailing");
        if (customer.number == FIRST_FOREIGN || random.of("foreign").oneIn(1000)) {
            return List.of("", SampleNames.street(random), "Victoria", "BC", "V8W 1P6", "Canada", email);
        }
        if (random.of("elsewhere").oneIn(12)) {
            Town town = random.of("town").pick(SampleNames.TOWNS);
            String name = random.of("landlord").oneIn(3) ? "Example Property Management" : "";
            return List.of(
                    name,
                    "PO Box " + (1 + random.of("box").below(999)),
                    town.name(),
                    town.state(),
                    town.zip(),
                    "",
                    email);
        }
        return List.of("", "", "", "", "", "", email);
    }

    void writePrograms(CSVPrinter programs) throws IOException {
        if (isPaperless()) {
            write("paperless", programs);
        }
        if (customer.random.of("autopay").oneIn(5)) {
            write("autopay", programs);
        }
        if (customer.number == FIRST_ACCESSIBLE
                || customer.random.of("accessible").oneIn(500)) {
            write("accessible", programs);
        }
    }

    private boolean isPaperless() {
        return customer.random.of("paperless").oneIn(4);
    }

    private void write(String program, CSVPrinter programs) throws IOException {
        programs.printRecord(customer.id, program, customer.utility.calendar.monthText(0), "", "", "", "", "");
    }
}
