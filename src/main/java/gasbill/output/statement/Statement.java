package gasbill.output.statement;

import gasbill.billing.Bill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.transport.Balancing;
import gasbill.output.pdf.Report;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.jasperreports.engine.JasperPrint;

/** One bill as the template takes it: parameters for the fixed parts, and rows for the parts that flow. */
record Statement(Map<String, Object> parameters, List<Map<String, Object>> rows) {

    /** More rows than this seldom fit one page when spaced out, so it is not tried first. */
    private static final int ROOMY_ROWS = 17;

    static Statement of(Bill bill, ReferenceData reference, Map<String, Object> branding) {
        Map<String, Object> parameters = new HashMap<>(64);
        parameters.putAll(branding);
        Heading.put(bill, reference, parameters);
        UsageSection.putChart(bill, parameters);
        return new Statement(parameters, rows(bill, reference));
    }

    /** Spaced out, unless setting it closer saves a page. */
    JasperPrint laidOutBy(Report report) {
        JasperPrint roomy = rows.size() <= ROOMY_ROWS ? fill(report, "roomy") : null;
        if (roomy != null && roomy.getPages().size() == 1) {
            return roomy;
        }
        JasperPrint close = fill(report, "close");
        if (close.getPages().size() == 1) {
            return close;
        }
        roomy = roomy == null ? fill(report, "roomy") : roomy;
        return roomy.getPages().size() > close.getPages().size() ? close : roomy;
    }

    private JasperPrint fill(Report report, String spacing) {
        parameters.put("spacing", spacing);
        return report.fill(parameters, rows);
    }

    private static List<Map<String, Object>> rows(Bill bill, ReferenceData reference) {
        StatementRows rows = new StatementRows();
        rows.section("meters", "", "");
        UsageSection.addReadings(bill.input().all(Usage.class), rows);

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
