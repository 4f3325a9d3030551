package gasbill.output.statement;

import gasbill.billing.account.Program;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.CompiledTemplate;
import gasbill.output.pdf.PdfExporter;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.jasperreports.engine.JasperPrint;
import org.jspecify.annotations.Nullable;

/** Renders one month's statements. Thread-safe, and the same bill always gives the same bytes. */
public final class StatementRenderer {

    public static final String TEMPLATE = "statement";

    private final CompiledTemplate template;
    private final Set<String> declared;
    private final ReferenceData reference;
    private final Map<String, Object> letterhead;

    /**
     * @param logo the contents of the image file that {@code utility.yaml} names
     * @param lockboxFont likewise, of the font file
     * @throws TemplateException if either cannot be read, or the template has no stub for the lockbox
     */
    public StatementRenderer(
            Templates templates, ReferenceData reference, byte @Nullable [] logo, byte @Nullable [] lockboxFont) {
        this.template = templates.get(TEMPLATE);
        this.declared = template.allParameters();
        this.reference = reference;
        this.letterhead = LetterheadSection.parameters(reference.utility(), logo);
        Lockbox lockbox = reference.utility().lockbox();
        if (lockbox != null && lockboxFont != null) {
            if (!declared.contains(StubSection.FONT)) {
                throw new TemplateException(
                        template.file(),
                        "it has no stub for a lockbox",
                        "Copy the parameters ocrFont and ocrLine and the pageFooter from the shipped template, or take \"lockbox\" out of utility.yaml.",
                        null);
            }
            letterhead.put(StubSection.FONT, StubSection.font(lockbox, lockboxFont));
        }
    }

    /** Returns the PDF of a billed account or pool, which is tagged if the account is in the accessible program. */
    public byte[] render(Statement statement) {
        Bill bill = statement.bill();
        String title = "Gas statement " + bill.id() + ", " + DisplayFormat.month(bill.month());
        return bill.input().isIn(Program.Kind.ACCESSIBLE, bill.month())
                ? PdfExporter.exportTagged(title, layOut(statement))
                : PdfExporter.export(title, List.of(layOut(statement)));
    }

    /** Does the slower part of adding a bill to {@link PrintBundles}, so that several threads can share it. */
    public FilledStatement fill(Statement statement) {
        return new FilledStatement(
                statement.accountId(),
                statement.bill().input().mailTo().orElseThrow(),
                layOut(statement, printsDuplex()));
    }

    /**
     * Prints a specimen that has every kind of row, so that a run can be refused before it starts.
     *
     * @throws TemplateException if the template fails, or asks for something that no statement has
     */
    public void trial() {
        template.requireKnownTo(Templates.shipped().get(TEMPLATE), TEMPLATE);
        Statement specimen = SpecimenBill.statement(reference.month());
        try {
            render(specimen);
        } catch (TemplateException e) {
            throw e;
        } catch (RuntimeException e) {
            throw TemplateException.whilePrinting(template.file(), e);
        }
    }

    public PrintBundles bundlesIn(Path folder) {
        return new PrintBundles(folder, "Gas statements", printsDuplex());
    }

    boolean printsDuplex() {
        return reference.utility().settings().duplexPrinting();
    }

    JasperPrint layOut(Statement statement) {
        return layOut(statement, false);
    }

    private JasperPrint layOut(Statement statement, boolean duplex) {
        StatementData data = StatementData.of(statement, reference, letterhead, declared);
        data.parameters().put(CompiledTemplate.DUPLEX, duplex);
        JasperPrint print = data.layOut(template);
        if (print.getPages().isEmpty()) {
            throw new TemplateException(template.file(), "it prints no page", "Take out its filter expression.", null);
        }
        return print;
    }
}
