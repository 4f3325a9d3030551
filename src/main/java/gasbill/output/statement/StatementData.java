package gasbill.output.statement;

import gasbill.billing.account.Account;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.GasUnit;
import gasbill.output.pdf.CompiledTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.jasperreports.engine.JasperPrint;

/** One statement as the template takes it: parameters for the fixed parts, and rows for the parts that flow. */
record StatementData(Map<String, Object> parameters, List<Map<String, ?>> rows) {

    /** A statement with more rows seldom fits one page with roomy spacing, so close spacing is tried first. */
    private static final int MAX_ROOMY_ROWS = 17;

    /** No more rows than this fit one page. */
    private static final int MAX_TIGHT_ROWS = 32;

    /** @param declared the parameters that the template declares */
    static StatementData of(
            Statement statement, ReferenceData reference, Map<String, Object> letterhead, Set<String> declared) {
        Bill bill = statement.bill();
        Map<String, Object> parameters = new HashMap<>(64);
        parameters.putAll(letterhead);
        HeaderSection.put(statement, reference.book(), parameters);
        StubSection.put(
                statement.accountId(),
                statement.balance().amountDue(),
                reference.utility().lockbox(),
                parameters);
        UsageSection.putChart(bill, reference.book(), parameters);
        StatementRows rows = rows(statement, reference);
        addUndeclared(bill, parameters, declared, rows);
        return new StatementData(parameters, rows.list());
    }

    /** A template that has no place for one of these facts gets it as a note. */
    private static void addUndeclared(
            Bill bill, Map<String, Object> parameters, Set<String> declared, StatementRows rows) {
        rows.section("notes", "", "");
        if (!declared.contains("autopay") && Boolean.TRUE.equals(parameters.get("autopay"))) {
            rows.note(
                    "Autopay",
                    "Do not pay. We will draw up to %s from your bank account on %s."
                            .formatted(parameters.get("amount"), parameters.get("dueDate")));
        }
        if (!declared.contains("pledge") && parameters.get("pledge") instanceof String pledge) {
            rows.note("Pay first", pledge);
        }
        if (!declared.contains("serviceAddress")
                && bill.input().account().filter(Account::isMailedElsewhere).isPresent()) {
            rows.note("Service at", String.valueOf(parameters.get("serviceAddress")));
        }
    }

    /** Lays the statement out with roomy spacing, unless closer spacing saves a page. */
    JasperPrint layOut(CompiledTemplate template) {
        JasperPrint roomy = rows.size() <= MAX_ROOMY_ROWS ? fill(template, "roomy") : null;
        if (roomy != null && roomy.getPages().size() == 1) {
            return roomy;
        }
        JasperPrint close = fill(template, "close");
        if (close.getPages().size() == 1) {
            return close;
        }
        JasperPrint tight = rows.size() <= MAX_TIGHT_ROWS ? fill(template, "tight") : null;
        if (tight != null && tight.getPages().size() == 1) {
            return tight;
        }
        roomy = roomy == null ? fill(template, "roomy") : roomy;
        return roomy.getPages().size() > close.getPages().size() ? close : roomy;
    }

    private JasperPrint fill(CompiledTemplate template, String spacing) {
        parameters.put("spacing", spacing);
        return template.fill(parameters, rows);
    }

    private static StatementRows rows(Statement statement, ReferenceData reference) {
        Bill bill = statement.bill();
        StatementRows rows = new StatementRows();
        rows.section("meters", "", "");
        GasUnit unit = bill.unit(reference.book());
        UsageSection.addReadings(bill.billedUsage(), unit, rows);

        NotesSection notes = new NotesSection(statement, reference, rows);
        addCharges(statement, new ChargesSection(reference.book(), rows), notes, rows);
        notes.addGeneral();

        MinimumProgress progress = bill.rated().progress();
        if (progress != null) {
            MinimumSection.add(bill, progress, unit, rows);
        }
        Balancing balancing = bill.rated().balancing();
        if (balancing != null) {
            GasDaysSection.add(bill, balancing, unit, rows);
        }
        return rows;
    }

    /** A late charge is one line under the other charges, so that a home's statement keeps to one page. */
    private static void addCharges(
            Statement statement, ChargesSection charges, NotesSection notes, StatementRows rows) {
        Bill bill = statement.bill();
        List<Invoice> own = bill.rated().invoices();
        Optional<Invoice> late = statement.lateInvoice();
        if (own.size() == 1 && bill.creditsAndRebills().isEmpty()) {
            charges.addInvoice(
                    own.get(0),
                    late.isPresent() ? "subtotal" : "total",
                    late.isPresent() ? "Total of this invoice" : "Total new charges");
            late.ifPresent(invoice -> {
                charges.addLines(invoice);
                charges.addSum("total", "Total new charges", statement.balance().newCharges());
            });
            notes.addAbout(own.get(0));
            return;
        }
        // A closing statement may have no invoice, and its total must not fall under the meters' headings.
        rows.section("notes", "", "");
        for (Invoice invoice : own) {
            charges.addInvoice(invoice, "total", "Total of this invoice");
            notes.addAbout(invoice);
        }
        new CorrectionsSection(bill, charges, rows).add();
        late.ifPresent(charges::addLines);
        charges.addSum("grandTotal", "Total new charges", statement.balance().newCharges());
    }
}
