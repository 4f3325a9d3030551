package gasbill.store;

import static gasbill.store.Sql.money;

import gasbill.billing.ledger.Aging;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;

/** Reads what a list of accounts shows, always by the key and never from a stored bill. */
public record AccountList(JdbcTemplate jdbc) {
    private static final String SELECT = """
            select a.account_id, status, name, address, state, zip, schedule, payments, new_charges,
                   previous_balance - payments + adjustments + new_charges - a.deferred as amount_due,
                   coalesce(d.ledger_balance, a.ledger_balance) as balance, coalesce(d.deferred, a.deferred) as put_off,
                   coalesce(d.days_31_60, a.days_31_60) as aged_1, coalesce(d.days_61_90, a.days_61_90) as aged_2, coalesce(d.over_90, a.over_90) as aged_3
            from account_month a left join backdated_balance d on d.billing_month = a.billing_month and d.account_id = a.account_id
            where a.billing_month = ?
            """;

    /**
     * @param name empty for an id that the month's input does not list
     * @param address street and city
     * @param amountDue that of its statement, if it is billed
     * @param bands its balance in the month's books, by age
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
            Money payments,
            Money newCharges,
            Money amountDue,
            Map<Aging.Band, Money> bands) {
        public Money in(Aging.Band band) {
            return bands.getOrDefault(band, Money.ZERO);
        }

        /** This row with the customer of an earlier one. */
        Row namedAs(Row earlier) {
            return new Row(
                    month,
                    id,
                    status,
                    earlier.name,
                    earlier.address,
                    earlier.state,
                    earlier.zip,
                    schedule,
                    payments,
                    newCharges,
                    amountDue,
                    bands);
        }
    }

    public Optional<Row> find(YearMonth month, String id) {
        return jdbc.query(SELECT + " and a.account_id = ?", row(month), month.toString(), id).stream()
                .findFirst();
    }

    /** In the same order, without those that the month lacks. A customer who has left the input has the name that it last had. */
    public List<Row> of(YearMonth month, List<String> ids) {
        return ids.stream()
                .flatMap(id -> find(month, id).stream())
                .map(row -> lastListed(row).map(row::namedAs).orElse(row))
                .toList();
    }

    /** The next rows in id order. */
    public List<Row> after(YearMonth month, String id, int most) {
        return jdbc.query(
                SELECT + " and a.account_id > ? order by a.billing_month, a.account_id limit ?",
                row(month),
                month.toString(),
                id,
                most);
    }

    /** The row of the last month whose input listed the account. It halves the months, since a customer may have left years ago. */
    public Optional<Row> lastListed(Row now) {
        if (!now.name.isEmpty()) {
            return Optional.of(now);
        }
        List<YearMonth> months = Lists.filter(Lists.map(new Months(jdbc).all(), Months.Row::month), now.month::isAfter);
        Row found = null;
        while (!months.isEmpty()) {
            int middle = months.size() / 2;
            Row then = find(months.get(middle), now.id).orElse(null);
            boolean hadLeft = then != null && then.name.isEmpty();
            found = hadLeft || then == null ? found : then;
            months = hadLeft ? months.subList(0, middle) : months.subList(middle + 1, months.size());
        }
        return Optional.ofNullable(found);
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
                money(row, "payments"),
                money(row, "new_charges"),
                money(row, "amount_due"),
                bands(row));
    }

    private static Map<Aging.Band, Money> bands(ResultSet row) throws SQLException {
        Money owed = money(row, "balance").minus(money(row, "put_off"));
        List<Money> aged = List.of(money(row, "aged_1"), money(row, "aged_2"), money(row, "aged_3"));
        return Map.of(
                Aging.Band.DEFERRED,
                money(row, "put_off"),
                Aging.Band.CREDIT,
                owed.min(Money.ZERO),
                Aging.Band.CURRENT,
                owed.max(Money.ZERO).minus(Money.sum(aged, part -> part)),
                Aging.Band.DAYS_31_60,
                aged.get(0),
                Aging.Band.DAYS_61_90,
                aged.get(1),
                Aging.Band.OVER_90,
                aged.get(2));
    }
}
