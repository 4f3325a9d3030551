package gasbill.simulation;

import static gasbill.simulation.Entries.datedBy;
import static gasbill.simulation.Entries.join;
import static gasbill.simulation.Entries.reversed;
import static gasbill.simulation.Entries.sum;
import static gasbill.simulation.Entries.without;

import gasbill.simulation.Customer.Read;
import gasbill.simulation.Entry.Kind;
import gasbill.simulation.Mail.Sent;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What one account should come to, by the manual's rules. It sees the input and the commands, and never the output. */
final class AccountModel {
    final Customer customer;
    final Books books;
    final Mail mail;
    final Autopay autopay = new Autopay(this);

    private final Set<Entry> postedByClosedMonths = new HashSet<>();
    private final List<Statement> closedStatements = new ArrayList<>();
    private Carried brought = new Carried(List.of(), 0, LateCharges.NONE, 0, Optional.empty());

    private YearMonth month;
    private Carried carried = brought;
    private List<Entry> entries = List.of();
    private List<Statement> stated = List.of();
    private List<Statement> statedInBackup = List.of();
    private boolean waiting;
    private boolean held;

    /** What one month leaves to the next. Its entries, other charges and read are those that no statement has shown. */
    private record Carried(
            List<Entry> entries, long charges, LateCharges lateCharges, long writtenOff, Optional<Read> read) {}

    AccountModel(Customer customer, YearMonth month, Books books, Mail mail) {
        this.customer = customer;
        this.month = month;
        this.books = books;
        this.mail = mail;
    }

    /** Follows a run. */
    void bill(LocalDate asOf, Optional<Integer> finalBillDays) {
        entries = rowsToPost().map(Row::entry).distinct().sorted(Entry.IN_TURN).toList();
        do {
            waiting = false;
            held = false;

            stated = stated.subList(0, mail.standingIn(month));
            if (stated.isEmpty()) {
                billFirst(asOf, gas().billDate(finalBillDays, last()));
            } else if (stated.size() == 1) {
                finalBillDays.ifPresent(days -> billSecond(asOf, days));
            }
            if (!stated.isEmpty()) {
                post();
            }
        } while (findLost() || recallLost());
    }

    /** A row posts once, however often and in whichever file it comes again. */
    Stream<Row> rowsToPost() {
        return customer.rows.stream().filter(row -> row.form().posts && !postedByClosedMonths.contains(row.entry()));
    }

    private void billFirst(LocalDate asOf, LocalDate billDate) {
        waiting = billDate.isAfter(asOf);
        boolean beforeService = billDate.isBefore(customer.serviceStart);
        Optional<Meter> meter = waiting || beforeService ? Optional.empty() : gas().toBill();
        held = !waiting && !beforeService && meter.isEmpty();
        boolean hasGas = meter.filter(this::hasGas).isPresent();
        boolean closing = !hasGas
                && customer.hasLeftBy(billDate)
                && last().filter(before -> before.deferred() != 0).isPresent();
        if (meter.isPresent() && (hasGas || closing || otherCharges() != 0)) {
            long charges = otherCharges() + meter.get().chargesSince(openingMeter());
            List<Entry> waivers =
                    groundsAfter(datedBy(billDate, entries), meter.get()).waiversOn(billDate);
            List<Entry> unshown = unshownWith(recoveries(charges, billDate, waivers));
            stated = List.of(statementOn(billDate, meter.get(), unshown, waivers, closing));
        } else {
            postWithoutStatement(billDate, beforeService ? gas().lastRead() : brought.read());
        }
    }

    /** A closing read after issue makes a second bill, as does an end of service that leaves something deferred. */
    private void billSecond(LocalDate asOf, int days) {
        Statement first = stated.get(0);
        Optional<Read> read = readAfter(first);
        Meter meter = read.map(first.meter()::readAt).orElse(first.meter().unread());
        LocalDate billDate = Gas.latest(
                meter.billed().date().plusDays(days), first.billDate().plusDays(1));
        boolean isDue = (read.isPresent() || first.deferred() != 0)
                && customer.hasLeftBy(meter.billed().date())
                && !billDate.isAfter(asOf);
        if (isDue) {
            post();
            List<Entry> waivers = carried.lateCharges().afterTrueUp(meter).waiversOn(billDate);
            long charges =
                    otherCharges() + first.meter().chargesSince(openingMeter()) + meter.chargesSince(first.meter());
            Recoveries recoveries = recoveries(charges, first.billDate(), join(first.waivers(), waivers));
            stated =
                    List.of(first, statementOn(billDate, meter, leftBy(first, unshownWith(recoveries)), waivers, true));
        }
    }

    /** @param spared whether it is a second bill or a closing statement, which has no late charge */
    private Statement statementOn(
            LocalDate billDate, Meter meter, List<Entry> unshown, List<Entry> waivers, boolean spared) {
        List<Statement> earlier = allStatements().toList();
        Optional<Statement> before = earlier.stream().reduce((older, newer) -> newer);
        List<Entry> shown = join(datedBy(billDate, unshown), waivers);
        Arrears arrears = Arrears.on(billDate, earlier, mail);
        long pastDue =
                earlier.isEmpty() ? 0 : Math.max(arrears.fallenDue() + Statement.effectOnPastDue(shown, meter), 0);
        long late = spared ? 0 : Tariff.lateCharge(pastDue);
        long other = otherCharges() - total(Statement::otherCharges);
        long charges = other + meter.chargesSince(meter());
        boolean onPlan = customer.levelPlan.covers(month)
                && !customer.hasLeftBy(meter.billed().date());
        return new Statement(
                month,
                stated.size() + 1,
                billDate,
                arrears,
                meter,
                before.map(Statement::balance).orElse(customer.openingBalance),
                shown,
                waivers,
                other,
                late,
                charges + late,
                pastDue,
                onPlan ? before.map(Statement::deferred).orElse(0L) + charges - customer.levelPlan.amount() : 0,
                customer.autopay.covers(month));
    }

    /** What a statement showed and has since left the input stays in the books, beside its reversal. */
    private void post() {
        Statement first = stated.get(0);
        List<Entry> waivers =
                stated.stream().flatMap(each -> each.waivers().stream()).toList();
        Recoveries recoveries =
                recoveries(total(Statement::newCharges) - first.lateCharge(), first.billDate(), waivers);
        List<Entry> posted = join(entries, waivers, recoveries.made());
        List<Entry> unshown = unshownWith(recoveries);
        LateCharges lateCharges = lateChargesWith(first, reversed(withdrawn(first, unshown)));
        if (stated.size() > 1) {
            lateCharges = lateCharges.afterTrueUp(stated.get(1).meter());
        }
        for (Statement statement : stated) {
            posted = join(posted, withdrawn(statement, unshown), reversed(withdrawn(statement, unshown)));
            unshown = leftBy(statement, unshown);
        }
        books.post(month, posted);
        carried = new Carried(
                unshown,
                otherCharges() - total(Statement::otherCharges),
                lateCharges.afterWaivers(without(waivers, first.waivers())),
                recoveries.writtenOff(),
                readAfter(statement().orElseThrow()));
    }

    private List<Entry> unshownWith(Recoveries recoveries) {
        return join(brought.entries(), entries, recoveries.made());
    }

    private static List<Entry> withdrawn(Statement statement, List<Entry> unshown) {
        return without(statement.entries(), join(unshown, statement.waivers()));
    }

    private static List<Entry> leftBy(Statement statement, List<Entry> unshown) {
        return join(
                without(join(unshown, statement.waivers()), statement.entries()),
                reversed(withdrawn(statement, unshown)));
    }

    private LateCharges lateChargesWith(Statement first, List<Entry> reversals) {
        List<Entry> unshown = without(entries, first.entries());
        LateCharges earlier =
                groundsAfter(without(entries, unshown), first.meter()).afterWaivers(first.waivers());
        return (first.lateCharge() == 0 ? earlier : earlier.and(LateCharges.Charge.of(first)))
                .afterStatement(month, unshown, reversals)
                .afterWaivers(unshown);
    }

    /** A closed account has no further statement to come, so its waivers wait for none. */
    private void postWithoutStatement(LocalDate billDate, Optional<Read> read) {
        LateCharges grounds = groundsAfter(entries, openingMeter().unread());
        List<Entry> waivers =
                !waiting && !held && customer.hasLeftBy(billDate) ? grounds.waiversOn(billDate) : List.of();
        Recoveries recoveries = recoveries(0, billDate, waivers);
        List<Entry> posted = join(entries, waivers, recoveries.made());
        books.post(month, posted);
        carried = new Carried(
                join(brought.entries(), posted),
                otherCharges(),
                grounds.afterWaivers(waivers),
                recoveries.writtenOff(),
                read);
    }

    /** A statement that a restore had lost stands again if it comes out the same. */
    private boolean findLost() {
        Optional<Sent> same = mail.firstLostIn(month)
                .filter(sent -> stated.size() >= sent.statement.sequence())
                .filter(sent -> stated.get(sent.statement.sequence() - 1).saysTheSameAs(sent.statement));
        same.ifPresent(sent -> sent.lost = false);
        return same.isPresent();
    }

    /** One that comes out differently is recalled, and its draw stands. A bill that is held or still to come proves nothing. */
    private boolean recallLost() {
        Optional<Sent> changed = mail.firstLostIn(month)
                .filter(sent -> stated.size() >= sent.statement.sequence() || (stated.isEmpty() && !held && !waiting));
        changed.ifPresent(sent -> recall(sent, LocalDate.MAX));
        return changed.isPresent();
    }

    void recall(Sent sent, LocalDate day) {
        mail.recall(sent).forEach(taken -> autopay.recall(taken, day));
    }

    void backUp() {
        statedInBackup = stated;
        mail.backUp();
        autopay.backUp();
    }

    /** The ledger is not told, because the next run must make up all that the backup lacks. */
    void restore() {
        stated = statedInBackup;
        mail.restore(month);
        autopay.restore();
        stated.forEach(any -> findLost());
    }

    private LateCharges groundsAfter(List<Entry> posted, Meter meter) {
        return brought.lateCharges().afterPayments(posted).afterTrueUp(meter).afterWaivers(posted);
    }

    /** The month's charges count from its start, and a net credit counts on the bill date. */
    private Recoveries recoveries(long charges, LocalDate billDate, List<Entry> waivers) {
        var credit = new Entry(Entry.OWN, Kind.WAIVER, billDate, Math.min(charges, 0));
        return Recoveries.among(
                join(entries, List.of(credit), waivers),
                previousBalance() + sum(brought.entries()) + Math.max(charges, 0),
                brought.writtenOff(),
                entry -> customer.hasLeftBy(entry.date()) || customer.hasLeftBy(month.atDay(1)));
    }

    /** @param booksLeftOpen whether the month that ends is still to take entries */
    void openNextMonth(boolean booksLeftOpen) {
        postedByClosedMonths.addAll(entries);
        closedStatements.addAll(stated);
        books.openNextMonth(booksLeftOpen);
        brought = carried;
        month = month.plusMonths(1);
        entries = List.of();
        stated = List.of();
        statedInBackup = List.of();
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

    Stream<Statement> allStatements() {
        return Stream.concat(closedStatements.stream(), stated.stream());
    }

    /** It is added up from the postings and not from the statements' balances, so that each checks the other. */
    long balanceInBooksOf(YearMonth last) {
        return customer.openingBalance
                + allStatements()
                        .filter(statement -> !statement.month().isAfter(last))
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
        for (Statement later : allStatements()
                .filter(statement -> Statement.IN_TURN.compare(statement, drawn) > 0)
                .toList()) {
            askedLater += Math.max(later.newCharges() + deferred - later.deferred(), 0);
            deferred = later.deferred();
        }
        return ledgerBalance() - deferred - askedLater;
    }

    /** The meter as the closed months left it. */
    private Meter openingMeter() {
        return last().map(Statement::meter).orElse(Meter.setAt(customer.firstRead));
    }

    Gas gas() {
        return new Gas(customer, month, openingMeter(), brought.read());
    }

    private boolean hasGas(Meter meter) {
        return !meter.billed().equals(openingMeter().billed());
    }

    Meter meter() {
        return statement().map(Statement::meter).orElse(openingMeter());
    }

    private Optional<Read> readAfter(Statement statement) {
        return customer.laterRead.filter(
                read -> read.date().isAfter(statement.meter().billed().date()));
    }

    /** The open month's statements. */
    List<Statement> statements() {
        return stated;
    }

    /** The open month's last statement. */
    Optional<Statement> statement() {
        return stated.stream().reduce((first, second) -> second);
    }

    /** The open month's first statement, if it is out. */
    Optional<Statement> issued() {
        return stated.stream().findFirst().filter(first -> mail.standingIn(month) > 0);
    }

    private long total(ToLongFunction<Statement> figure) {
        return stated.stream().mapToLong(figure).sum();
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
        return customer.laterRead.isEmpty()
                && issued().filter(first -> customer.usage.stream()
                                .anyMatch(row -> row.current().dial()
                                        != first.meter().billed().dial()))
                        .isPresent();
    }
}
