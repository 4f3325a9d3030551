package gasbill.store;

import gasbill.billing.crossaccount.AccountLink;
import gasbill.billing.crossaccount.BillIndex;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;

/** Finds the few bills that depend on other accounts, or that others depend on, without reading the rest. */
public record LinkedAccountQueries(JdbcTemplate jdbc) {

    void insert(String month, List<List<AccountLink>> ofEachBill) {
        List<Object[]> rows = new ArrayList<>();
        for (List<AccountLink> links : ofEachBill) {
            for (int n = 0; n < links.size(); n++) {
                AccountLink link = links.get(n);
                rows.add(new Object[] {
                    month,
                    link.accountId(),
                    n,
                    link.kind().name(),
                    link.forMonth().toString(),
                    link.target(),
                    link.therms().value()
                });
            }
        }
        jdbc.batchUpdate(
                Sql.insert("bill_link", "billing_month, account_id, n, kind, for_month, target, therms"), rows);
    }

    /** In account order. */
    public List<AccountLink> of(YearMonth month, AccountLink.Kind kind) {
        return jdbc.query(
                "select account_id, for_month, target, therms from bill_link where billing_month = ? and kind = ? order by account_id, n",
                (row, n) -> new AccountLink(
                        row.getString(1),
                        kind,
                        YearMonth.parse(row.getString(2)),
                        row.getString(3),
                        new Therms(row.getBigDecimal(4))),
                month.toString(),
                kind.name());
    }

    public List<BillIndex.Sales> sales(YearMonth month) {
        return jdbc.query(
                """
                select state, schedule, sum(sales_therms), count(*) filter (where status = 'held'),
                    count(*) filter (where status = 'wait')
                from account_month where billing_month = ? group by state, schedule
                """,
                (row, n) -> new BillIndex.Sales(
                        row.getString(1),
                        row.getString(2),
                        new Therms(row.getBigDecimal(3)),
                        row.getLong(4),
                        row.getLong(5)),
                month.toString());
    }
}
