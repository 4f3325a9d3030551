package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Address;
import gasbill.billing.crossaccount.BillIndex;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.transport.Balancing;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Money;
import gasbill.billing.value.Problem;
import java.util.List;
import java.util.Optional;

/** A bill read as an analyst would: amounts as text, and flags and exceptions by their codes. */
record Billed(AccountMonth account) {
    Bill bill() {
        return account.bill();
    }

    /** The sum of the lines with this code, over all of the month's invoices. */
    String amount(String code) {
        return Money.sum(lines(code), Line::amount).toString();
    }

    List<String> amounts(String code) {
        return lines(code).stream().map(line -> line.amount().toString()).toList();
    }

    List<String> descriptions(String code) {
        return lines(code).stream().map(Line::description).toList();
    }

    List<Line> lines(String code) {
        return invoices().stream()
                .flatMap(invoice -> invoice.lines().stream())
                .filter(line -> line.code().equals(code))
                .toList();
    }

    /** Fails for a held account, so that "no such charge" is never true by accident. */
    List<Invoice> invoices() {
        assertThat(account.problems()).as("exceptions").isEmpty();
        return account.invoices();
    }

    /** Each as its id and total. */
    List<String> totals() {
        return invoices().stream()
                .map(invoice -> invoice.id() + " " + invoice.total())
                .toList();
    }

    /** Each invoice as its kind, month of service and therms. */
    List<String> gas() {
        return invoices().stream()
                .map(invoice -> invoice.kind().code() + " " + invoice.forMonth() + " " + invoice.therms())
                .toList();
    }

    String total() {
        return Money.sum(invoices(), Invoice::total).toString();
    }

    String amountDue() {
        return account.balance().amountDue().toString();
    }

    String pastDue() {
        return account.balance().pastDue().toString();
    }

    String deferred() {
        return account.balance().deferred().toString();
    }

    String planAmount() {
        return Optional.ofNullable(bill().plan())
                .map(plan -> plan.amount().toString())
                .orElse("none");
    }

    /** Each band that is not zero, as its name and amount. */
    List<String> aging() {
        return account.books().aging().stream()
                .flatMap(aging -> aging.bands().entrySet().stream())
                .filter(band -> !band.getValue().isZero())
                .map(band -> band.getKey() + " " + band.getValue())
                .toList();
    }

    String balance() {
        return account.ledger().closing().balance().toString();
    }

    /** What the month posted, each as its kind and its effect on the balance. */
    List<String> entries() {
        return account.ledger().entries().stream()
                .map(entry -> entry.code() + " " + entry.effect())
                .toList();
    }

    Balancing.Imbalance imbalance() {
        return bill().rated().balancing().imbalance();
    }

    MinimumProgress progress() {
        return bill().rated().progress();
    }

    Bill.Status status() {
        return account.status();
    }

    List<String> flags() {
        assertThat(account.problems()).as("exceptions").isEmpty();
        return account.flags().stream().map(Flag::code).toList();
    }

    /** The message of the one flag with this code. */
    String flag(String code) {
        assertThat(flags()).containsOnlyOnce(code);
        return account.flags().get(flags().indexOf(code)).message();
    }

    /** The file, line and message of the one exception, which must have this code. */
    String exception(String code) {
        assertThat(account.problems()).extracting(Problem::code).containsExactly(code);
        assertThat(account.invoices()).isEmpty();
        return account.problems().get(0).toString();
    }

    BillIndex.Sales sales(TariffBook book) {
        RatingResult rated = bill().rated();
        return new BillIndex.Sales(
                bill().input().address().map(Address::state).orElse(""),
                rated.schedule(),
                rated.salesTherms(book),
                rated.isHeld() ? 1 : 0,
                rated.waiting() ? 1 : 0);
    }
}
