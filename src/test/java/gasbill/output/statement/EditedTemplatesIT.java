package gasbill.output.statement;

import static gasbill.output.statement.PrintedPages.RENDERER;
import static gasbill.output.statement.PrintedPages.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Program;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Totals;
import gasbill.billing.ledger.Statement;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import gasbill.output.summary.Summary;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditedTemplatesIT {

    private final Statement home = SampleBills.home().statement();

    @TempDir
    Path folder;

    @Test
    void anEditShowsWithNoRebuildAndChangesTheDigest() throws IOException {
        Templates edited = edited("Your gas use", "What you burned");

        assertThat(text(PrintedPages.renderer(edited, null).render(home))).contains("What you burned");
        assertThat(edited.digest("statement")).isNotEqualTo(PrintedPages.SHIPPED.digest("statement"));
        assertThat(edited.digest("summary")).isEqualTo(PrintedPages.SHIPPED.digest("summary"));
    }

    @Test
    void aTemplateThatTheFolderLacksIsTheShippedOne() {
        Templates none = Templates.in(folder);
        StatementRenderer renderer = PrintedPages.renderer(none, null);
        renderer.trial();

        assertThat(renderer.render(home)).isEqualTo(RENDERER.render(home));
        assertThat(none.digest("statement")).isEqualTo(PrintedPages.SHIPPED.digest("statement"));
    }

    /** The line feed stands for a user's edit, without which a template that equals the shipped one is not compiled. */
    @Test
    void theTemplatesOfReleaseOneStillPrint() throws Exception {
        try (var release = FileSystems.newFileSystem(Path.of("src/test/releases/1.0.0/files.zip"))) {
            for (String file : List.of("statement.jrxml", "summary.jrxml")) {
                Files.writeString(folder.resolve(file), Files.readString(release.getPath("reports", file)) + "\n");
            }
        }
        Templates old = Templates.in(folder);
        StatementRenderer renderer = PrintedPages.renderer(old, PrintedPages.logo(114, 114));
        renderer.trial();
        var summary = new Summary(
                PrintedPages.reference(PrintedPages.UTILITY),
                Map.of(SampleBills.MARCH, Totals.NONE),
                MonthBooks.of(Totals.NONE),
                List.of());

        assertThat(text(renderer.render(home))).contains("Amount due $61.22", "Purchased gas cost 461", "47 Mar '21");
        SampleBills away = SampleBills.home().in(Program.Kind.AUTOPAY).in(Program.Kind.ACCESSIBLE);
        away.mailing = new MailingAddress("", "PO Box 7", "Bend", "OR", "97701", "");
        byte[] tagged = renderer.render(away.statement());
        assertThat(text(tagged))
                .contains("Ada Sample PO Box 7 Bend, OR 97701", "Service at 12 Example Lane")
                .contains("Do not pay. We will draw up to $61.22 from your bank account on April 21, 2021.")
                .doesNotContain("Please pay");
        assertThat(TaggedPages.faults(tagged)).isEmpty();
        assertThat(text(summary.pdf(old))).contains("March 2021 billing summary", "Revenue by schedule");
    }

    @Test
    void theTemplateOfReleaseTwoStillPrintsAndIsRefusedOnlyForALockbox() throws IOException {
        try (var release = FileSystems.newFileSystem(Path.of("src/test/releases/2.0.0/files.zip"))) {
            Files.copy(release.getPath("reports/statement.jrxml"), folder.resolve("statement.jrxml"));
        }
        Templates old = Templates.in(folder);
        StatementRenderer renderer = PrintedPages.renderer(old, null);
        renderer.trial();

        assertThat(text(renderer.render(home))).contains("Amount due $61.22", "1000001 00000006122 4");
        assertThatThrownBy(() -> PrintedPages.lockboxRenderer(old, PrintedPages.font("SansMono")))
                .hasMessageContaining("statement.jrxml: it has no stub for a lockbox. Copy the parameters");
    }

    @Test
    void justifiedLinesAreReadApartToo() throws Exception {
        Templates justified = edited("<style name=\"address\"", "<style name=\"address\" hTextAlign=\"Justified\"");

        byte[] pdf = PrintedPages.renderer(justified, null)
                .render(SampleBills.home().in(Program.Kind.ACCESSIBLE).statement());

        assertThat(TaggedPages.outline(pdf)).contains("P[Ada Sample 12 Example Lane Medford, OR 97501]");
        assertThat(TaggedPages.faults(pdf)).isEmpty();
    }

    @Test
    void aFolderThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> Templates.in(folder.resolve("reprots")))
                .isInstanceOf(TemplateException.class)
                .hasMessageContaining("reprots: this is not a folder");
    }

    @Test
    void whatOnlyJasperReportsCanDrawStillGivesTheSameBytesEachTime() throws Exception {
        String ellipse = "<element kind=\"ellipse\" x=\"300\" y=\"100\" width=\"20\" height=\"20\"/></title>";
        StatementRenderer renderer = PrintedPages.renderer(edited("</title>", ellipse), null);
        Statement bill = SampleBills.home().named("Łukasz Nguyễn").statement();

        byte[] pdf = renderer.render(bill);

        assertThat(new String(pdf, ISO_8859_1)).contains("OpenPDF").doesNotContain("Date", "Helvetica");
        assertThat(text(pdf)).isEqualTo(text(RENDERER.render(bill)));
        assertThat(renderer.render(bill)).isEqualTo(pdf);
        assertThat(new String(pdf, ISO_8859_1)).contains("/Lang(en-US)", "/Title(Gas statement 1000001, March 2021)");
        assertThat(PrintedPages.barCode(pdf)).isEqualTo("1000001000000061224");
    }

    @Test
    void aFrameInAnAccessibleStatementHasItsTextTagged() throws Exception {
        String frame = """
                <element kind="frame" x="280" y="150" width="60" height="20" style="message">
                  <element kind="staticText" x="0" y="0" width="40" height="11"><text>Framed</text></element>
                </element></title>""";

        byte[] pdf = PrintedPages.renderer(edited("</title>", frame), null)
                .render(SampleBills.home().in(Program.Kind.ACCESSIBLE).statement());

        assertThat(TaggedPages.faults(pdf)).isEmpty();
        assertThat(TaggedPages.outline(pdf)).contains("P[Framed]");
    }

    /** Hiding repeats rules out a reused filler, so this also compares a reused one with a new one. */
    @Test
    void anElementThatHidesRepeatsDoesNotRememberTheStatementBefore() throws IOException {
        String name = "x=\"32\" y=\"132\"";
        StatementRenderer renderer = PrintedPages.renderer(edited(name, name + " printRepeatedValues=\"false\""), null);

        for (int fees = 0; fees < 70; fees++) {
            List<SampleBills> kinds = List.of(
                    SampleBills.home(), SampleBills.transportation(), SampleBills.corrected(), SampleBills.pool());
            Statement bill = withFees(kinds.get(fees % kinds.size()), fees);
            assertThat(renderer.render(bill)).as("%d fees", fees).isEqualTo(RENDERER.render(bill));
        }
    }

    /** Each further fee moves the page breaks down by a row. */
    private static Statement withFees(SampleBills bill, int fees) {
        Line fee = SampleBills.line(ChargeKind.OTHER, "A fee, ".repeat(1 + fees % 3 * 9), "1", Line.Unit.EACH, "5");
        bill.invoices.add(
                bill.invoice(Invoice.Kind.OTHER, "", "0", nCopies(fees, fee).toArray(Line[]::new)));
        return bill.statement();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Your gas use</text> | Your gas use</txet>       | expected </text>
            <pageHeader height  | <pageHeader hieght        | knows no "hieght"
            $P{usedDaily}       | $P{usedWeekly}            | usedWeekly
            $P{usedDaily}       | $P{usedDaily}.shouted()   | shouted() is undefined
            """)
    void aTemplateThatDoesNotCompileIsRefusedWithItsLine(String right, String wrong, String cause) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("reports/statement.jrxml"));
        long line = lines.stream().takeWhile(text -> !text.contains(right)).count() + 1;

        assertThatThrownBy(() -> edited(right, wrong))
                .isInstanceOf(TemplateException.class)
                .hasMessageContainingAll("statement.jrxml, line " + line + ": ", cause, "Correct the template");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            $P{usedDaily}<  | $P{usedDaily}.substring(999)< | substring(999)
            usedDaily       | usedWeekly                    | a statement has no parameter "usedWeekly"
            name="columns"  | name="pie"                    | there is no chart "pie"
            """)
    void aTemplateThatFailsInUseIsRefusedByTheTrial(String right, String wrong, String cause) throws IOException {
        StatementRenderer renderer = PrintedPages.renderer(edited(right, wrong), null);

        assertThatThrownBy(renderer::trial)
                .isInstanceOf(TemplateException.class)
                .hasMessageContainingAll("statement.jrxml", cause);
    }

    private Templates edited(String from, String to) throws IOException {
        String shipped = Files.readString(Path.of("reports/statement.jrxml"));
        assertThat(shipped).contains(from);
        Files.writeString(folder.resolve("statement.jrxml"), shipped.replace(from, to));
        return Templates.in(folder);
    }
}
