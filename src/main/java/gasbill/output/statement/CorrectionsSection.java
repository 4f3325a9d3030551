package gasbill.output.statement;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.journal.GasTotals;
import gasbill.billing.result.Bill;
import gasbill.billing.result.Restatement;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Prints each earlier month that was billed again: the reason, the change, the new charges and the credit. */
final class CorrectionsSection {

    private static final int MOST_MONTHS_IN_FULL = 2;
    private static final int MOST_MONTHS_LISTED = 12;

    private final Bill bill;
    private final ChargesSection charges;
    private final StatementRows rows;

    CorrectionsSection(Bill bill, ChargesSection charges, StatementRows rows) {
        this.bill = bill;
        this.charges = charges;
        this.rows = rows;
    }

    void add() {
        List<YearMonth> months = bill.creditsAndRebills().stream()
                .map(Invoice::forMonth)
                .distinct()
                .sorted()
                .toList();
        if (months.size() <= MOST_MONTHS_IN_FULL) {
            months.forEach(this::addMonth);
        } else {
            addInBrief(months);
        }
    }

    private void addInBrief(List<YearMonth> months) {
        rows.section("notes", "Correction to " + span(months), "");
        String reasons = months.stream()
                .map(month -> bill.stated(month).reason())
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        rows.note("Why", reasons.isEmpty() ? indirectReason() : reasons);
        rows.note("What changed", change(bill.creditsAndRebills()));
        rows.section(
                "charges",
                "What changed in each " + (months.size() > MOST_MONTHS_LISTED ? "year" : "month"),
                "Ask us for the lines of any month");
        months.stream()
                .collect(Collectors.groupingBy(
                        month -> months.size() > MOST_MONTHS_LISTED ? month.withMonth(1) : month,
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::addRow);
        charges.addSum("total", "Change for these months", Money.sum(bill.creditsAndRebills(), Invoice::total));
    }

    private void addRow(List<YearMonth> months) {
        List<Invoice> invoices = Lists.filter(bill.creditsAndRebills(), invoice -> months.contains(invoice.forMonth()));
        List<Invoice> rebills = ofKind(Invoice.Kind.REBILL, invoices);
        Money was =
                Money.sum(ofKind(Invoice.Kind.CREDIT, invoices), Invoice::total).negate();
        rows.add("charge")
                .with(
                        "label",
                        span(months) + ": was " + was.display() + ", now "
                                + Money.sum(rebills, Invoice::total).display())
                .with("schedule", invoices.get(invoices.size() - 1).schedule())
                .with(
                        "quantity",
                        rebills.isEmpty() ? "Cancelled" : GasTotals.of(rebills).inWords())
                .with("amount", Money.sum(invoices, Invoice::total).display());
    }

    private static String span(List<YearMonth> months) {
        return DisplayFormat.month(months.get(0))
                + (months.size() == 1 ? "" : " to " + DisplayFormat.month(months.get(months.size() - 1)));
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
        if (!GasTotals.of(invoices).isZero()
                || (corrected.isPresent() && bill.stated(month).basis().repricedIn() == null)) {
            rows.section("meters", "", "");
            UsageSection.addReadings(
                    bill.stated(month).billedUsage(),
                    invoices.get(invoices.size() - 1).unit(),
                    rows);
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
                bill.stated(any.forMonth()).basis().repricedIn() == null
                        ? "At the rates of that time"
                        : "At the corrected rates");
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
        String now = charged(GasTotals.of(rebills), Money.sum(rebills, Invoice::total));
        if (credits.isEmpty()) {
            return "This was not billed at the time. It comes to " + now + ".";
        }
        Money change = Money.sum(invoices, Invoice::total);
        String outcome = change.isZero()
                ? "What you owe does not change."
                : (change.isNegative() ? "This statement credits you" : "This statement adds") + " "
                        + change.abs().display() + ".";
        String before = charged(
                GasTotals.of(credits), Money.sum(credits, Invoice::total).negate());
        return "We billed " + before
                + (rebills.isEmpty() ? ", which is now cancelled. " : ". It should have been " + now + ". ") + outcome;
    }

    private static String charged(GasTotals gas, Money total) {
        return total.display() + (gas.isZero() ? "" : " for " + gas.inWords());
    }

    private static List<Invoice> ofKind(Invoice.Kind kind, List<Invoice> invoices) {
        return invoices.stream().filter(invoice -> invoice.kind() == kind).toList();
    }
}
