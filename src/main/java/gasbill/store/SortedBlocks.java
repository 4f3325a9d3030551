package gasbill.store;

import com.google.protobuf.ByteString;
import gasbill.store.format.EncodedBill;
import gasbill.store.format.Stored;
import gasbill.store.format.ValueFormat;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;

/** Values that a month keeps under sorted keys, many to a row, because a row for each would take seconds to write. */
public record SortedBlocks(JdbcTemplate jdbc, Kind kind) {

    public enum Kind {
        /** The payments that the month posted, by payment id. */
        PAYMENTS,
        /** The adjustments that the month posted, by adjustment id. */
        ADJUSTMENTS,
        /** The usage rows and corrections that the month was given, by meter id. */
        METERS,
        /** Where each account's rows stood in the month's latest input, by account id. */
        ORIGINS;

        String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<ByteString> find(YearMonth month, String key) {
        return read("last_key >= ? order by billing_month, kind, last_key limit 1", month, key)
                .filter(block -> block.getKeysList().contains(key))
                .map(block -> block.getValues(block.getKeysList().indexOf(key)));
    }

    public Optional<Stored.Block> get(YearMonth month, int n) {
        return read("n = ?", month, n);
    }

    public void put(YearMonth month, int n, Stored.Block block) {
        jdbc.update(
                "delete from sorted_block where billing_month = ? and kind = ? and n = ?",
                month.toString(),
                kind.code(),
                n);
        jdbc.update(
                Sql.insert("sorted_block", "billing_month, kind, n, first_key, last_key, format, content"),
                month.toString(),
                kind.code(),
                n,
                block.getKeys(0),
                block.getKeys(block.getKeysCount() - 1),
                EncodedBill.FORMAT,
                block.toByteArray());
    }

    /** The blocks that release 1.0.0 stored for a draft are outdated too. */
    public void keepFirst(YearMonth month, int blocks) {
        jdbc.update(
                "delete from sorted_block where billing_month = ? and kind = ? and n >= ?",
                month.toString(),
                kind.code(),
                blocks);
        jdbc.update("delete from payment_block where billing_month = ?", month.toString());
    }

    private Optional<Stored.Block> read(String condition, YearMonth month, Object value) {
        return jdbc
                .query(
                        "select content from sorted_block where billing_month = ? and kind = ? and " + condition,
                        (row, n) -> ValueFormat.parse(Stored.Block.parser(), ByteString.copyFrom(row.getBytes(1))),
                        month.toString(),
                        kind.code(),
                        value)
                .stream()
                .findFirst();
    }
}
