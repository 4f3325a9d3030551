package gasbill.store.format;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.thermsOrNull;

import gasbill.billing.month.AccountState;
import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.switching.StateSales;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bill, and apart from it the state that the next bill reads. */
public final class BillFormat {
    private BillFormat() {}

    static Stored.Bill write(Bill bill) {
        return Stored.Bill.newBuilder()
                .addAllMonths(Lists.map(bill.restatements(), MonthFormat::write))
                .addMonths(MonthFormat.writeOwn(bill.ownMonth()))
                .addAllCreditsAndRebills(Lists.map(bill.creditsAndRebills(), InvoiceFormat::write))
                .setDates(write(bill.dates()))
                .setSecond(bill.sequence() > 1)
                .setClosing(bill.closing())
                .addAllStateSales(Lists.map(bill.crossAccount().sales(), BillFormat::write))
                .addAllPoolGas(Lists.map(bill.crossAccount().poolGas(), TransportFormat::write))
                .build();
    }

    static Stored.BillState writeState(Bill bill) {
        var out = Stored.BillState.newBuilder()
                .setCarriedForward(MonthFormat.write(bill.rated().carriedForward()));
        Optional.ofNullable(bill.plan()).map(PlanFormat::write).ifPresent(out::setPlan);
        return out.build();
    }

    static Bill read(String id, Stored.Bill in, Stored.BillState state, Stored.History history) {
        int restated = in.getMonthsCount() - 1;
        Restatement own =
                MonthFormat.read(id, in.getMonths(restated), history, MonthFormat.read(state.getCarriedForward()));
        return new Bill(
                own.month(),
                own.input(),
                read(in.getDates()),
                new CrossAccountData(
                        Lists.map(in.getStateSalesList(), BillFormat::read),
                        Lists.map(in.getPoolGasList(), TransportFormat::read)),
                own.rated(),
                Lists.map(in.getMonthsList().subList(0, restated), month -> MonthFormat.read(id, month)),
                Lists.map(in.getCreditsAndRebillsList(), InvoiceFormat::read),
                planOf(state),
                in.getSecond() ? 2 : 1,
                in.getClosing());
    }

    static Stored.BlankBill writeBlank(Bill bill) {
        return Stored.BlankBill.newBuilder()
                .setSchedule(bill.rated().schedule())
                .setWaiting(bill.rated().waiting())
                .addAllStateSales(Lists.map(bill.crossAccount().sales(), BillFormat::write))
                .setWaitsForOthers(bill.crossAccount().waiting())
                .build();
    }

    /** Nothing was rated, so the bill is made up of the state that its month left. */
    static Bill readBlank(Stored.BlankBill in, BillDates dates, AccountState state) {
        var rated = new RatingResult(
                in.getSchedule(), List.of(), null, null, state.carriedForward(), in.getWaiting(), List.of(), List.of());
        String pool = state.poolId();
        return new Bill(
                state.month(),
                state.standing(),
                dates,
                new CrossAccountData(
                        Lists.map(in.getStateSalesList(), BillFormat::read), List.of(), in.getWaitsForOthers()),
                pool == null ? rated : rated.inPool(pool),
                List.of(),
                List.of(),
                state.plan());
    }

    static @Nullable LevelPlan planOf(Stored.BillState state) {
        return state.hasPlan() ? PlanFormat.read(state.getPlan()) : null;
    }

    static Stored.Dates write(BillDates dates) {
        return Stored.Dates.newBuilder()
                .setCycle(dates.cycle())
                .setBillDate(digits(dates.billDate()))
                .setDueDate(digits(dates.dueDate()))
                .build();
    }

    static BillDates read(Stored.Dates in) {
        return new BillDates(in.getCycle(), date(in.getBillDate()), date(in.getDueDate()));
    }

    private static Stored.StateSales write(StateSales sales) {
        var out = Stored.StateSales.newBuilder()
                .setState(sales.state())
                .setMonth(digits(sales.month()))
                .setTherms(text(sales.therms()))
                .setHeld(sales.held())
                .setMixedUnits(sales.mixedUnits());
        ValueFormat.setIfPresent(sales.recovered(), out::setRecovered);
        return out.build();
    }

    public static StateSales read(Stored.StateSales in) {
        return new StateSales(
                in.getState(),
                month(in.getMonth()),
                thermsOrNull(in.getTherms()),
                in.getHeld(),
                in.getMixedUnits(),
                ValueFormat.moneyIf(in.hasRecovered(), in.getRecovered()));
    }
}
