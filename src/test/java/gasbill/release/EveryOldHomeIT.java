package gasbill.release;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whichever release billed a home, its months read the same after the upgrade. */
class EveryOldHomeIT {
    private static final String RECEIVABLES = "142";

    @TempDir
    Path dir;

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void everyMonthVerifiesAndExplainsAndNoFileChanges(OldRelease release, Db db) {
        TestHome home = release.unpackIn(dir).home(db);
        Output everyMonth = new Output(home.dir().resolve("out"));
        Map<String, String> before = everyMonth.digests();

        String verified = home.run("verify").exits(0).out();

        for (String month : release.months()) {
            assertThat(verified).contains(month + " is verified");
            invoiceIds(home, month)
                    .forEach((account, ids) -> assertThat(home.run("explain", "--month", month, "--account", account)
                                    .exits(0)
                                    .out())
                            .contains(ids));
        }
        assertThat(home.run("status").exits(0).out()).contains("by Finance", "by the next month's run", "draft");
        assertThat(everyMonth.digests()).isEqualTo(before);
    }

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void theViewsShowWhatTheyShowedBefore(OldRelease release, Db db) throws IOException {
        OldRelease.Unpacked files = release.unpackIn(dir);
        TestHome home = files.home(db);
        OldRelease lastToRun = release == OldRelease.V1_THEN_V2 ? OldRelease.V2 : release;

        home.run("migrate").exits(0);

        for (String view : lastToRun.listed("views.txt").keySet()) {
            new Views(home).assertShows(view, files.views(db).rows(view + ".csv"));
        }
    }

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void theSiteShowsEveryAccountAndItsMarks(OldRelease release, Db db) {
        OldRelease.Unpacked files = release.unpackIn(dir);
        TestHome home = files.home(db);

        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            for (Map<String, String> row : files.views(db).rows("report_balances.csv")) {
                String month = row.get("billing_month");
                String page = visitor.read("/" + month + "/account?id=" + row.get("account_id"));
                assertThat(page).contains(row.get("account_id"));
                assertThat(home.out(month).rows("invoices.csv", row.get("account_id")))
                        .allSatisfy(invoice -> assertThat(page).contains(invoice.get("invoice_id")));
            }
            assertThat(visitor.read("/2021-04/account?id=1000002")).contains("The read is on its way");
            assertThat(visitor.read("/2021-05/account?id=1000001")).contains("reopened", "Checked too soon");
            assertThat(visitor.read("/2021-05/account?id=1000005")).contains("Replaced by a rerun");
        }
    }

    @ParameterizedTest
    @MethodSource(OldRelease.EVERY_HOME)
    void theLedgerAddsUpToEachMonthsJournal(OldRelease release, Db db) {
        TestHome home = release.unpackIn(dir).home(db);

        home.run("migrate").exits(0);

        List<Map<String, String>> ledger = new Views(home).rows("report_ledger");
        assertThat(ledger).extracting(entry -> entry.get("books_month")).hasSameElementsAs(release.months());
        assertThat(ledger).extracting(entry -> entry.get("kind")).contains("opening_balance", "payment");
        assertThat(ledger).allSatisfy(entry -> assertThat(entry.get("date")).matches("2021-\\d\\d-\\d\\d"));
        for (String month : release.months()) {
            List<Map<String, String>> entries = where(ledger, "books_month", month);
            List<Map<String, String>> journal = where(home.out(month).rows("journal.csv"), "gl_account", RECEIVABLES);
            assertThat(sum(entries, "amount"))
                    .as(month)
                    .isEqualByComparingTo(sum(journal, "debit").subtract(sum(journal, "credit")));
            for (Map<String, String> invoice : home.out(month).rows("invoices.csv")) {
                assertThat(where(entries, "entry_id", invoice.get("invoice_id")))
                        .as(invoice.get("invoice_id"))
                        .extracting(e -> e.get("account_id"), e -> e.get("kind"), e -> dollars(e.get("amount")))
                        .containsExactly(
                                tuple(invoice.get("account_id"), invoice.get("kind"), dollars(invoice.get("total"))));
            }
        }
    }

    /** The journal cannot show this, since the two sides of a transfer cancel there. */
    @Test
    void eachAccountsEntriesAddUpToItsBalance() {
        TestHome home = OldRelease.V2.unpackIn(dir).home(Db.H2);

        home.run("migrate").exits(0);

        List<Map<String, String>> ledger = new Views(home).rows("report_ledger");
        assertThat(ledger).extracting(entry -> entry.get("kind")).contains("transfer", "write_off", "waiver", "refund");
        assertThat(balances(ledger, "amount"))
                .isEqualTo(balances(home.out("2021-05").rows("receivables.csv"), "balance"));
    }

    @Test
    void oneBillRestatesAMonthOfEachRelease() {
        OldRelease.Unpacked files = OldRelease.V1_THEN_V2.unpackIn(dir);
        TestHome home = files.home(Db.H2);
        Input input = files.input()
                .append("decoupling-baseline.csv", "1,2021-07,15.00,4.5,", "2,2021-07,250.00,4.5,")
                .write(
                        "2021-07/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "1000005,2021-06-16,2021-07-16,20")
                .write(
                        "2021-07/corrections.csv",
                        "account_id,month,reason,period_start,period_end,therms",
                        "1000005,2021-03,Misread again,2021-02-16,2021-03-16,60",
                        "1000005,2021-06,Misread,2021-05-17,2021-06-16,25");

        home.bill("2021-07", input).exits(3);

        // March stands as June corrected it, at 70 therms, so that is the invoice to credit.
        assertThat(home.out("2021-07").rows("invoices.csv", "1000005"))
                .filteredOn(row -> Set.of("credit", "rebill").contains(row.get("kind")))
                .extracting(row -> row.get("for_month") + " " + row.get("kind") + " " + row.get("therms"))
                .containsExactlyInAnyOrder(
                        "2021-03 credit -70.000",
                        "2021-03 rebill 60.000",
                        "2021-06 credit -32.000",
                        "2021-06 rebill 25.000");
        home.run("verify").exits(0);
    }

    private static Map<String, List<String>> invoiceIds(TestHome home, String month) {
        return home.out(month).rows("invoices.csv").stream()
                .collect(groupingBy(row -> row.get("account_id"), mapping(row -> row.get("invoice_id"), toList())));
    }

    /** Each account's sum of a column, unless that is zero. */
    private static Map<String, BigDecimal> balances(List<Map<String, String>> rows, String column) {
        Map<String, BigDecimal> sums = rows.stream()
                .collect(toMap(row -> row.get("account_id"), row -> dollars(row.get(column)), BigDecimal::add));
        sums.values().removeIf(sum -> sum.signum() == 0);
        return sums;
    }

    private static List<Map<String, String>> where(List<Map<String, String>> rows, String column, String value) {
        return rows.stream().filter(row -> value.equals(row.get(column))).toList();
    }

    private static BigDecimal sum(List<Map<String, String>> rows, String column) {
        return rows.stream().map(row -> dollars(row.get(column))).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal dollars(String cell) {
        return new BigDecimal(cell.isEmpty() ? "0" : cell).setScale(2);
    }
}
