package gasbill.testing;

import java.nio.file.Path;

/** The two databases, for {@code @EnumSource}. */
public enum Db {
    H2,
    POSTGRESQL;

    /** A home with nothing billed. */
    public TestHome home(Path dir) {
        return new TestHome(dir, this == H2 ? null : Postgres.shared().freshDatabase());
    }
}
