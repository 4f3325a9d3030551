package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.testing.Cli;
import gasbill.testing.DailyOffice;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The homes of {@link DailyOffice}, with files that have the names, headers and codes of other systems. */
class OwnFilesIT {
    private static final String LOCKBOX =
            "  - {name: lockbox_*.csv, kind: payments, columns: {payment_id: Trace No, account_id: Acct, date: Deposit Date, amount: Amt, status: Code}, values: {status: {P: paid, R: returned}}}";
    private static final String HEADER = "Trace No,Acct,Deposit Date,Amt,Code,Amount";

    @TempDir
    Path dir;

    private DailyOffice office;
    private Input input;

    @BeforeEach
    void mapTheLockbox() {
        office = DailyOffice.in(dir, Db.H2);
        input = office.input().append("utility.yaml", "files:", LOCKBOX);
    }

    @Test
    void aMappedHeaderWinsOverOneThatSpellsTheColumnAndAChangedMappingIsReadAgain() {
        input.write("2021-03/LOCKBOX_0302.CSV", HEADER, "1,A,3/2/2021,20.00,p,21.00", "2,A,3/2/2021,30.00,R,31.00");
        office.bill("--no-statements").exits(0);
        assertThat(office.entries("2021-03")).containsExactly("1 -20.00");

        input.replace("utility.yaml", "amount: Amt", "amount: Amount");
        office.bill("--no-statements").exits(0);
        assertThat(office.entries("2021-03")).containsExactly("1 -21.00");
    }

    @Test
    void aLateFileInAClosedMonthsFolderPosts() {
        assertThat(office.bill("--no-statements").exits(0).err())
                .contains("utility.yaml, line 8: no file in the folder 2021-03 is named lockbox_*.csv");
        office.billApril("--no-statements").exits(0);
        input.write("2021-03/lockbox_0331.csv", HEADER, "7,C,3/31/2021,44.03,P,0");

        office.billApril("--no-statements").exits(0);
        assertThat(office.entries("2021-04")).containsExactly("7 -44.03");
    }

    @Test
    void aMappedRateFileIsStoredWithItsMonthForLaterCorrections() {
        input.write("city tax.txt", "St|Town|From|Pct", "Oregon|MED|1/1/2020|3")
                .append(
                        "utility.yaml",
                        "  - {name: city tax.txt, kind: taxes, columns: {state: St, city: Town, effective: From, percent: Pct}, values: {state: {Oregon: OR}, city: {MED: Medford}}}");
        office.bill("--no-statements").exits(0);
        input.write(
                "2021-04/corrections.csv",
                "account_id,month,reason,period_start,period_end,therms",
                "A,2021-03,Misread,2021-02-01,2021-03-02,100");

        assertThat(office.billApril("--no-statements").exits(0).err()).doesNotContain("differently");
        // 44.03 and 77.57, each with 3%.
        assertThat(office.home().out("2021-04").rows("invoices.csv", "A"))
                .extracting(row -> row.get("total"))
                .containsExactly("45.35", "-45.35", "79.90");
        office.home().run("verify").exits(0);
    }

    @Test
    void messagesUseTheUsersNames() throws IOException {
        Files.move(input.dir().resolve("accounts.csv"), input.dir().resolve("customers.csv"));
        input.append("utility.yaml", "  - {name: customers.csv, kind: accounts}")
                .write("2021-03/lockbox_1.csv", HEADER, "1,A,3/2/2021,2O.00,P,0", "2,Z,3/2/2021,5.00,P,0");

        assertThat(check().exits(3).out())
                .contains("lockbox_1.csv, line 2: Amt is \"2O.00\"", "Z is not in customers.csv");
        office.bill("--no-statements").exits(3);
        assertThat(office.home().out("2021-03").rows("exceptions.csv").toString())
                .contains("Amt is", "not in customers.csv");
        office.billApril("--no-statements").exits(0);
        assertThat(office.home().out("2021-04").rows("flags.csv", "A"))
                .extracting(row -> row.get("code"))
                .contains("row_not_posted");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "status: Code|status: Result|line 8: status is mapped to \"Result\", and 2021-03/lockbox_1.csv, line 1 has no such header",
                "R: returned|R: retruned|line 8: \"retruned\" is not a payment status",
                "kind: payments|kind: checks|line 8: files[1].kind is \"checks\". Give one of accounts, pools",
                "amount: Amt|Amt: amount|line 8: files[1].columns.Amt is not a column of payments",
                "name: lockbox_|name: 2021-03/lockbox_|line 8: files[1].name has a folder in it",
                "files:|'files:\n  - {name: lock*, kind: charges}'|line 9: 2021-03/lockbox_1.csv matches both this name and the one on line 8"
            })
    void aMappingThatCouldLoseOrMisreadMoneyRefusesTheRun(String was, String now, String message) {
        input.write("2021-03/lockbox_1.csv", HEADER, "1,A,3/2/2021,20.00,R,0").replace("utility.yaml", was, now);

        assertThat(check().exits(2).out()).contains("utility.yaml, " + message);
    }

    @Test
    void theMappingThatCheckDraftsReadsTheFiles() throws IOException {
        Files.delete(input.dir().resolve(DailyOffice.USAGE));
        input.remove("utility.yaml", "lockbox")
                .remove("utility.yaml", "files:")
                .write(
                        "2021-03/route_07.csv",
                        "Route 7",
                        "Acct #,Meter No,From,To,Billed Use,Reader",
                        "A,M1,2/1/2021,3/2/2021,50,Al")
                .write("2021-03/payments.csv", "id,account_id,Paid On,Amt", "9001,A,3/2/2021,20.00");
        String draft = check().exits(2).out();

        assertThat(draft).contains("the column date is missing. Add it", "name: \"route_*.csv\"", "# Not read: Reader");
        input.append("utility.yaml", draft.substring(draft.indexOf("files:\n")));
        office.bill("--no-statements").exits(3);
        assertThat(office.home().out("2021-03").rows("statements.csv", "A"))
                .extracting(row -> row.get("amount_due"))
                .containsExactly("24.03");
    }

    @Test
    void notesUnderANewColumnsNameAndAFileWithANewFilesNameAreOnlyWarnedOf() {
        input.write("therm-factors.csv", "Month,BTU", "March,1038")
                .write("2021-03/charges.csv", "account_id,description,amount,taxed", "A,Reconnection,20,ask Sam");

        assertThat(office.bill("--no-statements").exits(0).err())
                .contains("therm-factors.csv: nothing reads this", "taxed is \"ask Sam\"");
    }

    @Test
    void anApprovalOfAPaymentLapsesWithItsFiguresAndTheMoneyStaysOut() {
        input.write(
                        "2021-03/lockbox_1.csv",
                        HEADER,
                        "1,A,3/2/2021,20.00,P,0",
                        "1,C,3/3/2021,30.00,P,0",
                        "2,D,3/3/2021,5.00,P,0")
                .write(
                        "2021-03/approvals.csv",
                        "account_id,code,reason",
                        "A,payment_id_reused,Two checks",
                        "C,payment_id_reused,Two checks");
        office.bill("--no-statements").exits(0);
        input.replace("2021-03/lockbox_1.csv", "30.00", "300.00");

        office.bill("--no-statements").exits(3);
        assertThat(office.home().out("2021-03").rows("exceptions.csv"))
                .extracting(row -> row.get("account_id"))
                .containsExactly("A", "C");
        assertThat(office.entries("2021-03")).containsExactly("2 -5.00");
    }

    private Result check() {
        return Cli.run("check", "--month", "2021-03", "--input", input.dir());
    }
}
