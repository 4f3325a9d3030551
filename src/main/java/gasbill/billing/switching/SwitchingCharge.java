package gasbill.billing.switching;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out the charge for a switch, for the account's last month on sales or its first.
 *
 * @param firstMonth the first that we billed, before which we don't know a state's sales
 * @param sales gives a state's sales in a month
 */
public record SwitchingCharge(
        ReferenceData reference, YearMonth firstMonth, BiFunction<String, YearMonth, StateSales> sales) {
    private static final String COSTS = "deferred-gas-costs.csv";

    /** Empty where the state has no such charge, and while its sales are not yet added up. */
    public Optional<Line> line(ScheduleMove move, Therms thermsNow, PastBills past, Consumer<Flag> flags) {
        if (!move.isSwitch()) {
            return Optional.empty();
        }
        String state = move.to().state();
        StateRules.Switching rules =
                reference.book().rulesOf(state, move.change().effective()).switching();
        if (rules == null
                && reference.deferredCosts().keySet().stream()
                        .noneMatch(key -> key.state().equals(state))) {
            flags.accept(new Flag(
                    FlagKind.SWITCH_NOT_CHARGED,
                    "Moved from schedule %s to %s at no charge: %s has no switching rule and no deferred gas costs."
                            .formatted(move.from().number(), move.to().number(), state)));
            return Optional.empty();
        }
        String source = rules == null ? COSTS : rules.source();
        if (move.from().isTransport()) {
            return share(state, reference.month(), thermsNow, move.salesUnit(), source, flags)
                    .map(DeferralShare::onJoiningSales);
        }
        PastBill last = past.last()
                .orElseThrow(() -> new Hold(
                        ProblemKind.MISSING_HISTORY,
                        move.change().origin(),
                        "The charge for leaving sales needs the account's last bill on schedule %s, before %s. Add it to history.csv."
                                .formatted(move.from().number(), reference.month())));
        return share(state, last.month(), last.therms(), move.salesUnit(), source, flags)
                .map(DeferralShare::onLeavingSales);
    }

    private Optional<DeferralShare> share(
            String state, YearMonth month, Therms account, GasUnit unit, String source, Consumer<Flag> flags) {
        ReferenceData.DeferredCost deferred = reference.deferredCosts().get(new ReferenceData.StateMonth(state, month));
        if (deferred == null) {
            throw new Hold(
                    ProblemKind.MISSING_DEFERRED_COST,
                    Origin.of(COSTS),
                    "The switching charge needs the deferred gas cost of %s for %s. Add that row."
                            .formatted(state, month));
        }
        Therms given = deferred.totalSales();
        if (given != null && account.exceeds(given)) {
            throw new Hold(
                    ProblemKind.TOTAL_SALES_TOO_LOW,
                    deferred.origin(),
                    "total_sales_therms is %s, less than this one account's %s. Correct it."
                            .formatted(given.display(), account.display()));
        }
        Therms all = given != null ? given : billedSales(state, month, deferred, flags);
        if (all != null && account.exceeds(all)) {
            // Not a hold: a sum from before a rerun can be too low, and holding the account would keep it so.
            flags.accept(new Flag(
                    FlagKind.SWITCH_NOT_CHARGED,
                    "The sales billed in %s for %s are less than this one account's %s. Give total_sales_therms."
                            .formatted(state, month, unit.of(account))));
            return Optional.empty();
        }
        return Optional.ofNullable(all).map(total -> new DeferralShare(month, account, total, deferred.cost(), source));
    }

    private @Nullable Therms billedSales(
            String state, YearMonth month, ReferenceData.DeferredCost deferred, Consumer<Flag> flags) {
        if (month.isBefore(firstMonth)) {
            throw new Hold(
                    ProblemKind.MISSING_TOTAL_SALES,
                    deferred.origin(),
                    "The switching charge needs all sales therms of %s for %s, before our first month. Give total_sales_therms."
                            .formatted(state, month));
        }
        StateSales billed = sales.apply(state, month);
        if (billed.mixedUnits()) {
            throw new Hold(
                    ProblemKind.MIXED_UNITS,
                    deferred.origin(),
                    "The sales of %s for %s were billed in several units, so they cannot be added up. Give total_sales_therms, in the unit of this account's sales schedule."
                            .formatted(state, month));
        }
        if (billed.held() > 0) {
            flags.accept(new Flag(
                    FlagKind.SWITCHING_ON_PARTIAL_SALES,
                    "The switching charge uses the sales billed so far in %s for %s, which leave out %s."
                            .formatted(state, month, Numbers.count(billed.held(), "held account"))));
        }
        return billed.therms();
    }
}
