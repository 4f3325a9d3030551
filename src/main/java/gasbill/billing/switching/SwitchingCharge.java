package gasbill.billing.switching;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Works out the charge for a switch, for the account's last month on sales or its first.
 *
 * @param firstMonth the first that we billed, before which we don't know a state's sales
 * @param sales answers a question about a state's sales in a month
 */
public record SwitchingCharge(ReferenceData reference, YearMonth firstMonth, UnaryOperator<StateSales> sales) {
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
            GasCost row = reference.gasCosts().get(new ReferenceData.StateMonth(state, month));
            Money actual = row == null ? null : row.actual();
            if (row == null || actual == null || month.isBefore(firstMonth)) {
                throw missingCost(state, month);
            }
            StateSales billed =
                    billedSales(new StateSales(state, month, null, 0, false, Money.ZERO), row.origin(), flags);
            return share(month, account, billed.therms(), actual.minus(requireNonNull(billed.recovered())), source)
                    .filter(share -> isWithinSales(share, state, unit, flags));
        }
        Therms given = deferred.totalSales();
        if (given != null && account.exceeds(given)) {
            throw new Hold(
                    ProblemKind.TOTAL_SALES_TOO_LOW,
                    deferred.origin(),
                    "total_sales_therms is %s, less than this one account's %s. Correct it."
                            .formatted(given.display(), account.display()));
        }
        Therms all = given != null
                ? given
                : billedSales(new StateSales(state, month, null, 0), deferred.origin(), flags)
                        .therms();
        return share(month, account, all, deferred.cost(), source)
                .filter(share -> isWithinSales(share, state, unit, flags));
    }

    private static Optional<DeferralShare> share(
            YearMonth month, Therms account, @Nullable Therms all, Money deferred, String source) {
        return Optional.ofNullable(all).map(total -> new DeferralShare(month, account, total, deferred, source));
    }

    /** Not a hold: a sum from before a rerun can be too low, and holding the account would keep it so. */
    private static boolean isWithinSales(DeferralShare share, String state, GasUnit unit, Consumer<Flag> flags) {
        boolean above = share.account().exceeds(share.allSales());
        if (above) {
            flags.accept(new Flag(
                    FlagKind.SWITCH_NOT_CHARGED,
                    "The sales billed in %s for %s are less than this one account's %s. Give total_sales_therms."
                            .formatted(state, share.month(), unit.of(share.account()))));
        }
        return !above;
    }

    private Hold missingCost(String state, YearMonth month) {
        boolean kept = !month.isBefore(firstMonth)
                && reference.gasCosts().keySet().stream()
                        .anyMatch(key -> key.state().equals(state));
        return new Hold(
                ProblemKind.MISSING_DEFERRED_COST,
                Origin.of(kept ? "gas-costs.csv" : COSTS),
                "The switching charge needs the %s gas cost of %s for %s. Add that row."
                        .formatted(kept ? "actual" : "deferred", state, month));
    }

    private StateSales billedSales(StateSales question, Origin origin, Consumer<Flag> flags) {
        String state = question.state();
        YearMonth month = question.month();
        if (month.isBefore(firstMonth)) {
            throw new Hold(
                    ProblemKind.MISSING_TOTAL_SALES,
                    origin,
                    "The switching charge needs the total therms sold in %s in %s, which is before the first month that Gasbill billed. Give total_sales_therms."
                            .formatted(state, month));
        }
        StateSales billed = sales.apply(question);
        if (billed.mixedUnits()) {
            throw new Hold(
                    ProblemKind.MIXED_UNITS,
                    origin,
                    "The sales of %s for %s were billed in several units, so they cannot be added up. Give total_sales_therms, in the unit of this account's sales schedule."
                            .formatted(state, month));
        }
        if (billed.held() > 0) {
            flags.accept(new Flag(
                    FlagKind.SWITCHING_ON_PARTIAL_SALES,
                    "The switching charge uses the sales billed so far in %s for %s, which leave out %s."
                            .formatted(state, month, Numbers.count(billed.held(), "held account"))));
        }
        return billed;
    }
}
