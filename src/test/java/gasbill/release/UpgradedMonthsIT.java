package gasbill.release;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.value.Money;
import gasbill.output.statement.StatementPaths;
import gasbill.site.Site;
import gasbill.site.Visitor;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The months that release 1.0.0 billed are whole after the upgrade, and billing goes on from them. */
class UpgradedMonthsIT {
    private static final String DRAFT = "2021-05";

    @TempDir
    Path dir;

    private OldRelease.Unpacked release;

    @BeforeEach
    void unpack() {
        release = OldRelease.V1.unpackIn(dir);
    }

    @Test
    void aGasCostFilingSaysThatAnEarlierReleaseBookedNoBalance() {
        TestHome home = OldRelease.V2.unpackIn(dir.resolve("second")).home(Db.H2);
        Path filing = Path.of("sample-data/decoupling/gas-cost.csv");

        Result refused = home.run("gas-cost", "filing", "--effective", "2021-11-01", "--month", "2021-04", filing)
                .exits(2);

        assertThat(refused.err())
                .contains("which has no balance in that month's books")
                .doesNotContain("tariff file");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void theDraftRunsAgainToTheSameFiguresAndKeepsItsMarks(Db db) {
        TestHome home = release.home(db);
        Set<String> widened = Set.of("invoices.csv", "statements.csv", "imbalances.csv");
        Map<String, String> csvBefore = home.out(DRAFT).digests();
        csvBefore.keySet().removeIf(file -> !file.endsWith(".csv") || widened.contains(file));
        Map<String, List<Map<String, String>>> rowsBefore =
                widened.stream().collect(Collectors.toMap(file -> file, home.out(DRAFT)::rows));

        home.bill(DRAFT, release.input()).exits(3);

        assertThat(home.out(DRAFT).digests()).containsAllEntriesOf(csvBefore);
        rowsBefore.forEach((file, rows) -> assertThat(home.out(DRAFT).rows(file))
                .zipSatisfy(rows, (now, was) -> assertThat(now).containsAllEntriesOf(was)));
        assertThat(home.bill(DRAFT, release.input()).exits(3).out()).contains("Nothing changed");
        try (Site site = Visitor.open(home)) {
            Visitor visitor = new Visitor(site.address());
            assertThat(visitor.read("/2021-05/account?id=1000005")).containsOnlyOnce("changed by");
            assertThat(visitor.read("/2021-05/account?id=1000002")).doesNotContain("Replaced by a rerun");
            assertThat(visitor.read("/2021-05/account?id=1000001")).contains("reopened", "Checked too soon");
            assertThat(visitor.read("/2021-05/queue?show=checked")).contains("Asked the meter shop");
        }
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void correctingEveryAccountGivesWhatItGivesInAHomeThatWasNeverUpgraded(Db db) {
        TestHome home = release.home(db);
        TestHome fresh = Db.H2.home(dir.resolve("fresh"));
        Map<String, String> march = home.out("2021-03").digests();
        Map<String, String> april = home.out("2021-04").digests();
        Input input = withJune();
        input.write("2021-06/corrections.csv", "account_id,month,reason,period_start,period_end,therms");
        for (Map<String, String> row : new Output(input.dir()).rows(DRAFT + "/usage.csv")) {
            LocalDate read = LocalDate.parse(row.get("period_end"));
            input.append("2021-06/usage.csv", "%s,%s,%s,40".formatted(row.get("account_id"), read, read.plusDays(30)));
        }
        for (Map<String, String> row : new Output(input.dir()).rows("2021-03/usage.csv")) {
            input.append(
                    "2021-06/corrections.csv",
                    "%s,2021-03,Misread,%s,%s,33"
                            .formatted(row.get("account_id"), row.get("period_start"), row.get("period_end")));
        }

        home.bill("2021-06", input).exits(3);
        fresh.bill("2021-03", input, "--through", "2021-06").exits(3);

        assertThat(home.out("2021-06").rows("invoices.csv"))
                .filteredOn(row -> row.get("kind").equals("rebill"))
                .extracting(row -> row.get("account_id"))
                .contains("1000001", "1000002", "1000005", "2000003", "3000006");
        // The summary sets the aging beside last month's, which only the fresh home has.
        home.out("2021-06").assertSameAs(fresh.out("2021-06"), "summary.pdf", "summary.xlsx");
        assertThat(home.out("2021-03").digests()).isEqualTo(march);
        assertThat(home.out("2021-04").digests()).isEqualTo(april);
        home.run("verify").exits(0);
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void repricingTheReleasesMonthsChangesOnlyWhatTheNewRateReaches(Db db) throws IOException {
        TestHome home = release.home(db);
        Input input = withJune()
                .append("rider-rates.csv", "493,410,2021-01-17,1.35,per_month")
                .write(
                        "2021-06/rebills.csv",
                        "action,month,through,account_id,reason",
                        "reprice,2021-03,2021-05,,Entered late");
        String lastRead = new Output(input.dir())
                .rows(DRAFT + "/usage.csv", "1000001")
                .get(0)
                .get("period_end");
        input.append("2021-06/usage.csv", "1000001," + lastRead + ",2021-06-16,30");

        home.bill("2021-06", input).exits(3);

        List<Map<String, String>> lines = home.out("2021-06").rows("invoice-lines.csv", "1000001");
        for (String code : List.of("base", "rider_493")) {
            assertThat(Money.sum(
                            lines,
                            row -> row.get("code").equals(code)
                                            && !row.get("invoice_id").equals("2021-06-1000001-SV")
                                    ? Money.dollars(row.get("amount"))
                                    : Money.ZERO))
                    .isEqualTo(Money.dollars(code.equals("base") ? "0.00" : "3.00"));
        }
        try (PDDocument statement = Loader.loadPDF(
                home.out("2021-06").dir().resolve(StatementPaths.of("1000001")).toFile())) {
            // May had corrected March to 55.52. A dollar more, with rider 469's 2.1% and 3% of tax, adds 1.05.
            assertThat(statement.getNumberOfPages()).isLessThanOrEqualTo(2);
            assertThat(new PDFTextStripper().getText(statement))
                    .contains("Entered late", "March 2021: was $55.52, now $56.57");
        }
        home.run("verify").exits(0);
    }

    @Test
    void verifyFindsAnEditedACutAndAMissingFileThoughNoDigestsWereRecorded() throws IOException {
        TestHome home = release.home(Db.H2);
        Path out = home.out("2021-03").dir();
        new Input(out).replace("invoices.csv", ",66.62,", ",56.62,");
        byte[] lines = Files.readAllBytes(out.resolve("invoice-lines.csv"));
        Files.write(out.resolve("invoice-lines.csv"), Arrays.copyOf(lines, lines.length - 1));
        Files.delete(out.resolve("journal.csv"));

        assertThat(home.run("verify", "--month", "2021-03").exits(1).out())
                .contains("invoices.csv, line 2", "invoice-lines.csv has changed", "journal.csv is missing");
    }

    @Test
    void theReleasesDamagedDraftIsReprintedBeforeItCloses() throws IOException {
        TestHome home = release.home(Db.H2);
        Path out = home.out(DRAFT).dir();
        List<Map<String, String>> invoices = home.out(DRAFT).rows("invoices.csv");
        Files.writeString(out.resolve("invoices.csv"), "");
        Files.delete(out.resolve(StatementPaths.of("1000001")));
        Input input = withJune();

        assertThat(home.bill("2021-06", input).exits(2).err())
                .contains("invoices.csv", "1000001.pdf", "reprint --month 2021-05");
        assertThat(home.run("reprint", "--month", DRAFT).exits(0).out())
                .contains("Wrote 2 files", "recorded as a reprint");

        assertThat(home.out(DRAFT).rows("invoices.csv"))
                .zipSatisfy(invoices, (now, was) -> assertThat(now).containsAllEntriesOf(was));
        home.run("verify").exits(0);
    }

    @Test
    void readsThatTheReleaseStoredCountInADryRunAndAfterTheUpgrade() {
        TestHome home = release.home(Db.H2);
        // In April, 1000003 was billed to 6709, and 1000001's meter from 6734 to 6791.
        Input input = release.input()
                .append("2021-05/usage.csv", "1000003,M200571,2021-04-09,2021-05-10,,,6719,6750,1.041,4,")
                .replace(
                        "2021-05/usage.csv",
                        "1000002,M724050,2021-04-05,2021-05-04,,,3539,3588,",
                        "1000002,M865271,2021-04-05,2021-05-04,,,6760,6780,");

        for (Result run : List.of(home.bill(DRAFT, input, "--dry-run"), home.bill(DRAFT, input))) {
            assertThat(run.exits(3).out())
                    .contains("starts at 6719 on 2021-04-09, but was billed to 6709", "on account 1000001 in 2021-04");
        }
    }

    private Input withJune() {
        return release.input()
                .write("2021-06/usage.csv", "account_id,period_start,period_end,therms")
                .append("decoupling-baseline.csv", "1,2021-06,20.00,4.5,", "2,2021-06,300.00,4.5,");
    }
}
