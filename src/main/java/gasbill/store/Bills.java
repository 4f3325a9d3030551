package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.value.Therms;
import gasbill.store.pack.PackedBill;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/** Reads bills. Whatever can be long comes a page at a time. */
public record Bills(JdbcTemplate jdbc) {
    private static final int PAGE = 1_000;
    private static final String HEADS =
            "select account_id, body_id, status, fingerprint, print_digest from bill where billing_month = ?";

    /** A bill whose invoices a rerun replaced or withdrew. */
    public record Replaced(Bill bill, long runId) {}

    /** A state's bills on one schedule. */
    public record Sales(String state, String schedule, Therms therms, long held) {}

    /** In id order. */
    public PagedCursor<BillHeader> heads(YearMonth month, IdRange range) {
        String through = range.through();
        // Ordering by the whole key lets H2 walk the index and stop at the page's end.
        String sql = HEADS + " and account_id > ?" + (through == null ? "" : " and account_id <= ?")
                + " order by billing_month, account_id limit " + PAGE;
        return new PagedCursor<>(PAGE, last -> {
            String after = last.map(BillHeader::id).orElse(range.after());
            return through == null
                    ? jdbc.query(sql, head(month), month.toString(), after)
                    : jdbc.query(sql, head(month), month.toString(), after, through);
        });
    }

    public Optional<BillHeader> head(YearMonth month, String id) {
        return jdbc.query(HEADS + " and account_id = ?", head(month), month.toString(), id).stream()
                .findFirst();
    }

    /** Hands over the billed accounts in the order of their ZIP codes, a page at a time. */
    public void inZipOrder(YearMonth month, Consumer<List<BillHeader>> pages) {
        List<BillHeader> page = new ArrayList<>();
        RowMapper<BillHeader> mapper = head(month);
        JdbcTemplate streaming = new JdbcTemplate(requireNonNull(jdbc.getDataSource()));
        streaming.setFetchSize(PAGE);
        streaming.query(
                HEADS + " and status = 'billed' order by zip, account_id",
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

    /** The bodies of these heads, by body id, in one query. */
    public Map<Long, PackedBill> bodies(Collection<BillHeader> heads) {
        return bodiesOf(heads.stream().map(BillHeader::bodyId).toArray(Long[]::new));
    }

    /** The bills of these heads, in the same order. */
    public List<Bill> load(List<BillHeader> heads) {
        Map<Long, PackedBill> bodies = bodies(heads);
        return heads.stream()
                .map(head -> requireNonNull(bodies.get(head.bodyId()), "a bill has no body")
                        .unpack(head.month(), head.id()))
                .toList();
    }

    public Optional<Bill> find(YearMonth month, String id) {
        return head(month, id).map(head -> load(List.of(head)).get(0));
    }

    /** Oldest first. */
    public List<Replaced> replaced(YearMonth month, String id) {
        return jdbc.query(
                """
                select b.*, r.run_id from replaced_bill r join bill_body b on b.body_id = r.body_id
                where r.billing_month = ? and r.account_id = ? order by r.body_id
                """,
                (row, n) -> new Replaced(body(row).unpack(month, id), row.getLong("run_id")),
                month.toString(),
                id);
    }

    public List<Sales> sales(YearMonth month) {
        return jdbc.query(
                """
                select state, schedule, sum(sales_therms), count(*) filter (where status = 'held')
                from bill where billing_month = ? group by state, schedule
                """,
                (row, n) ->
                        new Sales(row.getString(1), row.getString(2), new Therms(row.getBigDecimal(3)), row.getLong(4)),
                month.toString());
    }

    private Map<Long, PackedBill> bodiesOf(Long[] ids) {
        Map<Long, PackedBill> bodies = new HashMap<>();
        if (ids.length > 0) {
            jdbc.query(
                    "select * from bill_body where body_id = any (?)",
                    statement -> statement.setArray(1, statement.getConnection().createArrayOf("bigint", ids)),
                    row -> {
                        bodies.put(row.getLong(1), body(row));
                    });
        }
        return bodies;
    }

    private static PackedBill body(ResultSet row) throws SQLException {
        return new PackedBill(row.getString(2), row.getString(3), row.getString(4), row.getString(5));
    }

    private static RowMapper<BillHeader> head(YearMonth month) {
        return (row, n) -> new BillHeader(
                month,
                row.getString(1),
                row.getLong(2),
                Bill.Status.valueOf(row.getString(3).toUpperCase(Locale.ROOT)),
                row.getObject(4, UUID.class),
                row.getObject(5, UUID.class));
    }
}
