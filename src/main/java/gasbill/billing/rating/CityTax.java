package gasbill.billing.rating;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Reference;
import gasbill.billing.value.Exact;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The city's rate on the bill date, on the sum of an invoice's other lines. */
public final class CityTax {
    private CityTax() {}

    /** The lines with their tax added, if the account owes any. */
    public static List<Line> addedTo(List<Line> lines, Account account, Reference reference) {
        Address address = account.address();
        Optional<BigDecimal> percent = reference.taxPercent(address.state(), address.city());
        if (account.taxExempt() || percent.isEmpty()) {
            return lines;
        }
        List<Line> taxed = new ArrayList<>(lines);
        taxed.add(Line.of(
                Line.TAX,
                "City tax",
                Exact.of(Money.sum(lines, Line::amount).toDecimal()),
                Line.Unit.DOLLAR,
                percent.get().movePointLeft(2),
                Exact.ONE,
                new Line.Source("taxes.csv", null)));
        return taxed;
    }
}
