package gasbill.service.study;

import com.google.protobuf.ByteString;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.home.Folders;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.InputTable;
import gasbill.input.MangledIds;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.job.workfile.ExternalSorter;
import gasbill.job.workfile.SortedMerge;
import gasbill.job.workfile.WorkEntry;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.service.study.ComparedAccount.Outcome;
import gasbill.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * A month's new charges beside an older system's bills. Both are sorted on disk, by account and then by difference, so
 * that memory does not grow with the accounts.
 */
@SuppressWarnings("EnumOrdinal") // The work files last for one call.
public final class BillComparison {
    private static final int MAX_ID_HINTS = 5;
    private static final int UNKNOWN_IDS_TRIED = 1_000;
    private static final Columns COLUMNS = Columns.of(
                    Column.key("account_id"),
                    Column.number("amount").optional(),
                    Column.number("total").optional())
            .withEither(List.of("amount"), List.of("total"));

    /** Marks an amount in the work files as the older system's. Ours is marked with its bill's status. */
    private static final int THEIRS = -1;

    private static final int RANK_DIGITS = 16;

    private final Path byAccount;
    private final Path byDifference;
    private final Map<Outcome, ComparisonTotal> totals = new EnumMap<>(Outcome.class);
    private final ComparisonTotal all = new ComparisonTotal();
    private final List<String> unknownIds = new ArrayList<>();
    private List<String> idHints = List.of();
    private long repeatedRows;

    private BillComparison(Path work) {
        byAccount = work.resolve("by-account");
        byDifference = work.resolve("by-difference");
    }

    /** Writes every account to the CSV file, the largest difference first. */
    public static BillComparison write(Store store, YearMonth month, Path theirs, Path csv) {
        BilledMonths.of(store, month).requireFinished(month);
        Path work = Folders.temporary();
        try {
            BillComparison comparison = new BillComparison(work);
            comparison.sortByAccount(store, month, theirs);
            comparison.sortByDifference();
            comparison.writeTo(csv);
            return comparison;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Folders.delete(work);
        }
    }

    public ComparisonTotal total() {
        return all;
    }

    public ComparisonTotal total(Outcome outcome) {
        return totals.computeIfAbsent(outcome, none -> new ComparisonTotal());
    }

    /** How many of the file's rows were added to an earlier one of the same account. */
    public long repeatedRows() {
        return repeatedRows;
    }

    /** For some ids that only the file has, the account that is probably meant. */
    public List<String> idHints() {
        return idHints;
    }

    private void sortByAccount(Store store, YearMonth month, Path theirs) {
        try (ExternalSorter sorter = new ExternalSorter(byAccount)) {
            InputReport report = new InputReport();
            InputTable.read(
                    theirs, COLUMNS, report, row -> sorter.add(row.id("account_id"), marked(THEIRS, amount(row))));
            Refusal.ifRefused(report, "The older system's bills cannot be read:");
            store.ranges()
                    .eachAccount(
                            month,
                            (id, bill) -> sorter.add(id, marked(bill.status().ordinal(), bill.newCharges())));
        }
    }

    private static Money amount(Row row) {
        if (row.has("amount") && row.has("total") && !row.money("amount").equals(row.money("total"))) {
            throw row.fault(
                    ProblemKind.TWO_AMOUNTS,
                    "amount and total differ. Keep the column that holds the month's new charges.");
        }
        return row.money(row.has("total") ? "total" : "amount");
    }

    private void sortByDifference() {
        try (SortedMerge accounts = new SortedMerge(List.of(byAccount), Integer.MAX_VALUE);
                ExternalSorter sorter = new ExternalSorter(byDifference)) {
            for (WorkEntry account = accounts.next(); account != null; account = accounts.next()) {
                compare(account.key(), account.value().asReadOnlyByteBuffer(), sorter);
            }
        }
    }

    private void compare(String id, ByteBuffer amounts, ExternalSorter sorter) {
        Bill.Status status = null;
        Money ours = Money.ZERO;
        Money theirs = null;
        while (amounts.hasRemaining()) {
            int mark = amounts.get();
            Money amount = new Money(amounts.getLong());
            if (mark != THEIRS) {
                status = Bill.Status.values()[mark];
                ours = amount;
            } else if (theirs == null) {
                theirs = amount;
            } else {
                theirs = theirs.plus(amount);
                repeatedRows++;
            }
        }
        if (status == null && unknownIds.size() < UNKNOWN_IDS_TRIED) {
            unknownIds.add(id);
        }
        ComparedAccount.of(id, status, ours, theirs)
                .ifPresent(account -> sorter.add(
                        rank(account) + id, marked(account.outcome().ordinal(), account.ours(), account.theirs())));
    }

    /** Digits of a fixed length that sort the largest difference first. */
    private static String rank(ComparedAccount account) {
        return HexFormat.of()
                .toHexDigits(Long.MAX_VALUE - account.difference().abs().cents());
    }

    private static ByteString marked(int mark, Money... amounts) {
        ByteBuffer bytes = ByteBuffer.allocate(1 + amounts.length * Long.BYTES).put((byte) mark);
        for (Money amount : amounts) {
            bytes.putLong(amount.cents());
        }
        return ByteString.copyFrom(bytes.array());
    }

    private static ComparedAccount ranked(WorkEntry entry) {
        ByteBuffer bytes = entry.value().asReadOnlyByteBuffer();
        return new ComparedAccount(
                entry.key().substring(RANK_DIGITS),
                Outcome.values()[bytes.get()],
                new Money(bytes.getLong()),
                new Money(bytes.getLong()));
    }

    private void writeTo(Path csv) throws IOException {
        MangledIds mangled = new MangledIds(unknownIds);
        try (SortedMerge accounts = new SortedMerge(List.of(byDifference), Integer.MAX_VALUE);
                WholeFile file = new WholeFile(csv)) {
            file.out()
                    .write(Csv.withHeader("account_id,outcome,ours,theirs,difference")
                            .bytes());
            for (WorkEntry entry = accounts.next(); entry != null; entry = accounts.next()) {
                ComparedAccount account = ranked(entry);
                file.out().write(row(account));
                all.add(account);
                total(account.outcome()).add(account);
                if (account.outcome() == Outcome.ONLY_OURS) {
                    mangled.offer(account.accountId());
                }
            }
            file.commit();
        }
        idHints = unknownIds.stream()
                .flatMap(id -> mangled.adviceFor(id).map(advice -> "We have no account " + id + ". " + advice).stream())
                .limit(MAX_ID_HINTS)
                .toList();
    }

    private static byte[] row(ComparedAccount account) {
        Csv row = new Csv().text(account.accountId()).text(account.outcome().code());
        row.money(account.ours())
                .money(account.theirs())
                .money(account.difference())
                .endRow();
        return row.bytes();
    }
}
