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
import org.jspecify.annotations.Nullable;

/** The meters of closed months. Each month's are walked once, so meters must be asked for in the order of their ids. */
final class EarlierMeters {

    /** A period that a month bills ends no later than this many days into the next. */
    private static final int DAYS_INTO_NEXT_MONTH = 7;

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

    /** The rows that were given for the meter in each month that can have billed any of these days. */
    List<MeterUse> usesOf(String meter, List<MeterUse> now) {
        LocalDate from = Collections.min(Lists.map(now, MeterUse::earliestDay));
        List<MeterUse> uses = new ArrayList<>();
        for (YearMonth earlier : newestFirst) {
            if (earlier.isBefore(month.minusMonths(1))
                    && !from.isBefore(earlier.plusMonths(1).atDay(DAYS_INTO_NEXT_MONTH))) {
                break;
            }
            uses.addAll(MeterFormat.readUses(
                    cursors.computeIfAbsent(earlier, this::cursorOf).take(meter)));
        }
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
