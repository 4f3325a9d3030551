package gasbill.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.ledger.Draw;
import gasbill.billing.value.Money;
import gasbill.home.DiskSync;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.output.file.WholeFile;
import gasbill.store.Draws;
import gasbill.store.Store;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** Records one folder's draws in the database, inside the caller's transaction, and in a copy that the home keeps. */
public final class DrawList implements Closeable {
    private static final CSVFormat COPY = HomeCopy.format("month,account_id,amount,date,draw_id,ahead,sequence");
    private static final Pattern COPY_NAME = Pattern.compile("((.+)-\\p{XDigit}{8})\\.csv");

    private final Store store;
    private final OutboxFolder folder;
    private final String name;
    private final WholeFile file;
    private final CSVPrinter copy;
    private long count;
    private Money total = Money.ZERO;

    public DrawList(Store store, OutboxFolder folder) throws IOException {
        this.store = store;
        this.folder = folder;
        // After a restore, two lists may have had one folder's name.
        this.name = folder.name() + "-" + UUID.randomUUID().toString().substring(0, 8);
        this.file = new WholeFile(folder.stagingPathOf(folder.home().draws().resolve(name + ".csv")));
        this.copy = COPY.print(new OutputStreamWriter(file.out(), UTF_8));
    }

    /**
     * Takes in each list that the home has and the database lacks, as it does after a restore.
     *
     * @param folders picks the lists by the names of their folders
     */
    static void takeInForgotten(HomeFolder home, Store store, Predicate<String> folders) {
        Set<String> known = store.draws().lists().keySet();
        for (Path file : Folders.list(home.draws())) {
            Matcher name = COPY_NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches() && !known.contains(name.group(1)) && folders.test(name.group(2))) {
                store.inTransaction(() -> {
                    store.draws().addList(name.group(1), name.group(2));
                    takeIn(file, name.group(1), store.draws());
                });
                home.monitor()
                        .warn("The database had lost the draws of " + name.group(2)
                                + ", as after a restore. They are on record again, and none is listed twice.");
            }
        }
    }

    public void add(List<Draws.Row> rows) throws IOException {
        store.draws().add(name, rows);
        for (Draws.Row row : rows) {
            Draw draw = row.draw();
            copy.printRecord(
                    draw.month(),
                    row.accountId(),
                    draw.amount(),
                    draw.date(),
                    draw.id(),
                    draw.ahead(),
                    draw.sequence());
            count++;
            total = total.plus(draw.amount());
        }
    }

    /** A list with no draws leaves no trace. */
    public void commit() throws IOException {
        if (count > 0) {
            store.draws().addList(name, folder.name());
            copy.flush();
            file.commit();
            DiskSync.names(folder.stagingPathOf(folder.home().draws()));
        }
    }

    public long count() {
        return count;
    }

    public Money total() {
        return total;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static void takeIn(Path file, String name, Draws draws) {
        HomeCopy.read(file, COPY, "draws", "a customer may be drawn twice", rows -> {
            for (CSVRecord row : rows) {
                var draw = new Draw(
                        row.get("draw_id"),
                        YearMonth.parse(row.get("month")),
                        Integer.parseInt(row.get("sequence")),
                        Money.dollars(row.get("amount")),
                        LocalDate.parse(row.get("date")),
                        Boolean.parseBoolean(row.get("ahead")));
                draws.add(name, List.of(new Draws.Row(row.get("account_id"), draw)));
            }
        });
    }
}
