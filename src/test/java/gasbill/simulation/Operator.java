package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.simulation.Mail.Sent;
import gasbill.testing.Output;
import gasbill.testing.Result;
import gasbill.testing.TestHome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Types the commands, checks their exit codes, and tells the model what was done. */
final class Operator {
    private static final int REFUSED = 2;

    private final Office office;
    private final TestHome home;
    private final InputFiles files;

    /** The commits that each command made last time, which is the range to pick a failure from. */
    private final Map<String, Integer> commits = new HashMap<>();

    private Optional<Backup> backup = Optional.empty();

    /** What the last run that the database knows of posted. */
    private PostedRows posted;

    private LocalDate lastRun;

    private boolean needsVerifying;

    /** @param pickedUp whether the mail house takes its folder away */
    record Batch(
            YearMonth month,
            int number,
            Output folder,
            Map<AccountModel, Sent> mail,
            LocalDate mailed,
            boolean pickedUp) {
        String name() {
            return folder.dir().getFileName().toString();
        }
    }

    private record Backup(Path file, PostedRows posted, int batches, int draws) {}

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
        bill();
        int exitCode = office.accounts.stream().anyMatch(AccountModel::isHeld) ? 3 : 0;
        // One thread keeps the order of the commits, so that a seed repeats its failure.
        boolean fails = office.chance(25);
        words.addAll(List.of("--threads", fails ? 1 : office.between(1, 3)));
        perform(fails, exitCode, words.toArray());
        posted = now;
        lastRun = office.today();
    }

    private void bill() {
        for (AccountModel account : office.accounts) {
            Optional<Sent> lost = account.mail.firstLostIn(office.month());
            account.bill(office.today(), office.settings.finalBillDays(office.month()));
            lost.ifPresent(sent -> office.note(
                    !sent.lost
                            ? "lost statement made again"
                            : account.mail.outIn(office.month()).contains(sent)
                                    ? "lost statement held"
                                    : "lost statement recalled",
                    account.customer.id));
        }
    }

    boolean takesBackTooMuch() {
        return posted.refuses(PostedRows.of(office));
    }

    /** Runs on the files as they are, and returns why that was refused. None of the month's results may change. */
    String refusedRun() {
        Output out = home.out(office.month().toString());
        Map<String, String> before = Files.exists(out.dir()) ? out.digests() : Map.of();
        Result result = home.run(runWords().toArray()).exits(REFUSED);
        // After a restore the files are gone, and even a refused run puts back those of statements that have left.
        if (!before.isEmpty()) {
            assertThat(out.digests()).as("files after a refused run").isEqualTo(before);
        }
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
    Optional<Batch> issue(YearMonth month, Cycle cycle) {
        Map<AccountModel, Statement> due = unissued(month, cycle);
        if (due.isEmpty()) {
            return Optional.empty();
        }
        office.note(month.equals(office.month()) ? "issue" : "issue from a closed month", cycle);
        List<Object> words = issueWords(month, cycle);
        // These months are long past, so without a date the mail leaves on that of the last run.
        LocalDate mailed = lastRun;
        if (office.chance(25)) {
            mailed = office.today().plusDays(office.between(0, 20));
            office.note("issue with a date", mailed);
            words.addAll(List.of("--date", mailed));
        }
        perform(office.chance(40), 0, words.toArray());
        int number = batchesOf(month).size() + 1;
        Path folder = home.dir().resolve("outbox/%s-%03d".formatted(month, number));
        var batch = new Batch(month, number, new Output(folder), new LinkedHashMap<>(), mailed, office.chance(40));
        due.forEach((account, statement) ->
                batch.mail().put(account, account.mail.send(statement, number, batch.mailed())));
        office.batches.add(batch);
        office.monthsWithBatches.add(month);
        return Optional.of(batch);
    }

    /** Where the model has nothing to issue, the command must make no batch. */
    void issueNothing(Cycle cycle) {
        home.run(issueWords(office.month(), cycle).toArray()).exits(0);
        new MailChecks(office, home).checkFolders();
    }

    Map<AccountModel, Statement> unissued(YearMonth month, Cycle cycle) {
        Map<AccountModel, Statement> due = new LinkedHashMap<>();
        office.accounts.stream()
                .filter(account -> account.customer.cycle == cycle)
                .forEach(account -> account.allStatements()
                        .filter(statement -> statement.month().equals(month))
                        .skip(account.mail.outIn(month).size())
                        .forEach(statement -> due.put(account, statement)));
        return due;
    }

    private static List<Object> issueWords(YearMonth month, Cycle cycle) {
        return new ArrayList<>(List.of("issue", "--month", month, "--cycle", cycle, "--include-flagged"));
    }

    private List<Batch> batchesOf(YearMonth month) {
        return office.batches.stream()
                .filter(batch -> batch.month().equals(month))
                .toList();
    }

    /** It takes back the account's last statement, which must not go out again before a run. */
    boolean recallStatement() {
        Optional<AccountModel> issued = office.pick(account -> account.issued().isPresent());
        issued.ifPresent(account -> {
            boolean onlyOne = unissued(office.month(), account.customer.cycle).isEmpty();
            office.note("recall of a statement", account.customer.id);
            recall("--account", account.customer.id);
            List<Sent> out = account.mail.outIn(office.month());
            account.recall(out.get(out.size() - 1), lastRun);
            if (onlyOne) {
                office.note("issue between a recall and a run", account.customer.id);
                issueNothing(account.customer.cycle);
            }
        });
        return issued.isPresent();
    }

    boolean recallBatch() {
        List<Batch> batches = batchesOf(office.month()).stream()
                .filter(batch -> stillOut(batch).findAny().isPresent())
                .toList();
        if (batches.isEmpty()) {
            return false;
        }
        Batch batch = office.anyOf(batches);
        office.note("recall of a batch", batch.number());
        recall("--batch", batch.number());
        stillOut(batch).forEach(account -> account.recall(batch.mail().get(account), lastRun));
        return true;
    }

    private static Stream<AccountModel> stillOut(Batch batch) {
        return batch.mail().keySet().stream()
                .filter(account ->
                        account.mail.outIn(batch.month()).contains(batch.mail().get(account)));
    }

    private void recall(String option, Object value) {
        perform(false, 0, "recall", "--month", office.month(), option, value, "--reason", "Simulated");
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
        backup = Optional.of(new Backup(file, posted, office.batches.size(), drawsListed()))
                .filter(any -> home.url() == null);
        office.accounts.forEach(AccountModel::backUp);
    }

    private int drawsListed() {
        return office.accounts.stream()
                .mapToInt(account -> account.autopay.timesListed())
                .sum();
    }

    boolean restore() {
        backup.ifPresent(kept -> {
            office.note("restore", kept.file().getFileName());
            if (drawsListed() > kept.draws()) {
                office.note("restore that loses draws", kept.file().getFileName());
            }
            if (office.batches.size() > kept.batches()) {
                office.note("restore that loses batches", kept.file().getFileName());
            }
            home.run("restore", kept.file(), "--replace").exits(0);
            posted = kept.posted();
            office.accounts.forEach(AccountModel::restore);
            needsVerifying = true;
            Stream.of(Cycle.values()).filter(this::isAllOut).forEach(cycle -> {
                office.note("issue between a restore and a run", cycle);
                issueNothing(cycle);
            });
        });
        return backup.isPresent();
    }

    private boolean isAllOut(Cycle cycle) {
        return unissued(office.month(), cycle).isEmpty()
                && office.accounts.stream()
                        .anyMatch(account -> account.customer.cycle == cycle
                                && account.statement().isPresent());
    }

    void endMonth() {
        home.run("verify").exits(0);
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
        // A fraction is drawn, and always a kind, so that a change in the count of commits changes no later event.
        double fraction = office.random.nextDouble();
        CommitFailure.Kind kind = office.anyOf(List.of(CommitFailure.Kind.values()));
        CommitFailure failure = fails && commits.containsKey(command)
                ? new CommitFailure(1 + (int) (fraction * commits.get(command)), kind)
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
