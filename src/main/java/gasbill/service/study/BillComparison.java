package gasbill.service.study;

import gasbill.billing.Bill;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.home.Refusal;
import gasbill.input.InputReport;
import gasbill.input.InputTable;
import gasbill.input.MangledIds;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import gasbill.output.file.Csv;
import gasbill.output.file.WholeFile;
import gasbill.store.BillColumns;
import gasbill.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A month's new charges beside an older system's bills, account by account.
 *
 * @param pairs the largest difference first
 * @param repeatedRows how many of the file's rows were added to an earlier one of the same account
 * @param idHints for some ids that only the file has, the account that is probably meant
 */
public record BillComparison(List<Pair> pairs, long repeatedRows, List<String> idHints) {
    private static final int MAX_ID_HINTS = 5;
    private static final Columns COLUMNS = Columns.of(
                    Column.key("account_id"),
                    Column.number("amount").optional(),
                    Column.number("total").optional())
            .withEither(List.of("amount"), List.of("total"));

    public enum Outcome {
        SAME,
        DIFFERS,
        /** The older system billed it, and we hold it as an exception. */
        HELD_HERE,
        ONLY_OURS,
        ONLY_THEIRS;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A side that has no bill is zero. */
    public record Pair(String accountId, Outcome outcome, Money ours, Money theirs) {
        public Money difference() {
            return ours.minus(theirs);
        }
    }

    public static BillComparison of(Store store, YearMonth month, Path file) {
        BilledMonths.of(store, month).requireFinished(month);
        Map<String, Money> theirs = new HashMap<>();
        long repeated = read(file, theirs) - theirs.size();
        List<Pair> pairs = new ArrayList<>();
        store.ranges()
                .eachBill(month, (id, bill) -> pair(id, bill, theirs.remove(id)).ifPresent(pairs::add));
        List<String> idHints = idHints(theirs.keySet(), pairs);
        theirs.forEach((id, amount) -> pairs.add(new Pair(id, Outcome.ONLY_THEIRS, Money.ZERO, amount)));
        pairs.sort(Comparator.comparingLong(
                        (Pair pair) -> -Math.abs(pair.difference().cents()))
                .thenComparing(Pair::accountId));
        return new BillComparison(pairs, repeated, idHints);
    }

    public List<Pair> with(Outcome outcome) {
        return pairs.stream().filter(pair -> pair.outcome() == outcome).toList();
    }

    public void writeTo(Path csv) {
        try (WholeFile file = new WholeFile(csv)) {
            file.out()
                    .write(Csv.withHeader("account_id,outcome,ours,theirs,difference")
                            .bytes());
            for (Pair pair : pairs) {
                Csv row = new Csv().text(pair.accountId()).text(pair.outcome().code());
                row.money(pair.ours())
                        .money(pair.theirs())
                        .money(pair.difference())
                        .endRow();
                file.out().write(row.bytes());
            }
            file.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @return how many rows there were */
    private static long read(Path file, Map<String, Money> amounts) {
        InputReport report = new InputReport();
        AtomicLong rows = new AtomicLong();
        InputTable.read(file, COLUMNS, report, row -> {
            amounts.merge(row.id("account_id"), amount(row), Money::plus);
            rows.incrementAndGet();
        });
        Refusal.ifRefused(report, "The older system's bills cannot be read:");
        return rows.get();
    }

    private static Money amount(Row row) {
        if (row.has("amount") && row.has("total") && !row.money("amount").equals(row.money("total"))) {
            throw row.fault(
                    ProblemKind.TWO_AMOUNTS,
                    "amount and total differ. Keep the column that holds the month's new charges.");
        }
        return row.money(row.has("total") ? "total" : "amount");
    }

    private static Optional<Pair> pair(String id, BillColumns bill, @Nullable Money theirs) {
        Money ours = bill.newCharges();
        boolean billed = bill.status().equals(Bill.Status.BILLED.code());
        if (theirs == null) {
            return billed ? Optional.of(new Pair(id, Outcome.ONLY_OURS, ours, Money.ZERO)) : Optional.empty();
        }
        if (bill.status().equals(Bill.Status.HELD.code())) {
            return Optional.of(new Pair(id, Outcome.HELD_HERE, ours, theirs));
        }
        Outcome unequal = billed ? Outcome.DIFFERS : Outcome.ONLY_THEIRS;
        return Optional.of(new Pair(id, ours.equals(theirs) ? Outcome.SAME : unequal, ours, theirs));
    }

    private static List<String> idHints(Set<String> unknown, List<Pair> pairs) {
        List<String> some = unknown.stream().sorted().limit(1_000).toList();
        MangledIds mangled = new MangledIds(some);
        pairs.stream()
                .filter(pair -> pair.outcome() == Outcome.ONLY_OURS)
                .forEach(pair -> mangled.offer(pair.accountId()));
        return some.stream()
                .flatMap(id -> mangled.adviceFor(id).map(advice -> "We have no account " + id + ". " + advice).stream())
                .limit(MAX_ID_HINTS)
                .toList();
    }
}
