package gasbill.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Await;
import gasbill.testing.Jar;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.web.util.HtmlUtils;

/** A client with cookies of its own, for a site that the test started. It follows no redirect. */
public final class Visitor {
    private final URI site;
    private final HttpClient client;

    public Visitor(URI site) {
        this(site, HttpClient.newBuilder());
    }

    Visitor(URI site, HttpClient.Builder client) {
        this.site = site;
        this.client = client.version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();
    }

    static Site open(TestHome home, Users users) {
        return new Site(
                home.home(), new SiteAccess(InetAddress.getLoopbackAddress(), 0, users, TrustedProxies.of(List.of())));
    }

    /** Waits until the jar's site has started. */
    public static URI addressOf(Jar site) {
        return URI.create(
                site.awaitText("Ctrl-C").awaitText("http://").out().replaceFirst("(?s).* at (http://\\S+).*", "$1"));
    }

    public static Site open(TestHome home) {
        return open(home, Users.NONE);
    }

    public HttpResponse<String> get(String path) {
        return send(request(path).build());
    }

    /** Fails unless the page is there. */
    public String read(String path) {
        HttpResponse<String> response = get(path);
        assertThat(response.statusCode()).as("%s:%n%s", path, response.body()).isEqualTo(200);
        return response.body();
    }

    public HttpResponse<String> post(String path, Map<String, String> fields) {
        String form = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + encoded(field.getValue()))
                .collect(Collectors.joining("&"));
        return send(request(path)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build());
    }

    /** The hidden fields of a page's first form with this action, and some more as names and values. */
    public Map<String, String> form(String page, String action, String... typed) {
        Matcher form = Pattern.compile("action=\"" + action + "\".*?</form>", Pattern.DOTALL)
                .matcher(read(page));
        assertThat(form.find()).as("a form for " + action).isTrue();
        Map<String, String> fields = new TreeMap<>();
        Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
                .matcher(form.group())
                .results()
                .forEach(field -> fields.put(field.group(1), HtmlUtils.htmlUnescape(field.group(2))));
        for (int at = 0; at < typed.length; at += 2) {
            fields.put(typed[at], typed[at + 1]);
        }
        return fields;
    }

    public HttpResponse<String> submit(String page, String action, String... typed) {
        return post(action, form(page, action, typed));
    }

    /** Sends a form whose action may be slow, and returns the page that then says what became of it. */
    public String outcomeOf(String action, Map<String, String> fields) {
        String page = location(post(action, fields));
        AtomicReference<HttpResponse<String>> shown = new AtomicReference<>();
        Await.until("the outcome", () -> {
            shown.set(get(page));
            return shown.get().headers().firstValue("Refresh").isEmpty();
        });
        return shown.get().body();
    }

    /** Over a plain socket, since Java's client sets the Host header itself. */
    String getAs(String host, String path) throws IOException {
        try (Socket socket = new Socket(site.getHost(), site.getPort())) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    public static String location(HttpResponse<?> response) {
        return response.headers().firstValue("Location").orElseThrow();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(site.getScheme() + "://" + site.getAuthority() + path))
                .header("Accept", "text/html,*/*");
    }

    private HttpResponse<String> send(HttpRequest request) {
        try {
            return client.send(request, HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(request.uri() + " did not answer", e);
        }
    }
}
