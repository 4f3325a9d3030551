package gasbill.store;

import gasbill.billing.account.Address;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.util.Map;
import java.util.TreeMap;

/** What a bill's narrow row repeats of its body, so that it can be listed and added up without unpacking. */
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
        Money newCharges) {

    public static BillColumns of(BillRow row) {
        Address place = row.address();
        return new BillColumns(
                row.status().code(),
                place.name(),
                row.streetAndCity(),
                place.state(),
                place.zip(),
                row.schedule(),
                row.salesTherms(),
                row.previousBalance(),
                row.payments(),
                row.newCharges());
    }

    public Money amountDue() {
        return previousBalance.minus(payments).plus(newCharges);
    }

    /** By the columns' names. */
    public Map<String, Object> values() {
        return new TreeMap<>(Map.of(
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
    }
}
