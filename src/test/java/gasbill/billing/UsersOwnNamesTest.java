package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.FileMappings;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A utility whose files and columns have names of its own. */
class UsersOwnNamesTest {
    private static final String FILES = """
            files:
              - {name: "bank_*.csv", kind: payments, columns: {payment_id: Trace, amount: Amt}, values: {status: {P: paid}}}
              - {name: customers.txt, kind: accounts, columns: {schedule: Rate, email: ~}}
            """;

    private final FileMappings files = read(FILES);

    @ParameterizedTest
    @CsvSource({
        "2021-03/bank_07.csv, payments.csv",
        "customers.txt, accounts.csv",
        "bank_07.csv, bank_07.csv",
        "2021-03/customers.txt, customers.txt",
        "2021-03/Usage.CSV, usage.csv"
    })
    void aFileIsOfAKindOnlyInTheFolderWhereThatKindBelongs(String file, String ownName) {
        assertThat(files.ownNameOf(file)).isEqualTo(ownName);
    }

    @Test
    void aProblemNamesTheUsersColumnsAndFiles() {
        assertThat(reworded(
                        ProblemKind.BAD_AMOUNT,
                        new Origin("2021-03/bank_07.csv", 4),
                        "amount of this payment_id is not for accounts.csv or payments.csv."))
                .isEqualTo("2021-03/bank_07.csv, line 4: Amt of this Trace is not for customers.txt or payments.csv.");
    }

    @Test
    void aMissingRowIsLookedForInTheUsersFile() {
        assertThat(reworded(ProblemKind.UNKNOWN_ACCOUNT, Origin.of("accounts.csv"), "Add the row."))
                .isEqualTo("customers.txt: Add the row.");
    }

    @Test
    void aColumnThatIsNotReadKeepsItsName() {
        assertThat(reworded(ProblemKind.MISSING_VALUE, new Origin("customers.txt", 2), "email is empty."))
                .isEqualTo("customers.txt, line 2: email is empty.");
    }

    @Test
    void aProblemWithTheNamesThemselvesIsNotReworded() {
        assertThat(reworded(ProblemKind.MISSING_COLUMN, new Origin("customers.txt", 1), "schedule has no column."))
                .isEqualTo("customers.txt, line 1: schedule has no column.");
    }

    @Test
    void aFileIsReadDifferentlyIfAHeaderOrCodeChangesAndNotIfItsEntryMoves() {
        String meaning = meaningIn(FILES);

        assertThat(meaningIn("# Our files\n" + FILES)).isEqualTo(meaning);
        assertThat(meaningIn(FILES.replace("Amt", "Net"))).isNotEqualTo(meaning);
        assertThat(meaningIn(FILES.replace("paid", "pending"))).isNotEqualTo(meaning);
    }

    private static String meaningIn(String yaml) {
        return read(yaml).of("2021-03/bank_07.csv").meaning();
    }

    private static FileMappings read(String yaml) {
        return new Market().utility(yaml).utility.files();
    }

    private String reworded(ProblemKind kind, Origin origin, String message) {
        return files.inUsersWords(new Problem(kind, origin, message)).toString();
    }
}
