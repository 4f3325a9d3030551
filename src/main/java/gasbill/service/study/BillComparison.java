package gasbill.service.study;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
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
import gasbill.service.study.ComparedAccount.Figure;
import gasbill.service.study.ComparedAccount.Outcome;
import gasbill.service.study.ComparisonFormat.Side;
import gasbill.store.AccountColumns;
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
import java.util.Optional;

/**
 * A month's new charges beside an older system's bills. Both are sorted on disk, by account and then by difference, so
 * that memory does not grow with the accounts.
 */
public final class BillComparison {
    private static final int MAX_ID_HINTS = 5;
    private static final int UNKNOWN_IDS_TRIED = 1_000;
    private static final Columns COLUMNS = Columns.of(
                    Column.key("account_id"),
                    Column.number("amount").optional(),
                    Column.number("total").optional())
            .andLenient(Column.number(Figure.AMOUNT_DUE.code()), Column.number(Figure.PAST_DUE.code()))
            .withEither(List.of("amount"), List.of("total"));

    private static final int RANK_DIGITS = 16;

    private final Path byAccount;
    private final Path byDifference;
    private final Map<Outcome, ComparisonTotal> totals = new EnumMap<>(Outcome.class);
    private final ComparisonTotal all = new ComparisonTotal();
    private final List<String> unknownIds = new ArrayList<>();
    private List<String> idHints = List.of();
    private List<String> warnings = List.of();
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

    public List<String> warnings() {
        return warnings;
    }

    /** For some ids that only the file has, the account that is probably meant. */
    public List<String> idHints() {
        return idHints;
    }

    private void sortByAccount(Store store, YearMonth month, Path theirs) {
        try (ExternalSorter sorter = new ExternalSorter(byAccount)) {
            InputReport report = new InputReport();
            InputTable.read(
                    theirs,
                    COLUMNS,
                    report,
                    row -> sorter.add(row.id("account_id"), ComparisonFormat.write(theirs(row))));
            Refusal.ifRefused(report, "The older system's bills cannot be read:");
            warnings = Lists.map(report.warnings(), Object::toString);
            store.ranges().eachAccount(month, (id, bill) -> sorter.add(id, ComparisonFormat.write(ours(bill))));
        }
    }

    private static Side ours(AccountColumns bill) {
        return new Side(
                bill.status(),
                bill.newCharges(),
                bill.status() == Bill.Status.BILLED
                        ? Map.of(
                                Figure.AMOUNT_DUE, bill.total().minus(bill.deferred()), Figure.PAST_DUE, bill.pastDue())
                        : Map.of());
    }

    private static Side theirs(Row row) {
        Map<Figure, Money> figures = new EnumMap<>(Figure.class);
        for (Figure figure : Figure.values()) {
            Optional.ofNullable(row.lenient(figure.code(), Row::money))
                    .ifPresent(amount -> figures.put(figure, amount));
        }
        return new Side(null, amount(row), figures);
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
        Side ours = new Side(null, Money.ZERO, Map.of());
        Money theirs = null;
        // Charges add up over an account's rows, but what is due is that of its last row.
        Map<Figure, Money> theirFigures = new EnumMap<>(Figure.class);
        while (amounts.hasRemaining()) {
            Side side = ComparisonFormat.readSide(amounts);
            if (side.status() != null) {
                ours = side;
            } else {
                repeatedRows += theirs == null ? 0 : 1;
                theirs = theirs == null ? side.charges() : theirs.plus(side.charges());
                theirFigures.putAll(side.figures());
            }
        }
        if (ours.status() == null && unknownIds.size() < UNKNOWN_IDS_TRIED) {
            unknownIds.add(id);
        }
        Map<Figure, ComparedAccount.Pair> pairs = ComparisonFormat.paired(ours.figures(), theirFigures);
        ComparedAccount.of(id, ours.status(), ours.charges(), theirs)
                .map(account -> account.with(pairs))
                .ifPresent(account -> sorter.add(rank(account) + id, ComparisonFormat.write(account)));
    }

    /** Digits of a fixed length that sort the largest difference first. */
    private static String rank(ComparedAccount account) {
        return HexFormat.of()
                .toHexDigits(Long.MAX_VALUE - account.largestDifference().cents());
    }

    private void writeTo(Path csv) throws IOException {
        MangledIds mangled = new MangledIds(unknownIds);
        try (SortedMerge accounts = new SortedMerge(List.of(byDifference), Integer.MAX_VALUE);
                WholeFile file = new WholeFile(csv)) {
            file.out()
                    .write(Csv.withHeader(
                                    "account_id,outcome,ours,theirs,difference,our_amount_due,their_amount_due,our_past_due,their_past_due")
                            .bytes());
            for (WorkEntry entry = accounts.next(); entry != null; entry = accounts.next()) {
                ComparedAccount account = ComparisonFormat.readAccount(
                        entry.key().substring(RANK_DIGITS), entry.value().asReadOnlyByteBuffer());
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
        row.money(account.ours()).money(account.theirs()).money(account.difference());
        for (Figure figure : Figure.values()) {
            Optional.ofNullable(account.others().get(figure))
                    .ifPresentOrElse(
                            pair -> row.money(pair.ours()).money(pair.theirs()),
                            () -> row.text("").text(""));
        }
        row.endRow();
        return row.bytes();
    }
}
