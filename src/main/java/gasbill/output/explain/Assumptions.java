package gasbill.output.explain;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Lists the assumptions that decided a figure on one invoice, where the tariff sheets are silent. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(InvoiceBasis basis) {
        Invoice invoice = basis.invoice();
        Set<String> used = new LinkedHashSet<>();
        BillingPeriod period = invoice.period();
        if (period != null && invoice.billsGas()) {
            used.add(
                    "A period runs up to its closing read date without including it, on the schedule in force on its first day.");
            if (invoice.isProrated()) {
                used.add("A short or long period is scaled by its days over "
                        + basis.proration().standardDays() + ".");
            } else if (!basis.proration().isNormal(period)) {
                used.add("Where the state does not prorate a short period, the monthly figures are billed in full.");
            }
            if (basis.sharesTheMeter()) {
                used.add("Sales gas is billed apart, with its own customer charge and no contract or annual minimum.");
            }
        }
        if (invoice.subject() == Invoice.Kind.POOL) {
            used.add("A pool's penalties are not taxed.");
        }
        for (Line line : invoice.lines()) {
            if (!line.share().equals(Fraction.ONE)) {
                used.add("A rate that changes inside the period is weighted by its days.");
            }
            behind(line).ifPresent(used::add);
        }
        return List.copyOf(used);
    }

    private static Optional<String> behind(Line line) {
        return Optional.ofNullable(
                switch (line.kind()) {
                    case RIDER ->
                        line.unit() == Line.Unit.DOLLAR
                                ? "A percent rider that names no lines applies to the customer charge, base, minimum and the other riders."
                                : null;
                    case MINIMUM -> "Only the customer charge and base count toward a minimum. Riders do not.";
                    case ANNUAL_MINIMUM ->
                        "An annual minimum falls on the year's last bill. The gas required is scaled for a year"
                                + " of fewer than twelve bills; a seasonal minimum is not.";
                    case OVERRUN, UNDERRUN ->
                        "An order covers a whole state for a gas day, and paying its penalty does not clear the imbalance.";
                    case IMBALANCE ->
                        "The first bill out of tolerance is the notice, and every bill after its deadline is charged.";
                    case SWITCHING ->
                        "The share is for the last month on sales when leaving them, and the first when joining.";
                    case TAX ->
                        line.detail().tax() == null
                                ? "The city's rate on the bill date applies to all the invoice's other lines."
                                : "Each tax is at its rate on the bill date, on the lines that its row names or else on all charges.";
                    case DISCOUNT -> "A discount applies to the customer charge, base, minimum and riders, before tax.";
                    case LATE_CHARGE ->
                        "Only a statement with other charges carries a late charge, and it is not taxed.";
                    case CUSTOMER_CHARGE, BASE, RESERVATION, OTHER -> null;
                });
    }
}
