package gasbill.output.statement;

import gasbill.billing.account.EstimateBasis;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.Terms;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Therms;
import gasbill.output.format.DisplayFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Adds notes on what a customer would otherwise phone to ask about, such as proration and decoupling. */
final class NotesSection {

    private final Statement statement;
    private final Bill bill;
    private final ReferenceData reference;
    private final StatementRows rows;

    NotesSection(Statement statement, ReferenceData reference, StatementRows rows) {
        this.statement = statement;
        this.bill = statement.bill();
        this.reference = reference;
        this.rows = rows;
    }

    void addAbout(Invoice invoice) {
        if (invoice.isProrated() || HeaderSection.isShort(invoice, reference.book())) {
            addProration(invoice);
        }
        addDecoupling(invoice);
        addIncludedTaxes(invoice);
        for (Line line : invoice.lines()) {
            if (line.kind() == ChargeKind.SWITCHING) {
                addSwitching(line, invoice);
            }
        }
    }

    void addGeneral() {
        if (statement.replaces()) {
            rows.note(
                    "Replacement",
                    "This statement replaces an earlier statement for " + DisplayFormat.month(bill.month())
                            + ". If you got that one, please disregard it. Anything that you paid on it still counts.");
        }
        if (bill.closing()) {
            rows.note(
                    "Closing",
                    "Your service has ended. This statement bills no gas, and settles what was left on your account.");
        }
        if (bill.sequence() > 1
                && statement.balance().previous().exceeds(statement.balance().paid())) {
            rows.note(
                    "Last statement",
                    "The amount due includes whatever was unpaid of your last statement, so you need not pay that twice.");
        }
        addEstimates(bill.billedUsage());
        new AccountSection(statement, rows).add();
        rows.section("notes", "", "");
        String message = reference.utility().message();
        if (message != null && !message.isBlank()) {
            rows.add("message").with("text", message.strip());
        }
    }

    private void addEstimates(List<Usage> usage) {
        usage.stream().filter(Usage::estimated).findFirst().ifPresent(row -> {
            EstimateBasis basis = row.basis();
            String how = basis == null
                    ? "Your use was estimated, not read."
                    : "Your meter was not read, so we estimated your use from "
                            + basis.method().inWords() + ".";
            rows.note("Estimated", how + " The next actual reading will even out any difference.");
        });
        usage.stream()
                .filter(row -> !row.billedOnEstimate().isZero())
                .forEach(row -> rows.note(
                        "Reading",
                        "The readings include " + bill.unit(reference.book()).of(row.billedOnEstimate())
                                + " that were billed on an estimate, and are not billed again."));
    }

    private void addIncludedTaxes(Invoice invoice) {
        String taxes = invoice.includedTaxes().stream()
                .filter(tax -> !tax.amount().isZero())
                .map(tax -> "%s at %s%s, about %s"
                        .formatted(
                                tax.description(),
                                ChargesSection.rate(tax),
                                tax.unit() == Line.Unit.THERM
                                        ? " " + invoice.unit().each()
                                        : "",
                                tax.amount().display()))
                .collect(Collectors.joining("; "));
        if (!taxes.isEmpty()) {
            rows.note("In our rates", "These charges already include " + taxes + ".");
        }
    }

    private void addProration(Invoice invoice) {
        BillingPeriod period = invoice.period();
        if (period == null) {
            return;
        }
        String length = invoice.factor().exceeds(Fraction.ONE) ? "longer" : "shorter";
        String days =
                "At " + Numbers.count(period.days(), "day") + ", this period is " + length + " than a normal month";
        if (invoice.isProrated()) {
            rows.note(
                    "Prorated", days + ", so monthly charges and rate blocks are scaled by " + invoice.factor() + ".");
        } else {
            rows.note("Part period", days + ". You pay for the gas that you used, and any monthly charge in full.");
        }
    }

    private void addDecoupling(Invoice invoice) {
        BillingPeriod period = invoice.period();
        if (period == null || !invoice.billsGas()) {
            return;
        }
        reference
                .book()
                .schedule(invoice.schedule())
                .map(schedule -> schedule.termsOn(period.start()).decoupling())
                .map(Terms.Decoupling::rider)
                .ifPresent(rider -> addDecoupling(rider, invoice.totalOf(line -> line.isRider(rider))));
    }

    private void addDecoupling(String rider, Money amount) {
        if (amount.isZero()) {
            return;
        }
        String effect = amount.isNegative()
                ? " gives you back " + amount.abs().display() + ", because we earlier collected more"
                : " adds " + amount.display() + ", because we earlier collected less";
        rows.note(
                "Decoupling",
                "Schedule " + rider + effect + " for delivering gas than regulators allowed. "
                        + "It keeps our income from depending on how much gas customers use.");
    }

    /** A switching invoice is on the schedule that the account moved to. */
    private void addSwitching(Line line, Invoice invoice) {
        String move = !reference.book().isTransport(invoice.schedule())
                ? "You now buy your gas from us, and future rates will settle gas costs from before you joined."
                : "You no longer buy your gas from us, so gas costs still unsettled from your time on sales are settled now.";
        Fraction share = line.quantity();
        rows.note(
                "Why",
                move + " You are " + (line.amount().isNegative() ? "credited " : "charged ")
                        + line.amount().abs().display() + " once: your share of "
                        + Numbers.price(line.rate().abs()) + " in deferred gas costs, for your "
                        + new Therms(share.dividend()).abs().display() + " of the "
                        + invoice.unit().of(new Therms(share.divisor())) + " that we sold in the month.");
    }
}
