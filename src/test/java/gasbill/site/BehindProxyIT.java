package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Db;
import gasbill.testing.Jar;
import gasbill.testing.TestHome;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar's site, behind a proxy that adds HTTPS. */
class BehindProxyIT {
    private static final String PASSWORD = "a long enough password";

    @TempDir
    static Path shared;

    @TempDir
    Path dir;

    private static TestHome home;
    private static Path users;

    @BeforeAll
    static void bill() {
        home = Db.H2.home(shared.resolve("home"));
        home.bill("2021-03", ReviewedMonth.flagged(shared.resolve("in")), "--no-statements")
                .exits(0);
        users = shared.resolve("users");
        Users.add(users, "dana", PASSWORD, null);
    }

    @Test
    void aVisitThroughATrustedProxyStaysOnHttpsWithASecureCookie() throws Exception {
        try (Jar site = start("--trusted-proxy", "192.0.2.0/24,127.0.0.1");
                TlsProxy proxy = proxyFor(site)) {
            Visitor dana = proxy.visitorFrom("198.51.100.1");

            HttpResponse<String> first = dana.get("/2021-03/queue?show=all");
            HttpResponse<String> signedIn = signIn(dana, PASSWORD);
            HttpResponse<String> checked = dana.submit("/2021-03/account?id=1000002", "/2021-03/check", "note", "Away");
            HttpResponse<String> signedOut = dana.submit("/2021-03", "/logout");

            assertThat(Visitor.location(first)).isEqualTo("/login");
            assertThat(Visitor.location(signedIn)).startsWith("/2021-03/queue?show=all");
            assertThat(Visitor.location(checked)).isEqualTo("/2021-03/account?id=1000002");
            assertThat(Visitor.location(signedOut)).isEqualTo("/login?logout");
            assertThat(cookie(first)).contains("; Secure", "; HttpOnly");
            assertThat(cookie(signedIn)).contains("; Secure", "; HttpOnly");
            assertThat(signedIn.headers().firstValue("Strict-Transport-Security"))
                    .isEmpty();
        }
    }

    @Test
    void repeatedFailuresTurnAwayThatClientAndNoOther() throws Exception {
        try (Jar site = start("--trusted-proxy", "127.0.0.1");
                TlsProxy proxy = proxyFor(site)) {
            HttpResponse<String> turnedAway = failUntilTurnedAway(attempt -> proxy.visitorFrom("198.51.100.1"));

            assertThat(turnedAway.body())
                    .contains("Too many sign-ins have failed. Wait "
                            + turnedAway.headers().firstValue("Retry-After").orElseThrow() + " s");
            assertThat(Visitor.location(signIn(proxy.visitorFrom("198.51.100.2"), PASSWORD)))
                    .isEqualTo("/");
            assertThat(home.dir().resolve("gasbill.log")).content().contains("A login from 198.51.100.1 failed");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--address=127.0.0.1", "--trusted-proxy=192.0.2.7"})
    void theHeadersOfAProxyThatIsNotTrustedCountForNothing(String option) throws Exception {
        try (Jar site = start(option);
                TlsProxy proxy = proxyFor(site)) {
            Visitor dana = proxy.visitorFrom("198.51.100.1");

            assertThat(cookie(dana.get("/2021-03"))).doesNotContain("Secure");
            assertThat(Visitor.location(signIn(dana, PASSWORD))).startsWith("/2021-03");
            assertThat(failUntilTurnedAway(attempt -> proxy.visitorFrom("203.0.113." + attempt))
                            .statusCode())
                    .isEqualTo(429);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy.example", "10.0.0.256", "10.0.0.0/33", "::1/129", ".*"})
    void aProxyThatIsNoAddressIsRefused(String address) {
        assertThat(home.run("review", "--users", users, "--trusted-proxy", address)
                        .exits(2)
                        .err())
                .contains(address, "is not an IP address or a network");
    }

    @Test
    void aProxyNeedsUsers() {
        assertThat(home.run("review", "--trusted-proxy", "::1").exits(2).err()).contains("needs named users");
    }

    /** A slow machine can outlast the first waits, so the count of attempts is not fixed. */
    private static HttpResponse<String> failUntilTurnedAway(IntFunction<Visitor> visitors) {
        return IntStream.rangeClosed(1, 15)
                .mapToObj(attempt -> signIn(visitors.apply(attempt), "wrong"))
                .filter(response -> response.statusCode() == 429)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No login was turned away"));
    }

    private static HttpResponse<String> signIn(Visitor visitor, String password) {
        return visitor.submit("/login", "/login", "username", "dana", "password", password);
    }

    private static String cookie(HttpResponse<?> response) {
        return response.headers().firstValue("Set-Cookie").orElseThrow();
    }

    private static Jar start(Object... options) {
        return home.start(Stream.concat(Stream.of("review", "--port", 0, "--users", users), Stream.of(options))
                .toArray());
    }

    private TlsProxy proxyFor(Jar site) throws Exception {
        return new TlsProxy(Visitor.addressOf(site), dir.resolve("proxy.p12"));
    }
}
