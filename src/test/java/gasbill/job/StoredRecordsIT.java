package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Which of the bills, the ledger and the statements each kind of change writes, and which it leaves alone. */
@ParameterizedClass
@EnumSource(Db.class)
class StoredRecordsIT {
    private static final String PAYMENTS = "2021-03/payments.csv";
    private static final String APRIL = "2021-04";

    @Parameter
    Db db;

    @TempDir
    Path dir;

    private DailyOffice office;
    private TestHome home;

    @BeforeEach
    void openTheOffice() {
        office = DailyOffice.in(dir, db);
        home = office.home();
    }

    @Test
    void aPaymentGoesToTheLedgerAndTheDraftStatementButNotToTheBill() {
        office.bill("--no-statements").exits(0);
        var bills = rowsOf("account_bill");

        office.input().write(PAYMENTS, "payment_id,account_id,date,amount", "P1,A,2021-03-04,10.00");
        office.run("rerun").exits(0);

        assertThat(rowsOf("account_bill")).containsExactlyElementsOf(bills);
        assertThat(column("select amount from report_ledger where account_id = 'A' order by date"))
                .containsExactly("-10.00", "44.03");
        assertThat(home.out(DailyOffice.MONTH).rows("statements.csv", "A"))
                .extracting(row -> row.get("amount_due"))
                .containsExactly("34.03");
    }

    @Test
    void nothingThatFollowsAnIssueRewritesTheBillOrTheStatement() {
        office.bill().exits(0);
        office.run("issue").exits(0);
        var bills = rowsOf("account_bill");
        var statements = rowsOf("account_statement");

        office.input()
                .write(PAYMENTS, "payment_id,account_id,date,amount", "P1,A,2021-03-04,10.00")
                .replace(DailyOffice.USAGE, "B,2021-02-01,2021-03-02,50", "B,2021-02-01,2021-03-02,60")
                .replace("accounts.csv", "Cleo Example", "Cleo Sample");
        office.run("rerun").exits(0);

        assertThat(rowsOf("account_bill")).containsExactlyElementsOf(bills);
        assertThat(rowsOf("account_statement")).containsExactlyElementsOf(statements);
        assertThat(column("select entry_id from report_ledger where kind = 'payment'"))
                .containsExactly("P1");
    }

    @Test
    void anAccountThatWaitsStoresNoBillAndNoStatement() {
        office.bill("--as-of", "2021-03-05", "--no-statements").exits(0);

        assertThat(accountsIn("account_bill", DailyOffice.MONTH)).containsExactly("A", "B");
        assertThat(accountsIn("account_statement", DailyOffice.MONTH)).containsExactly("A", "B");
    }

    @Test
    void aClosedAccountThatOwesNothingStoresNoBillAndNoStatement() {
        office.input()
                .write(
                        "accounts.csv",
                        "account_id,name,address,city,state,zip,schedule,service_start,service_end,cycle",
                        "A,Ada Example,1 Sample St,Medford,OR,97501,410,2020-01-01,2021-03-02,01",
                        "B,Ben Example,2 Sample St,Medford,OR,97501,410,2020-01-01,,01")
                .write("programs.csv", "account_id,program,start")
                .remove(DailyOffice.USAGE, "2021-03-16")
                .write(PAYMENTS, "payment_id,account_id,date,amount", "P1,A,2021-03-05,44.03")
                .write(APRIL + "/usage.csv", "account_id,period_start,period_end,therms", "B,2021-03-02,2021-04-01,50");

        office.bill("--through", APRIL, "--no-statements").exits(0);

        assertThat(accountsIn("account_bill", APRIL)).containsExactly("B");
        assertThat(accountsIn("account_statement", APRIL)).containsExactly("B");
    }

    @Test
    void anUnchangedHistoryIsSortedAndStoredOnce() throws IOException {
        office.input()
                .write(
                        "history.csv",
                        "account_id,month,period_start,period_end,therms",
                        "A,2021-02,2021-01-02,2021-02-01,61")
                .write(
                        APRIL + "/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "A,2021-03-02,2021-04-01,50",
                        "B,2021-03-02,2021-04-01,50");
        office.bill("--no-statements").exits(0);
        List<String> sortedInMarch = sortedFilesThatHold("history.csv");
        var history = rowsOf("account_history");

        home.bill(APRIL, office.input(), "--as-of", "2021-04-05", "--no-statements")
                .exits(0);

        assertThat(sortedFilesThatHold("history.csv")).hasSize(1).isEqualTo(sortedInMarch);
        assertThat(rowsOf("account_history")).hasSize(1).containsExactlyElementsOf(history);
        assertThat(column("select distinct history_id from account_month where account_id = 'A'"))
                .isEqualTo(column("select history_id from account_history"));
    }

    @Test
    void aChangeAfterAnIssueExcusesNoAccountFromHavingAResult() {
        office.bill().exits(0);
        office.run("issue").exits(0);
        office.input().replace(DailyOffice.USAGE, "B,2021-02-01,2021-03-02,50", "B,2021-02-01,2021-03-02,60");
        home.execute("update account_month set listed = false where account_id = 'D'");

        assertThat(office.run("rerun").exits(1).err()).contains("The input lists 4 accounts, but 3 have a result.");
        assertThat(home.count("finding where code = 'changed_after_issue'")).isEqualTo(1);
    }

    /** Each row as text, with its bytes in hexadecimal. */
    private List<String> rowsOf(String table) {
        return home.query("select * from " + table + " order by 1").stream()
                .map(row -> row.values().stream()
                        .filter(cell -> cell instanceof Number || cell instanceof byte[])
                        .map(cell ->
                                cell instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : cell)
                        .toList()
                        .toString())
                .toList();
    }

    private List<String> accountsIn(String table, String month) {
        return column("select account_id from " + table + " where billing_month = '" + month + "' order by 1");
    }

    private List<String> column(String query) {
        return home.query(query).stream()
                .flatMap(row -> row.values().stream())
                .map(Object::toString)
                .toList();
    }

    /** The kept work files that hold the rows of this input file, each with the time at which it was written. */
    private List<String> sortedFilesThatHold(String name) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(home.dir().resolve("work"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(name)) {
                    found.add(file + " " + Files.getLastModifiedTime(file));
                }
            }
        }
        return found;
    }
}
