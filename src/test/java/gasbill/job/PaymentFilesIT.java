package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Banks' files as they come, go and turn up late. */
class PaymentFilesIT {
    private static final String MARCH = DailyOffice.MONTH;
    private static final String APRIL = "2021-04";
    private static final String FIRST = "2021-03/payments-01.csv";

    @TempDir
    Path dir;

    @ParameterizedTest
    @EnumSource
    void filesMayOverlapAndEachDaysCashTiesToTheJournal(Db db) {
        DailyOffice office = DailyOffice.in(dir, db);
        office.payments(FIRST, "P1,A,2021-03-10,10.00,,check", "P2,B,2021-03-10,20.00,pending,card");
        office.payments(
                "2021-03/payments-02.csv",
                "P1,A,2021-03-10,10.00,,check",
                "P2,B,2021-03-11,20.00,settled,card",
                "P3,C,2021-03-11,30.00,settled,card",
                "P4,D,2021-03-11,40.00,returned,card");

        assertThat(office.bill().exits(0).err()).contains("leaves out 2 rows");

        assertThat(office.entries(MARCH)).containsExactly("P1 -10.00", "P2 -20.00", "P3 -30.00");
        assertThat(office.home().out(MARCH).rows("flags.csv")).isEmpty();
        assertThat(office.home().out(MARCH).dir().resolve("cash.csv")).hasContent("""
                date,file,method,count,amount
                2021-03-10,2021-03/payments-01.csv,check,1,10.00
                2021-03-11,2021-03/payments-02.csv,card,2,50.00
                """);
        office.home().run("verify").exits(0);
    }

    @Test
    void lookAlikesBothPostUnlessOnlyLeadingZerosDiffer() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.payments(
                FIRST,
                "P1,A,2021-03-10,10.00,,",
                "P2,A,2021-03-10,10.00,,",
                "0077,B,2021-03-10,5.00,,",
                "77,B,2021-03-10,5.00,,");

        office.bill().exits(0);

        assertThat(office.entries(MARCH)).hasSize(3).startsWith("P1 -10.00", "P2 -10.00");
        assertThat(office.home().out(MARCH).rows("flags.csv"))
                .extracting(row -> row.get("account_id") + " " + row.get("code"))
                .containsExactly("A possible_duplicate", "B repeated_payment");
    }

    @ParameterizedTest
    @EnumSource
    void anOverwrittenFileIsRefusedUntilRemovalsAreAllowed(Db db) {
        DailyOffice office = DailyOffice.in(dir, db);
        office.payments(FIRST, "P1,A,2021-03-10,10.00,,", "P2,B,2021-03-10,20.00,,");
        office.bill().exits(0);
        office.payments(FIRST, "P3,C,2021-03-11,5.00,,");

        assertThat(office.bill().exits(2).err()).contains(FIRST, "2 ", "$30.00", "--allow-removals");
        assertThat(office.entries(MARCH)).containsExactly("P1 -10.00", "P2 -20.00");

        office.bill("--allow-removals").exits(0);

        assertThat(office.entries(MARCH)).containsExactly("P3 -5.00");
        assertThat(office.home().count("report_taken_back")).isEqualTo(2);
        try (Site site = Visitor.open(office.home())) {
            assertThat(new Visitor(site.address()).read("/2021-03/runs")).contains("Taken back", "$30.00 in 2 rows");
        }
    }

    @Test
    void leaveToRemoveIsForOneRunOnly() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.payments(FIRST, "P1,A,2021-03-10,10.00,,", "P2,B,2021-03-10,20.00,,");
        office.bill("--allow-removals").exits(0);
        office.payments(FIRST, "P3,C,2021-03-11,5.00,,");

        office.run("rerun").exits(2);
        office.run("rerun", "--allow-removals").exits(0);
    }

    @Test
    void aRowThatAnIssuedStatementShowedIsReversedByANewEntry() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.payments(FIRST, "P1,A,2021-03-01,10.00,,", "P2,B,2021-03-01,20.00,,");
        office.bill().exits(0);
        office.run("issue").exits(0);
        office.input().remove(FIRST, "P1,");

        assertThat(office.bill().exits(0).err()).contains("$10.00", "P1");

        assertThat(office.entries(MARCH)).containsExactlyInAnyOrder("P1 -10.00", "P1 10.00", "P2 -20.00");
        office.home().run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource
    void aFileThatComesAfterItsMonthClosedPostsOnceAndMayThenBeArchived(Db db) throws IOException {
        DailyOffice office = DailyOffice.in(dir, db);
        office.bill().exits(0);
        assertThat(office.billApril().exits(0).err()).contains("closes 2021-03");
        Map<String, String> march = office.home().out(MARCH).digests();
        office.payments(FIRST, "P1,A,2021-03-31,44.03,,");

        assertThat(office.billApril().exits(0).err()).contains(FIRST, "$44.03");
        Files.delete(office.input().dir().resolve(FIRST));
        office.billApril().exits(0);

        assertThat(office.entries(APRIL)).containsExactly("P1 -44.03");
        assertThat(office.home().out(MARCH).digests()).isEqualTo(march);
        office.home().run("verify").exits(0);
    }

    @Test
    void aLateRowThatWasMadeUpForByHandIsFlagged() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.payments("2021-04/payments.csv", "BY-HAND,A,2021-04-02,44.03,,");
        office.payments(FIRST, "P1,A,2021-03-31,44.03,,");

        office.billApril().exits(0);

        assertThat(office.home().out(APRIL).rows("flags.csv", "A"))
                .extracting(row -> row.get("code"))
                .containsExactly("possible_duplicate");
    }

    @Test
    void anyOtherChangeToAClosedFolderIsOnlyWarnedOf() {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.payments(FIRST, "P1,A,2021-03-10,10.00,,");
        office.bill().exits(0);
        office.input().replace(FIRST, "10.00", "11.00").replace(DailyOffice.USAGE, "03-02,50", "03-02,51");

        assertThat(office.billApril().exits(0).err())
                .contains(FIRST, "enter a reversing one", DailyOffice.USAGE, "2021-04/corrections.csv");

        assertThat(office.entries(APRIL)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            payments.csv | payment_id,account_id,date,amount | P#,X#,2021-03-10,5.00
            charges.csv  | account_id,description,amount     | X#,Fee,5.00
            rebills.csv  | action,month,account_id,reason    | cancel,2021-03,X#,Wrong
            """)
    void aFileOfUnknownIdsIsTheWrongFile(String file, String header, String row) {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        office.bill().exits(0);
        office.input()
                .write("2021-04/" + file, header)
                .append(
                        "2021-04/" + file,
                        IntStream.rangeClosed(0, 1_000)
                                .mapToObj(n -> row.replace("#", "" + n))
                                .toArray(String[]::new));

        assertThat(office.billApril().exits(2).err()).contains("2021-04/" + file, "1,001 of its 1,001 rows");
        assertThat(office.home().count("billing_month where state = 'draft' and billing_month = '2021-03'"))
                .isOne();
    }

    @Test
    void anAccountsFileThatIsCutShortIsRefused() {
        Input input = Input.generated(dir.resolve("input"), 100);
        TestHome home = Db.H2.home(dir.resolve("home"));
        home.bill(MARCH, input, "--no-statements").exits(0);
        input.write("accounts.csv", input.lines("accounts.csv").subList(0, 91).toArray(String[]::new));

        assertThat(home.bill(MARCH, input, "--no-statements").exits(2).err())
                .contains("accounts.csv no longer has", "--allow-removals");
    }
}
