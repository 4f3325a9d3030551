package gasbill.billing.charge;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The city's rate on the bill date, on the sum of an invoice's other lines. */
public final class CityTax {
    private CityTax() {}

    /** The lines with their tax added, if the account owes any. */
    public static List<Line> addedTo(List<Line> lines, Account account, ReferenceData reference) {
        Address address = account.address();
        Optional<BigDecimal> percent = reference.taxPercent(address.state(), address.city());
        if (account.taxExempt() || percent.isEmpty()) {
            return lines;
        }
        List<Line> taxed = new ArrayList<>(lines);
        taxed.add(Line.percentOf(
                ChargeKind.TAX,
                "City tax",
                Money.sum(lines, line -> line.kind().isTaxed() ? line.amount() : Money.ZERO),
                percent.get(),
                new Line.Source("taxes.csv", null)));
        return taxed;
    }
}
