package gasbill.store;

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
    public record Row(String accountId, UUID digest, UUID fileDigest, long fileSize) {}

    /** @param look changes with whatever a statement shows that is not in its records */
    public static UUID digestOf(AccountHeader account, String look) {
        return Digest.of(look, account.printDigest().toString());
    }

    /** By account, from the first of these accounts to the last. */
    public Map<String, Row> of(List<AccountHeader> inIdOrder) {
        Map<String, Row> rows = new HashMap<>();
        if (!inIdOrder.isEmpty()) {
            jdbc.query(
                    "select account_id, digest, file_digest, file_size from statement_file where billing_month = ? and account_id between ? and ?",
                    row -> {
                        String id = row.getString(1);
                        rows.put(
                                id,
                                new Row(
                                        id,
                                        row.getObject(2, UUID.class),
                                        row.getObject(3, UUID.class),
                                        row.getLong(4)));
                    },
                    inIdOrder.get(0).month().toString(),
                    inIdOrder.get(0).id(),
                    inIdOrder.get(inIdOrder.size() - 1).id());
        }
        return rows;
    }

    public boolean anyIn(YearMonth month) {
        return !jdbc.queryForList(
                        "select account_id from statement_file where billing_month = ? limit 1", month.toString())
                .isEmpty();
    }

    public void delete(YearMonth month, List<String> accountIds) {
        jdbc.batchUpdate(
                "delete from statement_file where billing_month = ? and account_id = ?",
                accountIds.stream()
                        .map(id -> new Object[] {month.toString(), id})
                        .toList());
    }

    public void insert(YearMonth month, List<Row> rows) {
        String key = month.toString();
        jdbc.batchUpdate(
                Sql.insert("statement_file", "billing_month, account_id, digest, file_digest, file_size"),
                rows,
                Math.max(1, rows.size()),
                (insert, row) -> {
                    insert.setString(1, key);
                    insert.setString(2, row.accountId());
                    insert.setObject(3, row.digest());
                    insert.setObject(4, row.fileDigest());
                    insert.setLong(5, row.fileSize());
                });
    }
}
