package gasbill.service.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** A mail server on loopback that answers each recipient as it is told to, for the failures that GreenMail never has. */
final class ScriptedSmtp implements AutoCloseable {
    /** Drops the connection in place of an answer. */
    static final String HANG_UP = "";

    final List<String> accepted = new CopyOnWriteArrayList<>();
    final List<String> asked = new CopyOnWriteArrayList<>();

    /** Each XOAUTH2 login, decoded. */
    final List<String> logins = new CopyOnWriteArrayList<>();

    private final Map<String, String> standing = new ConcurrentHashMap<>();
    private final ServerSocket socket = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final Map<String, Queue<String>> answers = new ConcurrentHashMap<>();

    ScriptedSmtp() throws IOException {
        new Thread(this::serve).start();
    }

    /** After these answers, the recipient is accepted. */
    void answers(String recipient, String... inTurn) {
        answers.put(recipient, new ConcurrentLinkedQueue<>(List.of(inTurn)));
    }

    /** @param command AUTH, MAIL, RCPT or DATA, a dot for the end of a message, or a recipient */
    void always(String command, String answer) {
        standing.put(command, answer);
    }

    void recovers() {
        standing.clear();
    }

    String url() {
        return "smtp://127.0.0.1:" + socket.getLocalPort();
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                talk(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
                        new PrintStream(client.getOutputStream(), true, UTF_8));
            } catch (IOException ended) {
                LoggerFactory.getLogger(ScriptedSmtp.class).debug("A connection ended", ended);
            }
        }
    }

    private void talk(BufferedReader in, PrintStream out) throws IOException {
        out.print("220 ready\r\n");
        String recipient = "";
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String answer = standing.get(line.split(" ", 2)[0]);
            if (line.startsWith("EHLO")) {
                answer = "250-hello\r\n250 AUTH LOGIN XOAUTH2";
            } else if (line.startsWith("AUTH XOAUTH2 ")) {
                logins.add(new String(Base64.getDecoder().decode(line.split(" ", 3)[2]), UTF_8));
                answer = Objects.requireNonNullElse(answer, "235 welcome");
            } else if (line.startsWith("RCPT")) {
                recipient = line.replaceAll(".*<|>.*", "");
                asked.add(recipient);
                answer = answer != null
                        ? answer
                        : standing.getOrDefault(
                                recipient,
                                answers.getOrDefault(recipient, new ArrayDeque<>())
                                        .poll());
            } else if (line.equals("DATA") && answer == null) {
                out.print("354 go on\r\n");
                in.lines().anyMatch("."::equals);
                answer = standing.get(".");
                if (answer == null) {
                    accepted.add(recipient);
                }
            }
            if (HANG_UP.equals(answer)) {
                return;
            }
            out.print(Objects.requireNonNullElse(answer, "250 fine") + "\r\n");
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
