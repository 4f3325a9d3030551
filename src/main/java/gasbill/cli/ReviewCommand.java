package gasbill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.site.Role;
import gasbill.site.Site;
import gasbill.site.SiteAccess;
import gasbill.site.TrustedProxies;
import gasbill.site.Users;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "review",
        description = "Serves the site on which finance reviews and closes a month, until it is stopped.",
        footer = {
            "  gasbill review",
            "  gasbill review --users users.txt --add-user dana",
            "  gasbill review --users users.txt --trusted-proxy 127.0.0.1"
        })
final class ReviewCommand extends Subcommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            description = "The port to listen on, or 0 for any free port. Default: 8080")
    int port = 8080;

    @Option(
            names = "--address",
            paramLabel = "ADDRESS",
            order = 2,
            description =
                    "The address to listen on. One that other machines can reach needs --users. Default: 127.0.0.1")
    String address = "127.0.0.1";

    @Option(names = "--users", paramLabel = "FILE", order = 3, description = "Admits only the users in this file.")
    @Nullable
    Path users;

    @Option(
            names = "--add-user",
            paramLabel = "NAME",
            order = 4,
            description =
                    "Adds a user to the --users file or changes a password, and does not start the site. The password is read from the terminal or standard input.")
    @Nullable
    String newUser;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            order = 4,
            description = "With --add-user: viewer, clerk or finance. A user with no role may do all.")
    @Nullable
    Role role;

    @Option(
            names = "--trusted-proxy",
            split = ",",
            paramLabel = "ADDRESS",
            order = 5,
            description =
                    "The IP address or network of a proxy that adds HTTPS, whose X-Forwarded headers the site then trusts.")
    List<String> trustedProxies = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (newUser == null && role != null) {
            throw new Refusal("--role is a user's. Give it with --add-user NAME.");
        } else if (newUser == null) {
            serve();
        } else if (users == null) {
            throw new Refusal("Name the file to add " + newUser + " to with --users FILE.");
        } else {
            Users.add(users, newUser, password(newUser), role);
            console().print(newUser + " can sign in once the site is next started with --users " + users);
        }
        return Gasbill.DONE;
    }

    private void serve() throws InterruptedException {
        HomeFolder home = where.home();
        SiteAccess access = new SiteAccess(
                listenOn(), port, users == null ? Users.NONE : Users.read(users), TrustedProxies.of(trustedProxies));
        if (Files.isDirectory(home.dir())) {
            LogConfigurator.writeTo(home);
        }
        Site site = new Site(home, access);
        Runtime.getRuntime().addShutdownHook(new Thread(site::close, "review-stop"));
        if (!access.address().isLoopbackAddress()) {
            console().warn("Passwords and bills cross the network unencrypted, unless a proxy adds HTTPS.");
        }
        console().print("Review " + home + " at " + site.address());
        console().note("Ctrl-C stops it.");
        Thread.currentThread().join();
    }

    private InetAddress listenOn() {
        try {
            return InetAddress.getByName(address);
        } catch (UnknownHostException e) {
            throw new Refusal(address + " is not an address. Give --address one of this machine's, such as 127.0.0.1.");
        }
    }

    private static String password(String name) throws IOException {
        if (!Terminal.isAttached()) {
            return Objects.requireNonNullElse(
                    new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine(), "");
        }
        String password = typed("Password for " + name + ": ");
        if (!password.equals(typed("Once more: "))) {
            throw new Refusal("The two passwords differ. Try again.");
        }
        return password;
    }

    private static String typed(String prompt) {
        char[] typed = Objects.requireNonNull(System.console()).readPassword("%s", prompt);
        return typed == null ? "" : new String(typed);
    }
}
