package gasbill.benchmark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;

/** Prints how many accounts a second this stack writes when it is used by the book, on one thread. */
public final class TextbookJob {
    static final int LINES = 11;

    private static final int INVOICES = 100_000;
    private static final int WARM_UP_STATEMENTS = 2_000;
    private static final int STATEMENTS = 3_000;
    private static final int INVOICES_IN_A_TRANSACTION = 100;

    private TextbookJob() {}

    /** Takes an empty folder to work in, and prints the rate without statements and then with them. */
    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        // Unconfigured, Logback prints every debug message, which would slow the baseline and flatter Gasbill.
        ((Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME)).setLevel(Level.OFF);
        Path dir = Path.of(args[0]);
        double toStore = secondsEach(INVOICES, () -> store(dir, INVOICES));
        var statement = new TextbookStatement();
        statement.print(dir, WARM_UP_STATEMENTS);
        double toPrint = secondsEach(STATEMENTS, () -> statement.print(dir, STATEMENTS));
        System.out.printf(Locale.ROOT, "%.0f %.0f%n", 1 / toStore, 1 / (toStore + toPrint));
    }

    /** @return the lines that were stored */
    static int store(Path dir, int invoices) throws SQLException {
        try (Connection db = DriverManager.getConnection(
                        "jdbc:h2:file:" + dir.toAbsolutePath().resolve("textbook"));
                Statement schema = db.createStatement()) {
            schema.execute(
                    "create table bill (bill_id bigint primary key, account_id varchar(20) unique, total decimal(14, 2))");
            schema.execute("""
                create table bill_line (bill_id bigint references bill, line_no integer, code varchar(30),
                    quantity decimal(14, 3), rate decimal(14, 5), amount decimal(14, 2), primary key (bill_id, line_no))""");
            db.setAutoCommit(false);
            int stored = 0;
            for (int first = 0; first < invoices; first += INVOICES_IN_A_TRANSACTION) {
                stored += insert(db, first, Math.min(invoices, first + INVOICES_IN_A_TRANSACTION));
                db.commit();
            }
            return stored;
        }
    }

    private static int insert(Connection db, int first, int end) throws SQLException {
        try (PreparedStatement bills = db.prepareStatement("insert into bill values (?, ?, ?)");
                PreparedStatement lines = db.prepareStatement("insert into bill_line values (?, ?, ?, ?, ?, ?)")) {
            for (long id = first; id < end; id++) {
                BigDecimal figure = BigDecimal.valueOf(id % 20_000, 2);
                addRow(bills, id, Long.toString(1_000_000_000 + id), figure);
                for (int line = 1; line <= LINES; line++) {
                    addRow(lines, id, line, "rider_" + line, figure, BigDecimal.ONE, figure);
                }
            }
            bills.executeBatch();
            return lines.executeBatch().length;
        }
    }

    private static void addRow(PreparedStatement insert, Object... cells) throws SQLException {
        for (int n = 0; n < cells.length; n++) {
            insert.setObject(n + 1, cells[n]);
        }
        insert.addBatch();
    }

    private static double secondsEach(int count, Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e9 / count;
    }
}
