package gasbill.simulation;

import gasbill.simulation.Customer.Read;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The accounts, the clock and the dice that all events share. */
final class Office {
    static final YearMonth FIRST_MONTH = YearMonth.of(2021, 3);
    private static final int IN_A_SMALL_CYCLE = 16;

    final Settings settings;
    final Random random;
    final List<AccountModel> accounts = new ArrayList<>();

    /** Those of all months, oldest first. */
    final List<Operator.Batch> batches = new ArrayList<>();

    final Set<YearMonth> monthsWithBatches = new HashSet<>();

    /** How often the rows have been put in another order. */
    int shuffles;

    /** How many rates have been filed for later years. */
    int rateFilings;

    private final Queue<Planned> planned =
            new PriorityQueue<>(Comparator.comparing(Planned::date).thenComparing(Planned::number));
    private final List<Note> diary = new ArrayList<>();
    private LocalDate today = FIRST_MONTH.atDay(1);
    private int lastNumber;

    /** The latest month that finance has signed. */
    private YearMonth signed = FIRST_MONTH.minusMonths(1);

    private record Planned(LocalDate date, int number, Runnable action) {}

    private record Note(LocalDate date, String event, String subject) {}

    Office(long seed, int size) {
        settings = Settings.of(seed);
        // Neighbouring seeds would otherwise begin with nearly the same draws.
        random = new Random(new Random(seed).nextLong());
        for (int n = 0; n < size; n++) {
            // The small cycles are spread over the ids, so that every partition has issued accounts.
            boolean small = n % (size / (2 * IN_A_SMALL_CYCLE)) == 0;
            Cycle cycle = anyOf(small ? List.of(Cycle.A, Cycle.C) : List.of(Cycle.B, Cycle.D));
            long opening = chance(30) ? between(-3_000, 15_000) : 0;
            open(cycle, LocalDate.of(2020, 1, 1), cycle.readDate(FIRST_MONTH.minusMonths(1)), opening);
        }
    }

    /** Ids are drawn at random, so that a new account can fall into any partition. */
    AccountModel open(Cycle cycle, LocalDate serviceStart, LocalDate firstRead, long openingBalance) {
        String id = "%03d%05d".formatted(between(100, 999), accounts.size());
        Read read = new Read(firstRead, between(0, 9_000));
        var account = new AccountModel(
                new Customer(id, cycle, serviceStart, read, openingBalance),
                month(),
                new Books(settings.booksByDate(), lastBooksAreOpen()),
                new Mail(monthsWithBatches));
        accounts.add(account);
        return account;
    }

    LocalDate today() {
        return today;
    }

    YearMonth month() {
        return YearMonth.from(today);
    }

    /** Moves the clock within the month, or to the first of the next, and does what was planned for each day on the way. */
    void advanceTo(LocalDate date) {
        boolean newMonth = !YearMonth.from(date).equals(month());
        while (today.isBefore(date)) {
            today = today.plusDays(1);
            if (newMonth) {
                accounts.forEach(account -> account.openNextMonth(lastBooksAreOpen()));
                accounts.forEach(account -> account.customer.openMonth(month()));
            }
            while (!planned.isEmpty() && !planned.peek().date().isAfter(today)) {
                planned.remove().action().run();
            }
        }
    }

    boolean lastBooksAreOpen() {
        return settings.booksByDate() && signed.isBefore(month().minusMonths(1));
    }

    void sign(YearMonth month) {
        signed = month;
        if (month.isBefore(month())) {
            accounts.forEach(account -> account.books.sign(month));
        }
    }

    void plan(LocalDate date, Runnable action) {
        planned.add(new Planned(date, ++lastNumber, action));
    }

    String nextId(String prefix) {
        return prefix + ++lastNumber;
    }

    /** Mostly picks from the small cycles, where events meet each other and the issued statements. */
    Optional<AccountModel> pick(Predicate<AccountModel> fits) {
        boolean small = chance(75);
        List<AccountModel> found = accounts.stream()
                .filter(account -> account.customer.cycle.isSmall() == small)
                .filter(fits)
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(anyOf(found));
    }

    /** Lets an event happen to one account that fits it, if there is one. */
    void happen(String event, Predicate<AccountModel> fits, Consumer<AccountModel> action) {
        pick(fits).ifPresent(account -> {
            note(event, account.customer.id);
            action.accept(account);
        });
    }

    <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    /** Both ends are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    void note(String event, Object subject) {
        diary.add(new Note(today, event, subject.toString()));
    }

    /** How often each event has happened. */
    Map<String, Integer> tally() {
        Map<String, Integer> tally = new TreeMap<>();
        diary.forEach(note -> tally.merge(note.event(), 1, Integer::sum));
        return tally;
    }

    /** The diary's lines, for finding what led to a failure. */
    List<String> diary() {
        return diary.stream()
                .map(note -> note.date() + " " + note.event() + ": " + note.subject())
                .toList();
    }
}
