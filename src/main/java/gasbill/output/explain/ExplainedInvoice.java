package gasbill.output.explain;

import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.result.Restatement;
import gasbill.billing.switching.StateSales;
import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * One invoice, with the calculation behind it.
 *
 * @param title what the invoice bills, and on which schedule
 * @param steps how the period, the therms and the proration factor came about
 * @param assumptions the readings of the tariff behind the steps and the lines, each listed once
 */
public record ExplainedInvoice(
        Invoice invoice,
        String title,
        List<ExplanationStep> steps,
        List<ExplainedLine> lines,
        List<String> assumptions) {

    public static List<ExplainedInvoice> allOn(Statement statement, ReferenceData reference) {
        return Lists.map(statement.invoices(), invoice -> of(invoice, statement.bill(), reference));
    }

    private static ExplainedInvoice of(Invoice invoice, Bill bill, ReferenceData reference) {
        Restatement billedMonth = bill.statedBy(invoice);
        Schedule schedule = reference.book().schedule(invoice.schedule()).orElse(null);
        InvoiceBasis basis = new InvoiceBasis(
                invoice,
                billedMonth,
                schedule == null
                        ? Proration.GENERAL
                        : reference
                                .book()
                                .rulesOf(schedule.state(), startOf(invoice))
                                .proration());
        return new ExplainedInvoice(
                invoice,
                subject(invoice)
                        + (invoice.schedule().isEmpty() ? "" : ", schedule " + invoice.schedule())
                        + (schedule == null ? "" : " (" + schedule.name() + ")"),
                Lists.concat(basis.steps(), deferredCost(invoice, bill, reference)),
                ExplainedLine.of(invoice, billedMonth.input()),
                Assumptions.of(basis));
    }

    /** The sum of the rounded lines. */
    public String total() {
        return invoice.total().display();
    }

    /** Says which figure a switching charge is a share of. */
    private static List<ExplanationStep> deferredCost(Invoice invoice, Bill bill, ReferenceData reference) {
        if (invoice.subject() != Invoice.Kind.SWITCHING || invoice.kind() == Invoice.Kind.CREDIT) {
            return List.of();
        }
        Money whole = Money.of(invoice.lines().get(0).rate());
        Money deferred = reference.book().isTransport(invoice.schedule()) ? whole : whole.negate();
        String origin = bill.crossAccount().sales().stream()
                .filter(sales -> !sales.month().isAfter(invoice.forMonth()))
                .max(Comparator.comparing(StateSales::month))
                .map(StateSales::recovered)
                .map(recovered -> "from the gas cost balance: an actual cost of %s, less %s recovered"
                        .formatted(deferred.plus(recovered).display(), recovered.display()))
                .orElse("as typed in deferred-gas-costs.csv");
        return List.of(new ExplanationStep("Deferred cost", deferred.display() + ", " + origin));
    }

    private static LocalDate startOf(Invoice invoice) {
        BillingPeriod period = invoice.period();
        return period == null ? invoice.forMonth().atDay(1) : period.start();
    }

    /** What the invoice bills, in a few words. */
    public static String subject(Invoice invoice) {
        return switch (invoice.kind()) {
            case SERVICE -> "Gas service";
            case SALES_GAS -> "Sales gas";
            case POOL -> "Pool balancing";
            case SWITCHING -> "Switching charge";
            case OTHER -> "Other charges";
            case LATE -> "Late charge";
            case CREDIT -> "Credit for " + invoice.forMonth();
            case REBILL -> "Rebill of " + invoice.forMonth();
        };
    }
}
