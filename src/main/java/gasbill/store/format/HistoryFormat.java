package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.parse;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import com.google.protobuf.ByteString;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.PastBill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;

/** The rows of {@code history.csv}. An account's are stored once, and each of its months names them. */
public final class HistoryFormat {
    private static final Origin FILE = Origin.of("history.csv");

    private HistoryFormat() {}

    public static Stored.History write(List<HistoryRow> rows) {
        var out = Stored.History.newBuilder();
        for (HistoryRow row : rows) {
            out.addMonths(digits(row.month()))
                    .addStarts(digits(row.period().start()))
                    .addEnds(digits(row.period().end()))
                    .addTherms(text(row.therms()))
                    .addBaseRevenues(Objects.toString(row.baseRevenue(), ""));
        }
        return out.build();
    }

    /**
     * The history to keep with a month. A month that today's file lacks is taken from what was stored, so the file is
     * needed only once. A row that was still in the future when it was stored never counted, and is not carried.
     *
     * @return what was stored, if that says the same
     */
    public static ByteString carried(ByteString given, ByteString stored, YearMonth month) {
        if (given.equals(stored)) {
            return stored;
        }
        Stored.History only = parse(Stored.History.parser(), given.isEmpty() ? stored : given);
        YearMonth last = month.minusMonths(1);
        if ((given.isEmpty() || stored.isEmpty())
                && isAscending(only)
                && only.getMonths(0) >= digits(oldestIn(month))
                && (stored.isEmpty() || only.getMonths(only.getMonthsCount() - 1) < digits(last))) {
            return given.isEmpty() ? stored : given;
        }
        List<HistoryRow> before = unexpired(stored, month);
        List<HistoryRow> merged = unexpired(given, month);
        Set<YearMonth> months = new HashSet<>(Lists.map(merged, HistoryRow::month));
        merged.addAll(Lists.filter(before, row -> row.month().isBefore(last) && months.add(row.month())));
        merged.sort(Comparator.comparing(HistoryRow::month));
        return merged.equals(before) && !merged.isEmpty()
                ? stored
                : write(merged).toByteString();
    }

    /** The rows that a bill of the month can need. */
    static List<HistoryRow> read(Stored.History in, YearMonth month) {
        return read(in, month, n -> FILE);
    }

    static List<HistoryRow> read(Stored.History in, YearMonth month, IntFunction<Origin> origins) {
        return between(digits(oldestIn(month)), digits(month), in, origins);
    }

    /** Whether no month is repeated or out of order. */
    static boolean isAscending(Stored.History history) {
        for (int n = 1; n < history.getMonthsCount(); n++) {
            if (history.getMonths(n) <= history.getMonths(n - 1)) {
                return false;
            }
        }
        return true;
    }

    private static List<HistoryRow> unexpired(ByteString history, YearMonth month) {
        return between(digits(oldestIn(month)), Integer.MAX_VALUE, parse(Stored.History.parser(), history), n -> FILE);
    }

    private static List<HistoryRow> between(int first, int until, Stored.History in, IntFunction<Origin> origins) {
        List<HistoryRow> rows = new ArrayList<>(in.getMonthsCount());
        for (int n = 0; n < in.getMonthsCount(); n++) {
            if (in.getMonths(n) >= first && in.getMonths(n) < until) {
                String baseRevenue = in.getBaseRevenues(n);
                rows.add(new HistoryRow(
                        month(in.getMonths(n)),
                        period(in.getStarts(n), in.getEnds(n)),
                        therms(in.getTherms(n)),
                        baseRevenue.isEmpty() ? null : Money.dollars(baseRevenue),
                        origins.apply(n)));
            }
        }
        return rows;
    }

    private static YearMonth oldestIn(YearMonth month) {
        return month.minusMonths(PastBill.MONTHS_KEPT);
    }
}
