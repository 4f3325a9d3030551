package gasbill.service.issue;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Statements that left after the backup that is restored. */
class RestoredStatementsIT {
    @TempDir
    Path dir;

    @Test
    void aRunThatPrintsNothingPutsBackTheFilesThatABatchLists() throws IOException {
        DailyOffice office = DailyOffice.in(dir, Db.H2);
        Path backup = dir.resolve("backup.zip");
        office.bill("--as-of", "2021-03-05", "--no-statements").exits(0);
        office.home().run("backup", backup).exits(0);
        office.run("issue", "--include-flagged").exits(0);
        Path file = office.home()
                .out(DailyOffice.MONTH)
                .dir()
                .resolve(office.batch(1).rows("manifest.csv", "A").get(0).get("file"));
        byte[] mailed = Files.readAllBytes(file);

        office.home().run("restore", backup, "--replace").exits(0);
        office.bill("--as-of", "2021-03-05", "--no-statements").exits(0);

        assertThat(file).hasBinaryContent(mailed);
    }
}
