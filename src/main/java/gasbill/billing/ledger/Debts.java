package gasbill.billing.ledger;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What an account was asked to pay, and when. Payments clear the oldest debt first, so what it owes is made up of the newest.
 *
 * @param newestFirst each is more than zero
 */
public record Debts(List<Debt> newestFirst) {

    public static final Debts NONE = new Debts(List.of());

    public record Debt(LocalDate date, Money amount) {}

    public Debts {
        newestFirst = List.copyOf(newestFirst);
    }

    /** A sum of zero or less is no debt. */
    Debts plus(LocalDate date, Money amount) {
        if (!amount.isPositive()) {
            return this;
        }
        List<Debt> all = new ArrayList<>(newestFirst);
        all.add(0, new Debt(date, amount));
        all.sort(Comparator.comparing(Debt::date).reversed());
        return new Debts(all);
    }

    /** A paid debt is kept until it is over 90 days old, since a returned payment would bring it back at its age. */
    Debts keptAfter(YearMonth month, Money owed) {
        Money left = owed;
        int kept = 0;
        for (Debt debt : newestFirst) {
            if (!left.isPositive() && Aging.Band.of(debt.date(), month) == Aging.Band.OVER_90) {
                break;
            }
            left = left.minus(debt.amount());
            kept++;
        }
        return new Debts(newestFirst.subList(0, kept));
    }
}
