package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.Comparison.agree;
import static gasbill.simulation.Comparison.cells;
import static gasbill.simulation.Comparison.words;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.simulation.Autopay.Draw;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.io.File;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The fourth invariant: every list of draws is the model's, to the cent. The processor then gets the list. */
final class DrawChecks {
    private static final String FILE = "autopay.csv";

    private final Office office;
    private final TestHome home;
    private final Processor processor;
    private final FixedFiles fixed;
    private final Set<String> ids = new HashSet<>();
    private final TreeSet<LocalDate> daysListed = new TreeSet<>();

    DrawChecks(Office office, TestHome home, Processor processor, FixedFiles fixed) {
        this.office = office;
        this.home = home;
        this.processor = processor;
        this.fixed = fixed;
    }

    void followBatch(Operator.Batch batch) {
        Map<AccountModel, List<Draw>> draws = new LinkedHashMap<>();
        batch.mail().forEach((account, sent) -> {
            if (sent.statement.isDrawn() && office.settings.drawOnDueDate(batch.month())) {
                account.autopay.await(sent);
            } else if (sent.statement.isDrawn()) {
                notePending(account, batch.mailed());
                account.autopay
                        .listWithBatch(sent, batch.mailed())
                        .ifPresent(draw -> draws.put(account, List.of(draw)));
            }
        });
        check(draws, batch.folder().rows(FILE));
        draws.forEach((account, its) -> processor.take(account, its.get(0)));
    }

    /** Follows the day's first {@code draw}. */
    void followDraw() {
        LocalDate day = office.today();
        Map<AccountModel, List<Draw>> draws = new LinkedHashMap<>();
        for (AccountModel account : office.accounts) {
            if (!account.autopay.dueBy(day).isEmpty()) {
                notePending(account, day);
                draws.put(account, account.autopay.listDue(day, account.customer.autopay.covers(office.month())));
            }
        }
        draws.values().removeIf(List::isEmpty);
        Output folder = new Output(home.dir().resolve("outbox/draws-" + day));
        List<Map<String, String>> rows = Files.exists(folder.dir()) ? folder.rows(FILE) : List.of();
        check(draws, rows);
        if (!draws.isEmpty()) {
            daysListed.add(day);
            fixed.add(folder);
        }
        draws.forEach((account, its) -> {
            Iterator<Map<String, String>> row =
                    folder.rows(FILE, account.customer.id).iterator();
            for (Draw draw : its) {
                draw.id = row.next().get("draw_id");
                assertThat(ids.add(draw.id)).as("whether %s is new", draw.id).isTrue();
                processor.take(account, draw);
            }
        });
        checkFolders();
    }

    /** There is a folder for each day with draws, and no other, whole or not. */
    private void checkFolders() {
        String[] names = new File(home.dir().toFile(), "outbox").list((dir, name) -> name.contains("draws-"));
        assertThat(names == null ? new String[0] : names)
                .as("lists of draws")
                .containsExactlyInAnyOrderElementsOf(
                        daysListed.stream().map(day -> "draws-" + day).toList());
    }

    /** The days that have a list, oldest first. */
    List<LocalDate> daysListed() {
        return new ArrayList<>(daysListed);
    }

    private void notePending(AccountModel account, LocalDate day) {
        if (account.autopay.pendingOn(day) > 0) {
            office.note("draw worked out beside a pending one", account.customer.id);
        }
    }

    private static void check(Map<AccountModel, List<Draw>> draws, List<Map<String, String>> rows) {
        Map<String, String> wanted = new HashMap<>();
        draws.forEach((account, its) -> its.forEach(draw -> wanted.merge(
                account.customer.id,
                words(draw.date, dollars(draw.amount)),
                (first, second) -> first + " and " + second)));
        agree("draws", wanted, cells(rows, "date", "amount"));
    }
}
