package gasbill.review;

import gasbill.home.Refusal;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;

/**
 * Where the site listens, and for whom.
 *
 * @param port zero for any that is free
 */
public record Access(InetAddress address, int port, Users users) {
    private static final int HIGHEST_PORT = 65_535;

    public Access {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new Refusal("A port is a number from 0 to " + HIGHEST_PORT + ". Correct --port.");
        }
        if (!address.isLoopbackAddress() && !users.mustSignIn()) {
            throw new Refusal("Other machines can reach " + address.getHostAddress()
                    + ", so the site needs named users there. Add one with --users FILE --add-user NAME,"
                    + " and then start it with --users FILE.");
        }
    }

    /**
     * Without a login, a web page could read the site by pointing a name of its own at this machine. With one it gains
     * nothing, since the browser keeps a session to the name that it began under.
     */
    boolean answersTo(String hostName) {
        return users.mustSignIn()
                || List.of("localhost", "127.0.0.1", "[::1]", host()).contains(hostName.toLowerCase(Locale.ROOT));
    }

    /** As a URL spells it. */
    String host() {
        if (address.isAnyLocalAddress()) {
            return "localhost";
        }
        if (address instanceof Inet6Address) {
            return address.isLoopbackAddress() ? "[::1]" : "[" + address.getHostAddress() + "]";
        }
        return address.getHostAddress();
    }
}
