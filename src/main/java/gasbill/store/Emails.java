package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** What has become of the issued statements that go by e-mail. */
public record Emails(JdbcTemplate jdbc) {

    private static final int PAGE = 500;
    private static final String UNSENT =
            " from issued_statement where billing_month = ? and email is not null and sent_at is null and refusal is null";

    /** @param issuedAt when its batch was made */
    public record Unsent(String accountId, int batch, OffsetDateTime issuedAt, String address) {}

    public record Counts(long sent, long refused, long unsent) {}

    public Counts count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(sent_at), count(refusal), count(email) from issued_statement where billing_month = ?",
                (row, n) ->
                        new Counts(row.getLong(1), row.getLong(2), row.getLong(3) - row.getLong(1) - row.getLong(2)),
                month.toString()));
    }

    /** In id order. */
    public PagedCursor<Unsent> unsent(YearMonth month) {
        List<IssueBatches.Row> batches = new IssueBatches(jdbc).of(month);
        return new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select account_id, batch, email" + UNSENT
                                + " and account_id > ? order by billing_month, account_id limit " + PAGE,
                        (row, n) -> new Unsent(
                                row.getString(1),
                                row.getInt(2),
                                batches.get(row.getInt(2) - 1).at(),
                                row.getString(3)),
                        month.toString(),
                        last.map(Unsent::accountId).orElse("")));
    }

    public void markSent(YearMonth month, String accountId, OffsetDateTime at) {
        jdbc.update(
                "update issued_statement set sent_at = ? where billing_month = ? and account_id = ?",
                at,
                month.toString(),
                accountId);
    }

    public void markRefused(YearMonth month, String accountId, String why) {
        jdbc.update(
                "update issued_statement set refusal = ? where billing_month = ? and account_id = ?",
                why,
                month.toString(),
                accountId);
    }
}
