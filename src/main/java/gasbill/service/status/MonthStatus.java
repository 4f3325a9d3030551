package gasbill.service.status;

import static java.nio.charset.StandardCharsets.UTF_8;

import gasbill.billing.deferral.Accrual;
import gasbill.billing.deferral.GasCostEntry;
import gasbill.billing.journal.CycleFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.billing.result.Bill;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.home.BilledMonths;
import gasbill.home.DiskSync;
import gasbill.home.HomeFolder;
import gasbill.home.MailingDate;
import gasbill.home.RunLock;
import gasbill.job.step.PartitionedStep;
import gasbill.output.file.WholeFile;
import gasbill.store.AccountHeaders;
import gasbill.store.Findings;
import gasbill.store.IssuedStatements;
import gasbill.store.Months;
import gasbill.store.Runs;
import gasbill.store.StepHistory;
import gasbill.store.Store;
import gasbill.store.TakenBackEntries;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * A month at a glance, for the console, {@code status --json} and {@code run.json}. Its totals are those of the last
 * run that got as far as adding them up.
 *
 * @param counts for an unfinished month, of the bills stored so far
 * @param undelivered how many statements have waited over five days to reach their customers
 * @param billsWritten how many accounts' bills the last run added, replaced or withdrew
 */
public record MonthStatus(
        YearMonth month,
        Months.Row state,

        Totals totals,
        AccountHeaders.Counts counts,
        List<CycleFigures> cycles,
        long issued,
        long undelivered,
        List<Accrual> decoupling,
        List<GasCostEntry> gasCost,
        List<Exceptions> exceptions,
        List<Findings.Row> approvals,
        Runs.Row run,
        Runs.Outcome outcome,
        @Nullable String failure,
        List<StepHistory.Step> steps,
        long billsWritten,
        TakenBackEntries.Sum takenBack,
        SortedMap<String, String> inputs) {

    public static final String FILE = "run.json";

    private static final int DAYS_TO_DELIVER = 5;
    private static final int EXAMPLES = 5;
    private static final int MOST_APPROVALS = 1_000;

    /** All of a month's exceptions with one code. */
    public record Exceptions(String code, long count, List<Findings.Row> first) {}

    public static MonthStatus of(HomeFolder home, Store store, YearMonth month) {
        MonthStatus status = asLastAddedUp(home, store, month);
        return status.state.state() == Months.State.UNFINISHED
                ? status.with(store.headers().count(month), status.outcome, status.failure)
                : status;
    }

    /** Reads no bills, and so is quick for a month of any size. */
    public static MonthStatus asLastAddedUp(HomeFolder home, Store store, YearMonth month) {
        Months.Row state = BilledMonths.of(store, month).rowOf(month);
        Totals totals = store.totals().of(month);
        List<Exceptions> exceptions = new ArrayList<>();
        totals.by(Measure.EXCEPTIONS, Totals.Key::of)
                .forEach((code, count) -> exceptions.add(new Exceptions(
                        code,
                        count.longValueExact(),
                        store.findings().first(month, Findings.Kind.EXCEPTION, code, EXAMPLES))));
        Runs.Row seen = store.runs().last(month).orElseThrow();
        boolean unlocked = seen.outcome() == Runs.Outcome.RUNNING
                && RunLock.holder(home, store).isEmpty();
        // It may have ended, and let go of the lock, since it was read.
        Runs.Row run = unlocked ? store.runs().get(seen.id()) : seen;
        Runs.Outcome outcome = unlocked && run.outcome() == Runs.Outcome.RUNNING ? Runs.Outcome.KILLED : run.outcome();
        List<StepHistory.Step> steps = Lists.map(store.steps().of(run.id()), step -> step.inRunThatIs(outcome));
        long billsWritten = store.runs().billsWritten(run.id());
        LocalDate overdue = MailingDate.in(store, null).of(state.billDate()).minusDays(DAYS_TO_DELIVER);
        IssuedStatements.Counts issued = store.issued().count(month, overdue);
        return new MonthStatus(
                month,
                state,
                totals,
                new AccountHeaders.Counts(
                        totals.accounts(Bill.Status.BILLED),
                        totals.accounts(Bill.Status.HELD),
                        totals.dollars(Measure.BILLED)),
                CycleFigures.of(totals, issued.byCycle()),
                issued.all(),
                countsAsMailed(store, state)
                        ? 0
                        : Math.max(0, CycleFigures.statements(totals, overdue::isAfter) - issued.delivered()),
                store.accruals().of(month),
                store.gasCosts().of(month),
                exceptions,
                store.findings().first(month, Findings.Kind.FLAG, FlagKind.APPROVED.code(), MOST_APPROVALS),
                run,
                outcome,
                run.failure(),
                steps,
                billsWritten,
                store.takenBack().of(run.id()),
                store.runs().inputs(run.id()));
    }

    /** A month with no batch counts as mailed whole, unless it is open and the office issued the month before. */
    private static boolean countsAsMailed(Store store, Months.Row state) {
        return store.batches().of(state.month()).isEmpty()
                && (state.state() == Months.State.CLOSED
                        || store.batches().of(state.month().minusMonths(1)).isEmpty());
    }

    public MonthStatus endedAs(Runs.Outcome ended, String cause) {
        return with(counts, ended, cause);
    }

    private MonthStatus with(AccountHeaders.Counts counted, Runs.Outcome ended, @Nullable String cause) {
        return new MonthStatus(
                month,
                state,
                totals,
                counted,
                cycles,
                issued,
                undelivered,
                decoupling,
                gasCost,
                exceptions,
                approvals,
                run,
                ended,
                cause,
                steps,
                billsWritten,
                takenBack,
                inputs);
    }

    public void writeTo(HomeFolder home) {
        WholeFile.write(home.out(month).resolve(FILE), StatusJson.of(this).getBytes(UTF_8));
        DiskSync.names(home.out(month));
    }

    /** Brings a month's run.json up to date, unless the month's folder has been archived. */
    public static void rewrite(HomeFolder home, Store store, YearMonth month) {
        if (Files.isDirectory(home.out(month))) {
            asLastAddedUp(home, store, month).writeTo(home);
        }
    }

    public long held() {
        return counts.held();
    }

    public long waiting() {
        return totals.accounts(Bill.Status.WAITING);
    }

    /** The first day on which a run would bill one of the waiting accounts. */
    public Optional<LocalDate> nextBillDate() {
        return CycleFigures.awaitedDates(totals).stream()
                .filter(run.options().lastBillDate()::isBefore)
                .findFirst();
    }

    /** Whether the month goes by cycles, rather than in one run. */
    public boolean isDaily() {
        return waiting() > 0
                || issued > 0
                || cycles.stream().anyMatch(cycle -> !cycle.cycle().isEmpty());
    }

    public long statementsWritten() {
        return steps.stream()
                .filter(step -> step.name().equals(PartitionedStep.STATEMENTS.title()))
                .mapToLong(StepHistory.Step::written)
                .sum();
    }

    /** The command to type next, without the options that name the home. */
    public String next() {
        if (outcome == Runs.Outcome.RUNNING) {
            return "status --month " + month;
        }
        return switch (state.state()) {
            case UNFINISHED -> "rerun --month " + month;
            case DRAFT -> nextInDraft();
            case CLOSED -> runOf(month.plusMonths(1));
        };
    }

    private String nextInDraft() {
        if (held() > 0) {
            return "rerun --month " + month;
        }
        if (run.options().asOf() != null && issued < CycleFigures.statements(totals, day -> true)) {
            return "issue --month " + month;
        }
        return nextBillDate().map(day -> runOf(month) + " --as-of " + day).orElse("close --month " + month);
    }

    private String runOf(YearMonth wanted) {
        return "run --month " + wanted + " --input "
                + ShellQuoting.quoted(run.options().input().toString());
    }
}
