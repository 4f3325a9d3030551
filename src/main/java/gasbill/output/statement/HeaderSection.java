package gasbill.output.statement;

import gasbill.billing.account.Address;
import gasbill.billing.account.Adjustment;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Usage;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.issue.Delivery;
import gasbill.billing.ledger.Agreement;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Statement;
import gasbill.billing.result.Bill;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Fills the top of the first page and the payment stub: whose statement it is, and what is due when. */
final class HeaderSection {

    private static final int SUMMARY_LINES = 5;

    private HeaderSection() {}

    static void put(Statement statement, TariffBook book, Map<String, Object> parameters) {
        Bill bill = statement.bill();
        MailingAddress to = bill.input()
                .mailTo()
                .orElseThrow(() -> new IllegalArgumentException("Account " + bill.id() + " has no address"));
        parameters.put("accountLabel", bill.input().pool().isPresent() ? "Pool" : "Account number");
        parameters.put("account", bill.id());
        parameters.put("name", to.name());
        parameters.put("address", String.join("\n", to.lines()));
        bill.input()
                .account()
                .ifPresent(account -> parameters.put("serviceAddress", serviceAddress(account.address(), to)));
        parameters.put("billDate", DisplayFormat.date(statement.dates().billDate()));
        parameters.put("period", period(bill).map(DisplayFormat::period).orElse(DisplayFormat.month(bill.month())));
        parameters.put("marks", DisplayFormat.dotted(marks(statement, book)));
        putBalance(statement.shown(), statement.dates().dueDate(), parameters);
        parameters.put("summary", summary(statement));
        ArrangementsSection.pledge(statement).ifPresent(pledge -> parameters.put("pledge", pledge));
        putPayment(statement, parameters);
    }

    /** The customer is named too where the statement goes to somebody else. */
    static String serviceAddress(Address service, MailingAddress to) {
        return (service.name().equals(to.name()) ? "" : service.name() + ", ")
                + String.join(", ", MailingAddress.of(service).lines());
    }

    /** An amount that will be drawn is not payable, so that a template that knows nothing of autopay asks for no check. */
    private static void putPayment(Statement statement, Map<String, Object> parameters) {
        Money due = statement.balance().amountDue();
        boolean drawn = Delivery.of(statement).autopay();
        parameters.put("autopay", drawn);
        parameters.put("payable", due.isPositive() && !drawn);
    }

    private static void putBalance(Balance balance, LocalDate dueDate, Map<String, Object> parameters) {
        Money due = balance.amountDue();
        parameters.put("previousBalance", balance.previous().display());
        parameters.put("paymentsLabel", paymentsLabel(balance));
        parameters.put("payments", balance.paid().negate().display());
        parameters.put("newCharges", balance.newCharges().display());
        parameters.put("balance", due.display());
        parameters.put("inCredit", due.isNegative());

        parameters.put("amount", due.abs().display());
        parameters.put("dueDate", DisplayFormat.date(dueDate));

        Money pastDue = balance.pastDue().min(due);
        parameters.put("pastDue", pastDue.isPositive() ? pastDue.display() : null);
    }

    /** Gives a label and an amount for each line above the amount due, and blanks for those that the template has to spare. */
    private static List<String> summary(Statement statement) {
        Balance balance = statement.shown();
        List<String> cells = new ArrayList<>(List.of(
                "Previous balance",
                balance.previous().display(),
                paymentsLabel(balance),
                balance.paid().negate().display()));
        if (!balance.adjustments().isEmpty()) {
            Collections.addAll(
                    cells, adjustmentsLabel(balance), balance.adjusted().display());
        }
        Collections.addAll(cells, "New charges", balance.newCharges().display());
        if (!balance.deferred().isZero()) {
            Collections.addAll(
                    cells, deferredLabel(statement), balance.deferred().negate().display());
        }
        cells.addAll(Collections.nCopies(2 * SUMMARY_LINES - cells.size(), ""));
        return cells;
    }

    private static String adjustmentsLabel(Balance balance) {
        Set<Adjustment.Kind> kinds = EnumSet.copyOf(Lists.map(balance.adjustments(), Adjustment::kind));
        if (kinds.equals(Set.of(Adjustment.Kind.DEPOSIT))) {
            return "Deposit";
        }
        if (kinds.equals(Set.of(Adjustment.Kind.DEPOSIT_INTEREST))) {
            return "Interest on deposit";
        }
        return Set.of(Adjustment.Kind.DEPOSIT_RETURN, Adjustment.Kind.DEPOSIT_INTEREST)
                        .containsAll(kinds)
                ? "Deposit returned"
                : "Adjustments";
    }

    private static String deferredLabel(Statement statement) {
        if (statement.arrangements().onAgreement().isZero()) {
            return statement.planDeferred().isNegative() ? "Set aside by level plan" : "Deferred by level plan";
        }
        return statement.planDeferred().isZero() ? "Later instalments" : "Plan and instalments";
    }

    private static String paymentsLabel(Balance balance) {
        return AccountSection.listsPayments(balance) || balance.payments().isEmpty()
                ? "Payments"
                : "Paid " + DisplayFormat.day(balance.payments().get(0).date()) + ", thank you";
    }

    /** A statement that only corrects earlier ones is for their days. */
    private static Optional<BillingPeriod> period(Bill bill) {
        return spanOf(bill.rated().invoices()).or(() -> spanOf(bill.creditsAndRebills()));
    }

    private static Optional<BillingPeriod> spanOf(List<Invoice> invoices) {
        return invoices.stream()
                .filter(invoice -> invoice.kind() != Invoice.Kind.SWITCHING)
                .map(Invoice::period)
                .filter(Objects::nonNull)
                .reduce(BillingPeriod::span);
    }

    /** Lists what is unusual about this statement, to be printed above the address. */
    private static List<String> marks(Statement statement, TariffBook book) {
        Bill bill = statement.bill();
        List<String> marks = new ArrayList<>();
        if (statement.replaces()) {
            marks.add("Replacement");
        }
        Balancing balancing = bill.rated().balancing();
        if (balancing != null
                && balancing.imbalance() != null
                && balancing.imbalance().deadline() != null) {
            marks.add("Imbalance notice enclosed");
        }
        if (!bill.creditsAndRebills().isEmpty()) {
            marks.add("Includes a correction");
        }
        if (bill.billedUsage().stream().anyMatch(Usage::estimated)) {
            marks.add("Estimated bill");
        }
        if (bill.rated().invoices().stream().anyMatch(invoice -> invoice.isProrated() || isShort(invoice, book))) {
            marks.add("Prorated bill");
        }
        Optional.ofNullable(bill.plan())
                .ifPresent(plan -> marks.add("Level plan: " + plan.amount().display() + " a month"));
        statement
                .agreement()
                .filter(agreement ->
                        agreement.state() == Agreement.State.STANDING || agreement.state() == Agreement.State.COMPLETED)
                .ifPresent(
                        agreement -> marks.add("Instalment " + agreement.instalment() + " of " + agreement.months()));
        if (bill.closing()) {
            marks.add("Closing statement");
        } else if (bill.isFinal()) {
            marks.add("Final bill");
        }
        return marks;
    }

    /** WAC 480-90-178 calls a bill for part of a period prorated, though its monthly charges are billed in full. */
    static boolean isShort(Invoice invoice, TariffBook book) {
        BillingPeriod period = invoice.period();
        return period != null
                && invoice.billsGas()
                && book.schedule(invoice.schedule())
                        .map(schedule ->
                                book.rulesOf(schedule.state(), period.start()).proration())
                        .filter(proration -> period.days() < proration.shortest())
                        .isPresent();
    }
}
