package gasbill.job.load;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approval;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Correction;
import gasbill.billing.account.GasDay;
import gasbill.billing.account.Program;
import gasbill.billing.account.Protection;
import gasbill.billing.crossaccount.LinkedAccounts;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.input.CityCheck;
import gasbill.input.InputReport;
import gasbill.input.MangledIds;
import gasbill.job.workfile.EntryReader;
import gasbill.job.workfile.PartitionedInput;
import gasbill.job.workfile.WorkEntry;
import gasbill.store.format.InputFormat;
import gasbill.store.format.Work;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks each account's rows as they go by, and gathers what the checks that span accounts need. */
final class AccountChecks implements AutoCloseable {
    /** This is far more than a year of daily rows, and fewer than the lines that H2 can hold for one bill. */
    private static final int MOST_ROWS = 50_000;

    static final int LONGEST_ACCOUNT = 4 << 20;

    /** Beyond this many, an unknown id is still held, but gets no suggestion. */
    private static final int MOST_SUGGESTIONS = 10_000;

    private final ReferenceData reference;
    private final InputReport report;
    private final CityCheck cities;
    private final RatesNeeded rates;
    private final QuantityCheck quantities;
    private final LinkedAccounts linked;
    private final Map<String, AccountInput> unknown = new LinkedHashMap<>();
    private final Additions additions;
    private final WrongFiles wrongFiles = new WrongFiles();
    private final MeterSorter meters;
    private final UntaxedAccounts untaxed;
    private final @Nullable BilledMonths billed;
    private long accounts;
    private boolean strayHistoryReported;

    /** @param billed null for checking input without the database */
    AccountChecks(
            ReferenceData reference, @Nullable BilledMonths billed, PartitionedInput partitioned, InputReport report) {
        this.billed = billed;
        this.additions = new Additions(report);
        this.meters = new MeterSorter(reference, partitioned);
        this.untaxed = new UntaxedAccounts(reference, partitioned.dir().resolve("untaxed"));
        this.reference = reference;
        this.report = report;
        this.cities = new CityCheck(reference);
        this.rates = new RatesNeeded(reference);
        this.quantities = new QuantityCheck(reference.book(), report);
        this.linked = new LinkedAccounts(reference);
    }

    /** Decodes an account's rows, unless there are too many. Unlike {@link #check}, this is safe for several threads. */
    Optional<AccountInput> read(WorkEntry entry) {
        Work.Input input = InputFormat.parse(entry.value());
        if (entry.value().size() > LONGEST_ACCOUNT
                || input.getRowsCount() + input.getEntriesCount() + input.getHistoryLinesCount() > MOST_ROWS) {
            report.refuse(
                    new Problem(
                            ProblemKind.TOO_MANY_ROWS,
                            Origin.of("accounts.csv"),
                            "Account " + entry.key()
                                    + " has tens of thousands of rows. Check that the account_id column of each file holds account ids."));
            return Optional.empty();
        }
        return Optional.of(InputFormat.readToCheck(entry.key(), input, reference.month()));
    }

    /** @return whether the id has anything to bill, post or hold */
    boolean check(AccountInput input, List<WorkEntry> byMeter) {
        if (input.id().chars().anyMatch(c -> Character.isSurrogate((char) c))) {
            // Java and PostgreSQL sort such characters differently.
            report.refuse(new Problem(
                    ProblemKind.BAD_ACCOUNT_ID,
                    Origin.of("accounts.csv"),
                    "Account id " + input.id() + " has a symbol such as an emoji. Use letters and digits."));
        }
        wrongFiles.see(input);
        List<Problem> problems = RowChecks.of(input, reference.book());
        boolean listed = input.address().isPresent();
        if (!listed && input.problems().isEmpty()) {
            if (problems.isEmpty() && input.flags().isEmpty()) {
                warnOfStrayRow(input);
                return false;
            }
            if (unknown.size() < MOST_SUGGESTIONS) {
                unknown.put(
                        input.id(),
                        input.replacing(
                                GasDay.class,
                                input.all(GasDay.class).stream().limit(1).toList()));
                return true;
            }
        }
        problems.forEach(problem -> report.hold(input.id(), problem));
        linked.see(input);
        input.all(Approval.class).forEach(approval -> additions.note(input.id(), approval));
        input.account().ifPresent(account -> {
            accounts++;
            cities.check(account, report);
            quantities.see(input);
            requireCycle(input, account);
            untaxed.see(input.id(), account);
            meters.add(input, byMeter);
            if (problems.isEmpty()) {
                rates.see(input, account);
            }
            if (problems.isEmpty() && billed == null) {
                ReadDoubts.report(input, reference, report);
            }
        });
        return true;
    }

    private void requireCycle(AccountInput input, Account account) {
        String cycle = account.reading().cycle();
        if (reference.cycles().lacks(cycle) && needsBill(input, account)) {
            report.refuse(new Problem(
                    ProblemKind.MISSING_CYCLE,
                    account.origin(),
                    "Cycle %s has no row for %s in cycles.csv. Add one, or correct the cycle."
                            .formatted(cycle, reference.month())));
        }
    }

    /** An account that closed before last month may be in a cycle that has since been given up, and then takes the month's date. */
    private boolean needsBill(AccountInput input, Account account) {
        YearMonth month = reference.month();
        boolean inSeason = reference
                .book()
                .schedule(input.scheduleIn(month))
                .map(schedule -> schedule.termsOn(month.atDay(1)).inSeason(month))
                .orElse(true);
        boolean needsRead =
                account.serviceStart().isBefore(month.atDay(1)) && !account.endsBy(month.atDay(1)) && inSeason;
        boolean hasRows = input.rows().stream().anyMatch(row -> row.canWait() || row instanceof Correction);
        return needsRead
                || (hasRows
                        && !account.endsBy(month.minusMonths(1).atDay(1))
                        && !account.serviceStart().isAfter(month.atEndOfMonth()));
    }

    long accounts() {
        return accounts;
    }

    @Override
    public void close() {
        meters.close();
        untaxed.close();
    }

    /** To be called after {@link #close}. Reports the missing rates, and returns what is to be added to the accounts' input. */
    Map<String, ByteString> finish(PartitionedInput partitioned) {
        wrongFiles.report(report);
        rates.report(report);
        quantities.finish();
        linked.mixedPools().forEach(report::refuse);
        linked.poolProblems().forEach(additions::hold);
        linked.predecessors().forEach((id, earlier) -> additions.of(id).add(earlier));
        meters.report(billed, additions, report);
        untaxed.report(additions);
        MangledIds mangled = mangledIds(partitioned);
        unknown.forEach((id, input) -> RowChecks.unknownAccount(
                        input, mangled.adviceFor(id).orElse(RowChecks.ADD_THE_ACCOUNT))
                .ifPresent(problem -> additions.hold(id, problem)));
        return additions.encoded();
    }

    private MangledIds mangledIds(PartitionedInput partitioned) {
        MangledIds mangled = new MangledIds(unknown.keySet());
        for (PartitionedInput.Partition partition :
                unknown.isEmpty() ? List.<PartitionedInput.Partition>of() : partitioned.partitions()) {
            try (EntryReader entries = new EntryReader(partitioned.accounts(partition.number()))) {
                for (WorkEntry entry = entries.next(); entry != null; entry = entries.next()) {
                    if (InputFormat.hasOwner(InputFormat.parse(entry.value()))) {
                        mangled.offer(entry.key());
                    }
                }
            }
        }
        return mangled;
    }

    private void warnOfStrayRow(AccountInput input) {
        if (input.rows().isEmpty()) {
            warnOfStrayHistory(input);
        } else if (input.rows().get(0) instanceof Approval approval) {
            report.warn(new Problem(
                    ProblemKind.APPROVAL_WITHOUT_ACCOUNT,
                    approval.origin(),
                    "The approval matches nothing: account " + input.id()
                            + " is not in accounts.csv. Correct the id."));
        } else if (input.rows().get(0) instanceof Program program) {
            report.warn(
                    new Problem(
                            ProblemKind.PROGRAM_WITHOUT_ACCOUNT,
                            program.origin(),
                            "The row's account is not in accounts.csv, so its program is not used. Correct the id, or remove the row."));
        } else if (input.rows().get(0) instanceof Protection protection) {
            report.warn(
                    new Problem(
                            ProblemKind.PROGRAM_WITHOUT_ACCOUNT,
                            protection.origin(),
                            "The row's account is not in accounts.csv, so it protects nobody. Correct the id, or remove the row."));
        } else if (input.rows().get(0) instanceof ContractQuantity quantity) {
            report.warn(
                    new Problem(
                            ProblemKind.UNUSED_QUANTITY,
                            quantity.origin(),
                            "The row's account is not in accounts.csv, so its quantity is not used. Correct the id, or remove the row."));
        }
    }

    private void warnOfStrayHistory(AccountInput input) {
        if (!strayHistoryReported && !input.history().isEmpty()) {
            strayHistoryReported = true;
            report.warn(
                    new Problem(
                            ProblemKind.HISTORY_WITHOUT_ACCOUNT,
                            input.history().get(0).origin(),
                            "Account " + input.id()
                                    + " is not in accounts.csv, so its history is not used, nor that of any other unknown id. Correct the id, or remove its rows."));
        }
    }
}
