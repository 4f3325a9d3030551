package gasbill.billing.crossaccount;

import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.result.Bill;
import gasbill.billing.result.Restatement;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * Marks one of the few bills that depend on other accounts, or that others depend on.
 *
 * @param forMonth the month of service, which for a restatement is earlier than the bill's
 * @param target the pool of a member, or the state of a change in sales; otherwise empty
 */
public record AccountLink(String accountId, Kind kind, YearMonth forMonth, String target, Therms therms) {

    /** The database stores these names. */
    public enum Kind {
        POOL,
        MEMBER,
        /** A switching charge that needs its state's sales. */
        SWITCH,
        /** A correction that changed a closed month's sales. */
        SALES_CHANGE,
        /** An account that is given another's debt, and so needs its age. */
        TRANSFER
    }

    public static List<AccountLink> of(AccountMonth month, TariffBook book) {
        Bill bill = month.bill();
        List<AccountLink> links = new ArrayList<>(0);
        if (month.ledger().entries().stream().anyMatch(BookedEntry::bringsDebtIn)) {
            links.add(new AccountLink(bill.id(), Kind.TRANSFER, bill.month(), "", Therms.ZERO));
        }
        if (bill.input().pool().isPresent()) {
            links.add(new AccountLink(bill.id(), Kind.POOL, bill.month(), "", Therms.ZERO));
        }
        if (!bill.crossAccount().sales().isEmpty()) {
            links.add(new AccountLink(bill.id(), Kind.SWITCH, bill.month(), "", Therms.ZERO));
        }
        for (Restatement stated : bill.months()) {
            // A restated month may have taken the account out of its pool, which then has to do without its days.
            stated.rated()
                    .poolId()
                    .or(() -> stated.input()
                            .account()
                            .filter(account -> stated.month().isBefore(bill.month()))
                            .map(account -> account.contract().poolId()))
                    .ifPresent(pool ->
                            links.add(new AccountLink(bill.id(), Kind.MEMBER, stated.month(), pool, Therms.ZERO)));
        }
        month.bills().forEach(each -> links.addAll(salesChanges(each, book)));
        return links;
    }

    /** A change to the month in hand is already in that month's own sales. */
    private static List<AccountLink> salesChanges(Bill bill, TariffBook book) {
        List<AccountLink> links = new ArrayList<>(0);
        for (Restatement stated : bill.restatements()) {
            Therms change = Therms.sum(
                    bill.creditsAndRebills(),
                    invoice -> invoice.forMonth().equals(stated.month()) && !book.isTransport(invoice.schedule())
                            ? invoice.gasBilled()
                            : Therms.ZERO);
            if (!change.isZero() && stated.month().isBefore(bill.month())) {
                links.add(new AccountLink(
                        bill.id(),
                        Kind.SALES_CHANGE,
                        stated.month(),
                        stated.input().address().orElseThrow().state(),
                        change));
            }
        }
        return links;
    }
}
