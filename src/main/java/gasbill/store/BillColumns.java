package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.account.Address;
import gasbill.billing.ledger.Balance;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a bill's narrow row repeats of its body, so that it can be listed and added up without decoding. */
public record BillColumns(
        String status,
        String name,
        String address,
        String state,
        String zip,
        String schedule,
        Therms salesTherms,
        Money previousBalance,
        Money payments,
        Money newCharges,
        @Nullable LedgerColumns ledger) {

    private static final Address NOBODY = new Address("", "", "", "", "");

    public static BillColumns of(Bill bill, TariffBook book) {
        Address place = bill.input().address().orElse(NOBODY);
        Balance balance = bill.balance();
        return new BillColumns(
                StatusColumn.of(bill.status()),
                place.name(),
                place.street().isEmpty() ? "" : place.street() + ", " + place.city(),
                place.state(),
                place.zip(),
                bill.rated().schedule(),
                bill.rated().salesTherms(book),
                balance.previous(),
                balance.paid(),
                balance.newCharges(),
                LedgerColumns.of(bill));
    }

    public Bill.Status billStatus() {
        return StatusColumn.read(status);
    }

    /** The balance that the month's statement shows. */
    public Money total() {
        return previousBalance
                .minus(payments)
                .plus(newCharges)
                .plus(ledger == null ? Money.ZERO : ledger.adjustments());
    }

    public Money inLedger() {
        return ledger == null ? total() : ledger.balance();
    }

    /** By the columns' names. */
    public Map<String, Object> values() {
        Map<String, Object> values = new TreeMap<>(Map.of(
                "status",
                status,
                "name",
                name,
                "address",
                address,
                "state",
                state,
                "zip",
                zip,
                "schedule",
                schedule,
                "sales_therms",
                salesTherms,
                "previous_balance",
                previousBalance,
                "payments",
                payments,
                "new_charges",
                newCharges));
        if (ledger != null) {
            Iterator<Object> cells = ledger.values().iterator();
            Stream.of(LedgerColumns.NAMES.split(", ")).forEach(column -> values.put(column, cells.next()));
        }
        return values;
    }
}
