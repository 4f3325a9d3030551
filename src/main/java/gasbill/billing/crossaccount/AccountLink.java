package gasbill.billing.crossaccount;

import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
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
        SALES_CHANGE
    }

    public static List<AccountLink> of(Bill bill, TariffBook book) {
        List<AccountLink> links = new ArrayList<>(0);
        if (bill.input().pool().isPresent()) {
            links.add(new AccountLink(bill.id(), Kind.POOL, bill.month(), "", Therms.ZERO));
        }
        if (!bill.crossAccount().sales().isEmpty()) {
            links.add(new AccountLink(bill.id(), Kind.SWITCH, bill.month(), "", Therms.ZERO));
        }
        for (Restatement stated : bill.months()) {
            stated.rated()
                    .poolId()
                    .ifPresent(pool ->
                            links.add(new AccountLink(bill.id(), Kind.MEMBER, stated.month(), pool, Therms.ZERO)));
        }
        for (Invoice invoice : bill.creditsAndRebills()) {
            if (invoice.billsGas() && !book.isTransport(invoice.schedule())) {
                String state = bill.addressIn(invoice.forMonth()).state();
                links.add(new AccountLink(bill.id(), Kind.SALES_CHANGE, invoice.forMonth(), state, invoice.therms()));
            }
        }
        return links;
    }
}
