package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Types the commands, checks their exit codes, and tells the model what was done. */
final class Operator {
    private final Office office;
    private final TestHome home;
    private final InputFiles files;

    /** The commits that each command made last time, which is the range to pick a failure from. */
    private final Map<String, Integer> commits = new HashMap<>();

    private final List<Batch> batches = new ArrayList<>();

    /**
     * A backup is given up at the next issue or recall. A restored database forgets those, and would send the same
     * statements again.
     */
    private Optional<Path> backup = Optional.empty();

    private boolean needsVerifying;

    /** A batch of the open month, with the accounts whose statements it should hold. */
    record Batch(Output folder, List<AccountModel> accounts) {}

    Operator(Office office, TestHome home, InputFiles files) {
        this.office = office;
        this.home = home;
        this.files = files;
    }

    void run() {
        files.write();
        office.accounts.forEach(account -> account.bill(office.today()));
        int exitCode = office.accounts.stream().anyMatch(AccountModel::isHeld) ? 3 : 0;
        // One thread keeps the order of the commits, so that a seed repeats its failure.
        boolean fails = office.chance(25);
        int threads = fails ? 1 : office.between(1, 3);
        perform(
                fails,
                exitCode,
                "run",
                "--as-of",
                office.today(),
                "--input",
                files.input().dir(),
                "--tariffs",
                files.tariffs(),
                "--no-statements",
                "--threads",
                threads);
    }

    /** Flagged statements go too, because the model does not predict flags. */
    Optional<Batch> issue(Cycle cycle) {
        List<AccountModel> due = office.accounts.stream()
                .filter(account -> account.customer.cycle == cycle)
                .filter(account -> account.statement().isPresent() && !account.isIssued())
                .toList();
        if (due.isEmpty()) {
            return Optional.empty();
        }
        office.note("issue", cycle);
        perform(office.chance(40), 0, "issue", "--cycle", cycle, "--include-flagged");
        due.forEach(AccountModel::issue);
        backup = Optional.empty();
        int number = batches.size() + 1;
        Path folder = home.dir().resolve("outbox/%s-%03d".formatted(office.month(), number));
        batches.add(new Batch(new Output(folder), due));
        return Optional.of(batches.get(number - 1));
    }

    boolean recallStatement() {
        Optional<AccountModel> issued = office.pick(AccountModel::isIssued);
        issued.ifPresent(account -> {
            office.note("recall of a statement", account.customer.id);
            recall("--account", account.customer.id);
            account.recall();
        });
        return issued.isPresent();
    }

    /** Only the newest batch is taken, since an older one's statements may have gone out again in a later one. */
    boolean recallBatch() {
        List<AccountModel> accounts =
                batches.isEmpty() ? List.of() : batches.get(batches.size() - 1).accounts();
        if (accounts.stream().noneMatch(AccountModel::isIssued)) {
            return false;
        }
        office.note("recall of a batch", batches.size());
        recall("--batch", batches.size());
        accounts.forEach(AccountModel::recall);
        return true;
    }

    private void recall(String option, Object value) {
        perform(false, 0, "recall", option, value, "--reason", "Simulated");
        backup = Optional.empty();
    }

    /** PostgreSQL is backed up with its own tools. Before a month's first run, a backup would reopen the last month. */
    boolean backUp() {
        if (home.url() != null
                || !Files.exists(home.out(office.month().toString()).dir())) {
            return false;
        }
        Path file = home.dir().resolveSibling("backup-" + office.today() + ".zip");
        office.note("backup", file.getFileName());
        home.run("backup", file).exits(0);
        backup = Optional.of(file);
        return true;
    }

    /** The model is not told, because the next run must make up all that the backup lacks. */
    boolean restore() {
        backup.ifPresent(file -> {
            office.note("restore", file.getFileName());
            home.run("restore", file, "--replace").exits(0);
            needsVerifying = true;
        });
        return backup.isPresent();
    }

    /** A month that finance does not close is closed by the next month's first run. */
    void endMonth(boolean close) {
        home.run("verify").exits(0);
        batches.clear();
        backup = Optional.empty();
        office.note(close ? "close" : "month left open", office.month());
        if (close) {
            perform(false, 0, "close", "--allow-held", "--by", "Sample Controller");
            backup = Optional.of(home.dir().resolve("last-close.zip")).filter(file -> home.url() == null);
        }
    }

    void verifyAfterTrouble() {
        if (needsVerifying) {
            home.run("verify", "--month", office.month()).exits(0);
            needsVerifying = false;
        }
    }

    /** Runs a command on the open month, and runs it again if it was made to fail. */
    private void perform(boolean fails, int exitCode, String command, Object... options) {
        List<Object> words = new ArrayList<>(List.of(command, "--month", office.month()));
        words.addAll(List.of(options));
        // A fraction is drawn, so that a change in the count of commits changes no later event.
        double fraction = office.random.nextDouble();
        CommitFailure failure = fails && commits.containsKey(command)
                ? new CommitFailure(
                        1 + (int) (fraction * commits.get(command)), office.anyOf(List.of(CommitFailure.Kind.values())))
                : CommitFailure.never();
        Result result = FailingDriver.during(failure, () -> home.run(words.toArray()));
        if (failure.happened()) {
            office.note("failure of " + command, failure);
            result.exits(1);
            result = home.run(words.toArray());
            needsVerifying = true;
        } else {
            commits.put(command, failure.commits());
        }
        result.exits(exitCode);
        assertThat(failure.commits()).as("commits that the failing driver saw").isPositive();
    }
}
