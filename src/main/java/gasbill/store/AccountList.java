package gasbill.store;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/** Reads what a list of accounts shows, always by the key and never from a stored bill. */
public record AccountList(JdbcTemplate jdbc) {
    private static final String SELECT = """
            select account_id, status, name, address, state, zip, schedule, previous_balance, payments, new_charges,
                   ledger_balance
            from account_month where billing_month = ?
            """;

    /** @param address street and city
     * @param balance in the ledger, at the month's end
     */
    public record Row(
            YearMonth month,
            String id,
            Bill.Status status,
            String name,
            String address,
            String state,
            String zip,
            String schedule,
            Money previousBalance,
            Money payments,
            Money newCharges,
            Money balance) {}

    public Optional<Row> find(YearMonth month, String id) {
        return jdbc.query(SELECT + " and account_id = ?", row(month), month.toString(), id).stream()
                .findFirst();
    }

    /** In the same order, without those that the month lacks. */
    public List<Row> of(YearMonth month, List<String> ids) {
        return ids.stream().flatMap(id -> find(month, id).stream()).toList();
    }

    /** The next rows in id order. */
    public List<Row> after(YearMonth month, String id, int most) {
        return jdbc.query(
                SELECT + " and account_id > ? order by billing_month, account_id limit ?",
                row(month),
                month.toString(),
                id,
                most);
    }

    private static RowMapper<Row> row(YearMonth month) {
        return (row, n) -> new Row(
                month,
                row.getString("account_id"),
                StatusColumn.read(row.getString("status")),
                row.getString("name"),
                row.getString("address"),
                row.getString("state"),
                row.getString("zip"),
                row.getString("schedule"),
                Money.of(row.getBigDecimal("previous_balance")),
                Money.of(row.getBigDecimal("payments")),
                Money.of(row.getBigDecimal("new_charges")),
                Money.of(row.getBigDecimal("ledger_balance")));
    }
}
