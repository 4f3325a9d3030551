package gasbill.site;

import gasbill.home.Refusal;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;

/**
 * The address that the site listens on, and the users who may sign in.
 *
 * @param port zero for any free port
 */
public record SiteAccess(InetAddress address, int port, Users users, TrustedProxies proxies) {
    private static final int HIGHEST_PORT = 65_535;

    public SiteAccess {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new Refusal("A port is a number from 0 to " + HIGHEST_PORT + ". Correct --port.");
        }
        if (!address.isLoopbackAddress() && !users.mustSignIn()) {
            throw new Refusal("Other machines can reach " + address.getHostAddress()
                    + ", so the site needs named users there. Add one with --users FILE --add-user NAME,"
                    + " and then start it with --users FILE.");
        }
        if (!proxies.networks().isEmpty() && !users.mustSignIn()) {
            throw new Refusal(
                    "Other machines reach the site through a proxy, so it needs named users. Add one with --users FILE"
                            + " --add-user NAME, and then start it with --users FILE.");
        }
    }

    /**
     * Guards against DNS rebinding: without a login, a web page could read the site by pointing its own host name at
     * this machine. With a login that fails, since the session cookie belongs to the site's own host name.
     */
    boolean acceptsHost(String hostName) {
        return users.mustSignIn()
                || List.of("localhost", "127.0.0.1", "[::1]", host()).contains(hostName.toLowerCase(Locale.ROOT));
    }

    /** Returns the address as a URL spells it. */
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
