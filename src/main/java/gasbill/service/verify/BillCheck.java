package gasbill.service.verify;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.AccountBooks;
import gasbill.billing.ledger.Balance;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.service.verify.FaultList.Kind;
import gasbill.store.AccountColumns;
import gasbill.store.AccountHeader;
import gasbill.store.Findings;
import gasbill.store.IdRange;
import gasbill.store.ReportRows;
import gasbill.store.Store;
import gasbill.store.StoredAccount;
import gasbill.store.ViewArrays;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks each stored month in a range of accounts against its own arithmetic, its rows in other tables, and the month before.
 */
final class BillCheck {
    private final Store store;
    private final ReferenceData reference;
    private final FaultList faults;

    BillCheck(Store store, ReferenceData reference, FaultList faults) {
        this.store = store;
        this.reference = reference;
        this.faults = faults;
    }

    /** @param readable is given each account that can be read at all */
    void check(List<AccountHeader> headers, IdRange range, Consumer<AccountMonth> readable) {
        YearMonth month = reference.month();
        Map<Long, ViewArrays.Cells> inViews = store.viewArrays().of(headers);
        Map<String, AccountColumns> rows = store.ranges().columns(month, range);
        Map<String, AccountColumns> before = store.ranges().columns(month.minusMonths(1), range);
        Map<String, Set<Findings.Row>> findings = store.ranges().findings(month, range);
        for (StoredAccount stored : store.records().whole(headers)) {
            AccountHeader header = stored.header();
            AccountColumns last = before.remove(header.id());
            Set<Findings.Row> itsFindings = Objects.requireNonNullElse(findings.remove(header.id()), Set.of());
            AccountMonth account = read(stored);
            if (account == null) {
                fault(Kind.BILL, header.id(), "a stored record of its month is missing or cannot be read.");
                continue;
            }
            if (!stored.encoded().printDigest().equals(header.printDigest())
                    || !Objects.equals(stored.encoded().secondDigest(), header.secondDigest())) {
                fault(
                        Kind.BILL,
                        account.id(),
                        "its bill or statement no longer has the digest that it was stored with.");
            }
            if (account.statement() != null) {
                checkInvoices(account, inViews.get(header.records().latest().statement()));
            }
            checkRows(account, requireNonNull(rows.get(header.id())), itsFindings);
            checkBalance(account, last);
            readable.accept(account);
        }
        before.keySet()
                .forEach(id -> fault(
                        Kind.BALANCE, id, "it has a bill in " + month.minusMonths(1) + " and none in this month."));
        findings.keySet().forEach(id -> fault(Kind.BILL, id, "it has rows in the finding table and no bill."));
    }

    private static @Nullable AccountMonth read(StoredAccount stored) {
        try {
            return stored.read();
        } catch (RuntimeException damaged) {
            return null;
        }
    }

    private void checkInvoices(AccountMonth account, ViewArrays.@Nullable Cells inViews) {
        for (Invoice invoice : account.invoices()) {
            for (Line line : invoice.lines()) {
                BigDecimal worked = line.billedQuantity().times(line.rate()).round(2);
                if (worked.compareTo(line.amount().toDecimal()) != 0) {
                    fault(
                            Kind.BILL,
                            account.id(),
                            "the %s line of invoice %s is %s, but its quantity and rate give %s."
                                    .formatted(
                                            line.code(),
                                            invoice.id(),
                                            line.amount().display(),
                                            Numbers.price(worked)));
                }
            }
        }
        if (inViews == null || !new ReportRows(account).agreeWith(inViews)) {
            fault(Kind.BILL, account.id(), "the invoices and lines that the views show are not the bill's.");
        }
        Money invoiced = Money.sum(account.invoices(), Invoice::total);
        if (!invoiced.equals(account.balance().newCharges())) {
            fault(
                    Kind.BILL,
                    account.id(),
                    "its new charges are %s, but its invoices come to %s."
                            .formatted(account.balance().newCharges().display(), invoiced.display()));
        }
    }

    private void checkRows(AccountMonth account, AccountColumns stored, Set<Findings.Row> findings) {
        AccountColumns columns = AccountColumns.of(account, reference.book());
        if (!columns.equals(stored)) {
            columns.byName().forEach((column, value) -> {
                Object found = stored.byName().get(column);
                if (value instanceof BigDecimal number
                        ? number.compareTo((BigDecimal) found) != 0
                        : !value.equals(found)) {
                    fault(
                            Kind.BILL,
                            account.id(),
                            value instanceof String
                                    ? "account_month." + column + " is not what its records say."
                                    : "account_month.%s is %s, but its records give %s."
                                            .formatted(column, found, value));
                }
            });
        }
        if (!findings.equals(Set.copyOf(Findings.rowsOf(account)))) {
            fault(Kind.BILL, account.id(), "its rows in the finding table are not the bill's exceptions and flags.");
        }
    }

    private void checkBalance(AccountMonth account, @Nullable AccountColumns last) {
        Balance balance = account.balance();
        AccountBooks books = account.books();
        Money closing = books.balance();
        Money brought = last == null ? Money.ZERO : last.ledgerBalance();
        Money entries = Money.sum(books.entries(), LedgerEntry::effect).plus(books.backdated());
        Money due = brought.plus(account.ledger().openingPosted()).plus(entries).plus(balance.newCharges());
        if (!due.equals(closing)) {
            fault(
                    Kind.BALANCE,
                    account.id(),
                    "its balance is %s, but last month's %s with this month's payments and charges gives %s."
                            .formatted(closing.display(), brought.display(), due.display()));
        }
        if (last != null && last.status() == Bill.Status.BILLED && !last.total().equals(balance.previous())) {
            fault(
                    Kind.BALANCE,
                    account.id(),
                    "its previous balance is %s, but its last statement ended at %s."
                            .formatted(
                                    balance.previous().display(), last.total().display()));
        }
    }

    private void fault(Kind kind, String id, String what) {
        faults.add(kind, "Account " + id + ": " + what);
    }
}
