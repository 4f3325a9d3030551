package gasbill.billing.account;

import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that one month's input says of one account or pool.
 *
 * @param rows its good rows, which are put in order by kind and date
 * @param problems its bad rows; any one holds the account
 * @param flags what reading the input found worth a look
 */
public record AccountInput(
        String id,
        List<AccountRow> rows,
        List<Problem> problems,
        List<Flag> flags,
        @Nullable Predecessor predecessor) {

    public AccountInput {
        AccountRow[] ordered = rows.toArray(AccountRow[]::new);
        Arrays.sort(ordered, RowKind::compare);
        rows = List.of(ordered);
        problems = List.copyOf(problems);
        flags = List.copyOf(flags);
    }

    public static AccountInput of(String id, List<? extends AccountRow> rows) {
        return new AccountInput(id, List.copyOf(rows), List.of(), List.of(), null);
    }

    public <T extends AccountRow> List<T> all(Class<T> kind) {
        return Lists.only(kind, rows);
    }

    /** The rows that this month's files gave. History is left out, since it may be carried from earlier months. */
    public List<AccountRow> currentRows() {
        List<AccountRow> current = new ArrayList<>(rows);
        current.removeIf(HistoryRow.class::isInstance);
        return current;
    }

    public Optional<Account> account() {
        return first(Account.class);
    }

    /** The account's row for a program, if it is in that program in the month. */
    public Optional<Program> program(Program.Kind kind, YearMonth month) {
        for (AccountRow row : rows) {
            if (row instanceof Program program && program.kind() == kind && program.covers(month)) {
                return Optional.of(program);
            }
        }
        return Optional.empty();
    }

    public boolean isIn(Program.Kind kind, YearMonth month) {
        return program(kind, month).isPresent();
    }

    public Optional<Pool> pool() {
        return first(Pool.class);
    }

    /** Empty for an id that neither {@code accounts.csv} nor {@code pools.csv} has a good row for. */
    public Optional<Address> address() {
        return account().map(Account::address).or(() -> pool().map(Pool::address));
    }

    /** Where the statement is posted. It is empty where {@link #address} is. */
    public Optional<MailingAddress> mailTo() {
        return account().map(Account::mailTo).or(() -> address().map(MailingAddress::of));
    }

    public Optional<Opening> opening() {
        return account().map(Account::opening).or(() -> pool().map(Pool::opening));
    }

    /** This input with other rows in place of its rows of one kind. */
    public <T extends AccountRow> AccountInput replacing(Class<T> kind, List<T> replacements) {
        List<AccountRow> kept = new ArrayList<>(rows);
        kept.removeIf(kind::isInstance);
        kept.addAll(replacements);
        return new AccountInput(id, kept, problems, flags, predecessor);
    }

    public Optional<ScheduleHistory> schedules() {
        return account().map(account -> ScheduleHistory.of(account, all(ScheduleChange.class)));
    }

    /** The schedule that the month's usage falls on, or with no usage the one in force; empty without an account. */
    public String scheduleIn(YearMonth month) {
        LocalDate start = all(Usage.class).stream()
                .map(usage -> usage.period().start())
                .min(Comparator.naturalOrder())
                .orElse(month.atDay(1));
        return schedules().map(schedules -> schedules.on(start)).orElse("");
    }

    /** Keeps the history that a month can need, and takes any month that it lacks from another input. */
    public AccountInput withHistoryFrom(AccountInput other, YearMonth month) {
        List<HistoryRow> history = all(HistoryRow.class);
        Set<YearMonth> months = new HashSet<>();
        history.forEach(row -> months.add(row.month()));
        for (HistoryRow row : other.all(HistoryRow.class)) {
            if (months.add(row.month())) {
                history.add(row);
            }
        }
        history.removeIf(row -> !row.countsIn(month));

        return replacing(HistoryRow.class, history);
    }

    /** What a bill keeps of this input. Entries belong to the ledger, and flags to the account's month. */
    public AccountInput forBill(boolean held) {
        return new AccountInput(
                id,
                Lists.filter(rows, row -> !(row instanceof LedgerEntry)),
                held ? problems : List.of(),
                List.of(),
                predecessor);
    }

    /** The rows that describe the account whether or not it has anything to bill, with the problems of any row. */
    public AccountInput standing() {
        return new AccountInput(id, Lists.filter(rows, AccountInput::isStanding), problems, List.of(), null);
    }

    public boolean isAllStanding() {
        return rows.stream().allMatch(AccountInput::isStanding);
    }

    private static boolean isStanding(AccountRow row) {
        return row instanceof HistoryRow
                || row instanceof Account
                || row instanceof Pool
                || row instanceof ScheduleChange
                || row instanceof Rebill
                || row.billsNothing();
    }

    public AccountInput without(Predicate<AccountRow> unwanted) {
        List<AccountRow> kept = Lists.filter(rows, unwanted.negate());
        return kept.size() == rows.size() ? this : new AccountInput(id, kept, problems, flags, predecessor);
    }

    public AccountInput withProblems(List<Problem> others) {
        return new AccountInput(id, rows, others, flags, predecessor);
    }

    public AccountInput with(Flag flag) {
        return new AccountInput(id, rows, problems, Lists.concat(flags, List.of(flag)), predecessor);
    }

    private <T extends AccountRow> Optional<T> first(Class<T> kind) {
        for (AccountRow row : rows) {
            if (kind.isInstance(row)) {
                return Optional.of(kind.cast(row));
            }
        }
        return Optional.empty();
    }
}
