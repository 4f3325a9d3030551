package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.InputFiles.row;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Five months of deposits, instalments, protections and daily notices. {@code -Dseed=N} plays another history. */
class CollectionsSimulationIT {
    private static final long USUAL_SEED = 1;
    private static final int MONTHS = 5;
    private static final int DAYS_BETWEEN_RUNS = 6;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path dir;

    private CollectionsOffice office;
    private Input input;
    private TestHome home;
    /** The journals' sum for account 235. */
    private long depositsInTheBooks;

    @Test
    void theStatementsAndTheNoticesAreTheModels() {
        long seed = Long.getLong("seed", USUAL_SEED);
        input = new Input(dir.resolve("input"));
        home = new TestHome(dir.resolve("home"), null);
        office = new CollectionsOffice(seed, input);
        for (int n = 0; n < MONTHS; n++) {
            play(CollectionsOffice.FIRST_MONTH.plusMonths(n));
        }
        home.run("verify").exits(0);
        System.out.println(office.tally);
        // A new event changes the history, so the usual seed may have to change to keep the rare events in it.
        if (seed == USUAL_SEED) {
            assertThat(office.tally)
                    .containsKeys(
                            "typed deposit",
                            "typed deposit_return",
                            "deposit returned after a year",
                            "deposit kept after a year",
                            "deposit returned on a final bill",
                            "agreement kept",
                            "agreement broken",
                            "agreement replaced",
                            "agreement ended by a move",
                            "late charge on a part",
                            "payment returned",
                            "past due and protected",
                            "past due and on an agreement",
                            "notice 3",
                            "notices repeated",
                            "restore that loses notices");
        }
    }

    private void play(YearMonth month) {
        office.readMeters(month);
        Path backup = dir.resolve(month + ".zip");
        LocalDate billDate = month.plusMonths(1).atDay(1);
        boolean noticesSinceBackup = false;
        for (LocalDate day = month.atDay(2); day.isBefore(billDate); day = day.plusDays(1)) {
            if (day.getDayOfMonth() % DAYS_BETWEEN_RUNS == 2) {
                office.letThingsHappen(day);
                if (day.getDayOfMonth() > 2 && office.chance(25)) {
                    office.note(noticesSinceBackup ? "restore that loses notices" : "restore");
                    home.run("restore", backup, "--replace").exits(0);
                    repeatNotices(day.minusDays(1));
                }
                run(month, day);
            }
            if (day.getDayOfMonth() == 2) {
                home.run("backup", backup).exits(0);
            }
            noticesSinceBackup |= giveNotices(day);
        }
        List<Debtor> billed = office.bill(month);
        run(month, billDate);
        if (office.chance(50)) {
            office.note("issue");
            home.run("issue", "--month", month, "--include-flagged").exits(0);
        }
        checkStatements(home.out(month.toString()), billed);
        checkDeposits(home.out(month.toString()));
        giveNotices(billDate);
    }

    private void run(YearMonth month, LocalDate day) {
        office.writeFiles();
        home.bill(
                        month.toString(),
                        input,
                        "--as-of",
                        day,
                        "--tariffs",
                        input.dir().resolve("tariffs"),
                        "--no-statements")
                .exits(0);
    }

    /** Returns whether anyone got one. */
    private boolean giveNotices(LocalDate day) {
        home.run("notices", "--date", day).exits(0);
        List<String> pastDue = new ArrayList<>();
        List<String> notices = new ArrayList<>();
        for (Debtor debtor : office.debtors) {
            long amount = debtor.pastDueOn(day);
            long shielded = debtor.isAgreedOn(day) ? amount : debtor.shieldedOn(day, amount);
            if (amount > 0) {
                pastDue.add(row(debtor.id, dollars(amount), dollars(shielded)));
            }
            if (shielded > 0) {
                office.note(debtor.isAgreedOn(day) ? "past due and on an agreement" : "past due and protected");
            }
            if (amount == shielded) {
                assertThat(noticesOf(day).rows("manifest.csv", debtor.id))
                        .as("notices on %s to an account that has paid or is protected", day)
                        .isEmpty();
            }
            Optional<String> notice = debtor.dunning.on(day, debtor);
            notice.ifPresent(notices::add);
            notice.ifPresent(line -> office.note("notice " + line.split(",", -1)[1]));
        }
        assertRows(noticesOf(day), "past-due.csv", "account_id,past_due,protected", pastDue.stream());
        assertRows(noticesOf(day), "manifest.csv", "account_id,step,amount,disconnect_on", notices.stream());
        if (office.chance(10)) {
            repeatNotices(day);
        }
        return !notices.isEmpty();
    }

    private void repeatNotices(LocalDate day) {
        office.note("notices repeated");
        Map<String, String> before = noticesOf(day).digests();
        assertThat(home.run("notices", "--date", day).exits(0).out()).contains("given already");
        assertThat(noticesOf(day).digests()).isEqualTo(before);
    }

    private Output noticesOf(LocalDate day) {
        return new Output(home.dir().resolve("outbox/notices-" + day));
    }

    private static void checkStatements(Output out, List<Debtor> billed) {
        assertRows(
                out,
                "statements.csv",
                "account_id,balance,deferred,past_due,amount_due",
                billed.stream().map(debtor -> {
                    Debtor.Bill bill = debtor.bills.get(debtor.bills.size() - 1);
                    return row(
                            debtor.id,
                            dollars(debtor.balance),
                            dollars(debtor.deferred),
                            dollars(bill.pastDue),
                            dollars(bill.amountDue));
                }));
    }

    private void checkDeposits(Output out) {
        assertRows(
                out,
                "deposits.csv",
                "account_id,amount",
                office.debtors.stream()
                        .filter(debtor -> debtor.held != 0)
                        .map(debtor -> row(debtor.id, dollars(debtor.held))));
        depositsInTheBooks += out.rows("journal.csv").stream()
                .filter(line -> line.get("gl_account").equals("235"))
                .mapToLong(line -> Cents.of(line.get("credit")) - Cents.of(line.get("debit")))
                .sum();
        assertThat(depositsInTheBooks).as("account 235").isEqualTo(total(debtor -> debtor.held));
        assertThat(out.rows("receivables.csv").stream()
                        .mapToLong(line -> Cents.of(line.get("on_agreement")))
                        .sum())
                .as("on agreements")
                .isEqualTo(total(debtor -> debtor.deferred));
    }

    private long total(ToLongFunction<Debtor> figure) {
        return office.debtors.stream().mapToLong(figure).sum();
    }

    private static void assertRows(Output out, String file, String columns, Stream<String> expected) {
        assertThat(out.rows(file))
                .as("%s of %s", columns, out.dir().resolve(file))
                .map(line -> row(Stream.of(columns.split(",")).map(line::get).toArray()))
                .containsExactlyInAnyOrderElementsOf(expected.toList());
    }
}
