package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Debts;
import gasbill.billing.ledger.Demand;
import gasbill.billing.ledger.DrawnLateCharge;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.LateChargeGrounds;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.WriteOffs;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Where an account's ledger stands at a month's end. */
public final class ReceivableFormat {
    private ReceivableFormat() {}

    static Stored.Receivable write(Receivable receivable) {
        LastStatement last = receivable.last();
        WriteOffs writeOffs = receivable.writeOffs();
        var out = Stored.Receivable.newBuilder()
                .setSince(digits(receivable.since()))
                .setStatements(last.number())
                .setBalance(last.balance().cents())
                .setPastDue(last.pastDue().cents())
                .setDeferred(last.deferred().cents())
                .setBillDate(digits(last.billDate()))
                .setNotAsked(last.amountDue().minus(last.asked().amount()).cents())
                .setAskedBefore(last.askedBefore().amount().cents())
                .setDueBefore(digits(last.askedBefore().dueDate()))
                .setDrawnBefore(last.askedBefore().drawn())
                .setDueDate(digits(last.asked().dueDate()))
                .setMissed(digits(last.missed()))
                .setDrawn(last.asked().drawn())
                .addAllUnshown(Lists.map(receivable.unshown(), RowFormat::stored))
                .addAllUnbooked(Lists.map(receivable.unbooked(), ReceivableFormat::write))
                .setDebts(write(receivable.debts()))
                .setWrittenOff(writeOffs.unpaid().cents())
                .setStandingWrittenOff(writeOffs.standing().cents())
                .setRecovered(writeOffs.recovered().cents())
                .addAllLateCharges(Lists.map(receivable.lateCharges().charges(), ReceivableFormat::write))
                .setLastPaid(digits(receivable.lastPaid()))
                .setEverListed(receivable.everListed());
        ArrangementsFormat.write(last.arrangements(), out::setArrangements);
        return out.build();
    }

    static Receivable read(Stored.Receivable in) {
        var last = new LastStatement(
                in.getStatements(),
                dateOrNull(in.getBillDate()),
                new Money(in.getBalance()),
                new Money(in.getPastDue()),
                new Money(in.getDeferred()),
                dateOrNull(in.getMissed()),
                new Demand(
                        new Money(in.getBalance() - in.getDeferred() - in.getNotAsked()),
                        dateOrNull(in.getDueDate()),
                        in.getDrawn()),
                new Demand(new Money(in.getAskedBefore()), dateOrNull(in.getDueBefore()), in.getDrawnBefore()),
                ArrangementsFormat.read(in.getArrangements()));
        return new Receivable(
                month(in.getSince()),
                last,
                RowFormat.readAll(LedgerEntry.class, in.getUnshownList()),
                Lists.map(in.getUnbookedList(), ReceivableFormat::read),
                read(in.getDebts()),
                new WriteOffs(
                        new Money(in.getStandingWrittenOff()),
                        new Money(in.getRecovered()),
                        new Money(in.getWrittenOff())),
                new LateChargeGrounds(Lists.map(in.getLateChargesList(), ReceivableFormat::read)),
                dateOrNull(in.getLastPaid()),
                in.getEverListed());
    }

    static Stored.BookedEntry write(BookedEntry booked) {
        return Stored.BookedEntry.newBuilder()
                .setEntry(RowFormat.stored(booked.entry()))
                .setBooks(digits(booked.books()))
                .setDebts(write(booked.debts()))
                .build();
    }

    static BookedEntry read(Stored.BookedEntry in) {
        return new BookedEntry(
                (LedgerEntry)
                        RowFormat.read(in.getEntry(), Origin.of(in.getEntry().getFile())),
                month(in.getBooks()),
                read(in.getDebts()));
    }

    public static Stored.Debts write(Debts debts) {
        var out = Stored.Debts.newBuilder();
        debts.newestFirst()
                .forEach(debt -> out.addDates(digits(debt.date()))
                        .addAmounts(debt.amount().cents()));
        return out.build();
    }

    public static Debts read(Stored.Debts in) {
        return readDebts(in.getDatesList(), in.getAmountsList());
    }

    private static Stored.DrawnLateCharge write(DrawnLateCharge charge) {
        return Stored.DrawnLateCharge.newBuilder()
                .setMonth(digits(charge.month()))
                .setMissed(digits(charge.missed()))
                .setLastBehind(digits(charge.lastBehind()))
                .setRate(StatementFormat.write(new LateCharge(charge.rate(), false, null)))
                .setPastDue(charge.pastDue().cents())
                .setOverdue(charge.overdue().cents())
                .setStanding(charge.standing().cents())
                .setChanged(Objects.toString(charge.changed(), ""))
                .build();
    }

    private static DrawnLateCharge read(Stored.DrawnLateCharge in) {
        return new DrawnLateCharge(
                month(in.getMonth()),
                date(in.getMissed()),
                month(in.getLastBehind()),
                StatementFormat.read(in.getRate()).rate(),
                new Money(in.getPastDue()),
                new Money(in.getOverdue()),
                new Money(in.getStanding()),
                in.getChanged().isEmpty() ? null : DrawnLateCharge.Change.valueOf(in.getChanged()));
    }

    public static Debts readDebts(List<Integer> dates, List<Long> amounts) {
        List<Debts.Debt> debts = new ArrayList<>(dates.size());
        for (int n = 0; n < dates.size(); n++) {
            debts.add(new Debts.Debt(date(dates.get(n)), new Money(amounts.get(n))));
        }
        return new Debts(debts);
    }
}
