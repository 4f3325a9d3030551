package gasbill.billing.deferral;

import gasbill.billing.reference.GasCost;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out a month's entries in the gas cost deferral account. A correction counts in the month that issued it, so no earlier interest changes.
 *
 * @param booked the entries of earlier months, oldest first
 */
public record GasCostAccounts(Map<ReferenceData.StateMonth, GasCost> costs, List<GasCostEntry> booked) {
    /** One for each state that has an earlier entry, or a row for this month or before. */
    public List<GasCostEntry> accrue(YearMonth month, BiFunction<String, YearMonth, GasCostEntry.Billed> billed) {
        return Stream.concat(
                        booked.stream().map(GasCostEntry::state),
                        costs.keySet().stream()
                                .filter(key -> !key.month().isAfter(month))
                                .map(ReferenceData.StateMonth::state))
                .distinct()
                .sorted()
                .map(state -> GasCostEntry.of(
                        state, month, opening(state, month), cost(state, month), each -> billed.apply(state, each)))
                .toList();
    }

    /** A month's entries on the next month's file, which may well have dropped the rows that are booked. Their entries stand. */
    public List<GasCostEntry> revise(
            YearMonth month, List<GasCostEntry> stood, BiFunction<String, YearMonth, GasCostEntry.Billed> billed) {
        Map<String, GasCostEntry> byState = new TreeMap<>();
        accrue(month, billed).forEach(entry -> byState.put(entry.state(), entry));
        stood.stream()
                .filter(entry -> rowOf(entry.state(), month) == null)
                .forEach(entry -> byState.put(entry.state(), entry));
        return List.copyOf(byState.values());
    }

    /** The months whose cost no entry has. */
    public List<ReferenceData.StateMonth> carried() {
        return booked.stream()
                .filter(entry -> of(entry.state()).stream().noneMatch(any -> any.hasCostOf(entry.month())))
                .map(entry -> new ReferenceData.StateMonth(entry.state(), entry.month()))
                .toList();
    }

    /** What the operator should hear of months with no cost, and of figures in the file that the books do not have. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Lists.map(
                carried(),
                key ->
                        "gas-costs.csv has no actual_cost for %s in %s, so that month's gas cost is not booked and the month cannot be signed. Add it, and run again."
                                .formatted(key.state(), key.month())));
        for (GasCostEntry entry : booked) {
            GasCost row = rowOf(entry.state(), entry.month());
            GasCostEntry.Cost cost = entry.cost();
            if (row != null && cost != null && isChanged(entry, cost)) {
                warnings.add(
                        "%s: the books of %s are fixed with an actual cost of %s%s. Put actual_cost back as it was, and add the difference to that of an open month."
                                .formatted(
                                        row.origin(),
                                        entry.month(),
                                        cost.actual().display(),
                                        cost.late().isEmpty()
                                                ? ""
                                                : ", which takes in that of "
                                                        + String.join(
                                                                " and ", Lists.map(cost.late(), YearMonth::toString))));
            }
        }
        costs.forEach((key, row) -> of(key.state()).stream()
                .findFirst()
                .filter(first -> row.openingBalance() != null
                        && !row.openingBalance().isZero()
                        && first.opening().isZero()
                        && !key.month().isAfter(first.month().plusMonths(1)))
                .filter(first -> of(key.state()).stream()
                        .noneMatch(entry -> entry.opening().equals(row.openingBalance())))
                .ifPresent(first -> warnings.add(
                        "%s: opening_balance is not used, since the gas cost account of %s opened in %s without one. Give it on that month's row while its books are open, or else add it to an open month's cost."
                                .formatted(row.origin(), key.state(), first.month()))));
        return warnings;
    }

    /** False if the file lacks one of the months that the entry's cost is for. */
    private boolean isChanged(GasCostEntry entry, GasCostEntry.Cost cost) {
        List<Optional<Money>> given =
                Lists.map(Lists.concat(cost.late(), List.of(entry.month())), month -> actual(entry.state(), month));
        return given.stream().allMatch(Optional::isPresent)
                && !Money.sum(given, Optional::orElseThrow).equals(cost.actual());
    }

    private Money opening(String state, YearMonth month) {
        List<GasCostEntry> earlier = of(state);
        return earlier.isEmpty()
                ? Optional.ofNullable(rowOf(state, month))
                        .map(GasCost::openingBalance)
                        .orElse(Money.ZERO)
                : earlier.get(earlier.size() - 1).closing();
    }

    private GasCostEntry.@Nullable Cost cost(String state, YearMonth month) {
        GasCost row = rowOf(state, month);
        if (row == null || row.actual() == null) {
            return null;
        }
        List<YearMonth> late = carried().stream()
                .filter(key -> key.state().equals(state))
                .map(ReferenceData.StateMonth::month)
                .filter(each -> actual(state, each).isPresent())
                .toList();
        return new GasCostEntry.Cost(
                row.actual().plus(Money.sum(late, each -> actual(state, each).orElseThrow())),
                Numbers.trimmed(row.interestPercent()),
                late);
    }

    private Optional<Money> actual(String state, YearMonth month) {
        return Optional.ofNullable(rowOf(state, month)).map(GasCost::actual);
    }

    private @Nullable GasCost rowOf(String state, YearMonth month) {
        return costs.get(new ReferenceData.StateMonth(state, month));
    }

    private List<GasCostEntry> of(String state) {
        return Lists.filter(booked, entry -> entry.state().equals(state));
    }
}
