package gasbill.service.reprint;

import static gasbill.testing.DailyOffice.MONTH;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Lists;
import gasbill.home.Folders;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.IOConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The month's bundle has all four homes, and that of its one batch has A and C. */
class BundleReprintIT {
    private static final String BUNDLE = "bundle-00001.pdf";
    private static final String MANIFEST = "manifest.csv";
    private static final String NOTHING = "Nothing was missing or damaged";

    @TempDir
    Path dir;

    private DailyOffice office;
    private Output month;
    private Output batch;

    @ParameterizedTest
    @EnumSource(Db.class)
    void lostOrDamagedBundlesComeBackByteForByte(Db db) throws IOException {
        issue(db);
        Map<String, String> ofMonth = month.digests();
        Map<String, String> ofBatch = batch.digests();
        List<IOConsumer<Path>> harms = List.of(
                Folders::delete,
                print -> Files.delete(print.resolve(BUNDLE)),
                print -> Files.write(print.resolve(BUNDLE), new byte[(int) Files.size(print.resolve(BUNDLE))]),
                print -> Files.write(
                        print.resolve(MANIFEST),
                        Files.readAllLines(print.resolve(MANIFEST)).subList(0, 2)));

        for (IOConsumer<Path> harm : harms) {
            harm.accept(print(month));
            harm.accept(print(batch));

            assertThat(office.run("reprint").exits(0).out())
                    .contains("bundles in " + print(month), "bundles in " + print(batch));
            assertThat(month.digests()).isEqualTo(ofMonth);
            assertThat(batch.digests()).isEqualTo(ofBatch);
        }

        assertThat(office.run("reprint").exits(0).out()).contains(NOTHING);
        assertThat(Folders.list(office.home().home().outbox())).containsExactly(batch.dir());
    }

    @Test
    void aBatchThatTheMailHouseTookNeverComesBack() throws IOException {
        issue(Db.H2);
        Folders.delete(batch.dir());

        assertThat(office.run("reprint").exits(0).out()).contains(NOTHING);
        assertThat(batch.dir()).doesNotExist();

        // A recall of release 2.0.0 made the folder again for its list.
        Files.writeString(Folders.create(batch.dir()).resolve("recalled.csv"), "account_id\n");
        office.run("reprint").exits(0);
        assertThat(print(batch)).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aRecalledStatementIsNeverBundledAgain(Db db) {
        issue(db);
        office.run("recall", "--account", "A", "--reason", "Wrong read").exits(0);
        assertThat(office.run("reprint").exits(0).out()).contains(NOTHING);

        assertThat(bundledAgain(month)).containsExactly("B", "D", "C");
        assertThat(bundledAgain(batch)).containsExactly("C");
        assertThat(office.run("reprint").exits(0).out()).contains(NOTHING);

        office.bill("--print-bundles").exits(0);
        office.run("issue", "--include-flagged").exits(0);

        assertThat(bundledAgain(month)).containsExactly("B", "D", "C", "A");
        assertThat(bundledAgain(batch)).containsExactly("C");
        assertThat(bundledAgain(office.batch(2))).containsExactly("A");
    }

    @Test
    void aManifestWithoutDigestsIsTrustedWhileItsBundlesAreThere() throws IOException {
        issue(Db.H2);
        Path manifest = print(batch).resolve(MANIFEST);
        Files.writeString(manifest, Files.readString(manifest).replaceAll(",\\w+\n", "\n"));
        assertThat(office.run("reprint").exits(0).out()).contains(NOTHING);

        Files.delete(print(batch).resolve(BUNDLE));
        office.run("reprint").exits(0);

        assertThat(print(batch).resolve(BUNDLE)).isNotEmptyFile();
    }

    private void issue(Db db) {
        office = DailyOffice.in(dir, db);
        office.bill("--print-bundles").exits(0);
        office.run("issue").exits(0);
        month = office.home().out(MONTH);
        batch = office.batch(1);
    }

    private List<String> bundledAgain(Output owner) {
        Folders.delete(print(owner));
        office.run("reprint").exits(0);
        return Lists.map(owner.rows("print/" + MANIFEST), row -> row.get("account_id"));
    }

    private static Path print(Output owner) {
        return owner.dir().resolve("print");
    }
}
