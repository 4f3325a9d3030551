package gasbill.store.pack;

import gasbill.billing.account.PastBill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.RatingResult;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.GasPosition;
import java.util.List;

/** A rated month apart from its invoices: gas days, progress toward a minimum, standing and findings. */
final class RatedFormat {
    private RatedFormat() {}

    static void write(Pack out, RatingResult rated) {
        out.text(rated.schedule())
                .optional(rated.balancing(), RatedFormat::balancing)
                .optional(rated.progress(), RatedFormat::progress);
        CarriedForward carriedForward = rated.carriedForward();
        out.list(carriedForward.bills(), RatedFormat::pastBill).optional(carriedForward.gas(), RatedFormat::position);
        out.list(carriedForward.waitingCharges(), FactFormat::charge).list(carriedForward.missed(), Pack::month);
        out.notes().list(rated.problems(), InputFormat::writeProblem).list(rated.flags(), InputFormat::writeFlag);
    }

    static RatingResult read(List<Invoice> invoices, Unpack in) {
        return new RatingResult(
                in.text(),
                invoices,
                in.optional(RatedFormat::balancing),
                in.optional(RatedFormat::progress),
                new CarriedForward(
                        in.list(RatedFormat::pastBill),
                        in.optional(RatedFormat::position),
                        in.list(FactFormat::charge),
                        in.list(Unpack::month)),
                in.notes().list(InputFormat::readProblem),
                in.notes().list(InputFormat::readFlag));
    }

    private static void balancing(Pack out, Balancing balancing) {
        out.list(balancing.days(), RatedFormat::day)
                .text(balancing.poolId())
                .optional(balancing.imbalance(), RatedFormat::imbalance);
    }

    private static Balancing balancing(Unpack in) {
        return new Balancing(in.list(RatedFormat::day), in.textOrNull(), in.optional(RatedFormat::imbalance));
    }

    static void day(Pack out, Balancing.Day day) {
        out.date(day.day())
                .therms(day.scheduled())
                .therms(day.used())
                .therms(day.removed())
                .text(day.order())
                .cents(day.penalty());
    }

    static Balancing.Day day(Unpack in) {
        return new Balancing.Day(in.date(), in.thermsOrNull(), in.therms(), in.therms(), in.text(), in.cents());
    }

    private static void imbalance(Pack out, Balancing.Imbalance imbalance) {
        out.therms(imbalance.broughtForward()).therms(imbalance.nominated()).therms(imbalance.cumulative());
        out.decimal(imbalance.tolerancePercent())
                .date(imbalance.deadline())
                .decimal(imbalance.rate())
                .text(imbalance.source());
    }

    private static Balancing.Imbalance imbalance(Unpack in) {
        return new Balancing.Imbalance(
                in.therms(), in.therms(), in.therms(), in.decimal(), in.dateOrNull(), in.decimal(), in.text());
    }

    private static void progress(Pack out, MinimumProgress progress) {
        out.text(progress.measure().name()).month(progress.first()).month(progress.last());
        out.decimal(progress.required()).decimal(progress.reached()).decimal(progress.rate());
    }

    private static MinimumProgress progress(Unpack in) {
        return new MinimumProgress(
                MinimumProgress.Measure.valueOf(in.text()),
                in.month(),
                in.month(),
                in.decimal(),
                in.decimal(),
                in.decimalOrNull());
    }

    private static void pastBill(Pack out, PastBill bill) {
        out.month(bill.month())
                .period(bill.period())
                .text(bill.schedule())
                .therms(bill.therms())
                .therms(bill.metered());
        out.cents(bill.baseRevenue()).cents(bill.total()).yes(bill.estimated());
    }

    private static PastBill pastBill(Unpack in) {
        return new PastBill(
                in.month(),
                in.period(),
                in.text(),
                in.therms(),
                in.therms(),
                in.centsOrNull(),
                in.centsOrNull(),
                in.yes());
    }

    private static void position(Pack out, GasPosition position) {
        out.therms(position.imbalance()).date(position.deadline());
        out.list(position.toRemove(), (pack, gas) -> pack.date(gas.day()).therms(gas.therms()));
    }

    private static GasPosition position(Unpack in) {
        return new GasPosition(
                in.therms(), in.dateOrNull(), in.list(gas -> new GasPosition.Underrun(gas.date(), gas.therms())));
    }
}
