package gasbill.billing.flag;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is worth a look in an account's other charges and in its month's total, whether or not it used gas. */
public final class ChargeFlags {
    private ChargeFlags() {}

    /** @param total all that the month invoiced, corrections included */
    public static List<Flag> of(AccountInput input, Money total) {
        List<Flag> flags = repeatedCharges(input);
        if (total.isNegative()) {
            flags.add(new Flag(
                    FlagKind.CREDIT_BILL,
                    "The month's charges come to a credit of " + total.negate().display() + "."));
        }
        return flags;
    }

    public static List<Flag> repeatedCharges(AccountInput input) {
        Map<Map.Entry<String, Money>, Integer> counts = new LinkedHashMap<>(0);
        input.all(Charge.class)
                .forEach(charge -> counts.merge(Map.entry(charge.description(), charge.amount()), 1, Integer::sum));
        List<Flag> flags = new ArrayList<>(0);
        counts.forEach((charge, count) -> {
            if (count > 1) {
                flags.add(new Flag(
                        FlagKind.REPEATED_CHARGE,
                        "charges.csv has \"%s\" for %s %s times, and each is billed. Remove any row that is a repeat."
                                .formatted(charge.getKey(), charge.getValue().display(), count)));
            }
        });
        return flags;
    }
}
