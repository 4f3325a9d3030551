package gasbill.input.table;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up a file of money as it is read, and checks its totals rows against its other rows. */
public final class ControlTotals {
    private static final String AMOUNT = "amount";
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern COUNTED = Pattern.compile(
            "(?i)(?:\\b(?:count|items|rows|records)\\W+(\\d{1,9})\\b|\\b(\\d{1,9}) (?:row|record|item|payment|check|transaction|adjustment)s?\\b)");
    private static final Pattern COUNT_HEADER = Pattern.compile(".*(?<!ac)(?<!dis)count|items|records|rows");

    private record Sum(long rows, Money amount) {
        static final Sum NONE = new Sum(0, Money.ZERO);

        Sum plus(Sum other) {
            return new Sum(rows + other.rows, amount.plus(other.amount));
        }

        Sum minus(Sum other) {
            return new Sum(rows - other.rows, amount.minus(other.amount));
        }
    }

    /** A processor's total may or may not count the rows that moved no money. */
    private record Tally(Sum all, Sum posting) {
        static final Tally NONE = new Tally(Sum.NONE, Sum.NONE);

        Tally minus(Tally other) {
            return new Tally(all.minus(other.all), posting.minus(other.posting));
        }
    }

    /** @param above the rows before it */
    private record Stated(
            Origin origin, @Nullable Money amount, @Nullable Long rows, Tally above) {
        boolean agreesWith(Tally tally) {
            return Stream.of(tally.all(), tally.posting())
                    .anyMatch(sum ->
                            (amount == null || amount.equals(sum.amount())) && (rows == null || rows == sum.rows()));
        }
    }

    private final Predicate<Row> postsNothing;
    private final List<Stated> stated = new ArrayList<>();
    private Tally tally = Tally.NONE;

    public ControlTotals(Predicate<Row> postsNothing) {
        this.postsNothing = postsNothing;
    }

    public long leftOut() {
        return tally.all().rows() - tally.posting().rows();
    }

    /** Counts an ordinary row, and returns whether it is to be passed on. */
    boolean add(Row row) {
        Sum one = new Sum(1, amountOrZero(row));
        boolean posts = !postsNothing.test(row);
        tally = new Tally(tally.all().plus(one), posts ? tally.posting().plus(one) : tally.posting());
        return posts;
    }

    /**
     * Notes a totals row.
     *
     * @param idPlaces the cells in which a bare number can only be a count
     */
    void state(Row row, RawRow cells, Header header, Set<Integer> idPlaces) {
        Long count = null;
        for (int at = 0; at < cells.size() && count == null; at++) {
            Matcher inWords = COUNTED.matcher(cells.get(at));
            if (inWords.find()) {
                count = Long.valueOf(inWords.group(inWords.group(1) == null ? 2 : 1));
            } else if (WHOLE.matcher(cells.get(at)).matches()
                    && (idPlaces.contains(at)
                            || COUNT_HEADER
                                    .matcher(CellText.letters(header.cells().get(at)))
                                    .matches())) {
                count = Long.valueOf(cells.get(at));
            }
        }
        boolean hasAmount =
                row.has(AMOUNT) && !COUNTED.matcher(row.lenientText(AMOUNT)).find();
        if (!hasAmount && count == null) {
            throw row.fault(
                    ProblemKind.TOTALS_ROW,
                    "this totals row has no sum under amount, so the file can't be checked. Give it one, or delete the row.");
        }
        stated.add(new Stated(row.origin(), hasAmount ? row.money(AMOUNT) : null, count, tally));
    }

    /** A totals row may be of the whole file, of the rows above it, or of those since the totals row before. */
    List<Problem> faults() {
        List<Problem> faults = new ArrayList<>();
        Tally before = Tally.NONE;
        for (Stated total : stated) {
            Tally section = total.above().minus(before);
            if (Stream.of(tally, total.above(), section).noneMatch(total::agreesWith)) {
                Sum found = section.all().rows() == 0 ? tally.all() : section.all();
                faults.add(new Problem(
                        ProblemKind.WRONG_TOTAL,
                        total.origin(),
                        "this row's total is %s, but the rows come to %s. The file may be cut short, so get it again. If the file is complete, correct or delete this row."
                                .formatted(
                                        inWords(total.amount(), total.rows()), inWords(found.amount(), found.rows()))));
            }
            before = total.above();
        }
        return faults;
    }

    private static String inWords(@Nullable Money amount, @Nullable Long rows) {
        return Stream.of(amount == null ? "" : amount.display(), rows == null ? "" : Numbers.count(rows, "row"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" in "));
    }

    /** The row's own fault is reported when it is read. */
    private static Money amountOrZero(Row row) {
        try {
            return row.money(AMOUNT);
        } catch (BadRowException unreadable) {
            return Money.ZERO;
        }
    }
}
