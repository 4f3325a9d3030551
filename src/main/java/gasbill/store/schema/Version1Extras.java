package gasbill.store.schema;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.crossaccount.MeterUse;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.TotalsBuilder;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Maps;
import gasbill.store.CsvFiles;
import gasbill.store.Fingerprint;
import gasbill.store.IdIndex;
import gasbill.store.MonthTotals;
import gasbill.store.Sql;
import gasbill.store.StepHistory;
import gasbill.store.format.MeterFormat;
import gasbill.store.format.PostedEntryFormat;
import gasbill.store.legacy.Version1Tables;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.JdbcTemplate;

/** Gives a month of release 1.0.0 what later months keep beside their bills: more totals, indexes by id, and a list of files. */
final class Version1Extras {

    /** The month's other totals stay as they were stored, so that verifying still checks them. */
    private static final Set<Totals.Measure> LACKING = EnumSet.of(
            Totals.Measure.AGING,
            Totals.Measure.AGED_ACCOUNTS,
            Totals.Measure.NOTABLE_DOLLARS,
            Totals.Measure.NOTABLE_ACCOUNTS,
            Totals.Measure.NOTABLE_BALANCES,
            Totals.Measure.CYCLES,
            Totals.Measure.RESTATED,
            Totals.Measure.LARGEST_CHANGES);

    /** How many columns each file had. */
    private static final Map<String, Integer> FILES = Map.of(
            "invoices.csv",
            10,
            "invoice-lines.csv",
            9,
            "statements.csv",
            7,
            "imbalances.csv",
            5,
            "exceptions.csv",
            5,
            "flags.csv",
            3,
            "decoupling.csv",
            9,
            "journal.csv",
            6);

    private final JdbcTemplate jdbc;
    private final YearMonth month;
    private final TotalsBuilder totals;
    private final IndexBuilder meters;

    Version1Extras(JdbcTemplate jdbc, ReferenceData reference) {
        this.jdbc = jdbc;
        this.month = reference.month();
        this.meters = new IndexBuilder(jdbc);
        this.totals = new TotalsBuilder(reference);
    }

    /** That release counted the bills that a run wrote only in its steps. */
    static void countBillsWritten(JdbcTemplate jdbc) {
        Set<String> billing = Set.of("rate accounts", "settle pools", "switching charges");
        for (Long run : jdbc.queryForList("select run_id from run where bills_written is null", Long.class)) {
            long written = new StepHistory(jdbc)
                    .of(requireNonNull(run)).stream()
                            .filter(step -> billing.contains(step.name()))
                            .mapToLong(StepHistory.Step::written)
                            .sum();
            jdbc.update("update run set bills_written = ? where run_id = ?", written, run);
        }
    }

    void add(AccountMonth account) {
        totals.add(account);
        MeterUse.in(account.bill().input(), month)
                .forEach(use -> meters.add(use.row().meter(), MeterFormat.write(use)));
    }

    void finish() {
        MonthTotals stored = new MonthTotals(jdbc);
        Map<Totals.Key, BigDecimal> sums = new HashMap<>(totals.totals().sums());
        sums.keySet().removeIf(key -> !LACKING.contains(key.measure()));
        Map<Totals.Key, BigDecimal> before = stored.of(month).sums();
        if (!before.isEmpty()) {
            stored.replace(month, new Totals(Maps.over(before, sums)));
        }
        Set<String> reprinted = new CsvFiles(jdbc).of(month).keySet();
        FILES.forEach((name, columns) -> {
            if (!reprinted.contains(name)) {
                jdbc.update(
                        Sql.insert("csv_file", "billing_month, name, sha256, least_columns"),
                        month.toString(),
                        name,
                        "",
                        columns);
            }
        });
        jdbc.update("update billing_month set aged = false where billing_month = ?", month.toString());
        indexPayments();
        meters.write(month, IdIndex.Kind.METERS);
    }

    private void indexPayments() {
        Iterator<Map.Entry<String, ByteString>> payments = jdbc
                .queryForList(
                        "select n from payment_block where billing_month = ? order by n",
                        Integer.class,
                        month.toString())
                .stream()
                .flatMap(n -> new Version1Tables(jdbc).payments(month, requireNonNull(n)).stream())
                .map(posted -> Map.entry(posted.entry().id(), PostedEntryFormat.write(posted)))
                .iterator();
        new IdIndex(jdbc, IdIndex.Kind.PAYMENTS).replace(month, Fingerprint.UNMATCHED.bill(), payments);
    }
}
