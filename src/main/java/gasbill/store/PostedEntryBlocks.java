package gasbill.store;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.PostedEntry;
import gasbill.store.format.PostedEntryFormat;
import gasbill.store.format.Stored;
import gasbill.store.v1.Version1Tables;
import java.time.YearMonth;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Reads the payments or the adjustments that a month posted, whichever release stored them.
 *
 * @param upgraded false where a dry run reads a database that has only the tables of release 1.0.0
 */
public record PostedEntryBlocks(JdbcTemplate jdbc, SortedBlocks.Kind kind, boolean upgraded) {

    /** @param entries reads the block from the database */
    public record Block(String firstId, String lastId, Supplier<List<PostedEntry>> entries) {}

    public List<Block> of(YearMonth month) {
        List<Block> blocks = kind != SortedBlocks.Kind.PAYMENTS
                ? List.of()
                : list(
                        "select n, first_id, last_id from payment_block where",
                        month,
                        n -> new Version1Tables(jdbc).payments(month, n));
        return blocks.isEmpty() && upgraded
                ? list(
                        "select n, first_key, last_key from sorted_block where kind = '" + kind.code() + "' and",
                        month,
                        n -> entries(month, n))
                : blocks;
    }

    private List<Block> list(String select, YearMonth month, IntFunction<List<PostedEntry>> reader) {
        return jdbc.query(
                select + " billing_month = ? order by n",
                (row, index) -> {
                    int n = row.getInt(1);
                    return new Block(row.getString(2), row.getString(3), () -> reader.apply(n));
                },
                month.toString());
    }

    private List<PostedEntry> entries(YearMonth month, int n) {
        Stored.Block block = new SortedBlocks(jdbc, kind).get(month, n).orElseThrow();
        return PostedEntryFormat.read(ByteString.copyFrom(block.getValuesList()));
    }
}
