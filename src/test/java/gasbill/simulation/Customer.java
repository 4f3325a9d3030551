package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What the input says of one account. Events change it, and amounts are in cents. */
final class Customer {
    final String id;
    final Cycle cycle;
    final LocalDate serviceStart;
    final Read firstRead;
    final long openingBalance;

    /** It is the last possible date until the customer moves out. */
    LocalDate serviceEnd = LocalDate.MAX;

    Program levelPlan = Program.NONE;
    Program autopay = Program.NONE;

    /** The open month's rows of usage. A second row is always a copy of the first. */
    final List<Usage> usage = new ArrayList<>();

    /** A read of the open month that follows on from its usual one, or from its issued bill. */
    Optional<Read> laterRead = Optional.empty();

    /** The open month's other charges. */
    final List<Long> charges = new ArrayList<>();

    /** The rows of payments and adjustments, in the folders that a run of the open month reads. */
    final List<Row> rows = new ArrayList<>();

    Customer(String id, Cycle cycle, LocalDate serviceStart, Read firstRead, long openingBalance) {
        this.id = id;
        this.cycle = cycle;
        this.serviceStart = serviceStart;
        this.firstRead = firstRead;
        this.openingBalance = openingBalance;
    }

    boolean hasLeftBy(LocalDate date) {
        return !serviceEnd.isAfter(date);
    }

    void openMonth(YearMonth month) {
        usage.clear();
        laterRead = Optional.empty();
        charges.clear();
        rows.removeIf(row -> row.folder().isBefore(month.minusMonths(Row.CLOSED_MONTHS_READ)));
    }

    /** Changes the entry's row in every file that has it. */
    void edit(Entry entry, UnaryOperator<Row> change) {
        rows.replaceAll(row -> row.entry().equals(entry) ? change.apply(row) : row);
    }

    /** Takes the entry's row out of every file that has it, and returns those rows. */
    List<Row> remove(Entry entry) {
        List<Row> gone = rows.stream().filter(row -> row.entry().equals(entry)).toList();
        rows.removeAll(gone);
        return gone;
    }

    record Read(LocalDate date, long dial) {}

    record Usage(Read prior, Read current) {}

    /** Both months are included. Only a level plan has an amount. */
    record Program(YearMonth start, YearMonth end, long amount) {
        static final Program NONE = new Program(YearMonth.of(2000, 1), YearMonth.of(2000, 1), 0);

        static Program from(YearMonth start, long amount) {
            return new Program(start, start.plusYears(10), amount);
        }

        boolean covers(YearMonth month) {
            return !month.isBefore(start) && !month.isAfter(end);
        }
    }
}
