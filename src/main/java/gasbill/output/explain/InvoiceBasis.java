package gasbill.output.explain;

import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.Proration;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Explains what an invoice's lines were calculated on: its period, reads, therms and proration factor. */
record InvoiceBasis(Invoice invoice, Restatement billedMonth, Proration proration) {

    List<ExplanationStep> steps() {
        List<ExplanationStep> steps = new ArrayList<>();
        if (invoice.kind() == Invoice.Kind.CREDIT) {
            steps.add(new ExplanationStep(
                    "Why", "Takes back, line for line, what was billed for " + invoice.forMonth() + ". " + reason()));
        } else if (invoice.kind() == Invoice.Kind.REBILL) {
            steps.add(new ExplanationStep(
                    "Why",
                    "Bills " + invoice.forMonth()
                            + (billedMonth.basis().repricedIn() == null
                                    ? " at the rates of that time. "
                                    : " on the rate files of "
                                            + billedMonth.basis().repricedIn() + ". ")
                            + reason()));
        }
        BillingPeriod period = invoice.period();
        if (period == null || invoice.subject() == Invoice.Kind.SWITCHING) {
            return List.copyOf(steps);
        }
        steps.add(new ExplanationStep("Period", period + ", " + Numbers.count(period.days(), "day")));
        if (!invoice.skipped().isEmpty()) {
            steps.add(new ExplanationStep(
                    "Stands for",
                    invoice.skipped().stream().map(YearMonth::toString).collect(Collectors.joining(", "))
                            + " too, when the meter was not read"));
        }
        // The restated rows are not those that a credited invoice was billed on.
        if (invoice.kind() != Invoice.Kind.CREDIT) {
            if (invoice.billsGas()) {
                steps.addAll(usage());
            }
            imbalance().ifPresent(steps::add);
        }
        if (invoice.billsGas()) {
            steps.add(new ExplanationStep("Factor", factor(period)));
        }
        invoice.includedTaxes()
                .forEach(tax -> steps.add(new ExplanationStep(
                        "In the rates",
                        tax.description() + ", not charged again: " + ExplainedLine.arithmetic(tax, invoice))));
        return List.copyOf(steps);
    }

    /** Whether some of the metered gas is sales gas, on an invoice of its own. */
    boolean sharesTheMeter() {
        return billedMonth.rated().invoices().stream().anyMatch(other -> other.kind() == Invoice.Kind.SALES_GAS);
    }

    private String reason() {
        return billedMonth.reason().isEmpty()
                ? "It follows from a correction elsewhere."
                : "The reason given: " + billedMonth.reason();
    }

    private List<ExplanationStep> usage() {
        List<Usage> rows = billedMonth.billedUsage(invoice.isOfSecondBill());
        List<ExplanationStep> steps = new ArrayList<>();
        for (Usage row : rows) {
            EstimateBasis basis = row.basis();
            String source = basis != null
                    ? ""
                    : " (" + row.origin() + (isAsGiven(row) ? "" : ", from where the meter was last billed") + ")";
            steps.add(new ExplanationStep(
                    row.meter().isEmpty() ? "Meter" : "Meter " + row.meter(),
                    (row.estimated() ? "Estimated. " : "") + therms(row) + source));
        }
        rows.stream()
                .map(Usage::basis)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(basis -> steps.add(
                        0,
                        new ExplanationStep(
                                "Estimate", "From " + basis.method().inWords() + ": " + basis.arithmetic())));
        Therms metered = Therms.sum(rows, Usage::therms);
        if (rows.size() > 1) {
            steps.add(new ExplanationStep(
                    "Together",
                    rows.stream().map(row -> row.therms().display()).collect(Collectors.joining(" + ")) + " = "
                            + invoice.unit().of(metered)));
        }
        if (sharesTheMeter()) {
            steps.add(new ExplanationStep(
                    invoice.unit().heading(),
                    "%s metered - %s %s = %s on this invoice"
                            .formatted(
                                    metered.display(),
                                    metered.minus(invoice.therms()).display(),
                                    invoice.subject() == Invoice.Kind.SALES_GAS ? "transported" : "of sales gas",
                                    invoice.unit().of(invoice.therms()))));
        } else if (!metered.equals(invoice.therms())) {
            steps.add(new ExplanationStep(
                    "Rounded", "The schedule rounds this to " + invoice.unit().of(invoice.therms())));
        }
        return steps;
    }

    private boolean isAsGiven(Usage row) {
        return billedMonth.input().all(Usage.class).contains(row);
    }

    private String therms(Usage row) {
        Usage.Reads reads = row.reads();
        if (reads == null) {
            return invoice.unit().of(row.therms()) + (isAsGiven(row) ? ", as given" : "");
        }
        String rollover = reads.rolledOver()
                ? " + " + Numbers.grouped(reads.advance().add(reads.prior()).subtract(reads.current()))
                        + " for the rollover"
                : "";
        String multiplier = reads.multiplier().compareTo(BigDecimal.ONE) == 0
                ? ""
                : " × multiplier " + Numbers.grouped(reads.multiplier());
        BigDecimal exact = Numbers.trimmed(reads.unrounded());
        return "Read %s - %s%s = %s units; %s%s × %s %s = %s%s%s"
                .formatted(
                        reads.current().toPlainString(),
                        reads.prior().toPlainString(),
                        rollover,
                        Numbers.grouped(reads.advance()),
                        Numbers.grouped(reads.advance()),
                        multiplier,
                        invoice.unit() == GasUnit.THERM ? "therm factor" : "factor",
                        reads.thermFactor().toPlainString(),
                        exact.compareTo(reads.therms().value()) == 0 ? "" : Numbers.grouped(exact) + ", rounded to ",
                        invoice.unit().of(reads.therms()),
                        row.billedOnEstimate().isZero()
                                ? ""
                                : ", less " + row.billedOnEstimate().display() + " billed on an estimate = "
                                        + row.therms().display());
    }

    private Optional<ExplanationStep> imbalance() {
        return Optional.ofNullable(billedMonth.rated().balancing())
                .filter(balancing -> invoice.subject() != Invoice.Kind.SALES_GAS)
                .map(Balancing::imbalance)
                .map(gas -> new ExplanationStep(
                        "Imbalance",
                        "%s brought forward + %s nominated - %s transported = %s, with %s allowed either way%s"
                                .formatted(
                                        gas.broughtForward().display(),
                                        gas.nominated().display(),
                                        gas.broughtForward()
                                                .plus(gas.nominated())
                                                .minus(gas.cumulative())
                                                .display(),
                                        invoice.unit().of(gas.cumulative()),
                                        gas.tolerance().display(),
                                        gas.deadline() == null ? "" : ". The deadline is " + gas.deadline())));
    }

    private String factor(BillingPeriod period) {
        String normal = proration.shortest() + " to " + proration.longest() + " days";
        if (invoice.isProrated()) {
            return invoice.factor() + ", since the period is outside " + normal
                    + ". It scales the monthly charges and block widths.";
        }
        return proration.isNormal(period)
                ? "1, since " + normal + " is a normal month"
                : "1: in this state a short period pays for a whole month";
    }
}
