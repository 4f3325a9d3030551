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
 * <p>To add an event, list it in the {@code events} of one of the three classes of events. To add a command, write it in
 * {@link Operator} and list it among the chores. A new rule goes in {@link AccountModel}, and its check in
 * {@link Invariants}.
 */
final class Simulation {
    /** These make five partitions, and more bills and payments than a chunk or a block holds. */
    private static final int ACCOUNTS = Integer.getInteger("accounts", 1_100);

    private static final int EVENTS_IN_A_DAY = 40;

    private final long seed;
    private final Db db;
    private final Path dir;
    private final Office office;
    private final MeterEvents meters;
    private final MoneyEvents money;
    private final List<Runnable> events;
    private final Operator operator;

    /** Each is a command that says whether it had anything to do. */
    private final List<BooleanSupplier> chores;

    private final FixedFiles fixed;
    private final Invariants invariants;

    Simulation(long seed, Db db, Path dir) {
        this.seed = seed;
        this.db = db;
        this.dir = dir;
        TestHome home = db.home(dir.resolve("home"));
        office = new Office(seed, ACCOUNTS);
        meters = new MeterEvents(office);
        money = new MoneyEvents(office);
        AccountEvents accounts = new AccountEvents(office, meters);
        accounts.enrolFirstCustomers();
        events = Stream.of(meters.events(), money.events(), accounts.events())
                .flatMap(List::stream)
                .toList();
        operator = new Operator(office, home, new InputFiles(office, new Input(dir.resolve("input"))));
        fixed = new FixedFiles(office, home);
        invariants = new Invariants(office, home, fixed);
        chores = new ArrayList<>(
                List.of(this::restore, operator::backUp, operator::recallStatement, operator::recallBatch));
    }

    /**
     * @param months under twelve, since the model does not estimate from the year before
     * @param mostDaysApart the longest step of the clock, since a run on every day would be slow
     * @return how often each event happened
     */
    Map<String, Integer> play(int months, int mostDaysApart) throws IOException {
        System.out.printf("Simulating %d months on %s with -Dseed=%d%n", months, db, seed);
        try {
            for (int n = 0; n < months; n++) {
                playMonth(Office.FIRST_MONTH.plusMonths(n), mostDaysApart);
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
        money.planMonth();
        LocalDate last = month.atEndOfMonth();
        while (office.today().isBefore(last)) {
            LocalDate next = office.today().plusDays(office.between(1, mostDaysApart));
            office.advanceTo(next.isAfter(last) ? last : next);
            playDay();
        }
        noteOutcomes();
        fixed.add(month);
        operator.endMonth((seed / 2 + month.getMonthValue()) % 2 != 0);
        fixed.check();
    }

    private void playDay() {
        if (office.chance(80)) {
            doNextChore();
        }
        for (int n = 0; n < EVENTS_IN_A_DAY; n++) {
            office.anyOf(events).run();
        }
        operator.run();
        invariants.checkDay();
        for (Cycle cycle : Cycle.values()) {
            if (cycle.isSmall() && office.chance(45)) {
                operator.issue(cycle).ifPresent(this::deliver);
            }
        }
        operator.verifyAfterTrouble();
    }

    /** The chores take turns, so that a short history has them all. They precede the run, so a restore loses a day. */
    private void doNextChore() {
        for (int n = 0; n < chores.size(); n++) {
            if (chores.get(n).getAsBoolean()) {
                chores.add(chores.remove(n));
                return;
            }
        }
    }

    private boolean restore() {
        return operator.restore();
    }

    /** The processor's draws come back as payments on the due date, even if the statement is recalled meanwhile. */
    private void deliver(Operator.Batch batch) {
        invariants.checkBatch(batch);
        fixed.add(batch);
        for (AccountModel account : batch.accounts()) {
            Statement statement = account.statement().orElseThrow();
            if (statement.draw() > 0) {
                office.note("draw", account.customer.id);
                money.planPayment(account, statement.dueDate(), statement.draw());
            }
        }
    }

    /** The tally also shows whether the events led to the outcomes that they are meant to reach. */
    private void noteOutcomes() {
        for (AccountModel account : office.accounts) {
            noteIf(account.isHeld(), "held at the month's end", account);
            noteIf(account.readIsUnbilled(), "read changed after issue", account);
            account.statement().ifPresent(statement -> {
                noteIf(statement.meter().estimatesInARow() > 0, "estimate", account);
                noteIf(statement.meter().credited() > 0, "true-up", account);
                noteIf(statement.lateCharge() > 0, "late charge", account);
                noteIf(account.customer.hasLeftBy(statement.meter().billed().date()), "final bill", account);
            });
        }
    }

    private void noteIf(boolean reached, String outcome, AccountModel account) {
        if (reached) {
            office.note(outcome, account.customer.id);
        }
    }
}
