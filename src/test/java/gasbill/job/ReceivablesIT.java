package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules on money that need more than one account, a stored month or the whole input. */
class ReceivablesIT {

    private static final String MARCH = "2021-03";
    private static final String ADJUSTMENTS = "adjustment_id,account_id,date,kind,amount,to_account";

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;

    @BeforeEach
    void start() {
        input = Input.sample(dir.resolve("input")).withoutEstimates();
        home = Db.H2.home(dir.resolve("home"));
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void bothSidesOfATransferPostThoughBothAccountsAreHeld(Db db) {
        home = db.home(dir.resolve("home"));
        input.remove("2021-03/usage.csv", "1000001,")
                .remove("2021-03/usage.csv", "2000001,")
                .write("2021-03/adjustments.csv", ADJUSTMENTS, "J1,1000001,2021-03-20,transfer,-30.00,2000001");

        home.bill(MARCH, input, "--no-statements").exits(3);

        assertThat(balances("1000001", "2000001")).containsExactly("30.00", "-30.00");
        home.run("verify").exits(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        transfer,30.00,NOBODY  | Account NOBODY is not in accounts.csv, so adjustment J1 was not posted
        transfer,30.00,        | to_account is empty
        transfer,30.00,1000001 | which is the row's own account
        transfer,3O.00,1000002 | amount is "3O.00"
        waiver,30.00,1000002   | only a transfer has one
        refund,-30.00,         | a refund is never negative
        gift,30.00,            | Write one of write_off, waiver, refund, transfer
        """)
    void aBadRowPostsNeitherSideAndHoldsItsAccount(String cells, String cause) {
        input.write("2021-03/adjustments.csv", ADJUSTMENTS, "J1,1000001,2021-03-20," + cells);

        home.bill(MARCH, input, "--no-statements").exits(3);

        assertThat(home.out(MARCH).rows("exceptions.csv")).singleElement().satisfies(row -> {
            assertThat(row)
                    .containsEntry("account_id", "1000001")
                    .containsEntry("file", "2021-03/adjustments.csv")
                    .containsEntry("line", "2");
            assertThat(row.get("message")).contains(cause);
        });
        assertThat(balances("1000001", "NOBODY")).isEmpty();
        assertThat(home.out(MARCH).rows("statements.csv"))
                .allSatisfy(row -> assertThat(row).containsEntry("adjustments", "0.00"));
    }

    @Test
    void anAdjustmentIdPostsOnceOverAllMonths() {
        input.write(
                        "2021-03/adjustments.csv",
                        ADJUSTMENTS,
                        "J1,1000001,2021-03-05,transfer,30.00,1000002",
                        "J2,1000003,2021-03-05,waiver,1.00,")
                .write(
                        "2021-04/adjustments.csv",
                        ADJUSTMENTS,
                        "J1,1000001,2021-04-05,transfer,30.00,1000002",
                        "J2,1000004,2021-04-05,waiver,2.00,");

        home.bill(MARCH, input, "--through", "2021-04", "--no-statements").exits(3);

        Output april = home.out("2021-04");
        assertThat(april.rows("statements.csv"))
                .allSatisfy(row -> assertThat(row).containsEntry("adjustments", "0.00"));
        assertThat(april.rows("flags.csv", "1000001"))
                .extracting(row -> row.get("code"))
                .containsExactly("repeated_adjustment");
        assertThat(april.rows("exceptions.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("code"))
                .containsExactly("1000004 adjustment_id_reused");
    }

    @Test
    void moneyIsMovedOffAMistypedIdAndPaidToARemovedAccount() {
        input.append("2021-03/payments.csv", "X1,TYPO,2021-03-02,40.00");
        home.bill(MARCH, input, "--no-statements").exits(3);
        input.write("2021-04/adjustments.csv", ADJUSTMENTS, "J1,TYPO,2021-04-05,transfer,-40.00,1000002")
                .remove("accounts.csv", "1000001,")
                .remove("2021-04/usage.csv", "1000001,");

        home.bill("2021-04", input, "--no-statements").exits(0);

        assertThat(home.out("2021-04").rows("receivables.csv"))
                .extracting(row -> row.get("account_id"))
                .doesNotContain("TYPO", "1000001");
        assertThat(home.out("2021-04").rows("statements.csv", "1000002").get(0)).containsEntry("adjustments", "-40.00");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theViewsGiveWhatTheFilesDo(Db db) {
        home = db.home(dir.resolve("home"));
        home.bill(MARCH, input, "--through", "2021-05", "--no-statements").exits(0);

        assertThat(view(
                        "report_receivables",
                        "account_id, status, balance, deferred, credit, current, days_31_60, days_61_90, over_90",
                        ""))
                .zipSatisfy(
                        home.out("2021-05").rows("receivables.csv"),
                        (ofView, ofFile) -> assertThat(ofFile).containsAllEntriesOf(ofView));
        assertThat(view(
                        "report_balances",
                        "account_id, amount_due, bill_date, adjustments, balance, past_due, deferred",
                        "and status = 'billed'"))
                .zipSatisfy(
                        home.out("2021-05").rows("statements.csv"),
                        (inView, inFile) -> assertThat(inFile).containsAllEntriesOf(inView));
    }

    @Test
    void verifyFindsAnEditedBandInTheFileAndInTheTable() {
        home.bill(MARCH, input, "--no-statements").exits(0);
        new Input(home.out(MARCH).dir())
                .replace(
                        "receivables.csv",
                        "1000001,active,66.62,0.00,0.00,66.62",
                        "1000001,active,66.62,0.00,0.00,56.62");
        home.execute("update account_month set over_90 = 5 where account_id = '1000002'");

        assertThat(home.run("verify").exits(1).out())
                .contains("receivables.csv, line 2", "its bands come to", "account_month.over_90 is 5.00");
    }

    @Test
    void explainAndTheSiteShowThePlanTheLedgerAndTheAging() {
        home.bill(MARCH, input, "--through", "2021-05", "--no-statements").exits(0);

        assertThat(home.run("explain", "--month", "2021-05", "--account", "1000006")
                        .exits(0)
                        .out())
                .containsSubsequence(
                        "Deferred on the last statement",
                        "as worked out in 2021-04",
                        "2020-04: ",
                        "2021-03: ",
                        "The twelve bills");
        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            assertThat(visitor.read("/2021-05/receivables"))
                    .contains("31 to 60 days", "Closed accounts with a debt", "June Akiyama");
            assertThat(visitor.read("/2021-05/account?id=2000002"))
                    .containsSubsequence(
                            "Ledger",
                            "Late charge forgiven",
                            "Payment P50193",
                            "Late charge",
                            "Opening balance",
                            "$226.39");
        }
    }

    @Test
    void aCycleWithNoRowForTheMonthRefusesTheRun() {
        Input generated = Input.generated(dir.resolve("generated"), 50);
        String first = generated.lines("accounts.csv").get(1);
        String cycle = new Output(generated.dir())
                .rows("accounts.csv", first.split(",")[0])
                .get(0)
                .get("cycle");
        generated.replace("cycles.csv", "\n" + cycle + ",2021-03", "\n" + cycle + ",2021-04");

        assertThat(home.bill(MARCH, generated).exits(2).err())
                .contains("accounts.csv, line 2", "Cycle " + cycle + " has no row for 2021-03");
    }

    private List<String> balances(String... ids) {
        return Stream.of(ids)
                .flatMap(id -> home.out(MARCH).rows("receivables.csv", id).stream())
                .map(row -> row.get("balance"))
                .toList();
    }

    private List<Map<String, String>> view(String name, String columns, String condition) {
        return home
                .query("select %s from %s where billing_month = '2021-05' %s order by account_id"
                        .formatted(columns, name, condition))
                .stream()
                .map(row -> row.entrySet().stream()
                        .collect(Collectors.toMap(
                                cell -> cell.getKey().toLowerCase(Locale.ROOT),
                                cell -> cell.getValue().toString())))
                .toList();
    }
}
