package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.moneyIf;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.period;
import static gasbill.store.format.ValueFormat.setIfPresent;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Charge;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.TaxPlace;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.result.SecondBill;
import gasbill.billing.value.Lists;
import java.math.BigDecimal;
import java.util.Optional;

/** One month that a bill states: its input and how that was rated. */
public final class MonthFormat {

    private MonthFormat() {}

    /** A restated month, which has its own history and what it carried forward. */
    static Stored.Month write(Restatement stated) {
        Stored.Month.Builder out = writeOwn(stated);
        Optional.ofNullable(stated.basis().second()).map(MonthFormat::write).ifPresent(out::setSecondBill);
        Optional.ofNullable(stated.movedFrom())
                .ifPresent(place -> out.setMovedFrom(Stored.TaxPlace.newBuilder()
                        .setState(place.state())
                        .setCity(place.city())
                        .addAllAreas(place.areas())));
        return out.setHistory(HistoryFormat.write(stated.input().history()))
                .setCarriedForward(write(stated.rated().carriedForward()))
                .build();
    }

    /** A bill's own month, whose history and state are stored apart. */
    static Stored.Month.Builder writeOwn(Restatement stated) {
        RatingResult rated = stated.rated();
        var out = Stored.Month.newBuilder()
                .setMonth(digits(stated.month()))
                .setReason(stated.reason())
                .setTrueUp(stated.basis().trueUp())
                .setCancelled(stated.basis().cancelled())
                .setWaiting(rated.waiting())
                .setSchedule(rated.schedule())
                .setFindings(FindingFormat.write(stated));
        Optional.ofNullable(stated.basis().repricedIn())
                .map(ValueFormat::digits)
                .ifPresent(out::setRepricedIn);
        stated.input().rows().forEach(row -> out.addRows(RowFormat.stored(row)));
        rated.invoices().forEach(invoice -> out.addInvoices(InvoiceFormat.write(invoice)));
        Optional.ofNullable(rated.balancing()).map(TransportFormat::write).ifPresent(out::setBalancing);
        Optional.ofNullable(rated.progress()).map(MonthFormat::write).ifPresent(out::setMinimumProgress);
        return out;
    }

    public static Restatement read(String id, Stored.Month in) {
        return read(id, in, in.getHistory(), read(in.getCarriedForward()));
    }

    static Restatement read(String id, Stored.Month in, Stored.History history, CarriedForward carried) {
        Stored.Findings findings = in.getFindings();
        AccountInput input = FindingFormat.read(
                findings,
                id,
                RowFormat.readAll(AccountRow.class, in.getRowsList()),
                HistoryFormat.read(history, month(in.getMonth())));
        var rated = new RatingResult(
                in.getSchedule(),
                Lists.map(in.getInvoicesList(), InvoiceFormat::read),
                in.hasBalancing() ? TransportFormat.read(in.getBalancing()) : null,
                in.hasMinimumProgress() ? read(in.getMinimumProgress()) : null,
                carried,
                in.getWaiting(),
                Lists.map(findings.getProblemsList(), FindingFormat::read),
                Lists.map(findings.getFlagsList(), FindingFormat::read));
        return new Restatement(
                month(in.getMonth()),
                in.getReason(),
                new Restatement.Basis(
                        in.getTrueUp(),
                        in.getCancelled(),
                        in.getRepricedIn() == 0 ? null : month(in.getRepricedIn()),
                        in.hasSecondBill() ? read(in.getSecondBill()) : null),
                input,
                rated,
                in.hasMovedFrom() ? read(in.getMovedFrom()) : null);
    }

    private static TaxPlace read(Stored.TaxPlace in) {
        return new TaxPlace(in.getState(), in.getCity(), in.getAreasList());
    }

    static Stored.CarriedForward write(CarriedForward carried) {
        var out = Stored.CarriedForward.newBuilder();
        carried.bills().forEach(bill -> out.addBills(write(bill)));
        Optional.ofNullable(carried.gas()).map(TransportFormat::write).ifPresent(out::setGas);
        carried.waiting().forEach(row -> out.addWaitingRows(RowFormat.stored(row)));
        carried.meters().reads().forEach(read -> out.addReads(MeterFormat.write(read)));
        carried.missed().forEach(month -> out.addMissedMonths(digits(month)));
        return out.build();
    }

    static CarriedForward read(Stored.CarriedForward in) {
        return new CarriedForward(
                Lists.map(in.getBillsList(), MonthFormat::read),
                new MeterHistory(Lists.map(in.getReadsList(), MeterFormat::read)),
                in.hasGas() ? TransportFormat.read(in.getGas()) : null,
                RowFormat.readAll(AccountRow.class, in.getWaitingRowsList()),
                Lists.map(in.getMissedMonthsList(), ValueFormat::month));
    }

    private static Stored.PastBill write(PastBill bill) {
        var out = Stored.PastBill.newBuilder()
                .setMonth(digits(bill.month()))
                .setStart(digits(bill.period().start()))
                .setEnd(digits(bill.period().end()))
                .setSchedule(bill.schedule())
                .setTherms(text(bill.therms()))
                .setMetered(text(bill.metered()))
                .setEstimated(bill.estimated());
        bill.skipped().forEach(month -> out.addSkippedMonths(digits(month)));
        setIfPresent(bill.baseRevenue(), out::setBaseRevenue);
        setIfPresent(bill.total(), out::setTotal);
        return out.build();
    }

    private static PastBill read(Stored.PastBill in) {
        return new PastBill(
                month(in.getMonth()),
                period(in.getStart(), in.getEnd()),
                in.getSchedule(),
                therms(in.getTherms()),
                therms(in.getMetered()),
                moneyIf(in.hasBaseRevenue(), in.getBaseRevenue()),
                moneyIf(in.hasTotal(), in.getTotal()),
                in.getEstimated(),
                Lists.map(in.getSkippedMonthsList(), ValueFormat::month));
    }

    private static Stored.MinimumProgress write(MinimumProgress progress) {
        return Stored.MinimumProgress.newBuilder()
                .setMeasure(Stored.MinimumProgress.Measure.valueOf(
                        progress.measure().name()))
                .setFirstMonth(digits(progress.first()))
                .setLastMonth(digits(progress.last()))
                .setRequired(text(progress.required()))
                .setReached(text(progress.reached()))
                .setRate(text(progress.rate()))
                .build();
    }

    private static MinimumProgress read(Stored.MinimumProgress in) {
        return new MinimumProgress(
                MinimumProgress.Measure.valueOf(in.getMeasure().name()),
                month(in.getFirstMonth()),
                month(in.getLastMonth()),
                new BigDecimal(in.getRequired()),
                new BigDecimal(in.getReached()),
                in.getRate().isEmpty() ? null : new BigDecimal(in.getRate()));
    }

    private static Stored.SecondBill write(SecondBill second) {
        return Stored.SecondBill.newBuilder()
                .setFrom(digits(second.from()))
                .setBillDate(digits(second.billDate()))
                .addAllCharges(Lists.map(second.charges(), RowFormat::stored))
                .build();
    }

    private static SecondBill read(Stored.SecondBill in) {
        return new SecondBill(
                ValueFormat.date(in.getFrom()),
                ValueFormat.date(in.getBillDate()),
                RowFormat.readAll(Charge.class, in.getChargesList()));
    }
}
