package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/** Reads the accounts' rows for a month. Whatever can be long comes a page at a time. */
public record AccountHeaders(JdbcTemplate jdbc) {
    static final String COLUMNS =
            "account_id, fingerprint, consulted, entries_digest, print_digest, listed, months_stated, run_id, "
                    + "bill_id, bills, statement_id, history_id, content, second_id, second_digest";

    private static final String SELECT =
            "select " + COLUMNS + ", status, bill_date from account_month b where billing_month = ?";
    private static final int PAGE = 1_000;

    public record Counts(long billed, long held, Money invoiced) {}

    /** Some of a month's accounts. The pages' ranges adjoin and the last has no end, so every id is in one. */
    public record Page(YearMonth month, List<AccountHeader> headers, IdRange range) {}

    /** Hands over at least one page. */
    public void eachPage(YearMonth month, int size, Consumer<Page> pages) {
        PagedCursor<AccountHeader> headers = of(month, IdRange.ALL);
        String through = "";
        while (through != null) {
            String after = through;
            List<AccountHeader> next = headers.next(size);
            through = headers.peek() == null ? null : next.get(next.size() - 1).id();
            pages.accept(new Page(month, next, new IdRange(after, through)));
        }
    }

    /** Goes through the month's accounts, for a month that has no totals yet. */
    public Counts count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                """
                select count(*) filter (where status = 'billed'), count(*) filter (where status = 'held'), coalesce(sum(new_charges), 0)
                from account_month where billing_month = ?
                """,
                (row, n) -> new Counts(row.getLong(1), row.getLong(2), Money.of(row.getBigDecimal(3))),
                month.toString()));
    }

    /** In id order. */
    public PagedCursor<AccountHeader> of(YearMonth month, IdRange range) {
        String through = range.through();
        return through == null
                ? where(month, range.after(), "true")
                : where(month, range.after(), "account_id <= ?", through);
    }

    /** The next headers in id order. */
    public List<AccountHeader> after(YearMonth month, String id, int most) {
        return Stream.generate(where(month, id, "true")::next)
                .takeWhile(Objects::nonNull)
                .limit(most)
                .toList();
    }

    public PagedCursor<AccountHeader> waiting(YearMonth month) {
        return where(month, "", "status = 'wait'");
    }

    public Optional<AccountHeader> find(YearMonth month, String id) {
        return jdbc.query(SELECT + " and account_id = ?", header(month), month.toString(), id).stream()
                .findFirst();
    }

    /**
     * The accounts after an id that meet a condition on the table, which it knows as {@code b}. A bill that restates many
     * months counts as that many rows of a page, so that a page of them fits in memory.
     */
    PagedCursor<AccountHeader> where(YearMonth month, String after, String condition, Object... values) {
        // Ordering by the whole key lets H2 walk the index and stop at the page's end.
        String sql =
                SELECT + " and account_id > ? and " + condition + " order by billing_month, account_id limit " + PAGE;
        return new PagedCursor<>(
                PAGE,
                AccountHeader::monthsStated,
                last -> jdbc.query(
                        sql,
                        header(month),
                        Stream.concat(
                                        Stream.of(
                                                month.toString(),
                                                last.map(AccountHeader::id).orElse(after)),
                                        Stream.of(values))
                                .toArray()));
    }

    /** Hands over the month's statements in the order of their mailing ZIP codes, a page at a time. */
    public void inZipOrder(YearMonth month, Consumer<List<StatementHeader>> pages) {
        inZipOrder(month, "status = 'billed'", page -> pages.accept(StatementHeader.allOf(page)));
    }

    void inZipOrder(YearMonth month, String condition, Consumer<List<AccountHeader>> pages) {
        List<AccountHeader> page = new ArrayList<>();
        RowMapper<AccountHeader> mapper = header(month);
        JdbcTemplate streaming = new JdbcTemplate(requireNonNull(jdbc.getDataSource()));
        streaming.setFetchSize(PAGE);
        streaming.query(
                SELECT + " and " + condition + " order by mail_zip, account_id",
                row -> {
                    page.add(mapper.mapRow(row, 0));
                    if (page.size() == PAGE) {
                        pages.accept(List.copyOf(page));
                        page.clear();
                    }
                },
                month.toString());
        pages.accept(page);
    }

    private static RowMapper<AccountHeader> header(YearMonth month) {
        return (row, n) -> new AccountHeader(
                month,
                row.getString(1),
                StatusColumn.read(row.getString(16)),
                row.getObject(17, LocalDate.class),
                new Fingerprint(
                        row.getObject(2, UUID.class),
                        Fingerprint.consultedIn(row.getInt(3)),
                        row.getObject(4, UUID.class)),
                row.getObject(5, UUID.class),
                row.getObject(15, UUID.class),
                row.getBoolean(6),
                row.getInt(7),
                row.getLong(8),
                new RecordIds(row.getLong(9), row.getInt(10), row.getLong(11), row.getLong(12), row.getLong(14)),
                Sql.bytes(row, 13));
    }
}
