package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.account.HistoryRow;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** The rows of {@code history.csv}. */
final class HistoryFormat {
    private HistoryFormat() {}

    static Stored.History write(List<HistoryRow> rows) {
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

    static List<HistoryRow> read(Stored.History in, IntFunction<Origin> origins) {
        List<HistoryRow> rows = new ArrayList<>(in.getMonthsCount());
        for (int n = 0; n < in.getMonthsCount(); n++) {
            String baseRevenue = in.getBaseRevenues(n);
            rows.add(new HistoryRow(
                    month(in.getMonths(n)),
                    period(in.getStarts(n), in.getEnds(n)),
                    therms(in.getTherms(n)),
                    baseRevenue.isEmpty() ? null : Money.dollars(baseRevenue),
                    origins.apply(n)));
        }
        return rows;
    }

    static List<HistoryRow> read(Stored.History in) {
        Origin file = Origin.of("history.csv");
        return read(in, n -> file);
    }

    /** The same rows with the earliest month first, as a file nearly always has them. */
    static Stored.History inOrder(Stored.History history) {
        return isAscending(history)
                ? history
                : write(read(history).stream()
                        .sorted(Comparator.comparing(HistoryRow::month))
                        .toList());
    }

    static boolean isAscending(Stored.History history) {
        for (int n = 1; n < history.getMonthsCount(); n++) {
            if (history.getMonths(n) <= history.getMonths(n - 1)) {
                return false;
            }
        }
        return true;
    }
}
