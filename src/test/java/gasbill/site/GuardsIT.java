package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GuardsIT {
    private static final String MARKUP = "<script>alert(1)</script>";
    private static final String ODD_ID = "../a&b=c+{d}#";
    private static final String PASSWORD = "a long enough password";

    private Path dir;
    private TestHome home;
    private Site site;
    private Visitor visitor;

    @BeforeAll
    void billAndOpen(@TempDir Path temporary) {
        dir = temporary;
        home = Db.H2.home(dir.resolve("home"));
        Input input = ReviewedMonth.flagged(dir.resolve("in"))
                .replace("accounts.csv", "Łukasz Wiśniewski,77 Tamarack Court", MARKUP + ",1 " + MARKUP);
        Stream.of("accounts.csv", "history.csv", ReviewedMonth.USAGE, "2021-03/payments.csv")
                .forEach(file -> input.replace(file, "1000003,", ODD_ID + ","));
        home.bill("2021-03", input).exits(0);
        site = Visitor.open(home, Users.NONE);
        visitor = new Visitor(site.address());
    }

    @AfterAll
    void close() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,200",
        "127.0.0.1,200",
        "[::1]:80,200",
        "billing.example,403",
        "localhost.billing.example,403"
    })
    void withoutUsersItAnswersOnlyToLoopbackNames(String host, int status) throws IOException {
        String response = visitor.getAs(host, "/2021-03/accounts");

        assertThat(response).startsWith("HTTP/1.1 " + status);
        assertThat(response.contains("Maya Thornbury")).isEqualTo(status == 200);
    }

    @Test
    void aChangeNeedsThisSessionsToken() {
        Map<String, String> form = visitor.form("/2021-03/account?id=1000002", "/2021-03/check", "note", "Forged");
        Visitor other = new Visitor(site.address());
        other.read("/2021-03/queue");

        assertThat(other.post("/2021-03/check", form).statusCode()).isEqualTo(403);
        form.remove("_csrf");
        assertThat(visitor.post("/2021-03/check", form).statusCode()).isEqualTo(403);
        assertThat(visitor.post("/2021-03/reopen", form).statusCode()).isEqualTo(403);
        assertThat(visitor.post("/2021-03/close", Map.of("run", "1")).body()).contains("The form has expired");
        assertThat(home.count("review_mark where note = 'Forged'")).isZero();
        assertThat(home.count("billing_month where state = 'draft'")).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"queue", "accounts", "account?id=1000002", "accounts?q=%22%3E%3Cscript%3E"})
    void customersAndVisitorsTextIsEscaped(String page) {
        assertThat(visitor.read("/2021-03/" + page)).contains("&lt;script&gt;").doesNotContain("<script");
    }

    @Test
    void pagesMayLoadNothingFromElsewhereAndRunNoScript() {
        HttpResponse<String> page = visitor.get("/2021-03");

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .startsWith("default-src 'none';")
                .doesNotContain("unsafe", "script-src");
        assertThat(page.headers().firstValue("Cache-Control").orElseThrow()).contains("no-store");
        assertThat(page.body()).doesNotContain("//", "style=");
    }

    @Test
    void noPathFromARequestReachesTheFileSystem() throws IOException {
        Files.writeString(home.dir().resolve("private.pdf"), "not for the site");
        Files.createSymbolicLink(
                Files.createDirectories(home.out("2021-03").dir().resolve("print"))
                        .resolve("link.pdf"),
                home.dir().resolve("private.pdf"));

        assertThat(visitor.read("/2021-03/download?name=journal.csv")).startsWith("entry_id,");
        for (String path : List.of(
                "/2021-03/download?name=../../private.pdf",
                "/2021-03/download?name=print/../../../private.pdf",
                "/2021-03/download?name=print/link.pdf",
                "/2021-03/download?name="
                        + Visitor.encoded(home.dir().resolve("private.pdf").toString()),
                "/2021-03/statement.pdf?id=../../../../private",
                "/assets/../site.properties",
                "/assets/..%2Fsite.properties")) {
            assertThat(visitor.get(path).statusCode()).as(path).isIn(400, 404);
        }
    }

    @Test
    void anIdOfAnyCharactersLeadsToItsOwnPageAndStatement() {
        String page = Visitor.location(visitor.get("/2021-03/accounts?q=" + Visitor.encoded(ODD_ID)));

        assertThat(visitor.read(page)).contains("Nguyễn Thị Lan");
        assertThat(visitor.read(page.replace("account?", "statement.pdf?"))).startsWith("%PDF");
    }

    @ParameterizedTest
    @CsvSource({"0,1–25", "-9223372036854775808,1–25", "2,26–38", "9223372036854775807,26–38"})
    void aPageBeyondEitherEndShowsThatEnd(String page, String rows) {
        assertThat(visitor.read("/2021-03/accounts?page=" + page)).contains(rows + " of 38");
        assertThat(visitor.read("/2021-03/queue?page=" + page)).contains("1000002");
    }

    @ParameterizedTest
    @CsvSource({
        "/2021-03/queue?page=x,400",
        "/2021-03/queue?show=x,400",
        "/2021-13,400",
        "/2021-03/account,400",
        "/2020-01,404",
        "/2021-03/account?id=x,404",
        "/2021-03/tariffs?schedule=x,404"
    })
    void aSenselessAddressGetsAPlainAnswer(String path, int status) {
        HttpResponse<String> response = visitor.get(path);

        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.body()).contains("Go to the latest month").doesNotContain("Exception");
    }

    @Test
    void withUsersEveryPageNeedsALoginAndAChangeRecordsIt() {
        Users.add(dir.resolve("users"), "dana", PASSWORD, null);
        try (Site guarded = Visitor.open(home, Users.read(dir.resolve("users")))) {
            Visitor dana = new Visitor(guarded.address());
            assertThat(Visitor.location(dana.submit("/login", "/login", "username", "dana", "password", "wrong")))
                    .endsWith("/login?error");
            for (String path : List.of(
                    "/", "/2021-03/statement.pdf?id=1000001", "/2021-03/download?name=journal.csv", "/2021-03")) {
                assertThat(Visitor.location(dana.get(path))).endsWith("/login");
            }

            dana.submit("/login", "/login", "username", "dana", "password", PASSWORD);
            dana.submit("/2021-03/account?id=2000001", "/2021-03/check", "note", MARKUP);

            assertThat(home.count("review_mark where account_id = '2000001' and checked_by = 'dana'"))
                    .isOne();
            assertThat(dana.read("/2021-03/account?id=2000001"))
                    .contains("&lt;script&gt;")
                    .doesNotContain("<script");
            dana.submit("/2021-03", "/logout");
            assertThat(Visitor.location(dana.get("/2021-03"))).endsWith("/login");
        }
    }

    @Test
    void aPortInUseIsRefused() {
        int port = site.address().getPort();

        Result result = home.run("review", "--port", port).exits(2);

        assertThat(result.err()).contains("Cannot listen on port " + port, "Choose another --port");
    }
}
