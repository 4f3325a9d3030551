package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.tariff.TariffBook;
import gasbill.store.format.EncodedBill;
import java.util.List;
import java.util.UUID;

/** All that is written for a bill, worked out ahead so that the bill itself need not be kept until its chunk ends. */
public record BillRow(
        Bill.Status status,
        UUID fingerprint,
        UUID printDigest,
        BillColumns columns,
        EncodedBill body,
        ReportRows reportRows,
        List<Findings.Row> findings,
        List<AccountLink> links) {

    public static BillRow of(Bill bill, EncodedBill body, UUID fingerprint, TariffBook book) {
        return new BillRow(
                bill.status(),
                fingerprint,
                body.printDigest(),
                BillColumns.of(bill, book),
                body,
                new ReportRows(bill.invoices()),
                Findings.rowsOf(bill),
                AccountLink.of(bill, book));
    }
}
