package gasbill.output.statement;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/** Prints each earlier month that was billed again: the reason, the change, the new charges and the credit. */
final class CorrectionsSection {

    private final Bill bill;
    private final ChargesSection charges;
    private final StatementRows rows;

    CorrectionsSection(Bill bill, ChargesSection charges, StatementRows rows) {
        this.bill = bill;
        this.charges = charges;
        this.rows = rows;
    }

    void add() {
        bill.creditsAndRebills().stream()
                .map(Invoice::forMonth)
                .distinct()
                .sorted()
                .forEach(this::addMonth);
    }

    private void addMonth(YearMonth month) {
        List<Invoice> invoices = bill.creditsAndRebills().stream()
                .filter(invoice -> invoice.forMonth().equals(month))
                .toList();
        Optional<Restatement> corrected = bill.restatements().stream()
                .filter(restated ->
                        restated.month().equals(month) && !restated.reason().isEmpty())
                .findFirst();
        rows.section("notes", "Correction to " + DisplayFormat.month(month), "");
        rows.note("Why", corrected.map(Restatement::reason).orElseGet(this::indirectReason));
        rows.note("What changed", change(invoices));
        if (corrected.isPresent() || !gas(invoices).isZero()) {
            rows.section("meters", "", "");
            UsageSection.addReadings(bill.stated(month).billedUsage(), rows);
        }
        invoices.stream()
                .map(Invoice::subject)
                .distinct()
                .forEach(subject -> addInvoices(invoices.stream()
                        .filter(invoice -> invoice.subject() == subject)
                        .toList()));
    }

    private String indirectReason() {
        return bill.input().pool().isPresent()
                ? "The gas use of one of the pool's members was corrected, and this month's balancing depends on it."
                : "Another month was corrected, and this month's charges depend on it.";
    }

    /** Adds one invoice's credit and rebill. A missed period has no credit, and a dropped invoice has no rebill. */
    private void addInvoices(List<Invoice> pair) {
        Invoice any = pair.get(0);
        rows.section(
                "charges",
                DisplayFormat.month(any.forMonth()) + " corrected: " + charges.title(any),
                "At the rates of that time");
        for (Invoice rebill : ofKind(Invoice.Kind.REBILL, pair)) {
            charges.addLines(rebill);
            charges.addSum("subtotal", "Corrected charges, invoice " + rebill.id(), rebill.total());
        }
        for (Invoice credit : ofKind(Invoice.Kind.CREDIT, pair)) {
            charges.addSum("subtotal", "Credit for what was billed before, invoice " + credit.id(), credit.total());
        }
        charges.addSum("total", "Change for " + DisplayFormat.month(any.forMonth()), Money.sum(pair, Invoice::total));
    }

    private static String change(List<Invoice> invoices) {
        List<Invoice> credits = ofKind(Invoice.Kind.CREDIT, invoices);
        List<Invoice> rebills = ofKind(Invoice.Kind.REBILL, invoices);
        String now = charged(gas(rebills), Money.sum(rebills, Invoice::total));
        if (credits.isEmpty()) {
            return "This was not billed at the time. It comes to " + now + ".";
        }
        Money change = Money.sum(invoices, Invoice::total);
        String outcome = change.isZero()
                ? "What you owe does not change."
                : (change.isNegative() ? "This statement credits you" : "This statement adds") + " "
                        + change.abs().display() + ".";
        String before = charged(
                gas(credits).negate(), Money.sum(credits, Invoice::total).negate());
        return "We billed " + before + ". It should have been " + now + ". " + outcome;
    }

    private static String charged(Therms therms, Money total) {
        return total.display() + (therms.isZero() ? "" : " for " + DisplayFormat.therms(therms));
    }

    private static Therms gas(List<Invoice> invoices) {
        return Therms.sum(invoices, Invoice::gasBilled);
    }

    private static List<Invoice> ofKind(Invoice.Kind kind, List<Invoice> invoices) {
        return invoices.stream().filter(invoice -> invoice.kind() == kind).toList();
    }
}
