package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.account.LedgerEntry;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.Debts;
import gasbill.billing.ledger.LateCharge;
import gasbill.billing.ledger.LevelPlan;
import gasbill.billing.ledger.PastDue;
import gasbill.billing.ledger.PlanEstimate;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An account's balance, and the rest of what its ledger knows. */
final class ReceivableFormat {

    private ReceivableFormat() {}

    static Stored.Balance write(Balance balance, OriginTable origins) {
        return Stored.Balance.newBuilder()
                .setPrevious(balance.previous().cents())
                .addAllEntries(Lists.map(balance.entries(), entry -> RowFormat.write(entry, origins)))
                .setNewCharges(balance.newCharges().cents())
                .setPastDue(balance.pastDue().cents())
                .setDeferred(balance.deferred().cents())
                .addAllLaterEntries(Lists.map(balance.laterEntries(), entry -> RowFormat.write(entry, origins)))
                .setStated(balance.stated())
                .setOpeningPosted(balance.openingPosted().cents())
                .build();
    }

    static Balance read(Stored.Balance in, List<Origin> origins) {
        Function<Stored.Row, LedgerEntry> entry = row -> (LedgerEntry) RowFormat.read(row, origins);
        return new Balance(
                new Money(in.getPrevious()),
                Lists.map(in.getEntriesList(), entry),
                new Money(in.getNewCharges()),
                new Money(in.getPastDue()),
                new Money(in.getDeferred()),
                Lists.map(in.getLaterEntriesList(), entry),
                in.getStated(),
                new Money(in.getOpeningPosted()));
    }

    static Stored.Receivable write(Receivable receivable) {
        BillDates dates = receivable.dates();
        var out = Stored.Receivable.newBuilder()
                .setCycle(dates.cycle())
                .setBillDate(digits(dates.billDate()))
                .setDueDate(digits(dates.dueDate()))
                .setLastDueDate(digits(receivable.lastDueDate()))
                .setLastDeferred(receivable.lastDeferred().cents())
                .setWrittenOff(receivable.writtenOff().cents())
                .setEverListed(receivable.everListed());
        Optional.ofNullable(receivable.pastDue()).map(ReceivableFormat::write).ifPresent(out::setPastDue);
        Optional.ofNullable(receivable.lateCharge())
                .map(ReceivableFormat::write)
                .ifPresent(out::setLateCharge);
        Optional.ofNullable(receivable.plan()).map(ReceivableFormat::write).ifPresent(out::setPlan);
        receivable
                .debts()
                .newestFirst()
                .forEach(debt -> out.addDebtDates(digits(debt.date()))
                        .addDebtAmounts(debt.amount().cents()));
        return out.build();
    }

    static Receivable read(Stored.Receivable in) {
        List<Debts.Debt> debts = new ArrayList<>();
        for (int n = 0; n < in.getDebtDatesCount(); n++) {
            debts.add(new Debts.Debt(date(in.getDebtDates(n)), new Money(in.getDebtAmounts(n))));
        }
        return new Receivable(
                new BillDates(in.getCycle(), date(in.getBillDate()), date(in.getDueDate())),
                dateOrNull(in.getLastDueDate()),
                in.hasPastDue() ? read(in.getPastDue()) : null,
                in.hasLateCharge() ? read(in.getLateCharge()) : null,
                in.hasPlan() ? read(in.getPlan()) : null,
                new Money(in.getLastDeferred()),
                new Debts(debts),
                new Money(in.getWrittenOff()),
                in.getEverListed());
    }

    private static Stored.PastDue write(PastDue pastDue) {
        return Stored.PastDue.newBuilder()
                .setFallenDue(pastDue.fallenDue().cents())
                .setEntries(pastDue.entries().cents())
                .setCredited(pastDue.credited().cents())
                .build();
    }

    private static PastDue read(Stored.PastDue in) {
        return new PastDue(new Money(in.getFallenDue()), new Money(in.getEntries()), new Money(in.getCredited()));
    }

    private static Stored.LateCharge write(LateCharge late) {
        var out = Stored.LateCharge.newBuilder()
                .setPercent(text(late.rate().percent()))
                .setExemptBelow(late.rate().exemptBelow().cents())
                .setEffective(digits(late.rate().effective()))
                .setExempt(late.exempt());
        Optional.ofNullable(late.invoice()).map(InvoiceFormat::write).ifPresent(out::setInvoice);
        return out.build();
    }

    private static LateCharge read(Stored.LateCharge in) {
        return new LateCharge(
                new LateChargeRate(
                        new BigDecimal(in.getPercent()), new Money(in.getExemptBelow()), date(in.getEffective())),
                in.getExempt(),
                in.hasInvoice() ? InvoiceFormat.read(in.getInvoice()) : null);
    }

    private static Stored.LevelPlan write(LevelPlan plan) {
        var out = Stored.LevelPlan.newBuilder()
                .setStart(digits(plan.start()))
                .setAmount(plan.amount().cents());
        Optional.ofNullable(plan.basis()).map(ReceivableFormat::write).ifPresent(out::setBasis);
        Optional.ofNullable(plan.review()).map(ReceivableFormat::write).ifPresent(out::setReview);
        return out.build();
    }

    private static LevelPlan read(Stored.LevelPlan in) {
        return new LevelPlan(
                month(in.getStart()),
                new Money(in.getAmount()),
                in.hasBasis() ? read(in.getBasis()) : null,
                in.hasReview() ? read(in.getReview()) : null);
    }

    private static Stored.PlanEstimate write(PlanEstimate estimate) {
        var out = Stored.PlanEstimate.newBuilder()
                .setMonth(digits(estimate.month()))
                .setDeferred(estimate.deferred().cents());
        estimate.bills()
                .forEach(bill -> out.addTherms(text(bill.therms()))
                        .addTotals(bill.total().cents()));
        return out.build();
    }

    private static PlanEstimate read(Stored.PlanEstimate in) {
        List<PlanEstimate.PricedMonth> bills = new ArrayList<>();
        for (int n = 0; n < in.getThermsCount(); n++) {
            bills.add(new PlanEstimate.PricedMonth(therms(in.getTherms(n)), new Money(in.getTotals(n))));
        }
        return new PlanEstimate(month(in.getMonth()), bills, new Money(in.getDeferred()));
    }
}
