package gasbill.store;

import gasbill.billing.value.Lists;
import gasbill.store.format.Digest;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** What each statement was rendered from, and what its file held. */
public record PrintedStatements(JdbcTemplate jdbc) {

    /** @param digest of the statement and the look that it was rendered from */
    public record Row(StatementHeader.Key key, UUID digest, UUID fileDigest, long fileSize) {}

    /** @param look changes with whatever a statement shows that is not in its records */
    public static UUID digestOf(StatementHeader statement, String look) {
        return Digest.of(look, statement.printDigest().toString());
    }

    /** From the account of the first of these statements to that of the last. */
    public Map<StatementHeader.Key, Row> of(List<StatementHeader> inIdOrder) {
        Map<StatementHeader.Key, Row> rows = new HashMap<>();
        if (!inIdOrder.isEmpty()) {
            jdbc.query(
                    "select account_id, digest, file_digest, file_size, sequence from statement_file where billing_month = ? and account_id between ? and ?",
                    row -> {
                        var key = new StatementHeader.Key(row.getString(1), row.getInt(5));
                        rows.put(
                                key,
                                new Row(
                                        key,
                                        row.getObject(2, UUID.class),
                                        row.getObject(3, UUID.class),
                                        row.getLong(4)));
                    },
                    inIdOrder.get(0).month().toString(),
                    inIdOrder.get(0).accountId(),
                    inIdOrder.get(inIdOrder.size() - 1).accountId());
        }
        return rows;
    }

    public boolean anyIn(YearMonth month) {
        return !jdbc.queryForList(
                        "select account_id from statement_file where billing_month = ? limit 1", month.toString())
                .isEmpty();
    }

    public void delete(YearMonth month, List<StatementHeader.Key> keys) {
        jdbc.batchUpdate(
                "delete from statement_file where billing_month = ? and account_id = ? and sequence = ?",
                Lists.map(keys, key -> new Object[] {month.toString(), key.accountId(), key.sequence()}));
    }

    public void insert(YearMonth month, List<Row> rows) {
        String key = month.toString();
        jdbc.batchUpdate(
                Sql.insert("statement_file", "billing_month, account_id, digest, file_digest, file_size, sequence"),
                rows,
                Math.max(1, rows.size()),
                (insert, row) -> {
                    insert.setString(1, key);
                    insert.setString(2, row.key().accountId());
                    insert.setObject(3, row.digest());
                    insert.setObject(4, row.fileDigest());
                    insert.setLong(5, row.fileSize());
                    insert.setInt(6, row.key().sequence());
                });
    }
}
