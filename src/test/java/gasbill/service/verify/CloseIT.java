package gasbill.service.verify;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.store.Months;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** March is closed by April's run, and April is a draft with one account held. */
class CloseIT {
    @TempDir
    static Path shared;

    private TestHome home;

    @BeforeAll
    static void bill() {
        Input input = Input.sample(shared.resolve("in")).withoutEstimates().remove("2021-04/usage.csv", "1000002,");
        Db.H2
                .home(shared.resolve("home"))
                .bill("2021-03", input, "--through", "2021-04", "--no-statements")
                .exits(3);
    }

    @BeforeEach
    void copy(@TempDir Path dir) throws IOException {
        FileSystemUtils.copyRecursively(shared.resolve("home"), dir);
        home = Db.H2.home(dir);
    }

    private Months.Row row(String month) {
        return home.read(store -> store.months().find(YearMonth.parse(month)).orElseThrow());
    }

    @Test
    void heldAccountsRefuseTheClose() {
        assertThat(home.run("close", "--month", "2021-04").exits(2).err())
                .contains("1 account is held", "--allow-held");
        assertThat(row("2021-04").state()).isEqualTo(Months.State.DRAFT);
    }

    @Test
    void closingRecordsWhoAndWhenAndChangesOnlyRunJson() {
        Output april = home.out("2021-04");
        Map<String, String> files = april.digests();
        OffsetDateTime before = Release.now();

        home.run("close", "--month", "2021-04", "--allow-held", "--by", "Ada").exits(0);

        assertThat(row("2021-04").state()).isEqualTo(Months.State.CLOSED);
        assertThat(row("2021-04").closedBy()).isEqualTo("Ada");
        assertThat(row("2021-04").closedAt()).isBetween(before, Release.now());
        home.run("rerun", "--month", "2021-04").exits(2);
        assertThat(april.digests()).isEqualTo(files);
        assertThat(april.dir().resolve("run.json"))
                .content()
                .contains("\"closed_by\": \"Ada\"", "\"books_fixed\": true");
    }

    @Test
    void aMonthThatTheNextRunClosedIsSignedOnce() {
        home.run("close", "--month", "2021-03").exits(0);

        assertThat(home.run("close", "--month", "2021-03", "--by", "Bo")
                        .exits(2)
                        .err())
                .contains("already closed", Release.user());
    }

    @Test
    void aFaultRefusesTheClose() throws IOException {
        Files.delete(home.out("2021-04").dir().resolve("journal.csv"));

        assertThat(home.run("close", "--month", "2021-04", "--allow-held")
                        .exits(2)
                        .err())
                .contains("does not verify", "journal.csv is missing");
        assertThat(row("2021-04").closedBy()).isNull();
    }

    @Test
    void anUnfinishedMonthIsRefused() {
        home.execute("update billing_month set state = 'unfinished' where billing_month = '2021-04'");

        assertThat(home.run("close", "--month", "2021-04", "--allow-held")
                        .exits(2)
                        .err())
                .contains("is unfinished");
    }

    @Test
    void aRunInProgressRefusesTheClose() {
        try (RunLock lock = RunLock.take(home.home())) {
            assertThat(home.run("close", "--month", "2021-03").exits(2).err()).contains("Another run is active");
            lock.requireHeld();
        }
    }

    @Test
    void nobodyCannotSign() {
        assertThat(home.run("close", "--month", "2021-03", "--by", " ").exits(2).err())
                .contains("Give a name");
    }

    @Test
    void aMistypedHomeIsNotCreated() {
        Path missing = home.dir().resolve("elsewhere");

        Db.H2.home(missing).run("close", "--month", "2021-03").exits(2);

        assertThat(missing).doesNotExist();
    }
}
