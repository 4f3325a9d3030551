package gasbill.simulation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What one account should come to, by the manual's rules. It sees the input and the commands, and never the output. */
final class AccountModel {
    final Customer customer;

    /** Every entry of the closed months, with the month whose books hold it. */
    private final List<Posting> closedPostings = new ArrayList<>();

    private Optional<Statement> last = Optional.empty();
    private List<Entry> carriedEntries = List.of();
    private long carriedCharges;
    private long closedCharges;

    private YearMonth month;
    private Optional<Statement> statement = Optional.empty();
    private boolean issued;
    private boolean held;
    private boolean readIsUnbilled;

    record Posting(YearMonth month, Entry entry) {}

    AccountModel(Customer customer, YearMonth month) {
        this.customer = customer;
        this.month = month;
    }

    /** Follows a run. */
    void bill(LocalDate asOf) {
        held = false;
        readIsUnbilled = false;
        if (issued) {
            long billedTo = statement.orElseThrow().meter().billed().dial();
            readIsUnbilled =
                    customer.usage.stream().anyMatch(row -> row.current().dial() != billedTo);
            return;
        }
        statement = Optional.empty();
        if (customer.cycle.billDate(month).isAfter(asOf)) {
            return;
        }
        Meter meter = openingMeter();
        LocalDate readDate = customer.cycle.readDate(month);
        boolean needsRead = YearMonth.from(customer.serviceStart).isBefore(month)
                && !customer.hasLeftBy(meter.billed().date());
        if (customer.usage.size() == 1) {
            statement =
                    Optional.of(statementTo(meter.readAt(customer.usage.get(0).current())));
        } else if (customer.usage.isEmpty() && !needsRead) {
            statement = otherCharges() == 0 ? Optional.empty() : Optional.of(statementTo(meter));
        } else if (customer.usage.isEmpty() && meter.canBeEstimated() && !customer.hasLeftBy(readDate)) {
            statement = Optional.of(statementTo(meter.estimatedTo(readDate)));
        } else {
            held = true;
        }
    }

    private Statement statementTo(Meter meter) {
        LocalDate billDate = customer.cycle.billDate(month);
        Customer.Read from = openingMeter().billed();
        long days = Meter.days(from, meter.billed());
        long charges = otherCharges()
                + Tariff.customerCharge(days)
                + Tariff.PER_THERM * (meter.billed().dial() - from.dial());
        List<Entry> shown = unstatedEntries().stream()
                .filter(entry -> !entry.date().isAfter(billDate))
                .toList();
        long credit = days == 0 ? 0 : Tariff.PER_THERM * meter.credited();
        long pastDue = last.map(before -> pastDue(before, billDate, shown) - credit)
                .filter(amount -> amount > 0)
                .orElse(0L);
        long late = Tariff.lateCharge(pastDue);
        boolean onPlan = customer.levelPlan.covers(month)
                && !customer.hasLeftBy(meter.billed().date());
        long deferred = onPlan ? last.map(Statement::deferred).orElse(0L) + charges - customer.levelPlan.amount() : 0;
        return new Statement(
                billDate,
                meter,
                last.map(Statement::balance).orElse(customer.openingBalance),
                shown,
                otherCharges(),
                late,
                charges + late,
                pastDue,
                deferred,
                customer.autopay.covers(month));
    }

    private static long pastDue(Statement before, LocalDate billDate, List<Entry> shown) {
        long fallenDue = before.dueDate().isBefore(billDate) ? before.amountDue() : before.pastDue();
        return Math.min(fallenDue, before.balance())
                + shown.stream()
                        .filter(entry -> entry.kind() != Entry.Kind.TRANSFER_IN || entry.amount() < 0)
                        .mapToLong(Entry::amount)
                        .sum();
    }

    /** Carries forward whatever the month's statement did not show. */
    void openNextMonth() {
        List<Entry> shown = statement.map(Statement::entries).orElse(List.of());
        List<Entry> unshown = new ArrayList<>(unstatedEntries());
        shown.forEach(unshown::remove);
        withdrawnEntries().forEach(entry -> unshown.add(entry.reversed()));
        closedPostings.addAll(openPostings());
        carriedEntries = unshown;
        carriedCharges = otherCharges() - statement.map(Statement::otherCharges).orElse(0L);
        closedCharges += newCharges();
        last = statement.or(() -> last);
        month = month.plusMonths(1);
        statement = Optional.empty();
        issued = false;
    }

    private long otherCharges() {
        return carriedCharges
                + customer.charges.stream().mapToLong(Long::longValue).sum();
    }

    /** A row posts once, however often and in whichever month it comes again. */
    private Stream<Entry> newEntries() {
        return customer.entries.stream()
                .distinct()
                .filter(entry -> closedPostings.stream()
                        .noneMatch(posted -> posted.entry().equals(entry)));
    }

    private List<Entry> unstatedEntries() {
        return Stream.concat(carriedEntries.stream(), newEntries()).toList();
    }

    /** The entries that the issued statement showed, and that have since left the input. */
    private List<Entry> withdrawnEntries() {
        List<Entry> gone = new ArrayList<>(statement.map(Statement::entries).orElse(List.of()));
        unstatedEntries().forEach(gone::remove);
        return gone;
    }

    /** A withdrawn entry stays in the books beside its reversal. */
    List<Posting> openPostings() {
        return Stream.concat(
                        newEntries(), withdrawnEntries().stream().flatMap(gone -> Stream.of(gone, gone.reversed())))
                .map(entry -> new Posting(month, entry))
                .toList();
    }

    List<Posting> postings() {
        return Stream.concat(closedPostings.stream(), openPostings().stream()).toList();
    }

    long newCharges() {
        return statement.map(Statement::newCharges).orElse(0L);
    }

    /** It is added up from the postings and not from the statements, so that each checks the other. */
    long ledgerBalance() {
        return customer.openingBalance
                + closedCharges
                + newCharges()
                + postings().stream()
                        .mapToLong(posted -> posted.entry().amount())
                        .sum();
    }

    /** The meter as the closed months left it. */
    Meter openingMeter() {
        return last.map(Statement::meter).orElse(Meter.setAt(customer.firstRead));
    }

    Meter meter() {
        return statement.map(Statement::meter).orElse(openingMeter());
    }

    /** The open month's statement. */
    Optional<Statement> statement() {
        return statement;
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

    void recall() {
        issued = false;
    }
}
