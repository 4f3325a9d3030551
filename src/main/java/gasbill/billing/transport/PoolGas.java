package gasbill.billing.transport;

import java.time.YearMonth;
import java.util.List;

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
}
