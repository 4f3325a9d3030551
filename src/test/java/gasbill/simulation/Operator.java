package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Types the commands, checks their exit codes, and tells the model what was done. */
final class Operator {
    private static final int REFUSED = 2;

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
    private Optional<Backup> backup = Optional.empty();

    /** What the last run that the database knows of posted. */
    private PostedRows posted;

    private LocalDate lastRun;

    private boolean needsVerifying;

    /** A batch of the open month, with the accounts whose statements it should hold. */
    record Batch(Output folder, List<AccountModel> accounts, LocalDate mailed) {}

    private record Backup(Path file, PostedRows posted, LocalDate made) {}

    Operator(Office office, TestHome home, InputFiles files) {
        this.office = office;
        this.home = home;
        this.files = files;
        posted = PostedRows.of(office);
        lastRun = office.today();
    }

    /** A run that takes back too much must be refused, and is then allowed to. */
    void run() {
        files.write();
        PostedRows now = PostedRows.of(office);
        List<Object> words = runWords();
        if (posted.refuses(now)) {
            office.note(
                    "removals refused, then allowed", posted.takenBackBy(now).size());
            assertThat(refusedRun()).contains("--allow-removals");
            words.add("--allow-removals");
        } else if (!posted.takenBackBy(now).isEmpty()) {
            office.note("a few rows taken back", posted.takenBackBy(now).size());
        }
        office.accounts.forEach(account -> account.bill(office.today()));
        int exitCode = office.accounts.stream().anyMatch(AccountModel::isHeld) ? 3 : 0;
        // One thread keeps the order of the commits, so that a seed repeats its failure.
        boolean fails = office.chance(25);
        words.addAll(List.of("--threads", fails ? 1 : office.between(1, 3)));
        perform(fails, exitCode, words.toArray());
        posted = now;
        lastRun = office.today();
    }

    boolean takesBackTooMuch() {
        return posted.refuses(PostedRows.of(office));
    }

    /** Runs on the files as they are, and returns why that was refused. None of the month's results may change. */
    String refusedRun() {
        Output out = home.out(office.month().toString());
        Map<String, String> before = Files.exists(out.dir()) ? out.digests() : Map.of();
        Result result = home.run(runWords().toArray()).exits(REFUSED);
        assertThat(Files.exists(out.dir()) ? out.digests() : Map.of())
                .as("files after a refused run")
                .isEqualTo(before);
        return result.err();
    }

    private List<Object> runWords() {
        return new ArrayList<>(List.of(
                "run",
                "--month",
                office.month(),
                "--as-of",
                office.today(),
                "--input",
                files.input().dir(),
                "--tariffs",
                files.tariffs(),
                "--no-statements"));
    }

    void draw(LocalDate day) {
        perform(office.chance(50), 0, "draw", "--date", day);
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
        List<Object> words =
                new ArrayList<>(List.of("issue", "--month", office.month(), "--cycle", cycle, "--include-flagged"));
        // These months are long past, so without a date the mail leaves on that of the last run.
        LocalDate mailed = lastRun;
        if (office.chance(40)) {
            mailed = office.today().plusDays(office.between(0, 35));
            office.note("issue with a date", mailed);
            words.addAll(List.of("--date", mailed));
        }
        perform(office.chance(40), 0, words.toArray());
        due.forEach(AccountModel::issue);
        backup = Optional.empty();
        int number = batches.size() + 1;
        Path folder = home.dir().resolve("outbox/%s-%03d".formatted(office.month(), number));
        batches.add(new Batch(new Output(folder), due, mailed));
        return Optional.of(batches.get(number - 1));
    }

    boolean recallStatement() {
        Optional<AccountModel> issued = office.pick(AccountModel::isIssued);
        issued.ifPresent(account -> {
            office.note("recall of a statement", account.customer.id);
            recall("--account", account.customer.id);
            account.recall(lastRun);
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
        accounts.forEach(account -> account.recall(lastRun));
        return true;
    }

    private void recall(String option, Object value) {
        perform(false, 0, "recall", "--month", office.month(), option, value, "--reason", "Simulated");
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
        keep(file);
        return true;
    }

    private void keep(Path file) {
        backup = Optional.of(new Backup(file, posted, office.today())).filter(any -> home.url() == null);
        office.accounts.forEach(account -> account.autopay.backUp());
    }

    /** The model's ledger is not told, because the next run must make up all that the backup lacks. */
    boolean restore(List<LocalDate> daysOfDraws) {
        backup.ifPresent(kept -> {
            office.note("restore", kept.file().getFileName());
            if (daysOfDraws.stream().anyMatch(day -> day.isAfter(kept.made()))) {
                office.note("restore that loses draws", kept.file().getFileName());
            }
            home.run("restore", kept.file(), "--replace").exits(0);
            posted = kept.posted();
            office.accounts.forEach(account -> account.autopay.restore());
            needsVerifying = true;
        });
        return backup.isPresent();
    }

    void endMonth() {
        home.run("verify").exits(0);
        batches.clear();
        backup = Optional.empty();
    }

    /** An older backup is given up, since a restore would forget the signature. */
    void close(YearMonth month) {
        perform(false, 0, "close", "--month", month, "--allow-held", "--by", "Sample Controller");
        office.sign(month);
        keep(home.dir().resolve("last-close.zip"));
    }

    void verifyAfterTrouble() {
        if (needsVerifying) {
            home.run("verify", "--month", office.month()).exits(0);
            needsVerifying = false;
        }
    }

    /** Runs a command, and runs it again if it was made to fail. */
    private void perform(boolean fails, int exitCode, Object... words) {
        String command = words[0].toString();
        // A fraction is drawn, so that a change in the count of commits changes no later event.
        double fraction = office.random.nextDouble();
        CommitFailure failure = fails && commits.containsKey(command)
                ? new CommitFailure(
                        1 + (int) (fraction * commits.get(command)), office.anyOf(List.of(CommitFailure.Kind.values())))
                : CommitFailure.never();
        Result result = FailingDriver.during(failure, () -> home.run(words));
        if (failure.happened()) {
            office.note("failure of " + command, failure);
            // A run that closes last month only warns if the backup of that fails.
            if (!result.err().contains("its backup failed")) {
                result.exits(1);
            }
            result = home.run(words);
            needsVerifying = true;
        } else if (failure.commits() > 0) {
            commits.put(command, failure.commits());
        }
        result.exits(exitCode);
        // With nothing to list, draw may commit nothing.
        assertThat(commits.containsKey(command) || command.equals("draw"))
                .as("whether the failing driver saw a commit")
                .isTrue();
    }
}
