package gasbill.service.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.ledger.SentNotice;
import gasbill.billing.value.Money;
import gasbill.home.Folders;
import gasbill.home.HomeFolder;
import gasbill.output.file.WholeFile;
import gasbill.store.Notices;
import gasbill.store.Store;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** The home's own copy of each day's notices, so that no restore can forget one. */
public final class NoticeRecord {
    private static final String PREFIX = "notices-";
    private static final CSVFormat FORMAT = HomeCopy.format("account_id,month,step,name,amount,disconnect_on");
    private static final Pattern NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)\\.csv");

    private NoticeRecord() {}

    public static OutboxFolder folderOf(HomeFolder home, LocalDate day) {
        return new OutboxFolder(home, PREFIX + day);
    }

    static boolean isOnRecord(OutboxFolder folder, Store store) {
        return store.notices().days().stream().anyMatch(day -> folder.name().equals(PREFIX + day));
    }

    /** Writes the copy into the day's hidden folder, which hands it to the home when it is published. */
    public static void write(OutboxFolder folder, LocalDate day, List<Notices.Row> rows) throws IOException {
        Path path = folder.stagingPathOf(folderIn(folder.home()).resolve(day + ".csv"));
        try (WholeFile file = new WholeFile(path)) {
            CSVPrinter lines = FORMAT.print(new BufferedWriter(new OutputStreamWriter(file.out(), UTF_8)));
            for (Notices.Row row : rows) {
                SentNotice notice = row.notice();
                lines.printRecord(
                        row.accountId(),
                        row.month(),
                        notice.step(),
                        notice.name(),
                        notice.amount(),
                        Objects.toString(notice.disconnectOn(), ""));
            }
            lines.flush();
            file.commit();
        }
    }

    /** Takes in each day that the home has and the database lacks, as it does after a restore. */
    static void takeInForgotten(HomeFolder home, Store store) {
        forgotten(home, store).forEach((day, rows) -> {
            store.inTransaction(() -> store.notices().add(day, rows));
            home.monitor()
                    .warn("The database had lost the notices of " + day
                            + ", as after a restore. They are on record again, and none goes out twice.");
        });
    }

    /** The days that the home has and the database lacks, each with its notices. */
    public static SortedMap<LocalDate, List<Notices.Row>> forgotten(HomeFolder home, Store store) {
        Set<LocalDate> known = store.notices().days();
        SortedMap<LocalDate, List<Notices.Row>> days = new TreeMap<>();
        for (Path file : Folders.list(folderIn(home))) {
            Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
            if (name.matches() && known.stream().noneMatch(day -> day.toString().equals(name.group(1)))) {
                readInto(days, file, name.group(1));
            }
        }
        return days;
    }

    private static void readInto(Map<LocalDate, List<Notices.Row>> days, Path file, String date) {
        HomeCopy.read(file, FORMAT, "notices", "a notice may go out twice", lines -> {
            LocalDate day = LocalDate.parse(date);
            days.put(day, lines.stream().map(line -> rowOf(line, day)).toList());
        });
    }

    private static Notices.Row rowOf(CSVRecord line, LocalDate day) {
        String disconnectOn = line.get("disconnect_on");
        return new Notices.Row(
                line.get("account_id"),
                YearMonth.parse(line.get("month")),
                new SentNotice(
                        day,
                        Integer.parseInt(line.get("step")),
                        line.get("name"),
                        Money.dollars(line.get("amount")),
                        disconnectOn.isEmpty() ? null : LocalDate.parse(disconnectOn)));
    }

    private static Path folderIn(HomeFolder home) {
        return home.mailed().resolve("notices");
    }
}
