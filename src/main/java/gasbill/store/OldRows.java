package gasbill.store;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;

/** The digests of the payments and adjustments that lay unposted in a month's folder when its database was upgraded. */
public record OldRows(JdbcTemplate jdbc) {
    /** Empty for a month of an earlier release whose folder no run has looked at since. */
    public Optional<List<UUID>> of(YearMonth month) {
        return jdbc.queryForList(
                                "select 1 from billing_month where billing_month = ? and not old_rows_known",
                                month.toString())
                        .isEmpty()
                ? Optional.of(jdbc.query(
                        "select digest from old_row where billing_month = ?",
                        (row, n) -> row.getObject(1, UUID.class),
                        month.toString()))
                : Optional.empty();
    }

    public void put(YearMonth month, Set<UUID> digests) {
        jdbc.update("update billing_month set old_rows_known = true where billing_month = ?", month.toString());
        jdbc.batchUpdate(
                Sql.insert("old_row", "billing_month, digest"),
                digests.stream()
                        .map(digest -> new Object[] {month.toString(), digest})
                        .toList());
    }
}
