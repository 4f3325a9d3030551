package gasbill.billing.charge;

import gasbill.billing.invoice.Line;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Customer charge, base, minimum and riders together, in the order that an invoice shows them. */
public final class MonthlyCharges {
    private MonthlyCharges() {}

    /** With the sheet's own monthly minimum. */
    public static List<Line> lines(TariffBook book, BillingDeterminants determinants) {
        List<Line> baseRevenue = determinants.baseRevenue();
        Line minimum = MonthlyMinimum.line(determinants, null, Money.sum(baseRevenue, Line::amount))
                .orElse(null);
        return lines(book, determinants, baseRevenue, minimum);
    }

    /** With a minimum that was worked out otherwise. */
    public static List<Line> lines(
            TariffBook book, BillingDeterminants determinants, List<Line> baseRevenue, @Nullable Line minimum) {
        List<Line> lines = new ArrayList<>(baseRevenue);
        if (minimum != null) {
            lines.add(minimum);
        }
        lines.addAll(Riders.lines(book, determinants, lines));
        return lines;
    }
}
