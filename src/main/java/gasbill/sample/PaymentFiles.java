package gasbill.sample;

import gasbill.billing.value.Money;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVPrinter;

/** One month's payments, in one file or in a file for each day. Every day's file stays open, so that no row waits in memory. */
final class PaymentFiles implements Closeable {
    private static final String COLUMNS = "payment_id,account_id,date,amount,method";
    private static final String WHOLE_MONTH = "payments.csv";

    private final Path dir;
    private final boolean daily;
    private final Map<String, CSVPrinter> open = new HashMap<>();

    PaymentFiles(Path dir, boolean daily) throws IOException {
        this.dir = dir;
        this.daily = daily;
        if (!daily) {
            // A script may expect the file even in a month in which nobody pays.
            file(WHOLE_MONTH);
        }
    }

    void write(String id, String account, String date, Money amount, String method) throws IOException {
        file(daily ? "payments-" + date + ".csv" : WHOLE_MONTH).printRecord(id, account, date, amount, method);
    }

    private CSVPrinter file(String name) throws IOException {
        CSVPrinter file = open.get(name);
        if (file == null) {
            file = SampleCsv.create(dir, name, COLUMNS);
            open.put(name, file);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        for (CSVPrinter file : open.values()) {
            file.close();
        }
    }
}
