package gasbill.input;

import static gasbill.billing.value.Money.dollars;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Charge;
import gasbill.billing.account.Payment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a file as a whole can show. In the tables, ~ stands for a line break and @ for the clean header. */
class FileFaultsTest {
    private static final String PAYMENTS = "2021-03/payments.csv";
    private static final String CHARGES = "2021-03/charges.csv";
    private static final String CHARGES_HEADER = "account_id,description,amount\n";

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                    | empty_file          | 0 | Export it again
            P1,7,2021-03-01,5~                                    | missing_header      | 0 | payment_id, account_id
            payment_id,account,date,amount~                       | missing_column      | 1 | If "account" is that column
            @,Amount~                                             | duplicate_column    | 1 | amount twice
            P1,7,2021-03-01,5~@~                                  | row_above_header    | 1 | Move the header
            @~P1,7,2021-03-01,5~account_id,payment_id,date,amount~| two_tables          | 3 | second header
            @~P1,7,2021-03-01,5~,,,5~                             | missing_id          | 3 | no account_id
            @~P1,7,2021-03-01,5~P2,8,2021-0                       | cut_off             | 3 | cut off
            @~P1,7,2021-03-01,5~P2,8~                             | cut_off             | 3 | cut off
            @~A,7,3/1/21,5.10~B,8,3/1/21,6.20~C,9,3/1/21,7.30~D,9,3/1/21,48 | cut_off   | 5 | line break
            @~P1,7,2021-03-01,5~P2,8,2021-03-01,"1,2              | bad_quotes          | 3 | never closed
            @~P1,7,3/25/2021,5~P2,8,25/3/2021,5~                  | mixed_date_orders   | 3 | "3/25/2021" on line 2
            @~P1,7,2021-03-01,"5,25"~                             | mixed_decimal_marks | 2 | decimal comma
            payment_id;account_id;date;amount~A;7;3/1/21;5,25~B;8;3/1/21;6.5~   | mixed_decimal_marks | 3 | "6.5" on line 3
            payment_id;account_id;date;amount~A;7;3/1/21;1.250~B;8;3/1/21;6,5~  | mixed_decimal_marks | 2 | "6,5" on line 3
            """)
    void refuses(String text, String code, int line, String words) {
        assertThat(payments(text).report().refusals()).singleElement().satisfies(group -> {
            assertThat(group.first().code()).isEqualTo(code);
            assertThat(group.first().origin().line()).isEqualTo(line);
            assertThat(group.first().message()).contains(words);
        });
    }

    @Test
    void listsEveryMissingColumnAtOnce() {
        assertThat(payments("account_id,date~").refusals())
                .containsExactly(
                        "missing_column 2021-03/payments.csv, line 1: the column payment_id is missing. Add it, or map it in utility.yaml.",
                        "missing_column 2021-03/payments.csv, line 1: the column amount is missing. Add it, or map it in utility.yaml.");
    }

    @Test
    void warnsOfALastNumberThatMayBeCutShort() {
        Folder.Read read = payments("@~P1,7,2021-03-01,4");

        assertThat(read.rows()).hasSize(1);
        assertThat(read.warnings()).singleElement().asString().contains("ends at \"4\" with no line break");
    }

    @Test
    void refusesAWorkbookInWhichExcelConvertedOnlySomeDates() {
        Saved file = new Saved(
                "2021-03/payments.xlsx", "payment_id,account_id,date,amount\nA,7,2021-02-03,5\nB,8,25/03/2021,5");

        assertThat(Folder.least(dir).with(file.name, file.bytes()).read().refusals())
                .singleElement()
                .asString()
                .startsWith("mixed_date_orders")
                .contains("swapped");
    }

    @Test
    void usageNeedsThermsOrARead() {
        assertThat(usageWith("prior_read,therm_factor").refusals())
                .singleElement()
                .asString()
                .contains("either therms or current_read");
    }

    @ParameterizedTest
    @CsvSource({"Date No,2021-03-01,true", "Date No,A7,false", "id,2021-03-01,false"})
    void aHeaderIsOfferedOnlyIfItIsAlikeAndItsCellsFit(String header, String cell, boolean offered) {
        assertThat(payments("payment_id,account_id,amount," + header + "~P1,7,5.00," + cell + "~")
                        .refusals())
                .singleElement()
                .asString()
                .contains(offered ? "If \"" + header + "\" is that column" : "date is missing. Add it");
    }

    @ParameterizedTest
    @CsvSource({
        "multipler,multiplier",
        "Mutliplier,multiplier",
        "dial,dials",
        "is_estimated,estimated",
        "Estimate,estimated",
        "Meter No,meter_id",
        "Multiplier (x),multiplier"
    })
    void refusesANearMissOfAnOptionalColumn(String written, String meant) {
        assertThat(usageWith("therms," + written).refusals())
                .singleElement()
                .asString()
                .startsWith("misspelt_column")
                .contains("looks like " + meant);
    }

    @ParameterizedTest
    @CsvSource({"meter_size", "details", "route", "read_type", "notes", "'dials,dial'"})
    void ignoresAColumnThatIsNoNearMiss(String written) {
        assertThat(usageWith("therms," + written).refusals()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "false, 2/3/2021,  2021-02-03",
        "true,  2/3/2021,  2021-03-02",
        "false, 25/3/2021, 2021-03-02",
        "true,  3/25/2021, 2021-02-03",
        "false, 45/3/2021, 2021-02-03"
    })
    void aLaterRowSettlesTheDateOrderBeforeTheSettingDoes(boolean dayFirst, String later, LocalDate first) {
        Folder.least(dir).with("utility.yaml", "settings: {day-first-dates: " + dayFirst + "}");

        assertThat(payments("@~P1,7,2/3/2021,5~P2,8," + later + ",5~")
                        .rows(Payment.class)
                        .get(0)
                        .date())
                .isEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250  | 6.5     | 1.25
            1.250  | 2.000,5 | 1250
            1,250  | 6       | 1.25
            $1,250 | 6.5     | 1250
            """)
    void betweenSemicolonsALaterRowSettlesALoneMark(String first, String later, String amount) {
        String text = "account_id;description;amount\n7;Fee;" + first + "\n8;Fee;" + later + "\n";

        assertThat(Folder.least(dir)
                        .with(CHARGES, text)
                        .read()
                        .rows(Charge.class)
                        .get(0)
                        .amount())
                .isEqualTo(dollars(amount));
    }

    @Test
    void holdsTheAccountWhereNothingSettlesIt() {
        assertThat(Folder.least(dir)
                        .with(CHARGES, "account_id;description;amount\n7;Fee;1.250\n8;Fee;6\n")
                        .read()
                        .holds())
                .singleElement()
                .asString()
                .contains("could be 1.25 or 1250");
    }

    @Test
    void refusesASplitCellThatMayHaveMovedTheAccountId() {
        assertThat(Folder.least(dir)
                        .with(CHARGES, "amount,account_id,description\n1,250,7,Fee\n")
                        .read()
                        .refusals())
                .singleElement()
                .asString()
                .startsWith("too_many_cells");
    }

    @Test
    void countsLinesThroughCellsThatSpanSeveral() {
        String text = CHARGES_HEADER + "6,Fee,1\r\n\r\n7,\"Two\nlines\",5\n\n8,Fee,x\n";

        assertThat(Folder.least(dir).with(CHARGES, text).read().holds())
                .singleElement()
                .asString()
                .contains("line 7:");
    }

    @Test
    void findsWindows1252FarIntoAFile() {
        String text = CHARGES_HEADER + "7,Fee,5\n".repeat(9_000) + "8,Café – 5 €,5\n";

        List<Charge> charges = Folder.least(dir)
                .with(CHARGES, text.getBytes(Charset.forName("windows-1252")))
                .read()
                .rows(Charge.class);

        assertThat(charges)
                .hasSize(9_001)
                .last()
                .extracting(Charge::description)
                .isEqualTo("Café – 5 €");
    }

    @Test
    void refusesAMixOfEncodingsAndAnotherCodePage() {
        byte[] mixed = (CHARGES_HEADER + "7,Caf\u00C3\u00A9,5\n8,Caf\u00E9,5\n").getBytes(ISO_8859_1);
        byte[] cyrillic = (CHARGES_HEADER + "7,Плата,5\n").getBytes(Charset.forName("windows-1251"));

        assertThat(refusalOf(mixed)).startsWith("bad_encoding " + CHARGES + ", line 3");
        assertThat(refusalOf(cyrillic)).startsWith("bad_encoding " + CHARGES + ", line 2");
    }

    @Test
    void refusesPackedFilesThatAreCutOffOrOfAnOldKind() throws IOException {
        byte[] gzip = Saved.gzip((CHARGES_HEADER + "7,Fee,5\n").getBytes(UTF_8));

        assertThat(refusalOf(Arrays.copyOf(gzip, gzip.length - 9))).startsWith("cut_off");
        assertThat(refusalOf(Arrays.copyOf(workbook("March"), 900))).contains("damaged or cut off");
        assertThat(refusalOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))).contains("old .xls workbook");
    }

    @Test
    void refusesAWorkbookWithTheTableOnTwoSheets() throws IOException {
        assertThat(refusalOf(workbook("March", "April"))).contains("the sheets \"March\" and \"April\"");
    }

    @Test
    void aFormulaThatWasNeverWorkedOutIsNotAnEmptyCell() throws IOException {
        assertThat(Folder.least(dir).with(CHARGES, workbook("March")).read().holds())
                .singleElement()
                .asString()
                .startsWith("spreadsheet_error");
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Test", null)) {
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                for (int at = 0; at < 3; at++) {
                    sheet.value(0, at, FileKind.CHARGES.columns().names().get(at));
                }
                sheet.value(1, 0, 7);
                sheet.value(1, 1, "Fee");
                sheet.formula(1, 2, "2+3");
            }
        }
        return bytes.toByteArray();
    }

    private String refusalOf(byte[] charges) {
        return String.join("\n", Folder.least(dir).with(CHARGES, charges).read().refusals());
    }

    private Folder.Read usageWith(String columns) {
        return Folder.least(dir)
                .with("2021-03/usage.csv", "account_id,period_start,period_end," + columns + "\n")
                .read();
    }

    private Folder.Read payments(String text) {
        return Folder.least(dir)
                .with(
                        PAYMENTS,
                        text.replace("@", "payment_id,account_id,date,amount").replace('~', '\n'))
                .read();
    }
}
