package gasbill.store;

import com.google.protobuf.ByteString;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.MonthPage;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.store.format.EncodedAccount;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;

/** Fetches the bills, statements, history and entries of some accounts, with one query for each table. */
public record AccountRecords(JdbcTemplate jdbc) {
    private enum Part {
        BILL,
        STATE,
        STATEMENT,
        HISTORY,
        ENTRIES
    }

    /** A statement whose invoices a rerun replaced or withdrew. */
    public record Replaced(Statement statement, long runId) {}

    /** For accounts of one month, in id order. */
    public List<StoredAccount> whole(List<AccountHeader> headers) {
        return fetch(headers, EnumSet.allOf(Part.class));
    }

    /** As {@link #whole}, without the meters and past bills, which no CSV file or total needs. */
    public List<StoredAccount> figures(List<AccountHeader> headers) {
        return fetch(headers, EnumSet.of(Part.BILL, Part.STATEMENT, Part.ENTRIES));
    }

    /** Some accounts' figures, with the books of every id in their range. */
    public MonthPage page(AccountHeaders.Page page) {
        return MonthPage.of(
                page.month(),
                Lists.map(figures(page.headers()), StoredAccount::read),
                new LedgerEntries(jdbc).postedLater(page.month(), page.range()));
    }

    /** Only what the next month starts from. */
    public List<StoredAccount> states(List<AccountHeader> headers) {
        return fetch(headers, EnumSet.of(Part.STATE, Part.HISTORY));
    }

    /** Only what a printed statement shows, for statements in any order. */
    public List<StoredStatement> statements(List<StatementHeader> headers) {
        List<Cells> bills = rows(
                "account_bill",
                "bill_id",
                "content, state",
                Lists.map(headers, header -> header.records().bill()));
        List<Cells> statements = rows(
                "account_statement",
                "statement_id",
                "content, null",
                Lists.map(headers, header -> header.records().statement()));
        List<Cells> histories = rows(
                "account_history",
                "history_id",
                "content, null",
                Lists.map(headers, header -> header.records().history()));
        List<StoredStatement> stored = new ArrayList<>(headers.size());
        for (int n = 0; n < headers.size(); n++) {
            Cells bill = bills.get(n);
            stored.add(new StoredStatement(
                    headers.get(n),
                    new EncodedAccount(
                            ByteString.EMPTY,
                            bill.content(),
                            bill.state(),
                            statements.get(n).content(),
                            histories.get(n).content()),
                    bill.found()
                            && statements.get(n).found()
                            && histories.get(n).found()));
        }
        return stored;
    }

    public StoredStatement statement(StatementHeader header) {
        return statements(List.of(header)).get(0);
    }

    public Optional<AccountMonth> find(YearMonth month, String id) {
        return new AccountHeaders(jdbc)
                .find(month, id)
                .map(header -> whole(List.of(header)).get(0).read());
    }

    /** Oldest first. */
    public List<Replaced> replaced(YearMonth month, String id) {
        return jdbc.query(
                "select bill, state, statement, run_id from replaced_statement where billing_month = ? and account_id = ? order by statement_id",
                (row, n) -> new Replaced(
                        new EncodedAccount(
                                        ByteString.EMPTY,
                                        Sql.bytes(row, 1),
                                        Sql.bytes(row, 2),
                                        Sql.bytes(row, 3),
                                        ByteString.EMPTY)
                                .readStatement(id),
                        row.getLong(4)),
                month.toString(),
                id);
    }

    private List<StoredAccount> fetch(List<AccountHeader> headers, Set<Part> parts) {
        if (headers.isEmpty()) {
            return List.of();
        }
        String month = headers.get(0).month().toString();
        // The latest bill may be an earlier month's, of which only the state counts.
        String content =
                parts.contains(Part.BILL) ? "case when billing_month = '" + month + "' then content end" : "null";
        var bills = rows(
                "account_bill",
                "bill_id",
                content + ", " + (parts.contains(Part.STATE) ? "state" : "null"),
                Lists.map(
                        headers,
                        header -> parts.contains(Part.STATE) || header.status() != Bill.Status.WAITING
                                ? header.records().bill()
                                : 0));
        var statements = rows(
                "account_statement",
                "statement_id",
                "content, null",
                Lists.map(
                        headers,
                        header -> parts.contains(Part.STATEMENT) && header.status() == Bill.Status.BILLED
                                ? header.records().statement()
                                : 0));
        var histories = rows(
                "account_history",
                "history_id",
                "content, null",
                Lists.map(
                        headers,
                        header ->
                                parts.contains(Part.HISTORY) ? header.records().history() : 0));
        Map<String, List<BookedEntry>> entries =
                parts.contains(Part.ENTRIES) ? new LedgerEntries(jdbc).of(headers) : Map.of();
        List<StoredAccount> accounts = new ArrayList<>(headers.size());
        for (int n = 0; n < headers.size(); n++) {
            AccountHeader header = headers.get(n);
            Cells bill = bills.get(n);
            Cells statement = statements.get(n);
            Cells history = histories.get(n);
            // Few accounts have a second statement, so each is fetched alone.
            StoredStatement second = header.secondDigest() == null
                    ? null
                    : statement(header.statements().get(1));
            accounts.add(new StoredAccount(
                    header,
                    new EncodedAccount(
                            header.content(),
                            bill.content(),
                            bill.state(),
                            statement.content(),
                            history.content(),
                            second == null ? null : second.encoded()),
                    entries.getOrDefault(header.id(), List.of()),
                    bill.found() && statement.found() && history.found() && (second == null || second.whole())));
        }
        return accounts;
    }

    private record Cells(ByteString content, ByteString state, boolean found) {
        static final Cells UNWANTED = new Cells(ByteString.EMPTY, ByteString.EMPTY, true);
        static final Cells MISSING = new Cells(ByteString.EMPTY, ByteString.EMPTY, false);
    }

    /** @param ids 0 where no row is needed */
    private List<Cells> rows(String table, String key, String cells, List<Long> ids) {
        Long[] wanted = Lists.filter(ids, id -> id != 0).toArray(Long[]::new);
        Map<Long, Cells> found = new HashMap<>(Map.of(0L, Cells.UNWANTED));
        if (wanted.length > 0) {
            RowCallbackHandler add =
                    row -> found.put(row.getLong(1), new Cells(Sql.bytes(row, 2), Sql.bytes(row, 3), true));
            // H2 would test each row against the whole of a list in "= any (?)".
            jdbc.query(
                    "select " + key + ", " + cells + " from unnest(cast(? as bigint array)) wanted (id) join " + table
                            + " on " + key + " = wanted.id",
                    add,
                    (Object) wanted);
        }
        return Lists.map(ids, id -> found.getOrDefault(id, Cells.MISSING));
    }
}
