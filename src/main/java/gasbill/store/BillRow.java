package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.account.Address;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import gasbill.store.pack.PackedBill;
import java.util.List;
import java.util.UUID;

/** A bill's columns and side rows, worked out ahead so that the bill itself need not be kept until its chunk is written. */
public record BillRow(
        Bill.Status status,
        UUID fingerprint,
        UUID printDigest,
        Address address,
        String schedule,
        Therms salesTherms,
        Money previousBalance,
        Money payments,
        Money newCharges,
        PackedBill body,
        List<Findings.Row> findings,
        List<LinkedAccountQueries.Row> links) {

    private static final Address NOBODY = new Address("", "", "", "", "");

    public static BillRow of(Bill bill, PackedBill body, UUID fingerprint, TariffBook book) {
        return new BillRow(
                bill.status(),
                fingerprint,
                Digest.of(body.invoices(), body.lines(), body.detail()),
                bill.input().address().orElse(NOBODY),
                bill.rated().schedule(),
                bill.rated().salesTherms(book),
                bill.balance().previous(),
                bill.balance().paid(),
                bill.balance().newCharges(),
                body,
                Findings.rowsOf(bill),
                LinkedAccountQueries.rowsOf(bill, book));
    }

    /** Empty for an id that has no good row. */
    String streetAndCity() {
        return address.street().isEmpty() ? "" : address.street() + ", " + address.city();
    }
}
