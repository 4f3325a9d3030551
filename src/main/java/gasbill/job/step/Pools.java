package gasbill.job.step;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.transport.PoolGas;
import gasbill.store.LinkedAccountQueries;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;

/** Adds up each pool's members: for this month, and for any closed month that a member's correction restated. */
final class Pools {
    private final MonthRun run;

    /** By pool, month and member: the month whose bill last stated that member's gas. */
    private final Map<String, NavigableMap<YearMonth, SortedMap<String, YearMonth>>> statedIn = new HashMap<>();

    Pools(MonthRun run) {
        this.run = run;
        for (LinkedAccountQueries.Row member : run.store().links().of(run.month(), LinkedAccountQueries.Kind.MEMBER)) {
            statedIn.computeIfAbsent(member.target(), pool -> new TreeMap<>())
                    .putIfAbsent(member.forMonth(), new TreeMap<>());
        }
        YearMonth earliest = statedIn.values().stream()
                .map(NavigableMap::firstKey)
                .min(Comparator.naturalOrder())
                .orElse(run.month());
        for (YearMonth month = earliest; !month.isAfter(run.month()); month = month.plusMonths(1)) {
            for (LinkedAccountQueries.Row member :
                    run.billedMonths().store(month).links().of(month, LinkedAccountQueries.Kind.MEMBER)) {
                SortedMap<String, YearMonth> members = monthsOf(member.target()).get(member.forMonth());
                if (members != null) {
                    members.put(member.accountId(), month);
                }
            }
        }
    }

    CrossAccountData factsFor(Bill pool) {
        List<PoolGas> months = new ArrayList<>();
        monthsOf(pool.id()).forEach((month, members) -> months.add(sum(month, members)));
        return new CrossAccountData(List.of(), months);
    }

    private NavigableMap<YearMonth, SortedMap<String, YearMonth>> monthsOf(String pool) {
        return statedIn.getOrDefault(pool, Collections.emptyNavigableMap());
    }

    private PoolGas sum(YearMonth month, SortedMap<String, YearMonth> members) {
        PoolGas gas = PoolGas.none(month);
        for (Map.Entry<String, YearMonth> member : members.entrySet()) {
            RatingResult rated =
                    run.billedMonths().bill(member.getValue(), member.getKey()).orElseThrow().months().stream()
                            .filter(stated -> stated.month().equals(month))
                            .findFirst()
                            .orElseThrow()
                            .rated();
            gas = gas.plus(member.getKey(), rated.schedule(), requireNonNull(rated.balancing()));
        }
        return gas;
    }
}
