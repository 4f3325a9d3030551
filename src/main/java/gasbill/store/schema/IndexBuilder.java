package gasbill.store.schema;

import com.google.protobuf.ByteString;
import gasbill.store.Fingerprint;
import gasbill.store.IdIndex;
import gasbill.store.PagedCursor;
import gasbill.store.Sql;
import gasbill.store.format.PostedEntryFormat;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** Makes one of a month's indexes from values in any order. The database sorts them, so that memory stays flat. */
final class IndexBuilder {
    private static final int PAGE = 1_000;

    private final JdbcTemplate jdbc;
    private final List<Object[]> waiting = new ArrayList<>();
    private long added;

    private record Row(String key, long n, ByteString value) {}

    /** Only one builder may be in use at a time. */
    IndexBuilder(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Earlier releases indexed payments by their whole ids, with any leading zeros. */
    static void rekeyPayments(JdbcTemplate jdbc, YearMonth month) {
        IdIndex index = new IdIndex(jdbc, IdIndex.Kind.PAYMENTS);
        if (index.blocks(month).stream().anyMatch(block -> block.firstId().compareTo("1") < 0)) {
            IndexBuilder builder = new IndexBuilder(jdbc);
            index.entries(month)
                    .forEachRemaining(id -> builder.add(
                            PostedEntryFormat.read(id.getValue()).get(0).entry().key(), id.getValue()));
            builder.write(month, IdIndex.Kind.PAYMENTS);
        }
    }

    void add(String key, ByteString value) {
        waiting.add(new Object[] {key, added++, value.toByteArray()});
        if (waiting.size() >= PAGE) {
            spill();
        }
    }

    void write(YearMonth month, IdIndex.Kind kind) {
        spill();
        PagedCursor<Row> rows = new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select id, n, content from index_sort where id >= ? and (id > ? or n > ?) order by id, n limit "
                                + PAGE,
                        (row, n) -> new Row(row.getString(1), row.getLong(2), Sql.bytes(row, 3)),
                        last.map(Row::key).orElse(""),
                        last.map(Row::key).orElse(""),
                        last.map(Row::n).orElse(-1L)));
        new IdIndex(jdbc, kind)
                .replace(
                        month,
                        Fingerprint.UNMATCHED.bill(),
                        Stream.generate(rows::next)
                                .takeWhile(Objects::nonNull)
                                .map(first -> joined(first, rows))
                                .iterator());
        jdbc.update("delete from index_sort");
    }

    private void spill() {
        jdbc.batchUpdate(Sql.insert("index_sort", "id, n, content"), waiting);
        waiting.clear();
    }

    private static Map.Entry<String, ByteString> joined(Row first, PagedCursor<Row> rows) {
        ByteString values = first.value();
        for (Row next = rows.peek(); next != null && next.key().equals(first.key()); next = rows.peek()) {
            values = values.concat(next.value());
            rows.next();
        }
        return Map.entry(first.key(), values);
    }
}
