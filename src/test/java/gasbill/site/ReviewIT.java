package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Money;
import gasbill.home.Release;
import gasbill.testing.Await;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A month's review from the first run to the signature, on each database. */
class ReviewIT {
    private static final String QUEUE = "/2021-03/queue";
    private static final String CHECK = "/2021-03/check";
    private static final String CLOSE = "/2021-03/close";
    private static final String SHOP = "/2021-03/account?id=2000001";
    private static final String HOME = "/2021-03/account?id=1000002";

    private TestHome home;
    private Input input;
    private Visitor visitor;

    @ParameterizedTest
    @EnumSource
    void aMonthIsReviewedRerunAndSigned(Db db, @TempDir Path dir) {
        home = db.home(dir.resolve("home"));
        input = ReviewedMonth.withOneHeld(ReviewedMonth.flagged(dir.resolve("in")));
        try (Site site = Visitor.open(home, Users.NONE)) {
            visitor = new Visitor(site.address());
            assertThat(visitor.read("/")).contains("Nothing has been billed yet");
            assertThat(home.dir()).doesNotExist();
            home.bill("2021-03", input, "--no-statements").exits(3);

            pagesAgreeWithTheFiles();
            searchFindsWordsInAnyOrderAndSpelling();
            theQueueStartsWithTheLargestDollars();
            aNulInAnyTextIsRefused();
            theTariffPageHasEachStatesBalancingRules();
            aMarkIsKeptOnRecordWhenReopened();
            aMarkOutlivesARerunThatFindsTheSame();
            closingWaitsForTheHeldAccountAndThenFixesTheMarks();
        }
    }

    private void pagesAgreeWithTheFiles() {
        Money invoiced = Money.sum(home.out("2021-03").rows("invoices.csv"), row -> Money.dollars(row.get("total")));
        Money debits = Money.sum(home.out("2021-03").rows("journal.csv"), row -> Money.dollars(row.get("debit")));
        String balance = home.out("2021-03").rows("decoupling.csv").get(1).get("closing_balance");

        assertThat(Visitor.location(visitor.get("/"))).isEqualTo("/2021-03");
        assertThat(visitor.read("/2021-03")).contains(invoiced.display());
        assertThat(visitor.read("/2021-03/journal")).contains(debits.display(), "Balanced");
        assertThat(visitor.read("/2021-03/decoupling"))
                .contains(Money.dollars(balance).display());
        assertThat(visitor.read("/2021-03/tariffs?schedule=440")).contains("$0.11468 a therm short of 50,000");
        assertThat(visitor.read("/2021-03/runs")).contains("Run 1", "2021-03/usage.csv");
        assertThat(visitor.read("/2021-03/downloads")).contains("name=invoice-lines.csv");
        assertThat(visitor.read("/2021-03/sample"))
                .contains("4000003", "POOL-1")
                .doesNotContain("1000007");
        assertThat(visitor.read("/2021-03/account?id=POOL-1")).contains("Pool balancing");
        assertThat(visitor.get("/2021-03/statement.pdf?id=1000001").statusCode())
                .isEqualTo(404);
    }

    private void aNulInAnyTextIsRefused() {
        assertThat(List.of(
                        visitor.submit(SHOP, CHECK, "note", "Shut\0for repairs"),
                        visitor.submit(SHOP, CHECK, "note", "Shut", "id", "2000001\0"),
                        visitor.get("/2021-03/accounts?q=a%00b"),
                        visitor.get("/2021-03/account?id=%00"),
                        visitor.get("/2021-03/statement.pdf?id=%00"),
                        visitor.get("/2021-03/queue?code=%00")))
                .allSatisfy(response -> {
                    assertThat(response.statusCode()).isEqualTo(400);
                    assertThat(response.body()).contains("has a NUL", "Nothing was saved");
                });
        assertThat(home.count("review_mark")).isZero();
    }

    /** The figures are those of Rule 21 and Sheet 116. */
    private void theTariffPageHasEachStatesBalancingRules() {
        assertThat(visitor.read("/2021-03/tariffs?schedule=410"))
                .containsSubsequence(
                        "Balancing in OR",
                        "Rule 21",
                        "The greater of $1.00 a therm and 150%",
                        "Sumas",
                        "stage 1",
                        "3%, or 5% on short notice",
                        "stage 3",
                        "13%",
                        "5% of the month",
                        "day 15",
                        "45 days")
                .doesNotContain("Balancing in WA");
        assertThat(visitor.read("/2021-03/tariffs?schedule=116"))
                .containsSubsequence(
                        "In force",
                        "Balancing in WA",
                        "Sheet 116 §6",
                        "Each order states its own",
                        "after 3 days",
                        "August to February",
                        "3% of the month");
    }

    private void searchFindsWordsInAnyOrderAndSpelling() {
        assertThat(visitor.read("/2021-03/accounts?q=WISNIEWSKI+lukasz")).contains("1 account", "1000002");
        assertThat(visitor.read("/2021-03/accounts?q=418+larkspur")).contains("1 account", "Maya Thornbury");
        assertThat(visitor.read("/2021-03/accounts?q=nobody")).contains("0 accounts");
    }

    private void theQueueStartsWithTheLargestDollars() {
        assertThat(visitor.read(QUEUE + "?code=zero_use"))
                .containsSubsequence("2000001", "1000002")
                .doesNotContain("1000007");
        assertThat(visitor.read(QUEUE)).contains("1000007", "Held: ");
    }

    private void aMarkIsKeptOnRecordWhenReopened() {
        Map<String, String> late = visitor.form(SHOP, CHECK, "note", "A second opinion");
        assertThat(visitor.submit(SHOP, CHECK, "note", " ").statusCode()).isEqualTo(400);
        visitor.submit(SHOP, CHECK, "note", "A slip");
        assertThat(visitor.post(CHECK, late).body()).contains("has checked this meanwhile");
        assertThat(visitor.read(QUEUE + "?code=zero_use")).doesNotContain("2000001");
        assertThat(visitor.read(QUEUE + "?show=checked")).contains("2000001", "A slip", Release.user());

        visitor.submit(SHOP, "/2021-03/reopen");

        assertThat(visitor.read(QUEUE + "?code=zero_use")).contains("2000001");
        assertThat(visitor.read(SHOP)).contains(Release.user() + " reopened", "A slip");
    }

    private void aMarkOutlivesARerunThatFindsTheSame() {
        Map<String, String> staleMark = visitor.form(HOME, CHECK, "note", "Away");
        Map<String, String> staleClose = visitor.form(CLOSE, CLOSE, "held", "allow");
        visitor.submit(SHOP, CHECK, "note", "Shut for the month");
        input.replace(ReviewedMonth.USAGE, ",3409,3409,", ",3409,3474,")
                .append("2021-03/charges.csv", "2000001,Meter test,25.00")
                .replace("accounts.csv", "Maya Thornbury", "Maya Quill");

        home.run("rerun", "--month", "2021-03").exits(3);

        assertThat(visitor.read(QUEUE + "?show=checked")).contains("Shut for the month");
        assertThat(visitor.read(SHOP)).contains("Replaced by a rerun", "Meter test");
        assertThat(visitor.read("/2021-03/accounts?q=maya+quill")).contains("1 account");
        assertThat(visitor.post(CHECK, staleMark).body()).contains("A rerun has changed or cleared this finding");
        assertThat(visitor.outcomeOf(CLOSE, staleClose)).contains("has been run again");
    }

    private void closingWaitsForTheHeldAccountAndThenFixesTheMarks() {
        Map<String, String> reopen = visitor.form(SHOP, "/2021-03/reopen");
        Map<String, String> check = visitor.form("/2021-03/account?id=1000007", CHECK, "note", "Too late");
        visitor.submit(CLOSE, CLOSE);
        Await.until("the refusal", () -> visitor.read(CLOSE).contains("was not closed"));

        visitor.submit(CLOSE, CLOSE, "held", "allow");
        Await.until("the signature", () -> !visitor.read(CLOSE).contains("Verifying"));

        assertThat(visitor.read(CLOSE)).contains("March 2021 is closed", Release.user());
        assertThat(visitor.post("/2021-03/reopen", reopen).body()).contains("closed and signed");
        assertThat(visitor.post(CHECK, check).body()).contains("closed and signed");
        assertThat(home.count("review_mark where reopened_by is null")).isOne();
    }
}
