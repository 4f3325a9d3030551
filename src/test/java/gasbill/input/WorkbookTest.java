package gasbill.input;

import static gasbill.input.WorkbookParts.LINK;
import static gasbill.input.WorkbookParts.LINKS;
import static gasbill.input.WorkbookParts.MAIN;
import static gasbill.input.WorkbookParts.SHEET;
import static gasbill.input.WorkbookParts.STYLES;
import static gasbill.input.WorkbookParts.TEXTS;
import static gasbill.input.WorkbookParts.TYPES;
import static gasbill.input.WorkbookParts.WORKBOOK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Problem;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Workbooks as other programs write them. */
class WorkbookTest {
    private static final Columns COLUMNS =
            Columns.of(Column.key("account_id"), Column.text("value").optional());

    /** 1 January 2021 is day 44,197, and 15 March is 31 + 28 + 14 days later. */
    private static final String MARCH_15 = "<c r=\"B2\" s=\"1\"><v>44270</v></c>";

    private static final String UNCALCULATED = "value is a formula that was never calculated";
    private static final String DAMAGED = "the workbook is damaged or cut off";

    enum Dialect {
        PLAIN(book -> {}),
        STRICT(book -> book.inEachPart(xml -> xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(LINK, "http://purl.oclc.org/ooxml/officeDocument/relationships"))),
        PREFIXED_NAMES(book -> book.inEachPart(xml ->
                xml.contains(MAIN) ? xml.replaceAll("<(/?)(?=\\w)", "<$1x:").replace("xmlns=", "xmlns:x=") : xml)),
        INDENTED(book -> book.inEachPart(xml -> xml.replace("><", ">\r\n  <!-- next -->  <"))),
        BYTE_ORDER_MARKS(book -> book.inEachPart(xml -> "\uFEFF<?xml version=\"1.0\" encoding=\"utf-8\"?>" + xml)),
        NO_ROW_OR_CELL_REFERENCES(book -> book.inEachPart(xml -> xml.replaceAll(" r=\"\\w+\"", ""))),
        SOME_CELL_REFERENCES(
                book -> book.inEachPart(xml -> xml.replace("r=\"A", "r=\"AZ").replaceAll(" r=\"B.\"", ""))),
        WRONG_DIMENSION(book -> book.replace(SHEET, "<sheetData>", "<dimension ref=\"A1\"/><sheetData>")),
        FORMATTED_EMPTY_CELLS(book -> book.replace(
                SHEET, "</sheetData>", "<row r=\"3\"/><row r=\"9\"><c r=\"XFD9\" s=\"1\"/></row></sheetData>")),
        INLINE_TEXT_ONLY(book -> book.without(TEXTS)
                .replace(SHEET, "\"s\"><v>0</v>", "\"inlineStr\"><is><t>account_id</t></is>")
                .replace(SHEET, "\"s\"><v>1</v>", "\"str\"><v>value</v>")),
        RICH_SHARED_TEXT(book -> book.replace(
                TEXTS, "<t>value</t>", "<r><rPr><b/></rPr><t>val</t></r><r><t>ue</t></r><rPh><t>guide</t></rPh>")),
        // 1 January 1904 is day 1,462 of the usual count.
        DAYS_FROM_1904(book -> book.replace(SHEET, "44270", "42808")
                .replace(WORKBOOK, "<workbookPr/>", "<workbookPr date1904=\"true\"/>")
                .replace(WORKBOOK, "</workbook>", "<extLst><ext><workbookPr/></ext></extLst></workbook>")),
        CONDITIONAL_FORMAT(book -> book.replace(
                STYLES, "</cellXfs>", "</cellXfs><dxfs><dxf><numFmt numFmtId=\"14\" formatCode=\"0\"/></dxf></dxfs>")),
        ABSOLUTE_LINKS(book -> book.replace(LINKS, "Target=\"", "Target=\"/xl/")),
        PARTS_ELSEWHERE(book -> book.rename(name -> name.replace("xl/", "").replace("workbook", "book"))
                .inEachPart(xml -> xml.replace("xl/", "").replace("workbook.xml", "book.xml"))),
        NAMES_IN_ANOTHER_CASE(
                book -> book.rename(name -> name.replace("shared", "Shared").replace("sheet1", "Sheet1"))),
        BACKSLASHES(book -> book.rename(name -> name.replace('/', '\\'))),
        NO_TYPES_OF_THEIR_OWN(book -> book.inEachPart(xml -> xml.replaceAll("<Override[^>]*/xl/s[^>]*>", ""))),
        MACROS(book -> book.with("xl/vbaProject.bin", "macros")
                .replace(
                        TYPES,
                        "openxmlformats-officedocument.spreadsheetml.sheet.main",
                        "ms-excel.sheet.macroEnabled.main")),
        STRAY_ENTRIES(
                book -> book.with("[trash]/0000.dat", "").with("notes", "").with("__MACOSX/._a.xml", "")),
        BROKEN_AUTHOR_DETAILS(
                book -> book.with("docProps/core.xml", "<created>yesterday")
                        .replace(
                                TYPES,
                                "</Types>",
                                "<Override PartName=\"/docProps/core.xml\""
                                        + " ContentType=\"application/vnd.openxmlformats-package.core-properties+xml\"/></Types>")),
        HIDDEN_COPY(book -> book.withSheet("hidden", "worksheet", book.parts.get(SHEET))),
        VERY_HIDDEN_COPY(book -> book.withSheet("veryHidden", "worksheet", book.parts.get(SHEET))),
        CHART_SHEET(book -> book.withSheet("visible", "chartsheet", "<chartsheet><sheetViews/></chartsheet>")),
        HIDDEN_ROW(book -> book.replace(SHEET, "<row r=\"2\"", "<row r=\"2\" hidden=\"1\"")),
        ZIP64(book -> book.packing = zip -> zip.setUseZip64(Zip64Mode.Always));

        private final Consumer<WorkbookParts> change;

        Dialect(Consumer<WorkbookParts> change) {
            this.change = change;
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyDialectGivesTheSameRow(Dialect dialect) {
        WorkbookParts book = new WorkbookParts(MARCH_15);
        dialect.change.accept(book);

        assertThat(read(book)).containsExactly("line 2: 7 = 2021-03-15");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t="d"><v>2021-03-15</v></c>                                       | 2021-03-15
            <c t="d" s="1"><v>2021-03-15T10:29:59.99999999999727150</v></c>      | 2021-03-15
            <c t="d"><v>2021-03-15T23:00:00Z</v></c>                             | 2021-03-15T23:00:00Z
            <c s="1"><v>44270.75</v></c>                                         | 2021-03-15
            <c s="99"><v>50</v></c>                                              | 50
            <c t="n"><v> 5.0E1 </v></c>                                          | 50
            <c><v>0.96560000000000001</v></c>                                    | 0.9656
            <c><v>123456789012345678</v></c>                                     | 123456789012345678
            <c t="b"><v>1</v></c>                                                | true
            <c t="s"><v/></c>                                                    | ``
            <c t="inlineStr"/>                                                   | ``
            <c t="inlineStr"><is><r><t>A &amp; </t></r><r><t>B</t></r></is></c>  | A & B
            <c t="inlineStr"><is><t><![CDATA[A & B]]></t></is></c>               | A & B
            <c t="str"><v>A_x000d_B_x0024__x005F_x0041_</v></c>                  | A B$_x0041_
            <c t="str"><f>IF(A2>9,"yes","")</f><v/></c>                          | ``
            <c><f>A2-7</f><v>0</v></c>                                           | 0
            <c><f t="shared" ref="B2:B3" si="0">LOG10(A2)*RATE2021</f><v>3</v></c> | 3
            <c><f t="shared" si="4"/><v>3</v></c>                                | 3
            <c s="1"><f>DATE(2021,3,15)</f><v>44270</v></c>                      | 2021-03-15
            """)
    void readsACell(String cell, String text) {
        assertThat(read(new WorkbookParts(cell))).containsExactly("line 2: 7 = " + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            164 | [$-409]mmmm\\ d\\,\\ yyyy;@    | 44270 | 2021-03-15
            164 | YYYY\\-MM\\-DD HH:MM:SS.000    | 44270 | 2021-03-15
            164 | #,##0.00 USD                   | 44270 | 44270
            164 | [Red]0.0 &quot;dry %&quot;     | 1.25  | 1.25
            164 | 00000\\-0000;@                 | 12345 | 00001-2345
            164 | 0%                             | 0.065 | 6.5%
            14  | 0.00                           | 44270 | 44270
            10  |                                | 0.065 | 6.5%
            22  |                                | 44270 | 2021-03-15
            31  |                                | 44270 | 2021-03-15
            23  |                                | 44270 | 44270
            44  |                                | 1.255 | 1.255
            """)
    void aFormatSaysWhatANumberIsButNeverRoundsIt(int id, String code, String stored, String text) {
        WorkbookParts book = new WorkbookParts(MARCH_15.replace("44270", stored))
                .replace(STYLES, "numFmtId=\"14\"", "numFmtId=\"" + id + "\"");
        if (code != null) {
            book.replace(
                    STYLES,
                    "<numFmts/>",
                    "<numFmts><numFmt numFmtId=\"%d\" formatCode=\"%s\"/></numFmts>".formatted(id, code));
        }

        assertThat(read(book)).containsExactly("line 2: 7 = " + text);
    }

    @Test
    void theStylesAreOptional() {
        assertThat(read(new WorkbookParts("<c s=\"1\"><v>50</v></c>").without(STYLES)))
                .containsExactly("line 2: 7 = 50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c><f>2+3</f></c>                 | <calcPr/>
            <c><f>2+3</f><v/></c>             | <calcPr/>
            <c t="str"><f>2+3</f></c>         | <calcPr/>
            <c><f t="shared" si="0"/></c>     | <calcPr/>
            <c><f>2+3</f><v>0</v></c>         | <calcPr fullCalcOnLoad="1"/>
            <c s="1"><f>2+3</f><v>0</v></c>   | <calcPr fullCalcOnLoad="true"/>
            <c t="str"><f>2+3</f><v/></c>     | <calcPr fullCalcOnLoad="1"/>
            <c><f>2+3</f><v>0</v></c>         | <calcPr calcCompleted="0"/>
            <c><f>2+3</f><v>0</v></c>         | <calcPr calcMode="manual" calcOnSave="0"/>
            <c t="n"><f>2+3</f><v>0.0</v></c> | <definedNames/>
            """)
    void aFormulaThatWasNeverCalculatedHoldsItsAccount(String cell, String settings) {
        assertThat(read(new WorkbookParts(cell).replace(WORKBOOK, "<calcPr calcId=\"1\"/>", settings)))
                .singleElement()
                .asString()
                .startsWith("line 2: 7 is held: " + UNCALCULATED);
    }

    @Test
    void aSheetMayAskForTheCalculationItself() {
        WorkbookParts book = new WorkbookParts("<c><f>2+3</f><v>0</v></c>")
                .replace(SHEET, "</sheetData>", "</sheetData><sheetCalcPr fullCalcOnLoad=\"true\"/>");

        assertThat(read(book)).singleElement().asString().contains(UNCALCULATED);
    }

    @ParameterizedTest
    @CsvSource({"<c><f>2+3</f><v>5</v></c>, 5", "<c><v>0</v></c>, 0"})
    void aValueThatTheProgramGaveIsReadThoughACalculationIsPending(String cell, String text) {
        assertThat(read(new WorkbookParts(cell).replace(WORKBOOK, "calcId", "fullCalcOnLoad")))
                .containsExactly("line 2: 7 = " + text);
    }

    @Test
    void aFileThatAMonthWasBilledOnIsReadAsItWasThen() {
        WorkbookParts book =
                new WorkbookParts("<c><f>2+3</f><v>0</v></c>").replace(WORKBOOK, "calcId", "fullCalcOnLoad");

        assertThat(read(TableSource.stored("test.xlsx", book.bytes()))).containsExactly("line 2: 7 = 0");
    }

    @Test
    void anUncalculatedArrayFormulaHoldsEveryRowThatItCovers() {
        WorkbookParts book = new WorkbookParts("<c><f t=\"array\" ref=\"B2:B4\">A2:A4*2</f><v>0</v></c>")
                .replace(WORKBOOK, "calcId", "fullCalcOnLoad")
                .replace(SHEET, "</sheetData>", """
                        <row><c><v>8</v></c><c><v>0</v></c></row>
                        <row><c><v>9</v></c></row>
                        <row><c><v>10</v></c><c><v>0</v></c></row></sheetData>""");

        List<String> rows = read(book);

        assertThat(rows.subList(0, 3)).allMatch(row -> row.contains(UNCALCULATED));
        assertThat(rows).hasSize(4).endsWith("line 5: 10 = 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c t="e"><f>1/0</f><v>#DIV/0!</v></c> | #DIV/0!
            <c t="e"><v>#SPILL!</v></c>           | #SPILL!
            <c t="e"><v>#GETTING_DATA</v></c>     | #GETTING_DATA
            <c t="e"/>                            | #VALUE!
            <c><v>NaN</v></c>                     | #NUM!
            <c><v>1,234</v></c>                   | #NUM!
            """)
    void anErrorHoldsItsAccountOnlyInAColumnThatIsRead(String cell, String error) {
        assertThat(read(new WorkbookParts(cell)))
                .singleElement()
                .asString()
                .startsWith("line 2: 7 is held: value is \"" + error + "\", which a spreadsheet left");
        assertThat(read(new WorkbookParts(MARCH_15 + cell))).containsExactly("line 2: 7 = 2021-03-15");
    }

    @Test
    void aWorkbookWithAPartMissingOrBrokenIsDamaged() {
        assertThat(List.of(
                        new WorkbookParts(MARCH_15).without(SHEET),
                        new WorkbookParts(MARCH_15).without(TEXTS),
                        new WorkbookParts(MARCH_15).without(WORKBOOK),
                        new WorkbookParts(MARCH_15).without(TYPES),
                        new WorkbookParts(MARCH_15).replace(SHEET, "</sheetData></worksheet>", ""),
                        new WorkbookParts("<c t=\"s\"><v>2</v></c>")))
                .allSatisfy(book -> assertThat(read(book)).last().asString().startsWith(DAMAGED));
    }

    @Test
    void aChangedDigitOrALostEndIsDamage() {
        WorkbookParts book = new WorkbookParts(MARCH_15);
        book.packing = zip -> zip.setLevel(Deflater.NO_COMPRESSION);
        byte[] whole = book.bytes();
        byte[] changed = new String(whole, ISO_8859_1).replace("44270", "44271").getBytes(ISO_8859_1);

        assertThat(read(changed)).singleElement().asString().startsWith(DAMAGED);
        assertThat(read(Arrays.copyOf(whole, whole.length - 30)))
                .singleElement()
                .asString()
                .startsWith(DAMAGED);
    }

    @ParameterizedTest
    @CsvSource({"content.xml, an OpenDocument file", "usage.csv, a zip archive"})
    void anotherKindOfZipIsNamedAndNotCalledDamaged(String entry, String what) {
        WorkbookParts zip = new WorkbookParts("");
        zip.parts.clear();

        assertThat(read(zip.with(entry, "text")))
                .containsExactly("it is " + what + ", not an .xlsx workbook. Save the table as .xlsx or CSV.");
    }

    @Test
    void anotherKindOfOfficeFileIsNamedAndNotCalledDamaged() {
        WorkbookParts binary = new WorkbookParts("")
                .rename(name -> name.replace("workbook.xml", "workbook.bin"))
                .inEachPart(xml -> xml.replace("workbook.xml", "workbook.bin"));

        assertThat(read(binary)).singleElement().asString().startsWith("it is a binary .xlsb workbook");
        assertThat(read(new WorkbookParts("").with(WORKBOOK, "<document/>")))
                .singleElement()
                .asString()
                .startsWith("it is another kind of Office document");
    }

    private static List<String> read(WorkbookParts book) {
        return read(book.bytes());
    }

    private static List<String> read(byte[] bytes) {
        return read(TableSource.of("test.xlsx", bytes));
    }

    private static List<String> read(TableSource source) {
        List<String> found = new ArrayList<>();
        Consumer<Problem> fault = problem -> found.add(problem.message());
        TableReader.read(
                source,
                COLUMNS,
                Utility.Settings.DEFAULT,
                new TableReader.Listener(
                        (id, row) -> found.add("line %d: %s = %s"
                                .formatted(row.origin().line(), id, row.has("value") ? row.text("value") : "")),
                        (id, problem) -> found.add("line %d: %s is held: %s"
                                .formatted(problem.origin().line(), id, problem.message())),
                        fault,
                        fault));
        return found;
    }
}
