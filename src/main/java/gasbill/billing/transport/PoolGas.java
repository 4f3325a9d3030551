package gasbill.billing.transport;

import gasbill.billing.value.Lists;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A pool's members in one month, added up.
 *
 * @param schedule a billed member's, whose balancing rules the pool follows; empty if none was billed
 * @param days the billed members' sums, in order
 */
public record PoolGas(YearMonth month, String schedule, List<Balancing.Day> days, List<String> heldMembers) {

    public PoolGas {
        days = List.copyOf(days);
        heldMembers = List.copyOf(heldMembers);
    }

    public static PoolGas none(YearMonth month) {
        return new PoolGas(month, "", List.of(), List.of());
    }

    /** Adds a member's days. A held member has none. */
    public PoolGas plus(String memberId, String memberSchedule, Balancing member) {
        if (member.days().isEmpty()) {
            return new PoolGas(month, schedule, days, Lists.concat(heldMembers, List.of(memberId)));
        }
        SortedMap<LocalDate, Balancing.Day> sum = new TreeMap<>();
        Lists.concat(days, member.days()).forEach(day -> sum.merge(day.day(), day, Balancing.Day::plus));
        return new PoolGas(
                month, schedule.isEmpty() ? memberSchedule : schedule, List.copyOf(sum.values()), heldMembers);
    }
}
