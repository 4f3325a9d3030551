package gasbill.service.reprint;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Folders;
import gasbill.output.statement.StatementPaths;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** March is closed and April is a draft. */
class ReprintIT {
    private static final String STATEMENT = StatementPaths.of("1000001");

    @TempDir
    Path dir;

    private Input input;

    @ParameterizedTest
    @EnumSource(Db.class)
    void aClosedMonthsWholeFolderComesBackByteForByte(Db db) {
        TestHome home = billed(db);
        Map<String, String> files = home.out("2021-03").digests();
        Folders.delete(home.out("2021-03").dir());

        Result reprint = home.start("reprint", "--month", "2021-03").await().exits(0);

        assertThat(reprint.out())
                .contains("Restored " + files.size() + " files byte for byte")
                .doesNotContain("Wrote");
        assertThat(home.out("2021-03").digests()).isEqualTo(files);
        assertThat(home.out("2021-03").dir().resolve("run.json")).isNotEmptyFile();
        assertThat(home.count("reprint")).isZero();
        assertThat(home.run("reprint", "--month", "2021-03").exits(0).out()).contains("Nothing was missing or damaged");
    }

    @Test
    void otherTemplatesGiveAReprintThatIsRecordedAndVerifies() throws IOException {
        TestHome home = billed(Db.H2);
        Input reports = new Input(Path.of("reports"))
                .copyTo(dir.resolve("reports"))
                .replace("statement.jrxml", "<expression>$P{name} +", "<expression>$P{name}.toUpperCase() +");
        Files.delete(home.out("2021-03").dir().resolve(STATEMENT));
        Files.delete(home.out("2021-03").dir().resolve(StatementPaths.of("1000002")));

        Result reprint = home.run("reprint", "--month", "2021-03", "--account", "1000001", "--reports", reports.dir())
                .exits(0);

        assertThat(reprint.out()).contains("Wrote 1 file", "not byte for byte", STATEMENT);
        assertThat(home.count("reprint where file = '" + STATEMENT + "' and old_digest <> new_digest"))
                .isOne();
        assertThat(home.run("verify", "--month", "2021-03").exits(1).out())
                .contains("has 1 fault", "1000002.pdf is missing", "A reprint changed the bytes of 1 file");
    }

    @Test
    void aChangedDatabaseIsNotPrintedAsIfItWereTheOriginal() throws IOException {
        TestHome home = billed(Db.H2);
        home.execute("update month_total set total = total + 1 where measure = 'PAYMENTS'");
        Files.delete(home.out("2021-03").dir().resolve("journal.csv"));

        assertThat(home.run("reprint", "--month", "2021-03").exits(2).err())
                .contains("do not verify", "month_total has");
        assertThat(home.out("2021-03").dir().resolve("journal.csv")).doesNotExist();
        assertThat(home.run("reprint", "--month", "2021-03", "--account", "9")
                        .exits(2)
                        .err())
                .contains("There is no account 9");
    }

    @Test
    void theNextMonthDoesNotCloseADraftUntilItsFilesAreWhole() throws IOException {
        TestHome home = billed(Db.H2);
        List<String> damaged = List.of(STATEMENT, "invoices.csv", "summary.pdf");
        for (String file : damaged) {
            zero(home.out("2021-04").dir().resolve(file));
        }

        assertThat(home.start("run", "--month", "2021-05", "--input", input.dir())
                        .await()
                        .exits(2)
                        .err())
                .contains(damaged)
                .contains("reprint --month 2021-04");
        assertThat(home.count("billing_month where state = 'draft' and billing_month = '2021-04'"))
                .isOne();

        assertThat(home.run("reprint", "--month", "2021-04").exits(0).out()).contains("Restored 3 files");
        home.bill("2021-05", input).exits(0);
    }

    @Test
    void aDraftWhoseFolderWasArchivedStillCloses() {
        TestHome home = billed(Db.H2);
        Folders.move(home.out("2021-04").dir(), dir.resolve("archive"));

        assertThat(home.bill("2021-05", input).exits(0).err()).contains("closes with its files unchecked");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aStatementsFirstPrintIsNoReprint(Db db) {
        DailyOffice office = DailyOffice.in(dir, db);
        office.bill("--no-statements").exits(0);

        assertThat(office.run("reprint", "--account", "A").exits(0).out()).contains("Printed 1 statement");
        office.run("issue").exits(0);

        assertThat(office.home().count("reprint")).isZero();
        assertThat(office.run("verify").exits(0).out()).contains("4 statements").doesNotContain("reprint");
        assertThat(office.run("reprint").exits(0).out()).contains("Nothing was missing or damaged");

        // Release 2.0.0 left such a row for each statement that issue printed.
        office.home()
                .execute("insert into reprint values ('2021-03', '" + StatementPaths.of("B")
                        + "', null, 'new', 'clerk', current_timestamp, '2.0.0')");
        assertThat(office.run("verify").exits(0).out()).doesNotContain("reprint");
    }

    private TestHome billed(Db db) {
        input = Input.sample(dir.resolve("input"));
        TestHome home = db.home(dir.resolve("home"));
        home.bill("2021-03", input, "--through", "2021-04").exits(0);
        return home;
    }

    private static void zero(Path file) throws IOException {
        Files.write(file, new byte[(int) Files.size(file)]);
    }
}
