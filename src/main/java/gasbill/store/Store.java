package gasbill.store;

import static java.util.Objects.requireNonNull;

import gasbill.billing.journal.MonthBooks;
import java.time.YearMonth;
import java.util.function.Supplier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The tables of one open database. */
public final class Store implements AutoCloseable {
    private final Database database;
    private final JdbcTemplate jdbc;
    private final PlatformTransactionManager transactions;

    /** The database must be of this release. */
    public Store(Database database) {
        this.database = database;

        this.jdbc = new JdbcTemplate(database.dataSource());
        this.transactions = new Transactions(database.dataSource());
    }

    public Database database() {
        return database;
    }

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    public void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
    }

    public <T> T fromTransaction(Supplier<T> work) {
        return requireNonNull(new TransactionTemplate(transactions).execute(status -> work.get()));
    }

    public Months months() {
        return new Months(jdbc);
    }

    public Runs runs() {
        return new Runs(jdbc);
    }

    public StepHistory steps() {
        return new StepHistory(jdbc);
    }

    public AccountHeaders headers() {
        return new AccountHeaders(jdbc);
    }

    public AccountRecords records() {
        return new AccountRecords(jdbc);
    }

    public LedgerEntries ledger() {
        return new LedgerEntries(jdbc);
    }

    public TakenBackEntries takenBack() {
        return new TakenBackEntries(jdbc);
    }

    public OpenBooks openBooks() {
        return new OpenBooks(jdbc);
    }

    public Notices notices() {
        return new Notices(jdbc);
    }

    public Draws draws() {
        return new Draws(jdbc);
    }

    public OldRows oldRows() {
        return new OldRows(jdbc);
    }

    public ViewArrays viewArrays() {
        return new ViewArrays(jdbc);
    }

    public AccountWriter writer() {
        return new AccountWriter(jdbc);
    }

    public Findings findings() {
        return new Findings(jdbc);
    }

    public AccountRanges ranges() {
        return new AccountRanges(jdbc);
    }

    public ReviewQueue reviewQueue() {
        return new ReviewQueue(jdbc);
    }

    public AccountList accountList() {
        return new AccountList(jdbc);
    }

    public LinkedAccountQueries links() {
        return new LinkedAccountQueries(jdbc);
    }

    public IdIndex index(IdIndex.Kind kind) {
        return new IdIndex(jdbc, kind);
    }

    public Reprints reprints() {
        return new Reprints(jdbc);
    }

    public CsvFiles csvFiles() {
        return new CsvFiles(jdbc);
    }

    public PrintedStatements printed() {
        return new PrintedStatements(jdbc);
    }

    public IssueBatches batches() {
        return new IssueBatches(jdbc);
    }

    public IssuedStatements issued() {
        return new IssuedStatements(jdbc);
    }

    public Emails emails() {
        return new Emails(jdbc);
    }

    public MonthMarks marks() {
        return new MonthMarks(jdbc);
    }

    public StatementsToIssue toIssue() {
        return new StatementsToIssue(jdbc);
    }

    public Recalls recalls() {
        return new Recalls(jdbc);
    }

    public MonthTotals totals() {
        return new MonthTotals(jdbc);
    }

    public SummaryFiles summaries() {
        return new SummaryFiles(jdbc);
    }

    public Accruals accruals() {
        return new Accruals(jdbc);
    }

    public GasCostEntries gasCosts() {
        return new GasCostEntries(jdbc);
    }

    public MonthBooks books(YearMonth month) {
        return new MonthBooks(
                totals().of(month), accruals().of(month), gasCosts().of(month));
    }

    @Override
    public void close() {
        database.close();
    }
}
