package gasbill.store.legacy;

import static java.util.Objects.requireNonNull;

import gasbill.billing.ledger.PostedEntry;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The two tables that hold version 1's text. */
public record Version1Tables(JdbcTemplate jdbc) {

    /** By body id. */
    public SortedMap<Long, Version1Bill> bills(Long[] bodyIds) {
        return bills("body_id = any (?)", (Object) bodyIds);
    }

    /** The next bodies in the order of their ids. */
    public SortedMap<Long, Version1Bill> billsAfter(long bodyId, int most) {
        return bills("body_id > ? order by body_id limit ?", bodyId, most);
    }

    public List<PostedEntry> payments(YearMonth month, int block) {
        Fields in = new Fields(requireNonNull(jdbc.queryForObject(
                "select payments from payment_block where billing_month = ? and n = ?",
                String.class,
                month.toString(),
                block)));
        List<PostedEntry> payments = new ArrayList<>();
        while (in.hasMore()) {
            payments.add(new PostedEntry(in.text(), Version1Input.payment(in)));
        }
        return payments;
    }

    private SortedMap<Long, Version1Bill> bills(String condition, Object... values) {
        SortedMap<Long, Version1Bill> bills = new TreeMap<>();
        RowCallbackHandler add = row -> bills.put(
                row.getLong(1),
                new Version1Bill(row.getString(2), row.getString(3), row.getString(4), row.getString(5)));
        jdbc.query("select body_id, invoices, lines, detail, notes from bill_body where " + condition, add, values);
        return bills;
    }
}
