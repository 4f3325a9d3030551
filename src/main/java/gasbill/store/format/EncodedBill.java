package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.parse;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.thermsOrNull;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.Bill;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.journal.UnbilledRevenue;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.Restatement;
import gasbill.billing.switching.StateSales;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * A bill in the present format.
 *
 * @param content a {@code Stored.Bill}, which has all that a statement can show
 * @param notes a {@code Stored.Notes}, which has the findings and where each input row stood
 */
public record EncodedBill(ByteString content, ByteString notes) implements StoredBill {

    /** The version that is stored beside whatever {@code stored.proto} describes. */
    public static final int FORMAT = 2;

    public static EncodedBill of(Bill bill) {
        OriginTable origins = new OriginTable();
        bill.input().currentRows().forEach(row -> origins.add(row.origin()));
        var content = Stored.Bill.newBuilder()
                .setWaitsForOthers(bill.crossAccount().waiting())
                .setBalance(ReceivableFormat.write(bill.balance(), origins))
                .setReceivable(ReceivableFormat.write(requireNonNull(bill.receivable())));
        var notes = Stored.Notes.newBuilder()
                .addAllAccrued(Lists.map(bill.unbilled().accrued(), UnbilledFormat::write))
                .addAllReversed(Lists.map(bill.unbilled().reversed(), UnbilledFormat::write));
        for (Restatement stated : bill.months()) {
            content.addMonths(MonthFormat.write(stated, origins));
            notes.addMonths(MonthFormat.writeFindings(stated));
        }
        bill.creditsAndRebills().forEach(invoice -> content.addCreditsAndRebills(InvoiceFormat.write(invoice)));
        bill.crossAccount().sales().forEach(sales -> content.addStateSales(write(sales)));
        bill.crossAccount().poolGas().forEach(gas -> content.addPoolGas(TransportFormat.write(gas)));
        return new EncodedBill(
                content.build().toByteString(),
                notes.setOrigins(origins.write()).build().toByteString());
    }

    @Override
    public Bill read(YearMonth month, String id) {
        return read(month, id, ByteString.EMPTY);
    }

    /** @param moved what {@link OriginTable#of} gave for the account's latest input, whose rows may have moved since */
    public Bill read(YearMonth month, String id, ByteString moved) {
        Stored.Bill in = parse(Stored.Bill.parser(), content);
        Stored.Notes noted = parse(Stored.Notes.parser(), notes);
        List<Origin> origins = OriginTable.read(noted.getOrigins());
        List<Origin> latest = moved.isEmpty() ? List.of() : OriginTable.read(parse(Stored.Origins.parser(), moved));
        if (isBilledOn(latest, in, noted)) {
            Collections.copy(origins, latest);
        }
        List<Restatement> months = new ArrayList<>();
        for (int n = 0; n < in.getMonthsCount(); n++) {
            months.add(MonthFormat.read(id, in.getMonths(n), noted.getMonths(n), origins));
        }
        Restatement own = months.remove(months.size() - 1);
        var crossAccount = new CrossAccountData(
                Lists.map(in.getStateSalesList(), EncodedBill::read),
                Lists.map(in.getPoolGasList(), TransportFormat::read),
                in.getWaitsForOthers());
        List<Invoice> creditsAndRebills = Lists.map(in.getCreditsAndRebillsList(), InvoiceFormat::read);
        return new Bill(
                month,
                own.input(),
                crossAccount,
                own.rated(),
                months,
                creditsAndRebills,
                ReceivableFormat.read(in.getBalance(), origins),
                ReceivableFormat.read(in.getReceivable()),
                new UnbilledRevenue(
                        Lists.map(noted.getAccruedList(), UnbilledFormat::read),
                        Lists.map(noted.getReversedList(), UnbilledFormat::read)));
    }

    @Override
    public UUID printDigest() {
        return new Digest().add(content).result();
    }

    /** An issued bill keeps the rows that it was billed on, whatever the latest input has. */
    private static boolean isBilledOn(List<Origin> latest, Stored.Bill bill, Stored.Notes notes) {
        int own = bill.getMonthsCount() - 1;
        // The rebills that name no account stand last, and are not among the latest input's rows for this one.
        return latest.size()
                        == bill.getMonths(own).getRowsList().stream()
                                .filter(row ->
                                        !row.hasRebill() || row.getRebill().getNamed())
                                .count()
                && notes.getMonths(own).getFlagsList().stream()
                        .noneMatch(flag -> flag.getKind().equals(FlagKind.CHANGED_AFTER_ISSUE.code()));
    }

    private static Stored.StateSales write(StateSales sales) {
        return Stored.StateSales.newBuilder()
                .setState(sales.state())
                .setMonth(digits(sales.month()))
                .setTherms(text(sales.therms()))
                .setHeld(sales.held())
                .setMixedUnits(sales.mixedUnits())
                .build();
    }

    private static StateSales read(Stored.StateSales in) {
        return new StateSales(
                in.getState(), month(in.getMonth()), thermsOrNull(in.getTherms()), in.getHeld(), in.getMixedUnits());
    }
}
