package gasbill.billing;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Metered;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Reference;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.transport.Balanced;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.GasDays;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Therms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an account's gas days add to its month. Most accounts have none.
 *
 * @param salesGas the part of the metered therms that goes on a second invoice
 * @param balanced null unless the days are held to orders
 */
record DailyGas(Therms salesGas, @Nullable Balanced balanced, List<Flag> flags) {
    private static final DailyGas NONE = new DailyGas(Therms.ZERO, null, List.of());

    static DailyGas of(
            AccountInput input,
            Account account,
            Schedule schedule,
            Metered metered,
            Standing before,
            Reference reference) {
        Account.SalesGas contract = schedule.isTransport() ? account.contract().salesGas() : null;
        boolean balances = reference
                .book()
                .transportRules(schedule, metered.period().start())
                .isPresent();
        boolean allocated =
                !schedule.termsOn(metered.period().start()).allocationOverrun().isEmpty();
        if (contract == null && !balances && !allocated) {
            return NONE;
        }
        GasDays days = GasDays.of(input.all(GasDay.class), metered, reference.month());
        Therms dailySales = contract == null ? Therms.ZERO : contract.dailyTherms();
        String poolId = account.contract().poolId();
        Balanced balanced = null;
        if (balances) {
            balanced = poolId == null
                    ? Balanced.transportation(
                            days.transported(dailySales), before.gasOr(account.opening()), schedule, reference)
                    : Balanced.member(days.transported(dailySales), poolId, schedule.state(), reference);
        } else if (allocated) {
            balanced = Balanced.allocation(days, schedule, reference);
        }
        List<Flag> flags = new ArrayList<>(balanced == null ? List.of() : balanced.flags());
        days.curtailmentFlag(dailySales, reference, schedule.state()).ifPresent(flags::add);
        strayDays(input, metered).ifPresent(flags::add);
        return new DailyGas(days.salesGas(dailySales), balanced, flags);
    }

    List<Line> penalties() {
        return balanced == null ? List.of() : balanced.lines();
    }

    @Nullable
    Balancing balancing() {
        return balanced == null ? null : balanced.balancing();
    }

    @Nullable
    GasPosition position() {
        return balanced == null ? null : balanced.position();
    }

    private static Optional<Flag> strayDays(AccountInput input, Metered metered) {
        List<Correction> corrections = input.all(Correction.class);
        return input.all(GasDay.class).stream()
                .filter(day -> !metered.period().contains(day.day()))
                .filter(day -> corrections.stream()
                        .noneMatch(row -> row.usage().period().contains(day.day())))
                .findFirst()
                .map(day -> new Flag(
                        "gas_day_outside_period",
                        "daily.csv has gas days outside %s, such as %s. They were not used."
                                .formatted(metered.period(), day.day())));
    }
}
