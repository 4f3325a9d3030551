package gasbill.output.statement;

import gasbill.billing.Bill;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.Progress;
import gasbill.billing.reference.Reference;
import gasbill.billing.transport.Balancing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One bill as the template takes it: parameters for the fixed parts, and rows for the parts that flow. */
record Statement(Map<String, Object> parameters, List<Map<String, Object>> rows) {

    /** With more rows than this, charges are set closer so that a home still takes one page. */
    private static final int ROOMY_ROWS = 17;

    static Statement of(Bill bill, Reference reference, Map<String, Object> branding) {
        Map<String, Object> parameters = new HashMap<>(64);
        parameters.putAll(branding);
        Heading.put(bill, reference, parameters);
        GasUse.putChart(bill, parameters);
        List<Map<String, Object>> rows = rows(bill, reference);
        parameters.put("roomy", rows.size() <= ROOMY_ROWS || bill.rated().balancing() != null);
        return new Statement(parameters, rows);
    }

    private static List<Map<String, Object>> rows(Bill bill, Reference reference) {
        Rows rows = new Rows();
        rows.section("meters", "", "");
        GasUse.addReadings(bill.input().all(Usage.class), rows);

        Charges charges = new Charges(reference.book(), rows);
        boolean several = bill.invoices().size() > 1;
        for (Invoice invoice : bill.rated().invoices()) {
            charges.addInvoice(invoice, several ? "Total of this invoice" : "Total new charges");
        }
        new Corrections(bill, charges, rows).add();
        if (several) {
            charges.addSum("grandTotal", "Total new charges", bill.balance().newCharges());
        }
        new Notes(bill, reference, rows).add();

        Progress progress = bill.rated().progress();
        if (progress != null) {
            MinimumProgress.add(progress, bill.month(), rows);
        }
        Balancing balancing = bill.rated().balancing();
        if (balancing != null) {
            GasDays.add(bill, balancing, rows);
        }
        return rows.list();
    }
}
