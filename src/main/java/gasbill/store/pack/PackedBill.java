package gasbill.store.pack;

import gasbill.billing.Bill;
import gasbill.billing.receivable.Balance;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.switching.StateSales;
import gasbill.billing.transport.PoolGas;
import java.time.YearMonth;

/**
 * A bill as it is stored.
 *
 * @param detail its input, standing, restatements and balance
 * @param notes what no statement shows: where each input row was, and the flags and problems
 */
public record PackedBill(String invoices, String lines, String detail, String notes) {

    public static PackedBill of(Bill bill) {
        Pack invoices = new Pack();
        Pack lines = new Pack();
        InvoiceFormat.write(bill.invoices(), invoices, lines);

        Pack out = new Pack(new Pack());
        InputFormat.write(out, bill.input());
        out.list(
                bill.crossAccount().sales(),
                (pack, sales) -> pack.text(sales.state())
                        .month(sales.month())
                        .therms(sales.therms())
                        .number(sales.held()));
        out.list(bill.crossAccount().poolGas(), PackedBill::poolGas);
        RatedFormat.write(out.number(bill.rated().invoices().size()), bill.rated());
        out.list(bill.restatements(), PackedBill::restatement)
                .number(bill.adjustments().size());
        Balance balance = bill.balance();
        out.cents(balance.previous())
                .list(balance.payments(), FactFormat::payment)
                .cents(balance.newCharges());
        out.yes(balance.stated()).cents(balance.openingPosted()).cents(balance.paidThisMonth());
        return new PackedBill(
                invoices.toString(),
                lines.toString(),
                out.toString(),
                out.notes().toString());
    }

    public Bill unpack(YearMonth month, String id) {
        Unpack heads = new Unpack(invoices);
        Unpack charges = new Unpack(lines);
        Unpack in = new Unpack(detail, new Unpack(notes));
        return new Bill(
                month,
                InputFormat.read(id, in),
                new CrossAccountData(
                        in.list(sales ->
                                new StateSales(sales.text(), sales.month(), sales.thermsOrNull(), sales.number())),
                        in.list(PackedBill::poolGas)),
                RatedFormat.read(InvoiceFormat.read(in.count(), heads, charges), in),
                in.list(restated -> restatement(id, restated)),
                InvoiceFormat.read(in.count(), heads, charges),
                new Balance(in.cents(), in.list(FactFormat::payment), in.cents(), in.yes(), in.cents(), in.cents()));
    }

    private static void poolGas(Pack out, PoolGas gas) {
        out.month(gas.month())
                .text(gas.schedule())
                .list(gas.days(), RatedFormat::day)
                .list(gas.heldMembers(), Pack::text);
    }

    private static PoolGas poolGas(Unpack in) {
        return new PoolGas(in.month(), in.text(), in.list(RatedFormat::day), in.list(Unpack::text));
    }

    private static void restatement(Pack out, Restatement restated) {
        InputFormat.write(out.month(restated.month()).text(restated.reason()), restated.input());
        InvoiceFormat.write(
                restated.rated().invoices(),
                out.number(restated.rated().invoices().size()),
                out);
        RatedFormat.write(out, restated.rated());
    }

    private static Restatement restatement(String id, Unpack in) {
        return new Restatement(
                in.month(),
                in.text(),
                InputFormat.read(id, in),
                RatedFormat.read(InvoiceFormat.read(in.count(), in, in), in));
    }
}
