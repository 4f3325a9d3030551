package gasbill.testing;

import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.store.schema.H2File;
import java.nio.file.Files;
import org.apache.commons.io.function.Uncheck;

/** The file of an embedded database with nothing billed. Copying it is much quicker than running every migration again. */
final class EmptyDatabase {
    private static final byte[] FILE = made();

    private EmptyDatabase() {}

    static void putIn(HomeFolder home) {
        home.create();
        Uncheck.run(() -> Files.write(new H2File(home.dir()).path(), FILE));
    }

    private static byte[] made() {
        H2File file = new H2File(Folders.temporary());
        try {
            file.own(1).close();
            return Uncheck.get(() -> Files.readAllBytes(file.path()));
        } finally {
            Folders.delete(file.home());
        }
    }
}
