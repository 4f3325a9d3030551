package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Debts;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;

/** Where an account's ledger stands at a month's end. */
public final class ReceivableFormat {
    private ReceivableFormat() {}

    static Stored.Receivable write(Receivable receivable) {
        LastStatement last = receivable.last();
        var out = Stored.Receivable.newBuilder()
                .setSince(digits(receivable.since()))
                .setStatements(last.number())
                .setBalance(last.balance().cents())
                .setPastDue(last.pastDue().cents())
                .setDeferred(last.deferred().cents())
                .setDueDate(digits(last.dueDate()))
                .addAllUnshown(Lists.map(receivable.unshown(), RowFormat::stored))
                .setWrittenOff(receivable.writtenOff().cents())
                .setEverListed(receivable.everListed());
        for (Debts.Debt debt : receivable.debts().newestFirst()) {
            out.addDebtDates(digits(debt.date())).addDebtAmounts(debt.amount().cents());
        }
        return out.build();
    }

    static Receivable read(Stored.Receivable in) {
        var last = new LastStatement(
                in.getStatements(),
                new Money(in.getBalance()),
                new Money(in.getPastDue()),
                new Money(in.getDeferred()),
                dateOrNull(in.getDueDate()));
        return new Receivable(
                month(in.getSince()),
                last,
                RowFormat.readAll(LedgerEntry.class, in.getUnshownList()),
                readDebts(in.getDebtDatesList(), in.getDebtAmountsList()),
                new Money(in.getWrittenOff()),
                in.getEverListed());
    }

    public static Debts readDebts(List<Integer> dates, List<Long> amounts) {
        List<Debts.Debt> debts = new ArrayList<>(dates.size());
        for (int n = 0; n < dates.size(); n++) {
            debts.add(new Debts.Debt(date(dates.get(n)), new Money(amounts.get(n))));
        }
        return new Debts(debts);
    }
}
