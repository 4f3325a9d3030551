package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** The audit trail of the payments and adjustments that a run took back, because their rows had changed or gone. */
public record TakenBackEntries(JdbcTemplate jdbc) {
    /** @param amount as the rows gave it */
    public record Sum(long entries, Money amount) {}

    public void add(long runId, List<PostedEntry> entries) {
        jdbc.batchUpdate(
                Sql.insert("taken_back", "run_id, account_id, entry_id, entry_date, kind, amount, file"),
                Lists.map(entries, row -> new Object[] {
                    runId,
                    row.accountId(),
                    row.entry().id(),
                    row.entry().date(),
                    row.entry().code(),
                    row.entry().amount().toDecimal(),
                    row.file()
                }));
    }

    public Sum of(long runId) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*), coalesce(sum(amount), 0) from taken_back where run_id = ?",
                (row, n) -> new Sum(row.getLong(1), Money.of(row.getBigDecimal(2))),
                runId));
    }
}
