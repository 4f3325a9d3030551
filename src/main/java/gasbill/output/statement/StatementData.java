package gasbill.output.statement;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.transport.Balancing;
import gasbill.output.pdf.CompiledTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JasperPrint;

/** One bill as the template takes it: parameters for the fixed parts, and rows for the parts that flow. */
record StatementData(Map<String, Object> parameters, List<Map<String, ?>> rows) {

    /** A statement with more rows seldom fits one page with roomy spacing, so close spacing is tried first. */
    private static final int MAX_ROOMY_ROWS = 17;

    static StatementData of(Bill bill, ReferenceData reference, Map<String, Object> letterhead) {
        Map<String, Object> parameters = new HashMap<>(64);
        parameters.putAll(letterhead);
        HeaderSection.put(bill, reference, parameters);
        UsageSection.putChart(bill, parameters);
        return new StatementData(parameters, rows(bill, reference));
    }

    /** Lays the statement out with roomy spacing, unless close spacing saves a page. */
    JasperPrint layOut(CompiledTemplate template) {
        JasperPrint roomy = rows.size() <= MAX_ROOMY_ROWS ? fill(template, "roomy") : null;
        if (roomy != null && roomy.getPages().size() == 1) {
            return roomy;
        }
        JasperPrint close = fill(template, "close");
        if (close.getPages().size() == 1) {
            return close;
        }
        roomy = roomy == null ? fill(template, "roomy") : roomy;
        return roomy.getPages().size() > close.getPages().size() ? close : roomy;
    }

    private JasperPrint fill(CompiledTemplate template, String spacing) {
        parameters.put("spacing", spacing);
        return template.fill(parameters, rows);
    }

    private static List<Map<String, ?>> rows(Bill bill, ReferenceData reference) {
        StatementRows rows = new StatementRows();
        rows.section("meters", "", "");
        UsageSection.addReadings(bill.billedUsage(), rows);

        ChargesSection charges = new ChargesSection(reference.book(), rows);
        NotesSection notes = new NotesSection(bill, reference, rows);
        boolean several = bill.invoices().size() > 1;
        for (Invoice invoice : bill.rated().invoices()) {
            charges.addInvoice(invoice, several ? "Total of this invoice" : "Total new charges");
            notes.addAbout(invoice);
        }
        new CorrectionsSection(bill, charges, rows).add();
        if (several) {
            charges.addSum("grandTotal", "Total new charges", bill.balance().newCharges());
        }
        notes.addGeneral();

        MinimumProgress progress = bill.rated().progress();
        if (progress != null) {
            MinimumSection.add(bill, progress, rows);
        }
        Balancing balancing = bill.rated().balancing();
        if (balancing != null) {
            GasDaysSection.add(bill, balancing, rows);
        }
        return rows.list();
    }
}
