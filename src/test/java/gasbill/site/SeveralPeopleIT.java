package gasbill.site;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An office of several people on one site. Home C used no gas, and so is flagged. */
class SeveralPeopleIT {
    private static final String ISSUE = "/2021-03/issue";
    private static final String RECALL = "/2021-03/recall";
    private static final String CHECK = "/2021-03/check";
    private static final String CLOSE = "/2021-03/close";
    private static final String QUEUE = "/2021-03/queue";
    private static final String BATCH = "/2021-03/batch?number=1";

    private static Users staff;

    @TempDir
    Path dir;

    private DailyOffice office;
    private Site site;

    @BeforeAll
    static void hire(@TempDir Path folder) {
        staff = Staff.in(folder);
    }

    @AfterEach
    void close() {
        site.close();
    }

    @ParameterizedTest
    @EnumSource
    void eachActionIsDoneOrRefusedAndItsOwnSenderIsTold(Db db) {
        open(db);
        Visitor cleo = Staff.signedIn(site, "cleo");
        Visitor carl = Staff.signedIn(site, "carl");
        Map<String, String> hers = cleo.form(ISSUE, ISSUE);
        Map<String, String> his = carl.form(ISSUE, ISSUE);
        CompletableFuture<String> first = CompletableFuture.supplyAsync(() -> cleo.outcomeOf(ISSUE, hers));
        List<String> pages = List.of(carl.outcomeOf(ISSUE, his), first.join());

        assertThat(pages)
                .filteredOn(page -> page.contains("Batch 2021-03-001 has 3 statements"))
                .hasSize(1)
                .noneMatch(page -> page.contains("id=\"refusal\""));
        assertThat(pages).filteredOn(page -> page.contains("id=\"refusal\"")).hasSize(1);

        Map<String, String> wholeBatch = cleo.form(BATCH, RECALL, "reason", "Wrong insert");
        assertThat(carl.outcomeOf(RECALL, carl.form(ISSUE, RECALL, "account", "A", "reason", "Torn")))
                .contains("Recalled 1 statement", "1 statement left out until the next run");
        assertThat(cleo.outcomeOf(RECALL, wholeBatch))
                .contains("Somebody has issued or recalled", "value=\"Wrong insert\"", "Recall 2 statements")
                .doesNotContain("Recalled 1 statement");
        assertThat(office.home().count("recalled_statement")).isOne();
    }

    @Test
    void aPageFromBeforeSomebodyElsesMarkCannotIssueOrSign() {
        open(Db.H2);
        Visitor fay = Staff.signedIn(site, "fay");
        Visitor cleo = Staff.signedIn(site, "cleo");
        Map<String, String> issue = fay.form(ISSUE, ISSUE);
        Map<String, String> close = fay.form(CLOSE, CLOSE);
        cleo.submit(QUEUE, CHECK, "note", "Away");
        Map<String, String> reopen = fay.form(QUEUE + "?show=all", "/2021-03/reopen");
        cleo.submit(QUEUE + "?show=all", "/2021-03/reopen");
        cleo.submit(QUEUE, CHECK, "note", "Really away");

        assertThat(List.of(fay.outcomeOf(ISSUE, issue), fay.outcomeOf(CLOSE, close)))
                .allMatch(page -> page.contains("Somebody has marked or reopened"));
        assertThat(fay.post("/2021-03/reopen", reopen).body()).contains("nothing was changed", "Really away");
        assertThat(office.home().count("issue_batch")).isZero();
    }

    @Test
    void theServerRefusesWhatARoleMayNotDo() {
        open(Db.H2);
        Map<String, String> allowed = new TreeMap<>();
        for (String name : List.of("vic", "cleo", "fay", "ned")) {
            Visitor user = Staff.signedIn(site, name);
            Map<String, String> token = user.form(QUEUE, "/logout");
            allowed.put(
                    name,
                    Stream.of("check", "approve", "reopen", "withdraw", "issue", "recall", "close")
                            .filter(action -> !user.post("/2021-03/" + action, token)
                                    .body()
                                    .contains("Your role may not"))
                            .collect(joining(" ")));
        }

        String clerks = "check approve reopen withdraw issue recall";
        assertThat(allowed)
                .isEqualTo(Map.of("vic", "", "cleo", clerks, "fay", clerks + " close", "ned", clerks + " close"));
        assertThat(Staff.signedIn(site, "vic").read(QUEUE))
                .contains("Not checked yet")
                .doesNotContain("Mark checked");
    }

    @Test
    void signingInFromADownloadLeadsToAPageAndAnEndedSessionKeepsWhatWasTyped() {
        open(Db.H2);
        Visitor fay = new Visitor(site.address());
        fay.get("/2021-03/download?name=journal.csv");
        String page = Visitor.location(fay.submit("/login", "/login", "username", "fay", "password", Staff.PASSWORD));
        assertThat(fay.get(page).headers().firstValue("Refresh")).hasValue("0; url=/2021-03/download?name=journal.csv");

        Map<String, String> note = fay.form(QUEUE, CHECK, "note", "A long note");
        fay.submit(QUEUE, "/logout");
        assertThat(fay.post(CHECK, note).body())
                .contains("Nothing was saved", "You had typed: A long note", "href=\"" + QUEUE);
    }

    private void open(Db db) {
        office = DailyOffice.in(dir, db);
        office.input().replace(DailyOffice.USAGE, "C,2021-02-15,2021-03-16,50", "C,2021-02-15,2021-03-16,0");
        office.bill().exits(0);
        site = Visitor.open(office.home(), staff);
    }
}
