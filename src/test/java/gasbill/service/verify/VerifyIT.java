package gasbill.service.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import gasbill.output.statement.StatementPaths;
import gasbill.store.format.Stored;
import gasbill.store.format.ValueFormat;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.TestHome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

/** Each test tampers with its own copy of one billed home. */
class VerifyIT {
    private static final String MONTH = "2021-04";

    private static final String ROW = " where billing_month = '2021-04' and account_id = '1000001'";

    @TempDir
    static Path billed;

    private TestHome home;
    private Path out;

    @BeforeAll
    static void bill() {
        Db.H2
                .home(billed)
                .run("run", "--month", "2021-03", "--through", MONTH, "--input", "sample-data")
                .exits(0);
    }

    @BeforeEach
    void copy(@TempDir Path dir) throws IOException {
        FileSystemUtils.copyRecursively(billed, dir);
        home = Db.H2.home(dir);
        out = home.out(MONTH).dir();
    }

    private String faults() {
        return home.run("verify", "--month", MONTH).exits(1).out();
    }

    @Test
    void untouchedMonthsVerify() {
        assertThat(home.run("verify").exits(0).out())
                .contains("2021-03 is verified", "2021-04 is verified: 38 bills, 37 statements");
    }

    @Test
    void aLineWhoseAmountWasChanged() {
        // 59.166 therms at $0.67642 are $40.02.
        changeInvoice(invoice -> invoice.setAmounts(1, 3002));

        assertThat(faults())
                .contains(
                        "the base line of invoice 2021-04-1000001-SV is $30.02, but its quantity and rate give $40.02",
                        "the invoices and lines that the views show are not the bill's",
                        "its new charges are",
                        "month_total has",
                        "invoice-lines.csv, line 3");
    }

    @Test
    void aLineWhoseWordingWasChanged() {
        changeInvoice(invoice -> {
            var terms = ValueFormat.parse(Stored.LineTerms.parser(), invoice.getLineTerms()).toBuilder();
            terms.getLinesBuilder(1).setDescription("Gas");
            invoice.setLineTerms(terms.build().toByteString());
        });

        assertThat(faults()).contains("Account 1000001: its bill or statement no longer has the digest");
    }

    static Stream<Arguments> changedRows() {
        return Stream.of(
                Arguments.of(
                        "update account_statement set amounts = trim_array(amounts, 1)" + ROW,
                        "Account 1000001: the invoices and lines that the views show"),
                Arguments.of(
                        "update account_bill set content = X'78'" + ROW,
                        "Account 1000001: a stored record of its month is missing or cannot be read"),
                Arguments.of(
                        "delete from account_statement" + ROW,
                        "Account 1000001: a stored record of its month is missing"),
                Arguments.of("delete from account_history", "Account 1000001: a stored record of its month is missing"),
                Arguments.of("delete from ledger_entry" + ROW, "Account 1000001: its balance is"),
                Arguments.of("update ledger_entry set account_id = 'ZZZ'" + ROW, "Account 1000001: its balance is"),
                Arguments.of(
                        "insert into ledger_entry values ('2021-04', 'ZZZ', 0, '2021-04', 'P', date '2021-04-02', 'payment', -5, '', '', false, '', null)",
                        "ledger_entry comes to"),
                Arguments.of("delete from line_terms", "the invoices and lines that the views show"),
                Arguments.of(
                        "delete from account_bill" + ROW, "Account 1000001: a stored record of its month is missing"),
                Arguments.of(
                        "update account_month set new_charges = 1" + ROW,
                        "Account 1000001: account_month.new_charges is 1.00"),
                Arguments.of(
                        "update account_month set name = 'Another'" + ROW,
                        "Account 1000001: account_month.name is not"),
                Arguments.of("update account_month set status = 'lost'" + ROW, "a value that no run writes"),
                Arguments.of(
                        "delete from account_month" + ROW,
                        "Account 1000001: it has a bill in 2021-03 and none in this month"),
                Arguments.of("delete from account_month where billing_month = '2021-04'", "more faults"),
                Arguments.of(
                        "update account_month set payments = 0" + ROW.replace("04", "03"),
                        "Account 1000001: its previous balance is"),
                Arguments.of(
                        "update account_month set ledger_balance = 0" + ROW.replace("04", "03"),
                        "Account 1000001: its balance is"),
                Arguments.of(
                        "insert into finding values ('2021-04', '1000001', 9, 'flag', 'x', '', 0, 'x', 0, 'x')",
                        "Account 1000001: its rows in the finding table"),
                Arguments.of(
                        "insert into finding values ('2021-04', 'ZZZ', 0, 'flag', 'x', '', 0, 'x', 0, 'x')",
                        "Account ZZZ: it has rows in the finding table and no bill"),
                Arguments.of("delete from statement_file" + ROW, "1000001.pdf has no row in the statement_file table"),
                Arguments.of(
                        "update month_total set total = 7 where billing_month = '2021-04' and measure = 'THERMS' and subject = '410'",
                        "month_total has 7 for THERMS 410"),
                Arguments.of(
                        "update month_total set total = 0.001 where billing_month = '2021-04' and measure = 'ACTUAL'",
                        "month_total has 0.001 for ACTUAL 1"),
                Arguments.of(
                        "update month_total set total = 0 where billing_month = '2021-03' and measure = 'PAYMENTS'",
                        "Receivables in the journals so far are"),
                Arguments.of(
                        "update decoupling_entry set interest = 99 where billing_month = '2021-04'", "interest 99.00"),
                Arguments.of(
                        "delete from decoupling_entry where billing_month = '2021-04'",
                        "decoupling_entry has no row for group 2"));
    }

    @ParameterizedTest
    @MethodSource("changedRows")
    void aChangedRowIsNamed(String sql, String fault) {
        home.execute(sql);

        assertThat(faults()).contains(fault);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "invoices.csv",
                "invoice-lines.csv",
                "statements.csv",
                "imbalances.csv",
                "decoupling.csv",
                "journal.csv"
            })
    void aChangedLineOfACsvFileIsNamed(String file) throws IOException {
        edit(file, lines -> lines.set(2, "9" + lines.get(2)));

        assertThat(faults()).contains(file + ", line 3: it has \"9");
    }

    @Test
    void rowsAddedOrCutOff() throws IOException {
        edit("exceptions.csv", lines -> lines.add("1,made_up,,,x"));
        edit("statements.csv", lines -> lines.remove(lines.size() - 1));

        assertThat(faults())
                .contains("exceptions.csv, line 2: it has \"1,made_up,,,x\"", "statements.csv, line 38: the file ends");
    }

    @Test
    void anEditThatLeavesEveryCellAsItWas() throws IOException {
        edit("invoices.csv", lines -> lines.set(1, lines.get(1).replace("service", "\"service\"")));

        assertThat(faults()).contains("invoices.csv has changed since it was written");
    }

    @Test
    void aJournalEntryWithOneSide() throws IOException {
        edit("journal.csv", lines -> lines.remove(1));

        assertThat(faults()).contains("entry 2021-04-J001 is out of balance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"flags.csv", "journal.csv", "summary.pdf", "summary.xlsx", "statements/541/1000001.pdf"})
    void aMissingFile(String file) throws IOException {
        Files.delete(out.resolve(file));

        assertThat(faults()).contains("has 1 fault", file + " is missing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.pdf", "statements/541/1000001.pdf"})
    void oneChangedByte(String file) throws IOException {
        byte[] bytes = Files.readAllBytes(out.resolve(file));
        bytes[bytes.length / 2]++;
        Files.write(out.resolve(file), bytes);

        assertThat(faults()).contains(file + " has changed");
    }

    @Test
    void aStrayStatement() throws IOException {
        Files.copy(out.resolve(StatementPaths.of("1000001")), out.resolve("statements/1000001.PDF"));

        assertThat(faults()).contains("statements/1000001.PDF does not belong to any bill");
    }

    @Test
    void aMonthNeverBilledIsRefused() {
        assertThat(home.run("verify", "--month", "2020-01").exits(2).err()).contains("2020-01 has not been billed");
    }

    @ParameterizedTest
    @EnumSource(Db.class)
    void aMonthOfSeveralPagesVerifiesAndNamesALateLine(Db db, @TempDir Path dir) throws IOException {
        TestHome large = db.home(dir.resolve("home"));
        large.bill("2021-03", Input.generated(dir.resolve("in"), 1_100), "--no-statements")
                .exits(0);
        large.run("verify").exits(0);
        out = large.out("2021-03").dir();
        edit("statements.csv", lines -> lines.set(1_049, lines.get(1_049).replace(",2021-0", ",2022-0")));

        assertThat(large.run("verify").exits(1).out()).contains("statements.csv, line 1050");
    }

    private void edit(String file, Consumer<List<String>> change) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(out.resolve(file)));
        change.accept(lines);
        Files.writeString(out.resolve(file), String.join("\n", lines) + "\n");
    }

    private void changeInvoice(Consumer<Stored.Invoice.Builder> change) {
        byte[] content = (byte[]) home.query("select content as \"content\" from account_bill" + ROW)
                .get(0)
                .get("content");
        Stored.Bill.Builder bill = ValueFormat.parse(Stored.Bill.parser(), ByteString.copyFrom(content)).toBuilder();
        change.accept(bill.getMonthsBuilder(0).getInvoicesBuilder(0));
        home.execute("update account_bill set content = X'"
                + HexFormat.of().formatHex(bill.build().toByteArray()) + "'" + ROW);
    }
}
