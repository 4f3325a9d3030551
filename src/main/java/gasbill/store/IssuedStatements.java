package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.Mailing;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The statements that are out. One that a restore had lost counts as out, and freezes no bill until it is matched. */
public record IssuedStatements(JdbcTemplate jdbc) {
    public static final int PAGE = 250;

    static final String ITS_ROW =
            "select 1 from issued_statement s where s.billing_month = b.billing_month and s.account_id = b.account_id";
    private static final String NEEDS_PAPER = "s.refusal is not null and s.paper_batch is null and s.unmatched is null";
    private static final String BY_KEY = " where billing_month = ? and account_id = ? and sequence = ?";

    /**
     * @param dueDate null unless it may differ from the bill's
     * @param email null for a statement by mail
     * @param unmatched a digest of what was mailed, if a restore had lost the row
     */
    public record Row(
            StatementHeader.Key key,
            int batch,
            String cycle,
            LocalDate billDate,
            @Nullable LocalDate dueDate,
            Money amountDue,
            boolean autopay,
            @Nullable String email,
            @Nullable UUID unmatched) {}

    /** What became of each issued statement, by account and in order, from one id to another. */
    public Map<String, List<Mailing>> between(YearMonth month, String first, String last) {
        return jdbc.query(
                "select account_id, " + delivered(month)
                        + ", due_date from issued_statement s where billing_month = ? and account_id between ? and ? and unmatched is null order by billing_month, account_id, sequence",
                Sql.byAccount((row, n) -> new Mailing(row.getBoolean(2), row.getObject(3, LocalDate.class))),
                month.toString(),
                first,
                last);
    }

    /** Those of these statements that have been issued, each with the due date that it was mailed with. */
    public List<StatementHeader> among(List<StatementHeader> inIdOrder) {
        if (inIdOrder.isEmpty()) {
            return List.of();
        }
        Map<String, List<Mailing>> mailings = between(
                inIdOrder.get(0).month(),
                inIdOrder.get(0).accountId(),
                inIdOrder.get(inIdOrder.size() - 1).accountId());
        List<StatementHeader> issued = new ArrayList<>();
        for (StatementHeader statement : inIdOrder) {
            List<Mailing> its = mailings.getOrDefault(statement.accountId(), List.of());
            if (its.size() >= statement.sequence()) {
                issued.add(
                        statement.mailedWith(its.get(statement.sequence() - 1).movedDue()));
            }
        }
        return issued;
    }

    /** With the due date that its last statement was mailed with, which a closed month's records do not have. */
    public AccountMonth asMailed(AccountMonth account) {
        List<Mailing> its = between(account.month(), account.id(), account.id()).getOrDefault(account.id(), List.of());
        LocalDate moved = its.isEmpty() || its.size() != account.statements().size()
                ? null
                : its.get(its.size() - 1).movedDue();
        return moved == null ? account : account.dueOn(moved);
    }

    /** Those that could not be e-mailed and are not yet on paper, in id order. */
    public List<StatementHeader> needingPaper(YearMonth month) {
        return statementsWhere(month, NEEDS_PAPER);
    }

    public long countNeedingPaper(YearMonth month) {
        return countWhere(month, NEEDS_PAPER);
    }

    /** Those whose due date was moved, and that have no file on record, in id order. */
    public List<StatementHeader> redatedAndUnprinted(YearMonth month) {
        return statementsWhere(
                month,
                "s.due_date is not null and s.unmatched is null and not exists (select 1 from statement_file f where f.billing_month = s.billing_month and f.account_id = s.account_id and f.sequence = s.sequence)");
    }

    public long countDatedAfter(YearMonth month, LocalDate day) {
        return countWhere(month, "bill_date > date '" + day + "' and unmatched is null");
    }

    /**
     * @param byCycle with an empty name for the accounts that have none
     * @param delivered how many have reached their customers, of those that are dated before some day
     */
    public record Counts(Map<String, Long> byCycle, long delivered) {
        public long all() {
            return byCycle.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    public Counts count(YearMonth month) {
        return count(month, LocalDate.EPOCH);
    }

    /** In one pass, since it reads every statement of the month. */
    public Counts count(YearMonth month, LocalDate datedBefore) {
        record OfCycle(long issued, long delivered) {}
        Map<String, OfCycle> cycles = jdbc.query(
                "select cycle, count(*) filter (where unmatched is null), count(*) filter (where bill_date < ? and "
                        + delivered(month) + ") from issued_statement s where billing_month = ? group by cycle",
                Sql.byFirstColumn((row, n) -> new OfCycle(row.getLong(2), row.getLong(3))),
                datedBefore,
                month.toString());
        return new Counts(
                cycles.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, cycle -> cycle.getValue().issued())),
                cycles.values().stream().mapToLong(OfCycle::delivered).sum());
    }

    public void insert(YearMonth month, List<Row> rows) {
        jdbc.batchUpdate(
                Sql.insert(
                        "issued_statement",
                        "billing_month, account_id, sequence, batch, cycle, bill_date, due_date, amount_due, autopay, email, paper_batch, unmatched"),
                Lists.map(rows, row -> new Object[] {
                    month.toString(),
                    row.key().accountId(),
                    row.key().sequence(),
                    row.batch(),
                    row.cycle(),
                    row.billDate(),
                    row.dueDate(),
                    row.amountDue().toDecimal(),
                    row.autopay(),
                    row.email(),
                    row.email() == null ? row.batch() : null,
                    row.unmatched()
                }));
    }

    /** For a statement that could not be e-mailed. */
    public void putOnPaper(YearMonth month, StatementHeader.Key key, int batch) {
        jdbc.update(
                "update issued_statement set paper_batch = ?" + BY_KEY,
                batch,
                month.toString(),
                key.accountId(),
                key.sequence());
    }

    /** A draw that is yet to be listed moves with it. */
    public void moveDueDate(YearMonth month, StatementHeader.Key key, LocalDate dueDate) {
        for (String table : List.of("issued_statement", "draw_due")) {
            jdbc.update(
                    "update " + table + " set due_date = ?" + BY_KEY,
                    dueDate,
                    month.toString(),
                    key.accountId(),
                    key.sequence());
        }
    }

    /** Hands over a batch's paper statements in the order of their ZIP codes, a page at a time. */
    public void onPaper(YearMonth month, int batch, Consumer<List<StatementHeader>> pages) {
        String inBatch = "s.paper_batch = " + batch;
        Map<StatementHeader.Key, Optional<LocalDate>> dueDates = dueDatesWhere(month, inBatch);
        new AccountHeaders(jdbc)
                .inZipOrder(
                        month,
                        "exists (" + ITS_ROW + " and " + inBatch + ")",
                        page -> pages.accept(chosen(page, dueDates)));
    }

    /** The rows that a restore had lost and that are not matched yet, in id order. */
    public PagedCursor<Row> unmatched(YearMonth month) {
        return new PagedCursor<>(
                PAGE,
                last -> jdbc.query(
                        "select * from issued_statement where billing_month = ? and unmatched is not null and account_id >= ? and (account_id > ? or sequence > ?) order by billing_month, account_id, sequence limit "
                                + PAGE,
                        (row, n) -> new Row(
                                keyOf(row),
                                row.getInt("batch"),
                                row.getString("cycle"),
                                row.getObject("bill_date", LocalDate.class),
                                row.getObject("due_date", LocalDate.class),
                                Money.of(row.getBigDecimal("amount_due")),
                                row.getBoolean("autopay"),
                                row.getString("email"),
                                row.getObject("unmatched", UUID.class)),
                        month.toString(),
                        last.map(row -> row.key().accountId()).orElse(""),
                        last.map(row -> row.key().accountId()).orElse(""),
                        last.map(row -> row.key().sequence()).orElse(0)));
    }

    /** For a statement whose e-mail the database knows of, and whose paper copy a restore had lost. */
    public void putOnPaperUnmatched(YearMonth month, Row lost) {
        jdbc.update(
                "update issued_statement set paper_batch = ?, due_date = ?, unmatched = ?" + BY_KEY,
                lost.batch(),
                lost.dueDate(),
                lost.unmatched(),
                month.toString(),
                lost.key().accountId(),
                lost.key().sequence());
    }

    /** @param movedDue null if it was mailed with its bill's due date */
    public void match(YearMonth month, StatementHeader.Key key, @Nullable LocalDate movedDue) {
        jdbc.update(
                "update issued_statement set unmatched = null, due_date = ?" + BY_KEY,
                movedDue,
                month.toString(),
                key.accountId(),
                key.sequence());
    }

    /** The first few accounts whose last statement no longer asks for what it did when it was issued. */
    public List<String> unlikeTheirBills(YearMonth month) {
        return jdbc.query("""
        select s.account_id from issued_statement s
        left join account_month b on b.billing_month = s.billing_month and b.account_id = s.account_id
        where s.billing_month = ? and s.unmatched is null
          and (b.status is null or b.status <> 'billed' or s.sequence > 1 + sign(b.second_id)
               or s.sequence > sign(b.second_id) and b.previous_balance - b.payments + b.new_charges + b.adjustments - b.deferred <> s.amount_due)
        order by 1 limit 10
        """, (row, n) -> row.getString(1), month.toString());
    }

    /** The condition that a row {@code s} has reached its customer. An office that does not use {@code send} e-mails by its own means. */
    String delivered(YearMonth month) {
        return "(s.paper_batch is not null or s.refusal is null"
                + (new MonthMarks(jdbc).has(month, MonthMarks.Mark.EMAILED) ? " and s.sent_at is not null)" : ")");
    }

    static StatementHeader.Key keyOf(ResultSet row) throws SQLException {
        return new StatementHeader.Key(row.getString("account_id"), row.getInt("sequence"));
    }

    private List<StatementHeader> statementsWhere(YearMonth month, String condition) {
        Map<StatementHeader.Key, Optional<LocalDate>> dueDates = dueDatesWhere(month, condition);
        List<StatementHeader> statements = new ArrayList<>();
        dueDates.keySet().stream()
                .map(StatementHeader.Key::accountId)
                .distinct()
                .sorted()
                .forEach(id -> statements.addAll(
                        chosen(new AccountHeaders(jdbc).find(month, id).stream().toList(), dueDates)));
        return statements;
    }

    private Map<StatementHeader.Key, Optional<LocalDate>> dueDatesWhere(YearMonth month, String condition) {
        Map<StatementHeader.Key, Optional<LocalDate>> dueDates = new HashMap<>();
        RowCallbackHandler add =
                row -> dueDates.put(keyOf(row), Optional.ofNullable(row.getObject("due_date", LocalDate.class)));
        jdbc.query(
                "select account_id, sequence, due_date from issued_statement s where billing_month = ? and "
                        + condition,
                add,
                month.toString());
        return dueDates;
    }

    private static List<StatementHeader> chosen(
            List<AccountHeader> accounts, Map<StatementHeader.Key, Optional<LocalDate>> dueDates) {
        return StatementHeader.allOf(accounts).stream()
                .filter(statement -> dueDates.containsKey(statement.key()))
                .map(statement -> statement.mailedWith(
                        requireNonNull(dueDates.get(statement.key())).orElse(null)))
                .toList();
    }

    private long countWhere(YearMonth month, String condition) {
        return requireNonNull(jdbc.queryForObject(
                "select count(*) from issued_statement s where billing_month = ? and " + condition,
                Long.class,
                month.toString()));
    }
}
