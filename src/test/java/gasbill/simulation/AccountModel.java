package gasbill.simulation;

import gasbill.simulation.Entry.Kind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one account should come to, by the manual's rules. It sees the input and the commands, and never the output. */
final class AccountModel {
    final Customer customer;
    final Books books;
    final Autopay autopay = new Autopay(this);

    private final Set<Entry> postedByClosedMonths = new HashSet<>();
    private final List<Statement> closedStatements = new ArrayList<>();
    private Carried brought = new Carried(List.of(), 0, LateCharges.NONE, 0);

    private YearMonth month;
    private Carried carried = brought;
    private List<Entry> entries = List.of();
    private Optional<Statement> statement = Optional.empty();
    private boolean issued;
    private boolean held;
    private boolean readIsUnbilled;

    /** What one month leaves to the next. Its entries and other charges are those that no statement has shown. */
    private record Carried(List<Entry> entries, long charges, LateCharges lateCharges, long writtenOff) {}

    AccountModel(Customer customer, YearMonth month, Books books) {
        this.customer = customer;
        this.month = month;
        this.books = books;
    }

    /** Follows a run. */
    void bill(LocalDate asOf) {
        held = false;
        readIsUnbilled = false;
        entries = rowsToPost().map(Row::entry).distinct().sorted(Entry.IN_TURN).toList();
        boolean waiting = customer.cycle.billDate(month).isAfter(asOf);
        if (issued) {
            long billedTo = statement.orElseThrow().meter().billed().dial();
            readIsUnbilled =
                    customer.usage.stream().anyMatch(row -> row.current().dial() != billedTo);
        } else {
            statement = waiting ? Optional.empty() : meterToBill().map(this::statementTo);
        }
        if (statement.isPresent()) {
            postWith(statement.get());
        } else {
            postWithoutStatement(!waiting && !held && customer.hasLeftBy(customer.cycle.billDate(month)));
        }
    }

    /** A row posts once, however often and in whichever file it comes again. */
    Stream<Row> rowsToPost() {
        return customer.rows.stream().filter(row -> row.form().posts && !postedByClosedMonths.contains(row.entry()));
    }

    private Optional<Meter> meterToBill() {
        Meter meter = openingMeter();
        LocalDate readDate = customer.cycle.readDate(month);
        boolean needsRead = YearMonth.from(customer.serviceStart).isBefore(month)
                && !customer.hasLeftBy(meter.billed().date());
        if (customer.usage.size() == 1) {
            return Optional.of(meter.readAt(customer.usage.get(0).current()));
        } else if (customer.usage.isEmpty() && !needsRead) {
            return otherCharges() == 0 ? Optional.empty() : Optional.of(meter.unread());
        } else if (customer.usage.isEmpty() && meter.canBeEstimated() && !customer.hasLeftBy(readDate)) {
            return Optional.of(meter.estimatedTo(readDate, month));
        }
        held = true;
        return Optional.empty();
    }

    private Statement statementTo(Meter meter) {
        LocalDate billDate = customer.cycle.billDate(month);
        Predicate<Entry> inTime = entry -> !entry.date().isAfter(billDate);
        Customer.Read from = openingMeter().billed();
        long charges = otherCharges()
                + Tariff.customerCharge(Meter.days(from, meter.billed()))
                + Tariff.PER_THERM * (meter.billed().dial() - from.dial());
        List<Entry> waivers = groundsAfter(only(entries, inTime), meter).waiversOn(billDate);
        List<Entry> shown = only(
                join(
                        brought.entries(),
                        entries,
                        waivers,
                        recoveries(charges, waivers).made()),
                inTime);
        long pastDue = last().map(before ->
                        before.fallenDueBy(billDate) + effectOnPastDue(shown) - Tariff.PER_THERM * meter.credited())
                .filter(amount -> amount > 0)
                .orElse(0L);
        long late = Tariff.lateCharge(pastDue);
        boolean onPlan = customer.levelPlan.covers(month)
                && !customer.hasLeftBy(meter.billed().date());
        long deferred = onPlan ? last().map(Statement::deferred).orElse(0L) + charges - customer.levelPlan.amount() : 0;
        return new Statement(
                billDate,
                last().flatMap(before -> before.missedBy(billDate)),
                meter,
                previousBalance(),
                shown,
                waivers,
                otherCharges(),
                late,
                charges + late,
                pastDue,
                deferred,
                customer.autopay.covers(month));
    }

    private static long effectOnPastDue(List<Entry> shown) {
        return sum(only(shown, entry -> entry.kind() != Kind.TRANSFER_IN || entry.amount() < 0));
    }

    /** What the statement showed and has since left the input stays in the books, beside its reversal. */
    private void postWith(Statement stated) {
        Recoveries recoveries = recoveries(stated.newCharges() - stated.lateCharge(), stated.waivers());
        List<Entry> posted = join(entries, stated.waivers(), recoveries.made());
        List<Entry> unstated = join(brought.entries(), posted);
        List<Entry> withdrawn = without(stated.entries(), unstated);
        List<Entry> reversals = withdrawn.stream().map(Entry::reversed).toList();
        books.post(month, join(posted, withdrawn, reversals));

        List<Entry> unshown = without(entries, stated.entries());
        LateCharges earlier =
                groundsAfter(without(entries, unshown), stated.meter()).afterWaivers(stated.waivers());
        LateCharges lateCharges = (stated.lateCharge() == 0 ? earlier : earlier.and(lateChargeOf(stated)))
                .afterStatement(month, unshown, reversals)
                .afterWaivers(unshown);
        carried = new Carried(
                join(without(unstated, stated.entries()), reversals),
                otherCharges() - stated.otherCharges(),
                lateCharges,
                recoveries.writtenOff());
    }

    private LateCharges.Charge lateChargeOf(Statement stated) {
        boolean onLastBill = last().orElseThrow().isDueBefore(stated.billDate());
        return new LateCharges.Charge(
                month,
                stated.missed().orElse(stated.billDate().minusDays(1)),
                month.minusMonths(onLastBill ? 1 : 2),
                stated.pastDue(),
                stated.lateCharge());
    }

    /** @param closed whether no further statement is to come, so that waivers wait for none */
    private void postWithoutStatement(boolean closed) {
        LateCharges grounds = groundsAfter(entries, openingMeter().unread());
        List<Entry> waivers = closed ? grounds.waiversOn(customer.cycle.billDate(month)) : List.of();
        Recoveries recoveries = recoveries(0, waivers);
        List<Entry> posted = join(entries, waivers, recoveries.made());
        books.post(month, posted);
        carried = new Carried(
                join(brought.entries(), posted),
                otherCharges(),
                grounds.afterWaivers(waivers),
                recoveries.writtenOff());
    }

    private LateCharges groundsAfter(List<Entry> posted, Meter meter) {
        return brought.lateCharges().afterPayments(posted).afterTrueUp(meter).afterWaivers(posted);
    }

    /** The month's charges count from its start, and a net credit counts on the bill date. */
    private Recoveries recoveries(long charges, List<Entry> waivers) {
        var credit = new Entry(Entry.OWN, Kind.WAIVER, customer.cycle.billDate(month), Math.min(charges, 0));
        return Recoveries.among(
                join(entries, List.of(credit), waivers),
                previousBalance() + sum(brought.entries()) + Math.max(charges, 0),
                brought.writtenOff(),
                entry -> customer.hasLeftBy(entry.date()) || customer.hasLeftBy(month.atDay(1)));
    }

    /** @param booksLeftOpen whether the month that ends is still to take entries */
    void openNextMonth(boolean booksLeftOpen) {
        postedByClosedMonths.addAll(entries);
        statement.ifPresent(closedStatements::add);
        books.openNextMonth(booksLeftOpen);
        brought = carried;
        month = month.plusMonths(1);
        entries = List.of();
        statement = Optional.empty();
        issued = false;
    }

    private long otherCharges() {
        return brought.charges()
                + customer.charges.stream().mapToLong(Long::longValue).sum();
    }

    private long previousBalance() {
        return last().map(Statement::balance).orElse(customer.openingBalance);
    }

    private Optional<Statement> last() {
        return closedStatements.stream().reduce((earlier, later) -> later);
    }

    private Stream<Statement> statements() {
        return Stream.concat(closedStatements.stream(), statement.stream());
    }

    /** It is added up from the postings and not from the statements' balances, so that each checks the other. */
    long balanceInBooksOf(YearMonth last) {
        return customer.openingBalance
                + statements()
                        .filter(stated -> !stated.month().isAfter(last))
                        .mapToLong(Statement::newCharges)
                        .sum()
                + books.postings()
                        .filter(posting -> !posting.month().isAfter(last))
                        .mapToLong(posting -> posting.entry().amount())
                        .sum();
    }

    /** After every entry that has posted, whatever its date. */
    long ledgerBalance() {
        return balanceInBooksOf(month.plusYears(1));
    }

    /** What is owed, without what is deferred and what later statements newly ask for. */
    long owedUpTo(Statement drawn) {
        long deferred = drawn.deferred();
        long askedLater = 0;
        for (Statement later : statements()
                .filter(stated -> stated.month().isAfter(drawn.month()))
                .toList()) {
            askedLater += Math.max(later.newCharges() + deferred - later.deferred(), 0);
            deferred = later.deferred();
        }
        return ledgerBalance() - deferred - askedLater;
    }

    /** The meter as the closed months left it. */
    Meter openingMeter() {
        return last().map(Statement::meter).orElse(Meter.setAt(customer.firstRead));
    }

    Meter meter() {
        return statement.map(Statement::meter).orElse(openingMeter());
    }

    /** The open month's statement. */
    Optional<Statement> statement() {
        return statement;
    }

    /** What the open month's last run posted from rows. */
    List<Entry> entries() {
        return entries;
    }

    boolean wasPostedByClosedMonth(Entry entry) {
        return postedByClosedMonths.contains(entry);
    }

    /** The newest late charge that is not wholly waived. */
    Optional<LateCharges.Charge> lateCharge() {
        return carried.lateCharges().charges().stream()
                .filter(charge -> charge.standing() > 0)
                .reduce((earlier, later) -> later);
    }

    long writtenOff() {
        return carried.writtenOff();
    }

    boolean isHeld() {
        return held;
    }

    /** Whether the month's read differs from the one that its issued statement billed. */
    boolean readIsUnbilled() {
        return readIsUnbilled;
    }

    boolean isIssued() {
        return issued;
    }

    void issue() {
        issued = true;
    }

    void recall(LocalDate day) {
        if (issued) {
            autopay.recall(month, day);
        }
        issued = false;
    }

    private static long sum(List<Entry> entries) {
        return entries.stream().mapToLong(Entry::amount).sum();
    }

    private static List<Entry> only(List<Entry> entries, Predicate<Entry> wanted) {
        return entries.stream().filter(wanted).toList();
    }

    /** Each of the others takes away one entry, since two of Gasbill's own may be alike. */
    private static List<Entry> without(List<Entry> entries, List<Entry> others) {
        List<Entry> left = new ArrayList<>(entries);
        others.forEach(left::remove);
        return left;
    }

    @SafeVarargs
    private static List<Entry> join(List<Entry>... lists) {
        List<Entry> all = new ArrayList<>();
        for (List<Entry> list : lists) {
            all.addAll(list);
        }
        return all;
    }
}
