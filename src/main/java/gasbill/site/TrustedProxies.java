package gasbill.site;

import gasbill.home.Refusal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.catalina.util.NetMask;

/**
 * The proxies whose X-Forwarded headers the site believes. Anybody else could forge them.
 *
 * @param networks each one in CIDR notation
 */
public record TrustedProxies(List<String> networks) {

    /** A host name is not accepted, since its address could change while the site runs. */
    private static final Pattern ADDRESS = Pattern.compile(
            "(((25[0-5]|2[0-4]\\d|1?\\d?\\d)\\.){3}(25[0-5]|2[0-4]\\d|1?\\d?\\d)|\\p{XDigit}*:[\\p{XDigit}:]*)(/\\d{1,3})?");

    /** Reads addresses such as {@code 127.0.0.1} and networks such as {@code 10.1.0.0/16}. */
    public static TrustedProxies of(List<String> addresses) {
        return new TrustedProxies(addresses.stream()
                .map(String::strip)
                .map(TrustedProxies::network)
                .toList());
    }

    /** Returns the Spring Boot arguments that make Tomcat read the headers from these proxies and no others. */
    List<String> serverArguments() {
        return networks.isEmpty()
                ? List.of("--server.forward-headers-strategy=none")
                : List.of(
                        "--server.forward-headers-strategy=native",
                        "--server.tomcat.remoteip.internal-proxies=" + String.join(",", networks));
    }

    private static String network(String address) {
        if (!ADDRESS.matcher(address).matches() || !isInRange(address)) {
            throw new Refusal(
                    "'" + address
                            + "' is not an IP address or a network. Give --trusted-proxy one such as 127.0.0.1 or 10.1.0.0/16.");
        }
        return address.contains("/") ? address : address + (address.contains(":") ? "/128" : "/32");
    }

    private static boolean isInRange(String address) {
        try {
            new NetMask(address);
            return true;
        } catch (IllegalArgumentException outOfRange) {
            return false;
        }
    }
}
