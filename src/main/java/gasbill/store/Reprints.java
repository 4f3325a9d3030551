package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Set;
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

    /** Release 2.0.0 also recorded the first print of a statement, which changed no bytes. */
    public long countFiles(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(distinct file) from reprint where billing_month = ? and (old_digest is not null or file not like 'statements/%')",
                Long.class, month.toString()));
    }

    /** The stored statements that were recalled, and that no run or batch has replaced. */
    public Set<StatementHeader.Key> stillRecalled(YearMonth month) {
        return Set.copyOf(jdbc.query(
                """
                select r.account_id, r.sequence from recalled_statement r
                join account_month b on b.billing_month = r.billing_month and b.account_id = r.account_id
                where r.billing_month = ? and b.fingerprint = ? and not exists (
                    select 1 from issued_statement s where s.billing_month = r.billing_month and s.account_id = r.account_id and s.sequence = r.sequence)
                """, (row, n) -> IssuedStatements.keyOf(row), month.toString(), Fingerprint.UNMATCHED.bill()));
    }
}
