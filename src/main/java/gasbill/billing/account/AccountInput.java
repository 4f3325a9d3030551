package gasbill.billing.account;

import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Problem;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that one month's input says of one account or pool.
 *
 * @param rows its good rows, which are put in order by kind and date
 * @param history the old system's bills, oldest first, which may have been given in an earlier month
 * @param problems its bad rows; any one holds the account
 * @param flags what reading the input found worth a look
 */
public record AccountInput(
        String id,
        List<AccountRow> rows,
        List<HistoryRow> history,
        List<Problem> problems,
        List<Flag> flags,
        @Nullable Predecessor predecessor) {
    public AccountInput {
        rows = inOrder(rows);
        history = inOrder(history);
        if (!rows.isEmpty() && rows.get(0) instanceof Account account && account.isReused()) {
            // The files may go on listing the programs, protections and bills of the id's earlier customer.
            rows = List.copyOf(Lists.filter(rows, row -> !beganBefore(account.serviceStart(), row)));
            history =
                    List.copyOf(Lists.filter(history, row -> row.period().end().isAfter(account.serviceStart())));
        }
        problems = List.copyOf(problems);
        flags = List.copyOf(flags);
    }

    /** Takes the history from among the rows. */
    public AccountInput(
            String id,
            List<AccountRow> rows,
            List<Problem> problems,
            List<Flag> flags,
            @Nullable Predecessor predecessor) {
        this(
                id,
                Lists.filter(rows, row -> !(row instanceof HistoryRow)),
                Lists.only(HistoryRow.class, rows),
                problems,
                flags,
                predecessor);
    }

    public static AccountInput of(String id, List<? extends AccountRow> rows) {
        return new AccountInput(id, List.copyOf(rows), List.of(), List.of(), null);
    }

    /** The rows of one kind other than history. */
    public <T extends AccountRow> List<T> all(Class<T> kind) {
        return Lists.only(kind, rows);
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

    /** The latest row of instalments that has begun by the month, which replaces any earlier one. */
    public Optional<Program> instalmentsBy(YearMonth month) {
        Program latest = null;
        for (AccountRow row : rows) {
            if (row instanceof Program program
                    && program.kind() == Program.Kind.INSTALMENTS
                    && !program.start().isAfter(month)) {
                latest = program;
            }
        }
        return Optional.ofNullable(latest);
    }

    public boolean isIn(Program.Kind kind, YearMonth month) {
        return program(kind, month).isPresent();
    }

    /** Whether the id has not passed to another customer between the two. */
    public boolean isOfSameCustomerAs(AccountInput other) {
        return account().isEmpty()
                || other.account().isEmpty()
                || account().get().formerStatements() == other.account().get().formerStatements();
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
        return new AccountInput(id, kept, history, problems, flags, predecessor);
    }

    public AccountInput with(List<AccountRow> more) {
        return new AccountInput(id, Lists.concat(rows, more), history, problems, flags, predecessor);
    }

    public AccountInput without(List<AccountRow> others) {
        return others.isEmpty()
                ? this
                : new AccountInput(
                        id, Lists.without(rows, others, AccountRow::equals), history, problems, flags, predecessor);
    }

    public Optional<ScheduleHistory> schedules() {
        return account().map(account -> ScheduleHistory.of(account, all(ScheduleChange.class)));
    }

    /** The schedule that the month's usage falls on, or with no usage the one in force; empty without an account. */
    public String scheduleIn(YearMonth month) {
        // The earliest usage is first.
        LocalDate start = first(Usage.class).map(Usage::start).orElse(month.atDay(1));
        return schedules().map(schedules -> schedules.on(start)).orElse("");
    }

    /** Keeps the history that a month can need, and takes any month that it lacks from another input. */
    public AccountInput withHistoryFrom(AccountInput other, YearMonth month) {
        List<HistoryRow> both = new ArrayList<>(history);
        Set<YearMonth> months = new HashSet<>(Lists.map(history, HistoryRow::month));
        both.addAll(Lists.filter(other.history, row -> months.add(row.month())));
        return withHistory(both).withHistoryFor(month);
    }

    /** Keeps the history that a month can need. */
    public AccountInput withHistoryFor(YearMonth month) {
        boolean allCount = history.isEmpty()
                || (history.get(0).countsIn(month)
                        && history.get(history.size() - 1).countsIn(month));
        return allCount ? this : withHistory(Lists.filter(history, row -> row.countsIn(month)));
    }

    public AccountInput withHistory(List<HistoryRow> other) {
        return new AccountInput(id, rows, other, problems, flags, predecessor);
    }

    /** What a bill keeps of this input. Entries belong to the ledger, and flags to the account's month. */
    public AccountInput forBill(boolean held) {
        return new AccountInput(
                id,
                Lists.filter(rows, row -> !(row instanceof LedgerEntry)),
                history,
                held ? problems : List.of(),
                List.of(),
                predecessor);
    }

    /** The rows that describe the account whether or not it has anything to bill, with the problems of any row. */
    public AccountInput standing() {
        return new AccountInput(id, Lists.filter(rows, AccountInput::isStanding), history, problems, List.of(), null);
    }

    public boolean isAllStanding() {
        return rows.stream().allMatch(AccountInput::isStanding);
    }

    private static boolean beganBefore(LocalDate serviceStart, AccountRow row) {
        return (row instanceof Program program && program.start().isBefore(YearMonth.from(serviceStart)))
                || (row instanceof Protection protection && protection.start().isBefore(serviceStart));
    }

    private static boolean isStanding(AccountRow row) {
        return row instanceof Account
                || row instanceof Pool
                || row instanceof ScheduleChange
                || row instanceof Rebill
                || row.billsNothing();
    }

    public AccountInput withProblems(List<Problem> others) {
        return new AccountInput(id, rows, history, others, flags, predecessor);
    }

    public AccountInput with(Flag flag) {
        return new AccountInput(id, rows, history, problems, Lists.concat(flags, List.of(flag)), predecessor);
    }

    private <T extends AccountRow> Optional<T> first(Class<T> kind) {
        for (AccountRow row : rows) {
            if (kind.isInstance(row)) {
                return Optional.of(kind.cast(row));
            }
        }
        return Optional.empty();
    }

    /** Rows nearly always come in order, and are then not sorted. */
    private static <T extends AccountRow> List<T> inOrder(List<T> rows) {
        for (int n = 1; n < rows.size(); n++) {
            if (RowKind.compare(rows.get(n - 1), rows.get(n)) > 0) {
                return rows.stream().sorted(RowKind::compare).toList();
            }
        }
        return List.copyOf(rows);
    }
}
