package gasbill.store.schema;

import gasbill.store.ReportRows;
import gasbill.store.Sql;
import gasbill.store.ViewArrays;
import gasbill.store.legacy.Version1Bill;
import gasbill.store.legacy.Version1Tables;
import java.util.List;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/** Migration 8 gives each bill of release 1.0.0 the arrays that release 2.0.0's views read. */
final class Version1Arrays {
    private static final int PAGE = 1_000;

    private Version1Arrays() {}

    static void add(JdbcTemplate jdbc, Runnable checkpoint) {
        Version1Tables tables = new Version1Tables(jdbc);
        for (var page = tables.billsAfter(0, PAGE); !page.isEmpty(); page = tables.billsAfter(page.lastKey(), PAGE)) {
            ViewArrays arrays = new ViewArrays(jdbc);
            jdbc.batchUpdate(
                    Sql.insert("stored_bill", "body_id, format, " + ViewArrays.COLUMNS),
                    page.entrySet(),
                    page.size(),
                    (insert, bill) -> {
                        insert.setLong(1, bill.getKey());
                        insert.setInt(2, 1);
                        arrays.set(insert, 3, bill.getKey(), rowsOf(bill.getKey(), bill.getValue()));
                    });
            arrays.insertTerms();
            checkpoint.run();
        }
    }

    /** One damaged bill must not keep every other month from being opened. Verifying its month names it. */
    private static ReportRows rowsOf(long bodyId, Version1Bill bill) {
        try {
            return new ReportRows(bill.readInvoices());
        } catch (RuntimeException damaged) {
            LoggerFactory.getLogger(Version1Arrays.class).warn("Body {} of bill_body cannot be read", bodyId, damaged);
            return new ReportRows(List.of());
        }
    }
}
