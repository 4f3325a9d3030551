package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.text;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.PastDue;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.math.BigDecimal;
import java.util.Optional;

/** A statement, without the bill that it shows. */
public final class StatementFormat {
    private StatementFormat() {}

    static Stored.Statement write(Statement statement) {
        Balance balance = statement.balance();
        var out = Stored.Statement.newBuilder()
                .setNumber(statement.number())
                .setPrevious(balance.previous().cents())
                .addAllEntries(Lists.map(balance.entries(), RowFormat::stored))
                .setNewCharges(balance.newCharges().cents())
                .setPastDue(balance.pastDue().cents())
                .setDeferred(balance.deferred().cents())
                .setLastDeferred(statement.lastDeferred().cents())
                .setReplaces(statement.replaces());
        if (!statement.dueDate().equals(statement.bill().dates().dueDate())) {
            out.setMovedDue(digits(statement.dueDate()));
        }
        ArrangementsFormat.write(statement.arrangements(), out::setArrangements);
        Optional.ofNullable(statement.pastDue()).map(StatementFormat::write).ifPresent(out::setPastDueWorking);
        Optional.ofNullable(statement.lateCharge()).map(StatementFormat::write).ifPresent(out::setLateCharge);
        return out.build();
    }

    static Statement read(Stored.Statement in, Bill bill) {
        var balance = new Balance(
                new Money(in.getPrevious()),
                RowFormat.readAll(LedgerEntry.class, in.getEntriesList()),
                new Money(in.getNewCharges()),
                new Money(in.getPastDue()),
                new Money(in.getDeferred()));
        return new Statement(
                in.getNumber(),
                bill,
                balance,
                in.hasPastDueWorking() ? read(in.getPastDueWorking()) : null,
                in.hasLateCharge() ? read(in.getLateCharge()) : null,
                new Money(in.getLastDeferred()),
                ArrangementsFormat.read(in.getArrangements()),
                in.getMovedDue() == 0 ? bill.dates().dueDate() : date(in.getMovedDue()),
                in.getReplaces());
    }

    private static Stored.PastDue write(PastDue pastDue) {
        return Stored.PastDue.newBuilder()
                .setFallenDue(pastDue.fallenDue().cents())
                .setEntries(pastDue.entries().cents())
                .setCredited(pastDue.credited().cents())
                .build();
    }

    public static PastDue read(Stored.PastDue in) {
        return new PastDue(new Money(in.getFallenDue()), new Money(in.getEntries()), new Money(in.getCredited()));
    }

    static Stored.LateCharge write(LateCharge late) {
        var out = Stored.LateCharge.newBuilder()
                .setPercent(text(late.rate().percent()))
                .setExemptBelow(late.rate().exemptBelow().cents())
                .setEffective(digits(late.rate().effective()))
                .setExempt(late.exempt())
                .setSparesNewArrears(late.rate().sparesNewArrears());
        Optional.ofNullable(late.invoice()).map(InvoiceFormat::write).ifPresent(out::setInvoice);
        return out.build();
    }

    public static LateCharge read(Stored.LateCharge in) {
        return new LateCharge(
                new LateChargeRate(
                        new BigDecimal(in.getPercent()),
                        new Money(in.getExemptBelow()),
                        in.getSparesNewArrears(),
                        date(in.getEffective())),
                in.getExempt(),
                in.hasInvoice() ? InvoiceFormat.read(in.getInvoice()) : null);
    }
}
