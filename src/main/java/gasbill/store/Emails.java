package gasbill.store;

import static java.util.Objects.requireNonNull;

import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** What has become of the issued statements that go by e-mail. */
public record Emails(JdbcTemplate jdbc) {

    private static final int PAGE = 500;
    private static final String ITS_ROW = " where billing_month = ? and account_id = ?";
    private static final String UNSENT =
            " from issued_statement where billing_month = ? and email is not null and sent_at is null and refusal is null";

    /**
     * @param issuedAt when its batch was made
     * @param deferredSince when the server first deferred this address, if it has
     */
    public record Unsent(
            String accountId,
            int batch,
            OffsetDateTime issuedAt,
            String address,
            @Nullable OffsetDateTime deferredSince) {}

    /** A message that bounced after it was sent counts as refused. */
    public record Counts(long sent, long refused, long unsent) {}

    public Counts count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) filter (where sent_at is not null and refusal is null), count(refusal), count(email) from issued_statement where billing_month = ?",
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
                        "select account_id, batch, email, deferred_since" + UNSENT
                                + " and account_id > ? order by billing_month, account_id limit " + PAGE,
                        (row, n) -> new Unsent(
                                row.getString(1),
                                row.getInt(2),
                                batches.get(row.getInt(2) - 1).at(),
                                row.getString(3),
                                row.getObject(4, OffsetDateTime.class)),
                        month.toString(),
                        last.map(Unsent::accountId).orElse("")));
    }

    /** Whether the account's statement was issued for e-mail, whatever has become of it since. */
    public boolean has(YearMonth month, String accountId) {
        return !jdbc.queryForList(
                        "select 1 from issued_statement" + ITS_ROW + " and email is not null",
                        month.toString(),
                        accountId)
                .isEmpty();
    }

    /** The new address starts with no deferral against it. */
    public void readdress(YearMonth month, String accountId, String address) {
        jdbc.update(
                "update issued_statement set email = ?, deferred_since = null" + ITS_ROW,
                address,
                month.toString(),
                accountId);
    }

    public void markDeferred(YearMonth month, String accountId, OffsetDateTime since) {
        jdbc.update("update issued_statement set deferred_since = ?" + ITS_ROW, since, month.toString(), accountId);
    }

    public void markSent(YearMonth month, String accountId, OffsetDateTime at) {
        jdbc.update("update issued_statement set sent_at = ?" + ITS_ROW, at, month.toString(), accountId);
    }

    /**
     * Has the month's next batch put the statement on paper.
     *
     * @return false if it was refused before, in which case the first reason stands
     */
    public boolean markRefused(YearMonth month, String accountId, String why) {
        return jdbc.update(
                        "update issued_statement set refusal = ?" + ITS_ROW + " and refusal is null",
                        why,
                        month.toString(),
                        accountId)
                > 0;
    }
}
