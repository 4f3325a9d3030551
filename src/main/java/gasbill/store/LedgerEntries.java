package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The payments, adjustments and opening balances, a row for each. An invoice's entry is its statement's. */
public record LedgerEntries(JdbcTemplate jdbc) {
    private static final String PAYMENT = "payment";
    private static final String OPENING = "opening_balance";

    /** @param entry null for an opening balance */
    public record Row(String accountId, int n, @Nullable LedgerEntry entry, Money effect) {}

    static List<Row> rowsOf(AccountMonth month) {
        List<Row> rows = new ArrayList<>(1);
        if (!month.ledger().openingPosted().isZero()) {
            rows.add(new Row(month.id(), 0, null, month.ledger().openingPosted()));
        }
        month.ledger().entries().forEach(entry -> rows.add(new Row(month.id(), rows.size(), entry, entry.effect())));
        return rows;
    }

    /** The payments and adjustments of a month's folder, by account, from the first of these accounts to the last. */
    Map<String, List<LedgerEntry>> of(List<AccountHeader> inIdOrder) {
        Map<String, List<LedgerEntry>> entries = new HashMap<>();
        RowCallbackHandler add = row -> entries.computeIfAbsent(row.getString(1), id -> new ArrayList<>(1))
                .add(entry(row));
        jdbc.query(
                "select account_id, entry_id, entry_date, kind, amount, file, other_account, incoming, reason from ledger_entry"
                        + " where billing_month = ? and account_id between ? and ? and kind <> '" + OPENING
                        + "' order by billing_month, account_id, n",
                add,
                inIdOrder.get(0).month().toString(),
                inIdOrder.get(0).id(),
                inIdOrder.get(inIdOrder.size() - 1).id());
        return entries;
    }

    /** What all of a month's rows add to the accounts' balances. */
    public Money sumOf(YearMonth books) {
        return Money.of(requireNonNull(jdbc.queryForObject(
                "select coalesce(sum(amount), 0) from ledger_entry where billing_month = ?",
                BigDecimal.class,
                books.toString())));
    }

    /** An entry is in the books of its folder's month. */
    void insert(YearMonth month, List<Row> rows) {
        String key = month.toString();
        jdbc.batchUpdate(
                Sql.insert(
                        "ledger_entry",
                        "billing_month, account_id, n, books_month, entry_id, entry_date, kind, amount, file, other_account, incoming, reason"),
                rows,
                rows.size(),
                (insert, row) -> {
                    LedgerEntry entry = row.entry();
                    Adjustment adjustment = entry instanceof Adjustment is ? is : null;
                    insert.setString(1, key);
                    insert.setString(2, row.accountId());
                    insert.setInt(3, row.n());
                    insert.setString(4, key);
                    insert.setString(5, entry == null ? key + "-" + row.accountId() + "-OB" : entry.id());
                    insert.setObject(6, entry == null ? month.atDay(1) : entry.date());
                    insert.setString(
                            7,
                            entry == null
                                    ? OPENING
                                    : adjustment == null
                                            ? PAYMENT
                                            : adjustment.kind().code());
                    insert.setBigDecimal(8, row.effect().toDecimal());
                    insert.setString(9, entry == null ? "" : entry.origin().file());
                    insert.setString(10, adjustment == null ? "" : adjustment.otherAccount());
                    insert.setBoolean(11, adjustment != null && adjustment.incoming());
                    insert.setString(12, adjustment == null ? "" : adjustment.reason());
                });
    }

    private static LedgerEntry entry(ResultSet row) throws SQLException {
        String id = row.getString(2);
        LocalDate date = row.getObject(3, LocalDate.class);
        String kind = row.getString(4);
        Money effect = Money.of(row.getBigDecimal(5));
        Origin file = Origin.of(row.getString(6));
        LedgerEntry entry = kind.equals(PAYMENT)
                ? new Payment(id, date, effect, file)
                : new Adjustment(
                        id,
                        date,
                        Adjustment.Kind.ofCode(kind),
                        effect,
                        row.getString(7),
                        row.getBoolean(8),
                        row.getString(9),
                        file);
        // The table signs an amount by its effect, and an entry as its file does.
        return entry.effect().equals(effect) ? entry : entry.reversed();
    }
}
