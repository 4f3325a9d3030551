package gasbill.store;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import gasbill.billing.Bill;
import gasbill.billing.value.Money;
import gasbill.store.format.EncodedBill;
import gasbill.store.format.StoredBill;
import gasbill.store.v1.Version1Tables;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.RowMapper;

/**
 * Reads bills. Whatever can be long comes a page at a time.
 *
 * @param upgraded false where a dry run reads a database that has only the tables of release 1.0.0
 */
public record Bills(JdbcTemplate jdbc, boolean upgraded) {
    private static final int PAGE = 1_000;

    /** A bill whose invoices a rerun replaced or withdrew. */
    public record Replaced(Bill bill, long runId) {}

    public record Counts(long billed, long held, Money invoiced) {}

    /** Goes through the month's bills, for a month that has no totals yet. */
    public Counts count(YearMonth month) {
        return requireNonNull(jdbc.queryForObject(
                """
                select count(*) filter (where status = 'billed'), count(*) filter (where status = 'held'), coalesce(sum(new_charges), 0)
                from bill where billing_month = ?
                """,
                (row, n) -> new Counts(row.getLong(1), row.getLong(2), Money.of(row.getBigDecimal(3))),
                month.toString()));
    }

    /** In id order. */
    public PagedCursor<BillHeader> headers(YearMonth month, IdRange range) {
        String through = range.through();
        // Ordering by the whole key lets H2 walk the index and stop at the page's end.
        String sql = selectHeaders() + " and account_id > ?" + (through == null ? "" : " and account_id <= ?")
                + " order by billing_month, account_id limit " + PAGE;
        return new PagedCursor<>(PAGE, last -> {
            String after = last.map(BillHeader::id).orElse(range.after());
            return through == null
                    ? jdbc.query(sql, header(month), month.toString(), after)
                    : jdbc.query(sql, header(month), month.toString(), after, through);
        });
    }

    public Optional<BillHeader> header(YearMonth month, String id) {
        return jdbc.query(selectHeaders() + " and account_id = ?", header(month), month.toString(), id).stream()
                .findFirst();
    }

    /** The next bills in id order that meet a condition on the table, which it knows as {@code b}. */
    List<BillHeader> after(YearMonth month, String id, int most, String condition, Object... values) {
        return jdbc.query(
                selectHeaders() + " and account_id > ? and " + condition + " order by billing_month, account_id limit "
                        + most,
                header(month),
                Stream.concat(Stream.of(month.toString(), id), Stream.of(values))
                        .toArray());
    }

    /** Hands over the billed accounts in the order of their mailing ZIP codes, a page at a time. */
    public void inZipOrder(YearMonth month, Consumer<List<BillHeader>> pages) {
        inZipOrder(month, "status = 'billed'", pages);
    }

    void inZipOrder(YearMonth month, String condition, Consumer<List<BillHeader>> pages) {
        List<BillHeader> page = new ArrayList<>();
        RowMapper<BillHeader> mapper = header(month);
        JdbcTemplate streaming = new JdbcTemplate(requireNonNull(jdbc.getDataSource()));
        streaming.setFetchSize(PAGE);
        streaming.query(
                selectHeaders() + " and " + condition + " order by coalesce(mail_zip, zip), account_id",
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

    /** The bodies of these headers, by body id, in one query. */
    public Map<Long, StoredBill> bodies(Collection<BillHeader> headers) {
        return bodiesOf(headers.stream().map(BillHeader::bodyId).toArray(Long[]::new));
    }

    /** The bills of these headers, in the same order. */
    public List<Bill> load(List<BillHeader> headers) {
        Map<Long, StoredBill> bodies = bodies(headers);
        return headers.stream()
                .map(header -> requireNonNull(bodies.get(header.bodyId()), "a bill has no body")
                        .read(header.month(), header.id()))
                .toList();
    }

    /** Its rows have the line numbers of the month's latest input, even if they have moved since the bill was stored. */
    public Optional<Bill> find(YearMonth month, String id) {
        return header(month, id).map(header -> {
            StoredBill body = body(header.bodyId());
            return body instanceof EncodedBill encoded
                    ? encoded.read(
                            month,
                            id,
                            new SortedBlocks(jdbc, SortedBlocks.Kind.ORIGINS)
                                    .find(month, id)
                                    .orElse(ByteString.EMPTY))
                    : body.read(month, id);
        });
    }

    /** Oldest first. */
    public List<Replaced> replaced(YearMonth month, String id) {
        return jdbc
                .query(
                        "select body_id, run_id from replaced_bill where billing_month = ? and account_id = ? order by body_id",
                        (row, n) -> Map.entry(row.getLong(1), row.getLong(2)),
                        month.toString(),
                        id)
                .stream()
                .map(row -> new Replaced(body(row.getKey()).read(month, id), row.getValue()))
                .toList();
    }

    public boolean wasWrittenBy(long runId, BillHeader header) {
        return !jdbc.queryForList(
                        "select run_id from stored_bill where body_id = ? and run_id = ?", header.bodyId(), runId)
                .isEmpty();
    }

    public StoredBill body(long bodyId) {
        return requireNonNull(bodiesOf(new Long[] {bodyId}).get(bodyId), "a bill has no body");
    }

    private Map<Long, StoredBill> bodiesOf(Long[] ids) {
        Map<Long, StoredBill> bodies = new HashMap<>();
        if (upgraded && ids.length > 0) {
            RowCallbackHandler add = row -> bodies.put(
                    row.getLong(1),
                    new EncodedBill(
                            UnsafeByteOperations.unsafeWrap(row.getBytes(2)),
                            UnsafeByteOperations.unsafeWrap(row.getBytes(3))));
            jdbc.query(
                    "select body_id, content, notes from stored_bill where body_id = any (?) and format = ?",
                    add,
                    ids,
                    EncodedBill.FORMAT);
        }
        if (bodies.size() < ids.length) {
            new Version1Tables(jdbc).bills(ids).forEach(bodies::putIfAbsent);
        }
        return bodies;
    }

    private String selectHeaders() {
        return "select account_id, body_id, status, fingerprint, print_digest, "
                + (upgraded ? "bill_date" : "cast(null as date)") + " from bill b where billing_month = ?";
    }

    private static RowMapper<BillHeader> header(YearMonth month) {
        return (row, n) -> new BillHeader(
                month,
                row.getString(1),
                row.getLong(2),
                StatusColumn.read(row.getString(3)),
                row.getObject(4, UUID.class),
                row.getObject(5, UUID.class),
                row.getObject(6, LocalDate.class));
    }
}
