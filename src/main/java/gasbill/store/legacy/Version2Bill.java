package gasbill.store.legacy;

import static gasbill.store.format.ValueFormat.date;
import static gasbill.store.format.ValueFormat.dateOrNull;
import static gasbill.store.format.ValueFormat.parse;

import com.google.protobuf.ByteString;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.ledger.Arrangements;
import gasbill.billing.ledger.Balance;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.Demand;
import gasbill.billing.ledger.LastStatement;
import gasbill.billing.ledger.LateChargeGrounds;
import gasbill.billing.ledger.LedgerMonth;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.ledger.WriteOffs;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.reference.BillDates;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CrossAccountData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.result.Restatement;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import gasbill.store.format.BillFormat;
import gasbill.store.format.FindingFormat;
import gasbill.store.format.InvoiceFormat;
import gasbill.store.format.MonthFormat;
import gasbill.store.format.PlanFormat;
import gasbill.store.format.ReceivableFormat;
import gasbill.store.format.RowFormat;
import gasbill.store.format.StatementFormat;
import gasbill.store.format.Stored;
import gasbill.store.format.TransportFormat;
import gasbill.store.format.UnbilledFormat;
import gasbill.store.format.Version2;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row of the {@code stored_bill} table, which held an account's input, bill, ledger and statement in one. */
public record Version2Bill(ByteString content, ByteString notes) {
    /** @param last what the account's month before left, as it was upgraded */
    public AccountMonth read(String id, AccountState last) {
        Version2.BillV2 in = parse(Version2.BillV2.parser(), content);
        Version2.NotesV2 noted = parse(Version2.NotesV2.parser(), notes);
        List<Origin> origins = FindingFormat.read(noted.getOrigins());
        List<Restatement> months = new ArrayList<>();
        for (int n = 0; n < in.getMonthsCount(); n++) {
            months.add(MonthFormat.read(
                    id,
                    withFiles(in.getMonths(n), origins)
                            .setFindings(noted.getMonths(n))
                            .build()));
        }
        Restatement own = months.remove(months.size() - 1);
        RatingResult rated = OldFindings.cited(own.rated());
        List<Invoice> creditsAndRebills = Lists.map(in.getCreditsAndRebillsList(), InvoiceFormat::read);
        boolean billed = !rated.invoices().isEmpty() || !creditsAndRebills.isEmpty();
        Version2.ReceivableV2 receivable = in.getReceivable();
        var bill = new Bill(
                own.month(),
                rated.waiting() ? own.input().standing() : own.input().forBill(rated.isHeld()),
                new BillDates(receivable.getCycle(), date(receivable.getBillDate()), date(receivable.getDueDate())),
                new CrossAccountData(
                        Lists.map(in.getStateSalesList(), BillFormat::read),
                        Lists.map(in.getPoolGasList(), TransportFormat::read),
                        in.getWaitsForOthers()),
                rated.withFlags(List.of())
                        .with(billed ? rated.carriedForward().withNothingWaiting() : rated.carriedForward()),
                Lists.map(months, Restatement::forBill),
                creditsAndRebills,
                receivable.hasPlan() ? PlanFormat.read(receivable.getPlan()) : null);
        Balance balance = balanceOf(in.getBalance(), origins);
        Statement statement = billed
                ? new Statement(
                        last.receivable().last().number() + 1,
                        bill,
                        balance,
                        receivable.hasPastDue() ? StatementFormat.read(receivable.getPastDue()) : null,
                        receivable.hasLateCharge() ? StatementFormat.read(receivable.getLateCharge()) : null,
                        new Money(receivable.getLastDeferred()))
                : null;
        return new AccountMonth(
                bill,
                statement,
                null,
                ledgerOf(
                        own.month(),
                        in,
                        balance,
                        statement,
                        origins,
                        last.receivable(),
                        OldFindings.ofTheLedger(rated.flags())),
                bill.input().standing(),
                billed ? rated.carriedForward().waiting() : List.of(),
                new UnbilledRevenue(
                        Lists.map(noted.getAccruedList(), UnbilledFormat::read),
                        Lists.map(noted.getReversedList(), UnbilledFormat::read),
                        OldFindings.ofTheAccrual(rated.flags())),
                OldFindings.ofTheBill(rated.flags()));
    }

    private static Balance balanceOf(Version2.BalanceV2 in, List<Origin> origins) {
        return new Balance(
                new Money(in.getPrevious()),
                entriesOf(in.getEntriesList(), origins),
                new Money(in.getNewCharges()),
                new Money(in.getPastDue()),
                new Money(in.getDeferred()));
    }

    /** The month's entries are all that it shows or leaves waiting, less those that it was left by the month before. */
    private static LedgerMonth ledgerOf(
            YearMonth month,
            Version2.BillV2 in,
            Balance balance,
            @Nullable Statement statement,
            List<Origin> origins,
            Receivable brought,
            List<Flag> flags) {
        Version2.ReceivableV2 receivable = in.getReceivable();
        List<LedgerEntry> later = entriesOf(in.getBalance().getLaterEntriesList(), origins);
        LastStatement last = statement != null
                ? brought.last().followedBy(statement)
                : new LastStatement(
                        brought.last().number(),
                        brought.last().billDate(),
                        balance.previous(),
                        balance.pastDue(),
                        balance.deferred(),
                        brought.last().missed(),
                        new Demand(
                                balance.previous().minus(balance.deferred()),
                                dateOrNull(receivable.getLastDueDate()),
                                brought.last().asked().drawn()),
                        Demand.NONE,
                        Arrangements.NONE);
        List<LedgerEntry> entries =
                Lists.without(Lists.concat(balance.entries(), later), brought.unshown(), LedgerEntry::isSameRowAs);
        // What that release left of a late charge stands until its grounds change again, since an office may have
        // credited it by hand.
        LateChargeGrounds lateCharges = statement == null
                ? brought.lateCharges()
                : brought.lateCharges().with(statement, brought.last());
        var closing = new Receivable(
                brought.since(),
                last,
                statement != null ? later : balance.entries(),
                List.of(),
                ReceivableFormat.readDebts(receivable.getDebtDatesList(), receivable.getDebtAmountsList()),
                new WriteOffs(
                        brought.writeOffs()
                                .standing()
                                .plus(WriteOffs.in(entries))
                                .max(Money.ZERO),
                        Money.ZERO,
                        new Money(receivable.getWrittenOff())),
                lateCharges.afterWaivers(entries).keptIn(month),
                brought.lastPaidAfter(entries),
                receivable.getEverListed());
        return new LedgerMonth(
                new Money(in.getBalance().getOpeningPosted()),
                Money.ZERO,
                Lists.map(entries, entry -> BookedEntry.in(month, entry)),
                List.of(),
                closing,
                flags);
    }

    private static List<LedgerEntry> entriesOf(List<Stored.Row> rows, List<Origin> origins) {
        return RowFormat.readAll(LedgerEntry.class, withFiles(rows, origins));
    }

    private static Stored.Month.Builder withFiles(Stored.Month month, List<Origin> origins) {
        Stored.CarriedForward carried = month.getCarriedForward();
        return month.toBuilder()
                .clearRows()
                .addAllRows(withFiles(month.getRowsList(), origins))
                .setCarriedForward(carried.toBuilder()
                        .clearWaitingRows()
                        .addAllWaitingRows(withFiles(carried.getWaitingRowsList(), origins)));
    }

    private static List<Stored.Row> withFiles(List<Stored.Row> rows, List<Origin> origins) {
        return Lists.map(
                rows,
                row -> row.toBuilder()
                        .setFile(origins.get(row.getOrigin() - 1).file())
                        .build());
    }
}
