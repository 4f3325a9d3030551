package gasbill.site.page;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.value.Money;
import gasbill.home.BilledMonths;
import gasbill.output.explain.ExplainedInvoice;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One entry of an account's ledger.
 *
 * @param month the billing month that booked it
 * @param balance after the entry
 */
record LedgerLine(YearMonth month, LocalDate date, String description, Money amount, Money balance) {

    /** The entries of these months, newest first. Within a month they are in the order of their dates. */
    static List<LedgerLine> of(BilledMonths billedMonths, String id, List<YearMonth> newestFirst) {
        List<LedgerLine> lines = new ArrayList<>();
        for (YearMonth month : newestFirst) {
            billedMonths.find(month, id).ifPresent(account -> {
                Money balance = account.ledger().closing().balance();
                for (Entry entry : entriesOf(account)) {
                    lines.add(new LedgerLine(month, entry.date(), entry.description(), entry.amount(), balance));
                    balance = balance.minus(entry.amount());
                }
            });
        }
        return lines;
    }

    private record Entry(LocalDate date, String description, Money amount) {}

    private static List<Entry> entriesOf(AccountMonth account) {
        List<Entry> entries = new ArrayList<>();
        if (!account.ledger().openingPosted().isZero()) {
            entries.add(new Entry(
                    account.month().atDay(1),
                    "Opening balance",
                    account.ledger().openingPosted()));
        }
        account.ledger()
                .entries()
                .forEach(entry -> entries.add(new Entry(entry.date(), describe(entry), entry.effect())));
        for (Statement statement : account.statements()) {
            statement
                    .invoices()
                    .forEach(invoice -> entries.add(new Entry(
                            statement.dates().billDate(), ExplainedInvoice.subject(invoice), invoice.total())));
        }
        entries.sort(Comparator.comparing(Entry::date));
        Collections.reverse(entries);
        return entries;
    }

    private static String describe(LedgerEntry entry) {
        if (entry instanceof Adjustment adjustment) {
            return adjustment.inWords() + (adjustment.reason().isEmpty() ? "" : ": " + adjustment.reason());
        }
        return (entry.amount().isNegative() ? "Returned payment " : "Payment ") + entry.id();
    }
}
