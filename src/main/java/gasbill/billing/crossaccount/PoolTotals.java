package gasbill.billing.crossaccount;

import static java.util.Objects.requireNonNull;

import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.transport.PoolGas;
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
public final class PoolTotals {

    private final BillIndex bills;

    /** Gives, by pool, month of service and member, the month whose bill last stated that member's gas. */
    private final Map<String, NavigableMap<YearMonth, SortedMap<String, YearMonth>>> statedIn = new HashMap<>();

    public PoolTotals(BillIndex bills, YearMonth draft) {
        this.bills = bills;
        for (AccountLink member : bills.links(draft, AccountLink.Kind.MEMBER)) {
            statedIn.computeIfAbsent(member.target(), pool -> new TreeMap<>())
                    .putIfAbsent(member.forMonth(), new TreeMap<>());
        }
        YearMonth earliest = statedIn.values().stream()
                .map(NavigableMap::firstKey)
                .min(Comparator.naturalOrder())
                .orElse(draft);
        for (YearMonth month = earliest; !month.isAfter(draft); month = month.plusMonths(1)) {
            for (AccountLink member : bills.links(month, AccountLink.Kind.MEMBER)) {
                SortedMap<String, YearMonth> members = monthsOf(member.target()).get(member.forMonth());
                if (members != null) {
                    members.put(member.accountId(), month);
                }
            }
        }
    }

    public CrossAccountData dataFor(Bill pool) {
        List<PoolGas> months = new ArrayList<>();
        boolean waiting = monthsOf(pool.id()).getOrDefault(pool.month(), Collections.emptySortedMap()).keySet().stream()
                .anyMatch(member -> bills.find(pool.month(), member)
                        .orElseThrow()
                        .bill()
                        .rated()
                        .waiting());
        if (waiting) {
            return new CrossAccountData(List.of(), List.of(), true);
        }
        monthsOf(pool.id()).forEach((month, members) -> months.add(sum(month, members)));
        return new CrossAccountData(List.of(), months);
    }

    private NavigableMap<YearMonth, SortedMap<String, YearMonth>> monthsOf(String pool) {
        return statedIn.getOrDefault(pool, Collections.emptyNavigableMap());
    }

    private PoolGas sum(YearMonth month, SortedMap<String, YearMonth> members) {
        PoolGas gas = PoolGas.none(month);
        for (Map.Entry<String, YearMonth> member : members.entrySet()) {
            Bill bill =
                    bills.find(member.getValue(), member.getKey()).orElseThrow().bill();
            RatingResult rated = bill.stated(month).rated();
            if (rated.poolId().isPresent()) {
                gas = gas.plus(member.getKey(), rated.schedule(), requireNonNull(rated.balancing()));
            }
        }
        return gas;
    }
}
