package gasbill.store;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** Finds the few bills that depend on other accounts, or that others depend on, without reading the rest. */
public record LinkedAccountQueries(JdbcTemplate jdbc) {

    public enum Kind {
        POOL,
        /** The target is its pool. */
        MEMBER,
        /** A switching charge that needs its state's sales. */
        SWITCH,
        /** A correction that changed a closed month's sales. The target is the state. */
        SALES_CHANGE
    }

    public record Row(String accountId, int n, Kind kind, YearMonth forMonth, String target, Therms therms) {}

    static List<Row> rowsOf(Bill bill, TariffBook book) {
        List<Row> rows = new ArrayList<>(0);
        if (bill.input().pool().isPresent()) {
            rows.add(new Row(bill.id(), rows.size(), Kind.POOL, bill.month(), "", Therms.ZERO));
        }
        if (!bill.crossAccount().sales().isEmpty()) {
            rows.add(new Row(bill.id(), rows.size(), Kind.SWITCH, bill.month(), "", Therms.ZERO));
        }
        for (Restatement stated : bill.months()) {
            stated.rated()
                    .poolId()
                    .ifPresent(pool ->
                            rows.add(new Row(bill.id(), rows.size(), Kind.MEMBER, stated.month(), pool, Therms.ZERO)));
        }
        for (Invoice invoice : bill.adjustments()) {
            if (invoice.billsGas() && !book.isTransport(invoice.schedule())) {
                String state = bill.addressIn(invoice.forMonth()).state();
                rows.add(new Row(
                        bill.id(), rows.size(), Kind.SALES_CHANGE, invoice.forMonth(), state, invoice.therms()));
            }
        }
        return rows;
    }

    void insert(String month, List<Row> rows) {
        jdbc.batchUpdate(
                "insert into bill_link values (?, ?, ?, ?, ?, ?, ?)",
                rows.stream()
                        .map(row -> new Object[] {
                            month,
                            row.accountId(),
                            row.n(),
                            row.kind().name(),
                            row.forMonth().toString(),
                            row.target(),
                            row.therms().value()
                        })
                        .toList());
    }

    /** In account order. */
    public List<Row> of(YearMonth month, Kind kind) {
        return jdbc.query(
                "select account_id, n, for_month, target, therms from bill_link where billing_month = ? and kind = ? order by 1, 2",
                (row, n) -> new Row(
                        row.getString(1),
                        row.getInt(2),
                        kind,
                        YearMonth.parse(row.getString(3)),
                        row.getString(4),
                        new Therms(row.getBigDecimal(5))),
                month.toString(),
                kind.name());
    }
}
