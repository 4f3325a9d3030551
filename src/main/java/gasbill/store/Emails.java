package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Lists;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** What has become of the issued statements that go by e-mail. */
public record Emails(JdbcTemplate jdbc) {
    private static final int PAGE = 500;
    private static final String ITS_ROW = " where billing_month = ? and account_id = ? and sequence = ? and batch = ?";
    private static final String UNSENT =
            "email is not null and sent_at is null and refusal is null and unmatched is null";

    /** Names one issue of a statement, since a replacement has the same key in a later batch. */
    public record Id(YearMonth month, StatementHeader.Key key, int batch) {}

    /**
     * @param issuedAt when its batch was made
     * @param movedDue the due date that it was issued with, if that may not be its bill's
     * @param deferredSince when the server first deferred this address, if it has
     */
    public record Unsent(
            Id id,
            OffsetDateTime issuedAt,
            @Nullable LocalDate movedDue,
            String address,
            @Nullable OffsetDateTime deferredSince) {
        public String accountId() {
            return id.key().accountId();
        }
    }

    /** A message that bounced after it was sent counts as refused. */
    public record Counts(long sent, long refused, long unsent) {}

    public Counts count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) filter (where sent_at is not null and refusal is null), count(refusal), count(*) filter (where "
                        + UNSENT + ") from issued_statement where billing_month = ?",
                (row, n) -> new Counts(row.getLong(1), row.getLong(2), row.getLong(3)),
                month.toString()));
    }

    /** In id order. */
    public PagedCursor<Unsent> unsent(YearMonth month) {
        Map<Integer, OffsetDateTime> issuedAt = new IssueBatches(jdbc)
                .of(month).stream().collect(Collectors.toMap(IssueBatches.Row::number, IssueBatches.Row::at));
        return new PagedCursor<>(PAGE, last -> {
            StatementHeader.Key after = last.map(row -> row.id().key()).orElse(new StatementHeader.Key("", 0));
            return jdbc.query(
                    "select * from issued_statement where billing_month = ? and account_id >= ? and (account_id > ? or sequence > ?) and "
                            + UNSENT + " order by billing_month, account_id, sequence limit " + PAGE,
                    (row, n) -> new Unsent(
                            idOf(month, row),
                            requireNonNull(issuedAt.get(row.getInt("batch"))),
                            row.getObject("due_date", LocalDate.class),
                            row.getString("email"),
                            row.getObject("deferred_since", OffsetDateTime.class)),
                    month.toString(),
                    after.accountId(),
                    after.accountId(),
                    after.sequence());
        });
    }

    /** The account's last statement that was issued for e-mail, whatever has become of it since. */
    public Optional<Id> lastOf(YearMonth month, String accountId) {
        return jdbc
                .query(
                        "select * from issued_statement where billing_month = ? and account_id = ? and email is not null order by sequence desc",
                        (row, n) -> idOf(month, row),
                        month.toString(),
                        accountId)
                .stream()
                .findFirst();
    }

    /** The new address starts with no deferral against it. */
    public void readdress(Id id, String address) {
        update(id, "email = ?, deferred_since = null", "", address);
    }

    public void markDeferred(Id id, OffsetDateTime since) {
        update(id, "deferred_since = ?", "", since);
    }

    public void markSent(Id id, String address, OffsetDateTime at) {
        update(id, "email = ?, sent_at = ?", "", address, at);
    }

    /**
     * Has the month's next batch put the statement on paper.
     *
     * @return false if it was refused before, in which case the first reason stands
     */
    public boolean markRefused(Id id, String why) {
        return update(id, "refusal = ?", " and refusal is null", why);
    }

    private boolean update(Id id, String changes, String condition, Object... values) {
        List<Object> all = Lists.concat(
                List.of(values),
                List.of(id.month().toString(), id.key().accountId(), id.key().sequence(), id.batch()));
        return jdbc.update("update issued_statement set " + changes + ITS_ROW + condition, all.toArray()) > 0;
    }

    private static Id idOf(YearMonth month, ResultSet row) throws SQLException {
        return new Id(month, IssuedStatements.keyOf(row), row.getInt("batch"));
    }
}
