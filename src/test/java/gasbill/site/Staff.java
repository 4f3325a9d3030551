package gasbill.site;

import java.nio.file.Path;
import java.util.Map;

/** The users of a test's site, who share one password. */
final class Staff {
    static final String PASSWORD = "a long enough password";

    private Staff() {}

    /** Vic views, Cleo and Carl are clerks, Fay is in finance, and Ned has no role. */
    static Users in(Path dir) {
        Path file = dir.resolve("users");
        Users.add(file, "ned", PASSWORD, null);
        Map.of("vic", Role.VIEWER, "cleo", Role.CLERK, "carl", Role.CLERK, "fay", Role.FINANCE)
                .forEach((name, role) -> Users.add(file, name, PASSWORD, role));
        return Users.read(file);
    }

    static Visitor signedIn(Site site, String name) {
        Visitor visitor = new Visitor(site.address());
        visitor.submit("/login", "/login", "username", name, "password", PASSWORD);
        return visitor;
    }
}
