package gasbill.simulation;

import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Plays months of a random office, and checks the invariants after each working day.
 *
 * <p>To add an event, list it in the {@code events} of one of the four classes of events. To add a command, write it in
 * {@link Operator} and list it among the chores. A new rule goes in {@link AccountModel}, and its check in
 * {@link Invariants}.
 */
final class Simulation {
    /** The usual number makes five partitions, and more bills and payments than a chunk or a block holds. The least is 32. */
    private static final int ACCOUNTS = Integer.getInteger("accounts", 1_100);

    private static final int EVENTS_IN_A_DAY = 60;

    private final long seed;
    private final Db db;
    private final Path dir;
    private final Office office;
    private final MeterEvents meters;
    private final PaymentEvents payments;
    private final List<Runnable> events;
    private final Operator operator;

    /** Each is a command that says whether it had anything to do. */
    private final List<BooleanSupplier> chores;

    /** Each says whether it found a file to befall. */
    private final List<BooleanSupplier> mishaps;

    private final FixedFiles fixed;
    private final DrawChecks draws;
    private final Invariants invariants;
    private final Reviews reviews;

    /** The day from which finance is ready to sign last month. */
    private LocalDate signingDay = LocalDate.MAX;

    private LocalDate nextDraw = LocalDate.MIN;

    /** When finance signs a month. One that it does not sign at once is closed by the next month's first run. */
    private enum Signing {
        NEVER,
        LATE,
        AT_ONCE
    }

    Simulation(long seed, Db db, Path dir) {
        this.seed = seed;
        this.db = db;
        this.dir = dir;
        TestHome home = db.home(dir.resolve("home"));
        office = new Office(seed, ACCOUNTS);
        meters = new MeterEvents(office);
        Bank bank = new Bank(office);
        payments = new PaymentEvents(office, bank);
        AccountEvents accounts = new AccountEvents(office, meters);
        accounts.enrolFirstCustomers();
        events = Stream.of(
                        meters.events(),
                        payments.events(),
                        new AdjustmentEvents(office, bank).events(),
                        accounts.events())
                .flatMap(List::stream)
                .toList();
        InputFiles files = new InputFiles(office, new Input(dir.resolve("input")));
        operator = new Operator(office, home, files);
        fixed = new FixedFiles(office, home);
        invariants = new Invariants(office, home, fixed);
        draws = new DrawChecks(office, home, new Processor(office, bank), fixed);
        reviews = new Reviews(office, home, operator, invariants, fixed, draws);
        chores = new ArrayList<>(
                List.of(operator::restore, operator::backUp, operator::recallStatement, operator::recallBatch));
        var mishap = new FileMishaps(office, bank, files, operator);
        mishaps = new ArrayList<>(List.of(mishap::overwrite, mishap::cutShort, mishap::breakTotal));
    }

    /**
     * @param months under twelve, since the model does not estimate from the year before
     * @param mostDaysApart the longest step of the clock, since a run on every day would be slow
     * @return how often each event happened
     */
    Map<String, Integer> play(int months, int mostDaysApart) throws IOException {
        System.out.printf("Simulating %d months on %s with -Dseed=%d and %s%n", months, db, seed, office.settings);
        try {
            for (int n = 0; n < months; n++) {
                playMonth(Office.FIRST_MONTH.plusMonths(n), mostDaysApart);
                endMonth(Signing.values()[Math.floorMod(seed / 2 + n, Signing.values().length)]);
            }
        } catch (AssertionError | RuntimeException failure) {
            Path diary = Files.write(dir.resolve("diary.txt"), office.diary());
            throw new AssertionError(
                    "On %s with -Dseed=%d, after the events in %s: %s"
                            .formatted(office.today(), seed, diary, failure.getMessage()),
                    failure);
        }
        return office.tally();
    }

    private void playMonth(YearMonth month, int mostDaysApart) {
        office.advanceTo(month.atDay(1));
        meters.planMonth();
        payments.planMonth();
        reviews.planMonth();
        LocalDate last = month.atEndOfMonth();
        while (office.today().isBefore(last)) {
            LocalDate next = office.today().plusDays(office.between(1, mostDaysApart));
            office.advanceTo(next.isAfter(last) ? last : next);
            playDay();
        }
        noteOutcomes();
    }

    private void endMonth(Signing signing) {
        YearMonth month = office.month();
        if (office.lastBooksAreOpen()) {
            office.note("books fixed unsigned", month.minusMonths(1));
            fixed.addBooks(month.minusMonths(1));
        }
        if (signing == Signing.AT_ONCE || !office.settings.booksByDate()) {
            fixed.addBooks(month);
        } else {
            fixed.addBills(month);
        }
        operator.endMonth();
        office.note(signing == Signing.AT_ONCE ? "close" : "month left open", month);
        if (signing == Signing.AT_ONCE) {
            operator.close(month);
        }
        signingDay = signing == Signing.LATE ? month.plusMonths(1).atDay(office.between(2, 15)) : LocalDate.MAX;
        fixed.check();
    }

    private void playDay() {
        reviews.issueLastMonth();
        // The chores precede the run, so a restore loses a day.
        if (office.chance(80)) {
            takeTurn(chores);
        }
        for (int n = 0; n < EVENTS_IN_A_DAY; n++) {
            office.anyOf(events).run();
        }
        if (office.chance(40)) {
            takeTurn(mishaps);
        }
        if (office.today().equals(office.month().atEndOfMonth()) && !office.lastBooksAreOpen()) {
            payments.withdrawSigned();
        }
        operator.run();
        invariants.checkDay();
        draw();
        reviews.issue();
        if (!office.today().isBefore(signingDay)) {
            signLastMonth();
        }
        operator.verifyAfterTrouble();
    }

    /** The first that has anything to do goes to the back, so that a short history has them all. */
    private static void takeTurn(List<BooleanSupplier> queue) {
        for (int n = 0; n < queue.size(); n++) {
            if (queue.get(n).getAsBoolean()) {
                queue.add(queue.remove(n));
                return;
            }
        }
    }

    /** It runs under either setting, since it must not list what a batch has. A day that has its list gets no second one. */
    private void draw() {
        if (office.today().isBefore(nextDraw)) {
            return;
        }
        List<LocalDate> listed = draws.daysListed();
        if (!listed.isEmpty() && office.chance(30)) {
            office.note("draw repeated", listed.get(listed.size() - 1));
            operator.draw(listed.get(listed.size() - 1));
        }
        operator.draw(office.today());
        draws.followDraw();
        // After a lapse, an account's draws come close enough together for one to be pending.
        nextDraw = office.today().plusDays(office.chance(30) ? office.between(15, 45) : 1);
    }

    private void signLastMonth() {
        YearMonth last = office.month().minusMonths(1);
        office.note("close after the next month's run", last);
        fixed.addBooks(last);
        operator.close(last);
        signingDay = LocalDate.MAX;
    }

    /** The tally also shows whether the events led to the outcomes that they are meant to reach. */
    private void noteOutcomes() {
        for (AccountModel account : office.accounts) {
            noteIf(account.isHeld(), "held at the month's end", account);
            noteIf(account.readIsUnbilled(), "read changed after issue", account);
            noteIf(account.books.hasReversedSigned(), "entry of signed books reversed", account);
            for (Books.Posting posted : account.books.ofOpenMonth()) {
                boolean own = posted.entry().id().equals(Entry.OWN);
                noteIf(own && posted.entry().kind() == Entry.Kind.WAIVER, "late charge waived", account);
                noteIf(own && posted.entry().kind() == Entry.Kind.WRITE_OFF, "recovery", account);
                noteIf(posted.month().isBefore(office.month()), "entry in last month's books", account);
                noteIf(posted.month().isAfter(office.month()), "entry in a later month's books", account);
            }
            noteIf(
                    account.statements().size() > 1
                            && !account.meter().credits().isEmpty(),
                    "true-up on a second bill",
                    account);
            noteIf(account.gas().waited().isPresent(), "read that waited", account);
            noteIf(
                    account.customer.cycle.isSmall()
                            && account.allStatements()
                                    .anyMatch(statement -> statement.month().isBefore(office.month())
                                            && !account.mail.wasDelivered(statement)),
                    "statement never issued",
                    account);
            account.statements().forEach(statement -> {
                noteIf(statement.sequence() == 2, "second bill", account);
                noteIf(
                        statement.sequence() == 1
                                && !statement.billDate().equals(account.customer.cycle.billDate(office.month())),
                        "final bill at once",
                        account);
                noteIf(isClosing(statement, account), "closing statement", account);
                noteIf(!statement.meter().estimates().isEmpty(), "estimate", account);
                noteIf(statement.meter().credited() > 0, "true-up", account);
                noteIf(statement.lateCharge() > 0, "late charge", account);
                noteIf(account.customer.hasLeftBy(statement.meter().billed().date()), "final bill", account);
            });
        }
    }

    private static boolean isClosing(Statement statement, AccountModel account) {
        return account.allStatements()
                .takeWhile(before -> before != statement)
                .reduce((earlier, later) -> later)
                .filter(before -> before.deferred() != 0
                        && before.meter().billed().equals(statement.meter().billed()))
                .filter(before -> account.customer.hasLeftBy(statement.billDate()))
                .isPresent();
    }

    private void noteIf(boolean reached, String outcome, AccountModel account) {
        if (reached) {
            office.note(outcome, account.customer.id);
        }
    }
}
