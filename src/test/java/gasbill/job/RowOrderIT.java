package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.home.Release;
import gasbill.store.ReviewQueue;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of the input's rows changes no bill and no statement. */
class RowOrderIT {
    private static final String MONTH = "2021-04";
    private static final String USAGE = MONTH + "/usage.csv";

    @TempDir
    Path dir;

    private Input input;
    private TestHome home;

    @BeforeEach
    void bill() {
        input = Input.sample(dir.resolve("input"));
        home = Db.H2.home(dir.resolve("home"));
        home.bill("2021-03", input, "--through", MONTH).exits(0);
    }

    @Test
    void shuffledFilesRewriteNothing() throws IOException {
        Map<String, String> files = home.out(MONTH).digests();
        var bills = home.query("select bill_id, print_digest from account_month order by bill_id");
        shuffleAllButCharges();

        assertThat(home.bill(MONTH, input).exits(0).out()).contains("Nothing changed");

        assertThat(home.out(MONTH).digests()).isEqualTo(files);
        assertThat(home.query("select bill_id, print_digest from account_month order by bill_id"))
                .isEqualTo(bills);
    }

    @Test
    void shuffledFilesBillAlikeInANewHome() throws IOException {
        TestHome other = Db.H2.home(dir.resolve("other"));
        shuffleAllButCharges();

        other.bill("2021-03", input, "--through", MONTH).exits(0);

        other.out(MONTH).assertSameAs(home.out(MONTH));
    }

    @Test
    void anInsertedRowTouchesOneAccount() {
        insertFirst(MONTH + "/payments.csv", "P-NEW,1000004,2021-04-02,5.00");

        assertThat(home.bill(MONTH, input).exits(0).out()).contains("Wrote 1 bill and 1 statement.");
    }

    @Test
    void chargesArePrintedInTheOrderOfTheirRows() {
        input.append(MONTH + "/charges.csv", "1000004,Second fee,2.00", "1000004,First fee,1.00");
        home.bill(MONTH, input).exits(0);
        input.remove(MONTH + "/charges.csv", "Second fee").append(MONTH + "/charges.csv", "1000004,Second fee,2.00");

        assertThat(home.bill(MONTH, input).exits(0).out()).contains("Wrote 1 bill and 1 statement.");
        assertThat(home.out(MONTH).rows("invoice-lines.csv", "1000004"))
                .extracting(row -> row.get("description"))
                .containsSubsequence("First fee", "Second fee");
    }

    @Test
    void explainNamesARowsFileAndNoLineThatAMoveWouldOutdate() {
        String before = explain("1000001");
        String row = input.lines(USAGE).get(1);

        input.remove(USAGE, row).append(USAGE, row);

        assertThat(home.bill(MONTH, input).exits(0).out()).contains("Nothing changed");
        assertThat(explain("1000001")).isEqualTo(before).contains("(" + USAGE + ")");
    }

    @Test
    void findingsGiveTodaysLineAndKeepTheirMarks() {
        String payments = MONTH + "/payments.csv";
        input.replace(USAGE, ",6734,6791,", ",6734,lots,")
                .append(payments, input.lines(payments).get(2));
        int repeatLine = input.lines(payments).size();
        home.bill(MONTH, input).exits(3);
        YearMonth month = YearMonth.parse(MONTH);
        home.read(store -> {
            ReviewQueue queue = store.reviewQueue();
            queue.items(month, ReviewQueue.Show.OPEN, "", 0, 99)
                    .forEach(item -> queue.check(
                            month, item.finding(), new ReviewQueue.Mark("Finance", Release.now(), "", null)));
            return queue;
        });
        insertFirst(USAGE, "");
        insertFirst(payments, "");

        assertThat(home.bill(MONTH, input).exits(3).out()).contains("Nothing changed");

        assertThat(home.out(MONTH).rows("exceptions.csv", "1000001").get(0)).containsEntry("line", "3");
        assertThat(String.join("\n", new Input(home.out(MONTH).dir()).lines("flags.csv")))
                .contains(payments + ", line " + (repeatLine + 1));
        assertThat(home.<List<ReviewQueue.Item>>read(
                        store -> store.reviewQueue().items(month, ReviewQueue.Show.OPEN, "", 0, 99)))
                .isEmpty();
        home.run("verify").exits(0);
    }

    private String explain(String account) {
        return home.run("explain", "--month", MONTH, "--account", account)
                .exits(0)
                .out();
    }

    private void insertFirst(String file, String row) {
        List<String> lines = new ArrayList<>(input.lines(file));
        lines.add(1, row);
        input.write(file, lines.toArray(String[]::new));
    }

    private void shuffleAllButCharges() throws IOException {
        try (Stream<Path> files = Files.walk(input.dir())) {
            for (Path file : files.filter(each -> each.toString().endsWith(".csv") && !each.endsWith("charges.csv"))
                    .toList()) {
                List<String> lines = new ArrayList<>(Files.readAllLines(file));
                Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
                Files.write(file, lines);
            }
        }
    }
}
