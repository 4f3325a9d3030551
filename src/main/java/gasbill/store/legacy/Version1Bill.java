package gasbill.store.legacy;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PastBill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.minimum.MinimumProgress;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.switching.StateSales;
import gasbill.billing.transport.Balancing;
import gasbill.billing.transport.GasPosition;
import gasbill.billing.transport.PoolGas;
import java.time.YearMonth;
import java.util.List;

/** A row of the {@code bill_body} table. */
public record Version1Bill(String invoices, String lines, String detail, String notes) {

    public Version1Month read(YearMonth month, String id) {
        Fields invoiceFields = new Fields(invoices);
        Fields lineFields = new Fields(lines);
        Fields in = new Fields(detail, new Fields(notes));
        AccountInput input = Version1Input.read(id, in);
        var crossAccount = new CrossAccountData(in.list(Version1Bill::sales), in.list(Version1Bill::poolGas));
        // The balance comes last, and follows from the input and the invoices.
        return new Version1Month(
                new Restatement(
                        month, "", input, rated(Version1Invoices.read(in.count(), invoiceFields, lineFields), in)),
                crossAccount,
                in.list(restated -> restatement(id, restated)),
                Version1Invoices.read(in.count(), invoiceFields, lineFields));
    }

    /** All of its invoices, without reading the rest. */
    public List<Invoice> readInvoices() {
        return Version1Invoices.read(
                Math.toIntExact(invoices.lines().count()), new Fields(invoices), new Fields(lines));
    }

    private static Restatement restatement(String id, Fields in) {
        return new Restatement(
                in.month(),
                in.text(),
                Version1Input.read(id, in),
                rated(Version1Invoices.read(in.count(), in, in), in));
    }

    private static RatingResult rated(List<Invoice> invoices, Fields in) {
        return new RatingResult(
                in.text(),
                invoices,
                in.optional(Version1Bill::balancing),
                in.optional(Version1Bill::progress),
                new CarriedForward(
                        Version1Month.withSkippedMonths(in.list(Version1Bill::pastBill)),
                        MeterHistory.NONE,
                        in.optional(Version1Bill::position),
                        in.list(Version1Input::charge),
                        in.list(Fields::month)),
                in.notes().list(Version1Input::problem),
                in.notes().list(Version1Input::flag));
    }

    private static StateSales sales(Fields in) {
        return new StateSales(in.text(), in.month(), in.orNull(Fields::therms), in.count());
    }

    private static PoolGas poolGas(Fields in) {
        return new PoolGas(in.month(), in.text(), in.list(Version1Bill::day), in.list(Fields::text));
    }

    private static Balancing balancing(Fields in) {
        return new Balancing(in.list(Version1Bill::day), in.orNull(Fields::text), in.optional(Version1Bill::imbalance));
    }

    private static Balancing.Day day(Fields in) {
        return new Balancing.Day(in.date(), in.orNull(Fields::therms), in.therms(), in.therms(), in.text(), in.cents());
    }

    private static Balancing.Imbalance imbalance(Fields in) {
        return new Balancing.Imbalance(
                in.therms(), in.therms(), in.therms(), in.decimal(), in.orNull(Fields::date), in.decimal(), in.text());
    }

    private static MinimumProgress progress(Fields in) {
        return new MinimumProgress(
                MinimumProgress.Measure.valueOf(in.text()),
                in.month(),
                in.month(),
                in.decimal(),
                in.decimal(),
                in.orNull(Fields::decimal));
    }

    private static PastBill pastBill(Fields in) {
        return new PastBill(
                in.month(),
                in.period(),
                in.text(),
                in.therms(),
                in.therms(),
                in.orNull(Fields::cents),
                in.orNull(Fields::cents),
                in.yes());
    }

    private static GasPosition position(Fields in) {
        return new GasPosition(
                in.therms(),
                in.orNull(Fields::date),
                in.list(gas -> new GasPosition.Underrun(gas.date(), gas.therms())));
    }
}
