package gasbill.store;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Payment;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Debts;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.store.format.Digest;
import gasbill.store.format.ReceivableFormat;
import gasbill.store.format.Stored;
import gasbill.store.format.ValueFormat;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** The payments, adjustments and opening balances, a row for each. An invoice's entry is its statement's. */
public record LedgerEntries(JdbcTemplate jdbc) {
    private static final String OPENING = "opening_balance";
    private static final String COLUMNS =
            "account_id, books_month, entry_id, entry_date, kind, amount, file, other_account, incoming, note, debts";
    private static final String IN_ORDER = " order by billing_month, account_id, n";

    /** No entry waits longer for its books. */
    private static final int MONTHS_AHEAD = 2;

    /** @param entry null for an opening balance */
    public record Row(String accountId, int n, @Nullable BookedEntry entry, Money effect) {}

    static List<Row> rowsOf(AccountMonth month) {
        List<Row> rows = new ArrayList<>(1);
        if (!month.ledger().openingPosted().isZero()) {
            rows.add(new Row(month.id(), 0, null, month.ledger().openingPosted()));
        }
        month.ledger().booked().forEach(entry -> rows.add(new Row(month.id(), rows.size(), entry, entry.effect())));
        return rows;
    }

    /** The payments and adjustments that a month posted, by account, from the first of these accounts to the last. */
    Map<String, List<BookedEntry>> of(List<AccountHeader> inIdOrder) {
        return between(
                inIdOrder.get(0).month(),
                inIdOrder.get(0).id(),
                inIdOrder.get(inIdOrder.size() - 1).id());
    }

    /** As {@link #of}, for the accounts from one id to another. */
    public Map<String, List<BookedEntry>> between(YearMonth month, String first, String last) {
        return byAccount("billing_month = ? and account_id between ? and ?", month.toString(), first, last);
    }

    /** The entries that the next month's run has put in a month's books, by account. */
    public Map<String, List<BookedEntry>> postedLater(YearMonth books, IdRange range) {
        String condition = "billing_month = ? and books_month = ? and account_id > ?";
        String next = books.plusMonths(1).toString();
        return range.through() == null
                ? byAccount(condition, next, books.toString(), range.after())
                : byAccount(condition + " and account_id <= ?", next, books.toString(), range.after(), range.through());
    }

    /** Changes whenever {@link #postedLater} does, and is empty while that is. */
    public Optional<UUID> digestOfPostedLater(YearMonth books) {
        Digest digest = new Digest();
        AtomicBoolean any = new AtomicBoolean();
        RowCallbackHandler add = row -> {
            any.set(true);
            digest.add(row.getString(1)).add(entry(row).toString());
        };
        jdbc.query(
                "select " + COLUMNS + " from ledger_entry where billing_month = ? and books_month = ?" + IN_ORDER,
                add,
                books.plusMonths(1).toString(),
                books.toString());
        return any.get() ? Optional.of(digest.result()) : Optional.empty();
    }

    /** What all the rows in a month's books add to the accounts' balances. */
    public Money sumOf(YearMonth books) {
        return Money.of(requireNonNull(jdbc.queryForObject(
                "select coalesce(sum(amount), 0) from ledger_entry where billing_month between ? and ? and books_month = ?",
                BigDecimal.class,
                books.minusMonths(MONTHS_AHEAD).toString(),
                books.plusMonths(1).toString(),
                books.toString())));
    }

    void insert(YearMonth month, List<Row> rows) {
        String key = month.toString();
        jdbc.batchUpdate(
                Sql.insert("ledger_entry", COLUMNS + ", billing_month, n"), rows, rows.size(), (insert, row) -> {
                    BookedEntry booked =
                            Objects.requireNonNullElseGet(row.entry(), () -> openingOf(month, row.accountId()));
                    LedgerEntry entry = booked.entry();
                    Adjustment adjustment = entry instanceof Adjustment is ? is : null;
                    insert.setString(1, row.accountId());
                    insert.setString(
                            2,
                            booked.books().equals(month) ? key : booked.books().toString());
                    insert.setString(3, entry.id());
                    insert.setObject(4, entry.date());
                    insert.setString(5, row.entry() == null ? OPENING : entry.code());
                    insert.setBigDecimal(6, row.effect().toDecimal());
                    insert.setString(7, entry.origin().file());
                    insert.setString(8, adjustment == null ? "" : adjustment.otherAccount());
                    insert.setBoolean(9, adjustment != null && adjustment.incoming());
                    insert.setString(10, adjustment == null ? ((Payment) entry).method() : adjustment.reason());
                    insert.setBytes(
                            11,
                            booked.debts().equals(Debts.NONE)
                                    ? null
                                    : ReceivableFormat.write(booked.debts()).toByteArray());
                    insert.setString(12, key);
                    insert.setInt(13, row.n());
                });
    }

    /** It stands in for the cells that an opening balance shares with an entry. */
    private static BookedEntry openingOf(YearMonth month, String accountId) {
        return BookedEntry.in(
                month, new Payment(month + "-" + accountId + "-OB", month.atDay(1), Money.ZERO, Origin.of("")));
    }

    private Map<String, List<BookedEntry>> byAccount(String condition, Object... values) {
        return jdbc.query(
                "select " + COLUMNS + " from ledger_entry where " + condition + " and kind <> '" + OPENING + "'"
                        + IN_ORDER,
                Sql.byAccount((row, n) -> entry(row)),
                values);
    }

    private static BookedEntry entry(ResultSet row) throws SQLException {
        String books = row.getString(2);
        String id = row.getString(3);
        LocalDate date = row.getObject(4, LocalDate.class);
        String kind = row.getString(5);
        Money effect = Money.of(row.getBigDecimal(6));
        Origin file = Origin.of(row.getString(7));
        LedgerEntry entry = kind.equals(Payment.CODE)
                ? new Payment(id, date, effect, row.getString(10), false, file)
                : new Adjustment(
                        id,
                        date,
                        Adjustment.Kind.ofCode(kind),
                        effect,
                        row.getString(8),
                        row.getBoolean(9),
                        row.getString(10),
                        file);
        ByteString debts = Sql.bytes(row, 11);
        // The table signs an amount by its effect, and an entry as its file does.
        return new BookedEntry(
                entry.effect().equals(effect) ? entry : entry.reversed(),
                YearMonth.of(Integer.parseInt(books, 0, 4, 10), Integer.parseInt(books, 5, 7, 10)),
                debts.isEmpty() ? Debts.NONE : ReceivableFormat.read(ValueFormat.parse(Stored.Debts.parser(), debts)));
    }
}
