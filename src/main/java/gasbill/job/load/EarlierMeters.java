package gasbill.job.load;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Usage;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.rebill.ClosedMonths;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Lists;
import gasbill.home.BilledMonths;
import gasbill.store.IdIndex;
import gasbill.store.format.MeterFormat;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The meters of closed months. Each month's are walked once, so meters must be asked for in the order of their ids. */
final class EarlierMeters {

    /** A period that a month bills ends no later than this many days into the next. */
    private static final int DAYS_INTO_NEXT_MONTH = 7;

    /** A new tenant takes on the dials and multiplier of a meter that has stood idle for up to this long. */
    private static final int LONGEST_VACANCY_MONTHS = 12;

    private final @Nullable BilledMonths billed;
    private final YearMonth month;
    private final List<YearMonth> newestFirst = new ArrayList<>();

    private final Map<YearMonth, IndexCursor> cursors = new HashMap<>();

    /** @param billed null where there is no database */
    EarlierMeters(@Nullable BilledMonths billed, YearMonth month) {
        this.billed = billed;
        this.month = month;

        if (billed != null) {
            newestFirst.addAll(billed.before(month));
            Collections.reverse(newestFirst);
        }
    }

    /**
     * The rows that were given for the meter in each month that can have billed any of these days. For a new tenant, they
     * also reach back to the last one.
     */
    List<MeterUse> usesOf(String meter, List<MeterUse> now) {
        LocalDate from = Collections.min(Lists.map(now, MeterUse::earliestDay));
        List<MeterUse> uses = new ArrayList<>();
        for (YearMonth earlier : newestFirst) {
            boolean mayOverlap = !earlier.isBefore(month.minusMonths(1))
                    || from.isBefore(earlier.plusMonths(1).atDay(DAYS_INTO_NEXT_MONTH));
            if (!mayOverlap && !seeksLastTenant(earlier, now, uses)) {
                break;
            }
            uses.addAll(MeterFormat.readUses(
                    cursors.computeIfAbsent(earlier, this::cursorOf).take(meter)));
        }
        return Lists.concat(uses, monthsAfterLeaving(uses, now));
    }

    private boolean seeksLastTenant(YearMonth earlier, List<MeterUse> now, List<MeterUse> found) {
        return !earlier.plusMonths(LONGEST_VACANCY_MONTHS).isBefore(month)
                && now.stream()
                        .filter(MeterUse::isOfNewTenant)
                        .anyMatch(tenant ->
                                found.stream().allMatch(use -> use.accountId().equals(tenant.accountId())));
    }

    /** A final read that waited was billed in the month after its account's last row, which has no row to find it by. */
    private List<MeterUse> monthsAfterLeaving(List<MeterUse> newestFirst, List<MeterUse> now) {
        Map<String, MeterUse> lasts = new TreeMap<>();
        newestFirst.forEach(use -> lasts.putIfAbsent(use.accountId(), use));
        now.forEach(use -> lasts.remove(use.accountId()));
        return lasts.values().stream()
                .map(use -> new MeterUse(
                        use.accountId(), use.month().plusMonths(1), use.row(), use.schedule(), use.serviceStart()))
                .filter(use -> use.month().isBefore(month))
                .toList();
    }

    /** The meter's rows that wait for this month's bills, in those of the earlier accounts that have no row for it now. */
    List<MeterUse> waiting(String meter, List<MeterUse> earlier, List<MeterUse> now) {
        Map<String, String> schedules = new TreeMap<>();
        earlier.forEach(use -> schedules.putIfAbsent(use.accountId(), use.schedule()));
        now.forEach(use -> schedules.remove(use.accountId()));
        List<MeterUse> uses = new ArrayList<>(0);
        schedules.forEach((id, schedule) -> requireNonNull(billed).find(month.minusMonths(1), id).stream()
                .flatMap(last ->
                        Lists.only(Usage.class, last.state().carriedForward().waiting()).stream())
                .filter(row -> row.meter().equals(meter) && row.hasDays())
                .forEach(row -> uses.add(new MeterUse(id, month, row, schedule, null))));
        return uses;
    }

    /** What the row's account stands billed for in the row's month. */
    List<Usage> standing(MeterUse use) {
        return ClosedMonths.read(requireNonNull(billed), use.accountId(), use.month(), month, CrossAccountData.NONE)
                .in(use.month())
                .map(Restatement::billedUsage)
                .orElse(List.of());
    }

    private IndexCursor cursorOf(YearMonth earlier) {
        return new IndexCursor(
                requireNonNull(billed).store(earlier).index(IdIndex.Kind.METERS).entries(earlier));
    }
}
