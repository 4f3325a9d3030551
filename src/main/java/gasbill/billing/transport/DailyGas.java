package gasbill.billing.transport;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.invoice.Line;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Therms;
import java.time.LocalDate;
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
public record DailyGas(Therms salesGas, @Nullable BalancingResult balanced, List<Flag> flags) {
    private static final DailyGas NONE = new DailyGas(Therms.ZERO, null, List.of());

    public static DailyGas of(
            AccountInput input,
            Account account,
            Schedule schedule,
            MeteredUsage metered,
            GasPosition before,
            ReferenceData reference) {
        LocalDate start = metered.period().start();
        if (!isNeeded(account, schedule, start, reference)) {
            return NONE;
        }
        Account.SalesGas contract = schedule.isTransport() ? account.contract().salesGas() : null;
        boolean balances = reference.book().transportRules(schedule, start).isPresent();
        GasDays days = GasDays.of(input.all(GasDay.class), metered, schedule.unit(), reference.month());
        Therms dailySales = contract == null ? Therms.ZERO : contract.dailyTherms();
        String poolId = account.contract().poolId();
        BalancingResult balanced = null;
        if (balances) {
            balanced = poolId == null
                    ? BalancingResult.transportation(days.transported(dailySales), before, schedule, reference)
                    : BalancingResult.member(days.transported(dailySales), poolId, schedule.state(), reference);
        } else if (!schedule.termsOn(start).allocationOverrun().isEmpty()) {
            balanced = BalancingResult.allocation(days, schedule, reference);
        }
        List<Flag> flags = new ArrayList<>(balanced == null ? List.of() : balanced.flags());
        days.curtailmentFlag(dailySales, reference, schedule).ifPresent(flags::add);
        strayDays(input, metered).ifPresent(flags::add);
        return new DailyGas(days.salesGas(dailySales), balanced, flags);
    }

    /** Whether the account's gas has to be given day by day. */
    public static boolean isNeeded(Account account, Schedule schedule, LocalDate start, ReferenceData reference) {
        return (schedule.isTransport() && account.contract().salesGas() != null)
                || reference.book().transportRules(schedule, start).isPresent()
                || !schedule.termsOn(start).allocationOverrun().isEmpty();
    }

    public List<Line> penalties() {
        return balanced == null ? List.of() : balanced.lines();
    }

    @Nullable
    public Balancing balancing() {
        return balanced == null ? null : balanced.balancing();
    }

    @Nullable
    public GasPosition position() {
        return balanced == null ? null : balanced.position();
    }

    private static Optional<Flag> strayDays(AccountInput input, MeteredUsage metered) {
        List<Correction> corrections = input.all(Correction.class);
        return input.all(GasDay.class).stream()
                .filter(day -> !metered.period().contains(day.day()))
                .filter(day -> corrections.stream()
                        .noneMatch(row -> row.usage().period().contains(day.day())))
                .findFirst()
                .map(day -> new Flag(
                        FlagKind.GAS_DAY_OUTSIDE_PERIOD,
                        "daily.csv has gas days outside %s, such as %s. They were not used."
                                .formatted(metered.period(), day.day())));
    }
}
