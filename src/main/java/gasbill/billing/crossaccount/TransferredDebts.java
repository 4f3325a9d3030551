package gasbill.billing.crossaccount;

import gasbill.billing.account.Adjustment;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Debts;
import gasbill.billing.ledger.GivenDebt;
import gasbill.billing.ledger.OnRecord;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.month.BillHistory;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.List;

/** Gives each debt that is transferred in a month the age that it had in the other account. */
public record TransferredDebts(BillHistory months, YearMonth month) {
    /** The receiver's entries, with those ages. Signed books keep the ages that they have. */
    public List<BookedEntry> aged(OnRecord receiver) {
        return Lists.map(
                receiver.booked(),
                booked -> BookedEntry.bringsDebtIn(booked.entry()) && !receiver.isSigned(booked, month)
                        ? new BookedEntry(booked.entry(), booked.books(), agesOf((Adjustment) booked.entry()))
                        : booked);
    }

    private Debts agesOf(Adjustment transfer) {
        String giver = transfer.otherAccount();
        Receivable brought = months.find(month.minusMonths(1), giver)
                .map(last -> last.ledger().closing())
                .orElse(Receivable.opened(month));
        return months.find(month, giver)
                .map(its ->
                        new GivenDebt(month, brought, its.ledger(), its.statements()).movedBy(transfer, this::agesOf))
                .orElseGet(() -> BookedEntry.in(month, transfer).debts());
    }
}
