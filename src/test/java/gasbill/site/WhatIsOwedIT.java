package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each home's month is $44.03. A is on a level plan of $60 and has paid $10, and D leaves the input after March. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WhatIsOwedIT {
    private DailyOffice office;
    private Site site;
    private Visitor visitor;

    @BeforeAll
    void billTwoMonths(@TempDir Path dir) {
        office = DailyOffice.in(dir, Db.H2).withSettings("draw-on-due-date: true");
        office.input()
                .write(
                        "programs.csv",
                        "account_id,program,start,amount",
                        "A,level_plan,2021-03,60",
                        "B,autopay,2021-01,")
                .write(
                        DailyOffice.USAGE,
                        "account_id,period_start,period_end,therms,meter_id",
                        "A,2021-02-01,2021-03-02,50,",
                        "B,2021-02-01,2021-03-02,50,",
                        "C,2021-02-15,2021-03-16,50,",
                        "D,2021-02-15,2021-03-16,50,X7731");
        office.bill("--print-bundles").exits(0);
        office.run("issue").exits(0);
        office.input()
                .remove("accounts.csv", "Dov Example")
                .write(
                        "2021-04/usage.csv",
                        "account_id,period_start,period_end,therms",
                        "A,2021-03-02,2021-04-01,50",
                        "B,2021-03-02,2021-04-01,50");
        office.payments("2021-04/payments.csv", "P1,A,2021-04-08,10.00,,");
        office.home().bill("2021-04", office.input(), "--as-of", "2021-04-10");
        site = Visitor.open(office.home());
        visitor = new Visitor(site.address());
    }

    @AfterAll
    void close() {
        site.close();
    }

    @Test
    void theListAndThePageGiveWhatTheStatementAsksAndWhatIsOwedToday() {
        assertThat(text("/2021-04/accounts?q=ada")).contains("$120.00 $110.00");
        assertThat(text("/2021-03/account?id=A"))
                .containsSubsequence(
                        "Owed today $110.00",
                        "Past due $50.00 On Apr 10, 2021",
                        "Next draw None",
                        "Last payment $10.00",
                        "Ledger",
                        "Statements",
                        "April 2021 $44.03 $120.00 PDF");
        assertThat(text("/2021-04/account?id=B")).contains("Next draw What is due On Mar 25, 2021");
    }

    @ParameterizedTest
    @CsvSource({
        "x7731, 1 account, Dov Example",
        "dov+sample, 1 account, Dov Example",
        "po+box+ashland, 1 account, Ada Example",
        "%3F%21, 0 accounts, No account has"
    })
    void searchFindsMetersMailingAddressesAndCustomersWhoHaveLeft(String query, String count, String found) {
        assertThat(text("/2021-04/accounts?q=" + query)).contains(count, found);
    }

    @Test
    void theOldestDebtsAreTheirOldPartsAndEachBandIsAList() {
        // March's statements are 43 and 57 days old. A's payment leaves $50 of its $60.
        assertThat(text("/2021-04/receivables"))
                .containsSubsequence(
                        "Oldest debts",
                        "Ada Example March 2021 $50.00",
                        "4 accounts in all $182.09",
                        "Cash by day",
                        "Apr 8, 2021 1 $10.00");
        assertThat(text("/2021-04/accounts?band=DAYS_31_60")).contains("4 accounts", "$50.00 $110.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/receivables", "/decoupling", "/journal", "/downloads"})
    void aMonthThatIsPartBilledSaysSo(String page) {
        assertThat(text("/2021-04" + page)).contains("only part billed");
        assertThat(text("/2021-03" + page)).doesNotContain("only part billed");
    }

    @Test
    void pagesSayWhatTheirFiguresAndFilesAre() throws IOException {
        assertThat(text("/2021-04/runs")).contains("As of Apr 10, 2021");
        assertThat(text("/2021-03/downloads")).contains("Do not mail it").doesNotContain("For the mail house");
        assertThat(text("/2021-03/batch?number=1")).contains("Cycle 1 2", "Cycle 2 2", "manifest.csv");
        assertThat(visitor.read("/2021-03/outbox?folder=2021-03-001&name=manifest.csv"))
                .startsWith("account_id");
        assertThat(visitor.get("/2021-03/outbox?folder=..&name=gasbill.log").statusCode())
                .isEqualTo(404);
        assertThat(visitor.read("/2021-04/account?id=A"))
                .containsPattern("(?s)aria-label=\"Months\".*/2021-03/account\\?id=A\".*</details>");
        assertThat(visitor.read("/2021-04/tariffs?schedule=420")).contains("/2021-03/tariffs?schedule=420");

        Files.writeString(office.home().out("2021-03").dir().resolve("journal.csv"), "edited");
        assertThat(visitor.get("/2021-03/download?name=journal.csv").body())
                .contains("has changed since it was written", "reprint --month 2021-03");
    }

    private String text(String path) {
        return visitor.read(path).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
    }
}
