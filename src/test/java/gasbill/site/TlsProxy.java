package gasbill.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import gasbill.testing.Jar;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A proxy on loopback that adds HTTPS in front of a site, and sends the headers that the manual asks for. */
final class TlsProxy implements AutoCloseable {
    private static final String KEY_PASSWORD = "for this test";

    private final URI site;
    private final SSLContext tls;
    private final HttpsServer server;
    private volatile String clientAddress = "192.0.2.1";

    TlsProxy(URI site, Path keyStore) throws IOException, GeneralSecurityException {
        this.site = site;
        tls = selfSigned(keyStore);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/", this::forward);
        server.start();
    }

    /** Returns a new browser. From now on the proxy reports this address as its client's, though all are on loopback. */
    Visitor visitorFrom(String address) {
        clientAddress = address;
        return new Visitor(
                URI.create("https://127.0.0.1:" + server.getAddress().getPort()),
                HttpClient.newBuilder().sslContext(tls));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    /** Speaks HTTP/1.0 to the site, as nginx does by default. Java's own client cannot. */
    private void forward(HttpExchange exchange) throws IOException {
        try (exchange;
                Socket upstream = new Socket(site.getHost(), site.getPort())) {
            byte[] form = exchange.getRequestBody().readAllBytes();
            upstream.getOutputStream().write(requestHead(exchange, form.length).getBytes(ISO_8859_1));
            upstream.getOutputStream().write(form);

            String[] headAndBody =
                    new String(upstream.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            headAndBody[0]
                    .lines()
                    .skip(1)
                    .map(line -> line.split(": ", 2))
                    .forEach(header -> exchange.getResponseHeaders().add(header[0], header[1]));
            byte[] body = headAndBody[1].getBytes(ISO_8859_1);
            exchange.sendResponseHeaders(
                    Integer.parseInt(headAndBody[0].split(" ", 3)[1]), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private String requestHead(HttpExchange exchange, int length) {
        List<String> lines = new ArrayList<>(List.of(
                exchange.getRequestMethod() + " " + exchange.getRequestURI() + " HTTP/1.0",
                "Host: " + site.getAuthority(),
                "Content-Length: " + length,
                "X-Forwarded-Proto: https",
                "X-Forwarded-For: " + clientAddress));
        for (String name : List.of("Accept", "Content-Type", "Cookie")) {
            exchange.getRequestHeaders().getOrDefault(name, List.of()).forEach(value -> lines.add(name + ": " + value));
        }
        return String.join("\r\n", lines) + "\r\n\r\n";
    }

    private static SSLContext selfSigned(Path file) throws IOException, GeneralSecurityException {
        Jar.of(new ProcessBuilder(
                        System.getProperty("java.home") + "/bin/keytool",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=proxy",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        KEY_PASSWORD))
                .await()
                .exits(0);
        KeyStore keys = KeyStore.getInstance(file.toFile(), KEY_PASSWORD.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        own.init(keys, KEY_PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trusted.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return context;
    }
}
