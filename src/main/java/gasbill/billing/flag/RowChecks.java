package gasbill.billing.flag;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Correction;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Pool;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Program;
import gasbill.billing.account.Rebill;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.account.Usage;
import gasbill.billing.meter.MeteredUsage;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Message;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Faults among an account's rows that show without its past bills, so that checking input can report them too. */
public final class RowChecks {
    public static final String ADD_THE_ACCOUNT = "Correct the id, or add the account.";

    private RowChecks() {}

    public static List<Problem> of(AccountInput input, TariffBook book) {
        return of(input, book, Approvals.in(input));
    }

    /** The input's own problems that nobody has approved, or if it has none, those between its rows. */
    public static List<Problem> of(AccountInput input, TariffBook book, Approvals approvals) {
        List<Problem> problems = approvals.unapproved(input.problems());
        if (!problems.isEmpty()) {
            return problems;
        }
        List<AccountRow> owners = new ArrayList<>(input.all(Account.class));
        owners.addAll(input.all(Pool.class));
        if (owners.isEmpty()) {
            return unknownAccount(input, ADD_THE_ACCOUNT).stream().toList();
        }
        repeats(owners, owner -> input.id(), ProblemKind.DUPLICATE_ACCOUNT, "Id", problems);
        repeats(
                input.all(ScheduleChange.class),
                ScheduleChange::effective,
                ProblemKind.DUPLICATE_CHANGE,
                "A change effective",
                problems);
        repeats(input.history(), HistoryRow::month, ProblemKind.DUPLICATE_HISTORY, "The bill for", problems);
        repeats(
                input.all(ContractQuantity.class),
                row -> row.name() + " from " + row.effective(),
                ProblemKind.DUPLICATE_QUANTITY,
                "The quantity",
                problems);
        overlappingPrograms(input.all(Program.class), problems);
        try {
            input.account().ifPresent(account -> requireKnownSchedules(account, input, book));
            List<Usage> usage = input.all(Usage.class);
            if (!usage.isEmpty()) {
                requireAccount(input, MeteredUsage.of(usage).origin());
            }
            input.all(PresentRead.class).forEach(row -> requireAccount(input, row.origin()));
            input.all(Correction.class).forEach(correction -> requireAccount(input, correction.origin()));
            input.all(Rebill.class).stream()
                    .filter(row -> row.action() == Rebill.Action.CANCEL)
                    .forEach(row -> requireAccount(input, row.origin()));
        } catch (Hold hold) {
            problems.add(hold.problem());
        }
        return problems;
    }

    /** Opening figures count only until the first statement, so a later export may leave them at odds. */
    public static Optional<Problem> badOpening(AccountInput input) {
        return input.account()
                .flatMap(account -> account.opening()
                        .fault()
                        .map(fault -> new Problem(ProblemKind.BAD_OPENING, account.origin(), fault)));
    }

    /** For an id that no account or pool has. History, a program or an approval alone bills nothing, so it is no fault. */
    public static Optional<Problem> unknownAccount(AccountInput input, String remedy) {
        return input.rows().stream()
                .filter(row -> !row.billsNothing())
                .min(Comparator.comparing(row -> !(row instanceof Usage || row instanceof PresentRead)))
                .map(row -> new Problem(
                        ProblemKind.UNKNOWN_ACCOUNT,
                        row.origin(),
                        "Account " + input.id() + " is not in accounts.csv. " + remedy));
    }

    /** Whether an id that no account or pool has is given payments or adjustments, and nothing to bill. */
    public static boolean hasOnlyMoney(AccountInput input) {
        return input.address().isEmpty()
                && !input.all(LedgerEntry.class).isEmpty()
                && input.rows().stream().allMatch(row -> row instanceof LedgerEntry || row.billsNothing())
                && input.problems().stream().allMatch(problem -> problem.kind() == ProblemKind.UNKNOWN_ACCOUNT);
    }

    /** Two plans or two discounts in one month, or two agreements from one, would leave the bill in doubt. */
    private static void overlappingPrograms(List<Program> byKindAndStart, List<Problem> problems) {
        for (int n = 1; n < byKindAndStart.size(); n++) {
            Program earlier = byKindAndStart.get(n - 1);
            Program later = byKindAndStart.get(n);
            if (later.kind() == earlier.kind()
                    && (later.kind().hasFigures()
                            ? earlier.covers(later.start())
                            : later.kind() == Program.Kind.INSTALMENTS
                                    && earlier.start().equals(later.start()))) {
                problems.add(new Problem(
                        ProblemKind.DUPLICATE_PROGRAM,
                        later.origin(),
                        Message.format(
                                "The %s at %s also covers %s. End one row before the other starts.",
                                later.kind().code(), earlier.origin(), later.start())));
            }
        }
    }

    private static void requireAccount(AccountInput input, Origin origin) {
        if (input.account().isEmpty()) {
            throw new Hold(
                    ProblemKind.USAGE_FOR_POOL,
                    origin,
                    input.id() + " is a pool, which has no meter. Put a member's account_id on the row, or remove it.");
        }
    }

    private static void requireKnownSchedules(Account account, AccountInput input, TariffBook book) {
        requireInState(book.require(account.schedule(), account.origin()), account, account.origin());
        for (ScheduleChange change : input.all(ScheduleChange.class)) {
            requireInState(book.require(change.toSchedule(), change.origin()), account, change.origin());
        }
    }

    public static void requireInState(Schedule schedule, Account account, Origin origin) {
        if (!schedule.state().equals(account.address().state())) {
            throw new Hold(
                    ProblemKind.SCHEDULE_OF_ANOTHER_STATE,
                    origin,
                    "Schedule %s is for %s, but the account is in %s. Correct one or the other."
                            .formatted(
                                    schedule.number(),
                                    schedule.state(),
                                    account.address().state()));
        }
    }

    private static <T extends AccountRow> void repeats(
            List<T> rows, Function<T, Object> key, ProblemKind kind, String what, List<Problem> problems) {
        // Rows with one key stand together, since an account's rows are in order.
        int firstWithKey = 0;
        for (int n = 1; n < rows.size(); n++) {
            T first = rows.get(firstWithKey);
            T row = rows.get(n);
            if (!key.apply(row).equals(key.apply(first))) {
                firstWithKey = n;
            } else {
                problems.add(new Problem(
                        kind,
                        row.origin(),
                        Message.format(
                                "%s %s is also given at %s. Remove one of the rows.",
                                what, key.apply(row), first.origin())));
            }
        }
    }
}
