package gasbill.service.verify;

import static java.util.Objects.requireNonNull;

import gasbill.billing.Bill;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.ledger.Balance;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.service.verify.FaultList.Kind;
import gasbill.store.BillBodies;
import gasbill.store.BillColumns;
import gasbill.store.BillHeader;
import gasbill.store.Findings;
import gasbill.store.IdRange;
import gasbill.store.ReportRows;
import gasbill.store.Store;
import gasbill.store.format.StoredBill;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks each stored bill in a range of accounts against its own arithmetic, its rows in other tables, and last month's
 * bill.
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

    /** @return those bills that can be read at all */
    List<Bill> check(List<BillHeader> headers, IdRange range) {
        YearMonth month = reference.month();
        Map<Long, StoredBill> bodies = store.bills().bodies(headers);
        Map<Long, BillBodies.Cells> inViews = store.bodies().shownInViews(headers);
        Map<String, BillColumns> rows = store.ranges().bills(month, range);
        Map<String, BillColumns> before = store.ranges().bills(month.minusMonths(1), range);
        Map<String, Set<Findings.Row>> findings = store.ranges().findings(month, range);
        List<Bill> bills = new ArrayList<>();
        for (BillHeader header : headers) {
            BillColumns last = before.remove(header.id());
            Set<Findings.Row> itsFindings = Objects.requireNonNullElse(findings.remove(header.id()), Set.of());
            StoredBill body = bodies.get(header.bodyId());
            Bill bill = body == null ? null : read(header, body);
            if (body == null || bill == null) {
                fault(Kind.BILL, header.id(), "its stored body is missing or cannot be read.");
                continue;
            }
            if (!body.printDigest().equals(header.printDigest())) {
                fault(Kind.BILL, bill.id(), "its stored body no longer has the digest that it was stored with.");
            }
            checkInvoices(bill, inViews.get(header.bodyId()));
            checkRows(bill, requireNonNull(rows.get(header.id())), itsFindings);
            checkBalance(bill, last);
            bills.add(bill);
        }
        before.keySet()
                .forEach(id -> fault(
                        Kind.BALANCE, id, "it has a bill in " + month.minusMonths(1) + " and none in this month."));
        findings.keySet().forEach(id -> fault(Kind.BILL, id, "it has rows in the finding table and no bill."));
        return bills;
    }

    private static @Nullable Bill read(BillHeader header, StoredBill body) {
        try {
            return body.read(header.month(), header.id());
        } catch (RuntimeException damaged) {
            return null;
        }
    }

    private void checkInvoices(Bill bill, BillBodies.@Nullable Cells inViews) {
        for (Invoice invoice : bill.invoices()) {
            for (Line line : invoice.lines()) {
                BigDecimal worked = line.billedQuantity().times(line.rate()).round(2);
                if (worked.compareTo(line.amount().toDecimal()) != 0) {
                    fault(
                            Kind.BILL,
                            bill.id(),
                            "the %s line of invoice %s is %s, but its quantity and rate give %s."
                                    .formatted(
                                            line.code(),
                                            invoice.id(),
                                            line.amount().display(),
                                            Numbers.price(worked)));
                }
            }
        }
        if (inViews == null || !new ReportRows(bill.invoices()).agreeWith(inViews)) {
            fault(Kind.BILL, bill.id(), "the invoices and lines that the views show are not the bill's.");
        }
        Money invoiced = Money.sum(bill.invoices(), Invoice::total);
        if (!invoiced.equals(bill.balance().newCharges())) {
            fault(
                    Kind.BILL,
                    bill.id(),
                    "its new charges are %s, but its invoices come to %s."
                            .formatted(bill.balance().newCharges().display(), invoiced.display()));
        }
    }

    private void checkRows(Bill bill, BillColumns stored, Set<Findings.Row> findings) {
        BillColumns columns = BillColumns.of(bill, reference.book());
        if (!columns.equals(stored)) {
            columns.values().forEach((column, value) -> {
                Object found = stored.values().get(column);
                if (!value.equals(found)) {
                    fault(
                            Kind.BILL,
                            bill.id(),
                            value instanceof String
                                    ? "bill." + column + " is not what the bill's body says."
                                    : "bill.%s is %s, but the bill's body gives %s.".formatted(column, found, value));
                }
            });
        }
        if (!findings.equals(Set.copyOf(Findings.rowsOf(bill)))) {
            fault(Kind.BILL, bill.id(), "its rows in the finding table are not the bill's exceptions and flags.");
        }
    }

    private void checkBalance(Bill bill, @Nullable BillColumns last) {
        Balance balance = bill.balance();
        Money brought = last == null ? Money.ZERO : last.inLedger();
        Money entries = Money.sum(bill.input().all(LedgerEntry.class), LedgerEntry::effect);
        Money due = brought.plus(balance.openingPosted()).plus(entries).plus(balance.newCharges());
        if (!due.equals(balance.inLedger())) {
            fault(
                    Kind.BALANCE,
                    bill.id(),
                    "its balance is %s, but last month's %s with this month's payments and charges gives %s."
                            .formatted(balance.inLedger().display(), brought.display(), due.display()));
        }
        if (last != null
                && last.billStatus() == Bill.Status.BILLED
                && !last.total().equals(balance.previous())) {
            fault(
                    Kind.BALANCE,
                    bill.id(),
                    "its previous balance is %s, but its last statement ended at %s."
                            .formatted(
                                    balance.previous().display(), last.total().display()));
        }
    }

    private void fault(Kind kind, String id, String what) {
        faults.add(kind, "Account " + id + ": " + what);
    }
}
