package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** The audit trail of files that were written again with other bytes than they first had. */
public record Reprints(JdbcTemplate jdbc) {
    /**
     * @param file relative to the month's folder
     * @param oldDigest null where none had been recorded
     */
    public record Row(
            String file, @Nullable String oldDigest, String newDigest, String by, OffsetDateTime at, String version) {}

    public void add(YearMonth month, Row row) {
        jdbc.update(
                Sql.insert(
                        "reprint", "billing_month, file, old_digest, new_digest, reprinted_by, reprinted_at, version"),
                month.toString(),
                row.file(),
                row.oldDigest(),
                row.newDigest(),
                row.by(),
                row.at(),
                row.version());
    }

    public long countFiles(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(distinct file) from reprint where billing_month = ?", Long.class, month.toString()));
    }
}
