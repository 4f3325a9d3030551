package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.input.table.TableSource;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the tables that are held in memory. A bad or repeated row in one refuses the run. */
record ReferenceTables(
        Map<FileKind, TableSource> sources,
        Function<FileKind, Columns> columns,
        Utility.Settings settings,
        InputReport report) {

    /** Reads a table of figures that each take effect on a date, into a timeline for each key. */
    <K, V> Map<K, Timeline<V>> readDated(
            FileKind kind, String keyName, Function<Row, K> keyOf, Function<Row, V> valueOf) {
        Map<K, NavigableMap<LocalDate, V>> dated = new HashMap<>();
        read(kind, keyName + " and date", row -> Map.entry(keyOf.apply(row), row.date("effective")), valueOf)
                .forEach((key, value) -> dated.computeIfAbsent(key.getKey(), any -> new TreeMap<>())
                        .put(key.getValue(), value));
        return dated.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, each -> new Timeline<>(each.getValue())));
    }

    void warn(ProblemKind kind, Origin origin, String message) {
        report.warn(new Problem(kind, origin, message));
    }

    /**
     * Reads a table's rows in their order. A missing file has none.
     *
     * @param keyName what no two rows may share, for the message
     */
    <K, V> Map<K, V> read(FileKind kind, String keyName, Function<Row, K> keyOf, Function<Row, V> valueOf) {
        Map<K, V> values = new LinkedHashMap<>();
        Map<K, Integer> lines = new HashMap<>();
        TableSource source = sources.get(kind);
        if (source != null) {
            InputTable.read(source, columns.apply(kind), settings, report, row -> {
                if (lines.size() == kind.mostRows()) {
                    throw row.pastLimit(Numbers.count(kind.mostRows(), "row"), "Remove old ones.");
                }
                K key = keyOf.apply(row);
                Integer first = lines.putIfAbsent(key, row.origin().line());
                if (first != null) {
                    throw row.fault(
                            ProblemKind.DUPLICATE_ROW,
                            "line " + first + " has the same " + keyName + ". Keep one of them.");
                }
                values.put(key, valueOf.apply(row));
            });
        }
        return values;
    }
}
