package gasbill.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A small workbook as XML, which a test changes to what some program would write. Its table has an id and a value. */
final class WorkbookParts {
    static final String TYPES = "[Content_Types].xml";
    static final String WORKBOOK = "xl/workbook.xml";
    static final String LINKS = "xl/_rels/workbook.xml.rels";
    static final String SHEET = "xl/worksheets/sheet1.xml";
    static final String STYLES = "xl/styles.xml";
    static final String TEXTS = "xl/sharedStrings.xml";

    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    final Map<String, String> parts = new LinkedHashMap<>();
    Consumer<ZipArchiveOutputStream> packing = zip -> zip.setLevel(Deflater.DEFAULT_COMPRESSION);

    /** @param cell the XML of B2, beside account 7. Style 1 is a date. */
    WorkbookParts(String cell) {
        parts.put(TYPES, """
                <Types xmlns="%1$scontent-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Default Extension="xml" ContentType="application/xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="%2$ssheet.main+xml"/>
                <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$sworksheet+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="%2$sstyles+xml"/>
                <Override PartName="/xl/sharedStrings.xml" ContentType="%2$ssharedStrings+xml"/>
                </Types>""".formatted(PACKAGE, TYPE));
        parts.put("_rels/.rels", links(link("main", "officeDocument", WORKBOOK)));
        parts.put(WORKBOOK, """
                <workbook xmlns="%s" xmlns:r="%s"><workbookPr/>
                <sheets><sheet name="Data" sheetId="1" r:id="data"/></sheets><calcPr calcId="1"/></workbook>""".formatted(MAIN, LINK));
        parts.put(
                LINKS,
                links(link("data", "worksheet", "worksheets/sheet1.xml")
                        + link("styles", "styles", "styles.xml")
                        + link("texts", "sharedStrings", "sharedStrings.xml")));
        parts.put(STYLES, """
                <styleSheet xmlns="%s"><numFmts/><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
                <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>""".formatted(MAIN));
        parts.put(TEXTS, "<sst xmlns=\"" + MAIN + "\"><si><t>account_id</t></si><si><t>value</t></si></sst>");
        parts.put(SHEET, """
                <worksheet xmlns="%s"><sheetData>
                <row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
                <row r="2"><c r="A2"><v>7</v></c>%s</row>
                </sheetData></worksheet>""".formatted(MAIN, cell));
    }

    static String link(String id, String kind, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>".formatted(id, LINK, kind, target);
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + links + "</Relationships>";
    }

    WorkbookParts replace(String part, String text, String with) {
        if (!parts.get(part).contains(text)) {
            throw new IllegalArgumentException(part + " has no " + text);
        }
        return with(part, parts.get(part).replace(text, with));
    }

    WorkbookParts with(String part, String xml) {
        parts.put(part, xml);
        return this;
    }

    WorkbookParts without(String part) {
        parts.remove(part);
        return this;
    }

    WorkbookParts inEachPart(UnaryOperator<String> change) {
        parts.replaceAll((name, xml) -> change.apply(xml));
        return this;
    }

    WorkbookParts rename(UnaryOperator<String> change) {
        Map<String, String> before = new LinkedHashMap<>(parts);
        parts.clear();
        before.forEach((name, xml) -> parts.put(change.apply(name), xml));
        return this;
    }

    /** Adds a sheet before the table's own. */
    WorkbookParts withSheet(String state, String kind, String xml) {
        return with("xl/other.xml", xml)
                .replace(LINKS, "</Relationships>", link("other", kind, "other.xml") + "</Relationships>")
                .replace(
                        WORKBOOK,
                        "<sheets>",
                        "<sheets><sheet name=\"Other\" sheetId=\"2\" state=\"" + state + "\" r:id=\"other\"/>");
    }

    /** As from any program that streams its zip, each entry's size follows it in a data descriptor. */
    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            packing.accept(zip);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putArchiveEntry(new ZipArchiveEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
                zip.closeArchiveEntry();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
