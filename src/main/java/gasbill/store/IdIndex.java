package gasbill.store;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.store.format.EncodedAccount;
import gasbill.store.format.Stored;
import gasbill.store.format.ValueFormat;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Finds a month's payments, adjustments or meters by their own ids. It keeps many ids to a row, because an SQL index that
 * is filled in the order of the accounts would be written many times over.
 */
public record IdIndex(JdbcTemplate jdbc, Kind kind) {
    private static final int IDS_IN_A_BLOCK = 1_000;
    private static final String OF_THE_MONTH = " where billing_month = ? and kind = ?";
    private static final String ITS_BLOCKS = " from sorted_block" + OF_THE_MONTH;

    public enum Kind {
        /** The payments that the month posted. */
        PAYMENTS,
        /** The adjustments that the month posted. */
        ADJUSTMENTS,
        /** The usage rows and corrections that the month was given, by meter id. */
        METERS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Where a block stands, without its content. */
    public record Block(YearMonth month, int n, String firstId, String lastId) {}

    /** In the order of their ids. */
    public List<Block> blocks(YearMonth month) {
        return jdbc.query(
                "select n, first_key, last_key" + ITS_BLOCKS + " order by billing_month, kind, n",
                (row, n) -> new Block(month, row.getInt(1), row.getString(2), row.getString(3)),
                month.toString(),
                kind.code());
    }

    public Stored.Block read(Block block) {
        return requireNonNull(jdbc.queryForObject(
                "select content" + ITS_BLOCKS + " and n = ?",
                (row, n) -> ValueFormat.parse(Stored.Block.parser(), Sql.bytes(row, 1)),
                block.month().toString(),
                kind.code(),
                block.n()));
    }

    /** Whether the month's index was written from values with this digest. */
    public boolean has(YearMonth month, UUID digest) {
        return !jdbc.queryForList(
                        "select 1 from index_digest" + OF_THE_MONTH + " and digest = ?",
                        month.toString(),
                        kind.code(),
                        digest)
                .isEmpty();
    }

    /** Writes the month's whole index, inside the caller's transaction. */
    public void replace(YearMonth month, UUID digest, Iterator<Map.Entry<String, ByteString>> inIdOrder) {
        deleteBlocks(jdbc, month, kind.code());
        jdbc.update("delete from index_digest" + OF_THE_MONTH, month.toString(), kind.code());
        jdbc.update(Sql.insert("index_digest", "billing_month, kind, digest"), month.toString(), kind.code(), digest);
        for (int n = 0; inIdOrder.hasNext(); n++) {
            Stored.Block.Builder block = Stored.Block.newBuilder();
            while (inIdOrder.hasNext() && block.getKeysCount() < IDS_IN_A_BLOCK) {
                Map.Entry<String, ByteString> next = inIdOrder.next();
                block.addKeys(next.getKey()).addValues(next.getValue());
            }
            jdbc.update(
                    Sql.insert("sorted_block", "billing_month, kind, n, first_key, last_key, format, content"),
                    month.toString(),
                    kind.code(),
                    n,
                    block.getKeys(0),
                    block.getKeys(block.getKeysCount() - 1),
                    EncodedAccount.FORMAT,
                    block.build().toByteArray());
        }
    }

    /** One at a time, since H2 holds in memory all the rows that a statement deletes. */
    public static void deleteBlocks(JdbcTemplate jdbc, YearMonth month, String kind) {
        for (Integer n : jdbc.queryForList("select n" + ITS_BLOCKS, Integer.class, month.toString(), kind)) {
            jdbc.update("delete" + ITS_BLOCKS + " and n = ?", month.toString(), kind, n);
        }
    }

    /** The month's whole index in the order of its keys, read a block at a time. */
    public Iterator<Map.Entry<String, ByteString>> entries(YearMonth month) {
        return blocks(month).stream()
                .map(this::read)
                .flatMap(block -> IntStream.range(0, block.getKeysCount())
                        .mapToObj(n -> Map.entry(block.getKeys(n), block.getValues(n))))
                .iterator();
    }
}
