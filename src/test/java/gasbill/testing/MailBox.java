package gasbill.testing;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import java.util.List;

/** GreenMail on a free port of loopback. */
public final class MailBox implements AutoCloseable {
    private final GreenMail server;
    private final String protocol;

    /** @param protocol smtp or smtps */
    public MailBox(String protocol) {
        this.protocol = protocol;
        this.server = new GreenMail(new ServerSetup(0, "127.0.0.1", protocol).dynamicPort());
        server.start();
    }

    public String url() {
        return protocol + "://localhost:" + (protocol.equals("smtp") ? server.getSmtp() : server.getSmtps()).getPort();
    }

    public void addLogin(String user, String password) {
        server.setUser(user + "@gas.example", user, password);
    }

    public List<MimeMessage> messages() {
        return List.of(server.getReceivedMessages());
    }

    @Override
    public void close() {
        server.stop();
    }
}
