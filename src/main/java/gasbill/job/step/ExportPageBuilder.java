package gasbill.job.step;

import com.google.protobuf.UnsafeByteOperations;
import gasbill.billing.Bill;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.output.csv.BillFile;
import gasbill.output.csv.BillRows;
import gasbill.output.file.Csv;
import gasbill.store.format.TotalsFormat;
import gasbill.store.format.Work;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** Takes each bill's rows and totals as it comes, so that the bill itself need not be kept until its page ends. */
final class ExportPageBuilder {
    private final BillRows rows;
    private final Map<BillFile, Csv> files = new EnumMap<>(BillFile.class);
    private final TotalsBuilder totals;
    private int bills;
    private int accounts;

    ExportPageBuilder(BillRows rows) {
        this.rows = rows;
        this.totals = new TotalsBuilder(rows.reference());
        Stream.of(BillFile.values()).forEach(file -> files.put(file, new Csv()));
    }

    void add(Bill bill) {
        files.forEach((file, csv) -> rows.add(file, bill, csv));
        totals.add(bill);
        bills++;
        accounts += bill.input().account().isPresent() ? 1 : 0;
    }

    int bills() {
        return bills;
    }

    Work.Page build() {
        return Work.Page.newBuilder()
                .addAllCsvRows(files.values().stream()
                        .map(csv -> UnsafeByteOperations.unsafeWrap(csv.bytes()))
                        .toList())
                .addAllTotals(TotalsFormat.write(totals.totals()))
                .setBills(bills)
                .setAccounts(accounts)
                .build();
    }
}
