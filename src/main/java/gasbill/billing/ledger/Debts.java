package gasbill.billing.ledger;

import gasbill.billing.account.Opening;
import gasbill.billing.value.Lists;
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

    Debts plus(Debts others) {
        Debts all = this;
        for (Debt debt : others.newestFirst) {
            all = all.plus(debt.date(), debt.amount());
        }
        return all;
    }

    /** These, and the parts of an opening balance at their ages on the first day with us. */
    Debts plusOpening(Opening opening, LocalDate first) {
        Opening.Parts parts = opening.soundParts();
        return plus(first, opening.balance().minus(parts.deferred()).minus(parts.aged()))
                .plus(first.minusDays(31), parts.days31To60())
                .plus(first.minusDays(61), parts.days61To90())
                .plus(first.minusDays(91), parts.over90());
    }

    Debts withoutOpening(LocalDate first) {
        List<LocalDate> dates = List.of(first, first.minusDays(31), first.minusDays(61), first.minusDays(91));
        return new Debts(Lists.filter(newestFirst, debt -> !dates.contains(debt.date())));
    }

    /** These, and those that the entries bring in. A transfer that was reversed brings none. */
    Debts plusBroughtBy(List<BookedEntry> entries) {
        Debts all = this;
        for (BookedEntry booked : entries) {
            if (!booked.debts().newestFirst.isEmpty()
                    && entries.stream()
                            .noneMatch(other ->
                                    other.entry().isSameRowAs(booked.entry().reversed()))) {
                all = all.plus(booked.debts());
            }
        }
        return all;
    }

    /**
     * The oldest part of what is owed.
     *
     * @param longAgo the date for what these debts do not explain
     */
    Debts oldest(Money amount, Money owed, LocalDate longAgo) {
        Money newer = owed.minus(amount).max(Money.ZERO);
        Money left = owed.min(amount);
        Debts oldest = NONE;
        for (Debt debt : newestFirst) {
            Money stays = debt.amount().min(newer);
            Money moves = debt.amount().minus(stays).min(left);
            oldest = oldest.plus(debt.date(), moves);
            newer = newer.minus(stays);
            left = left.minus(moves);
        }
        return oldest.plus(longAgo, left);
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
