package gasbill.store.format;

import static gasbill.store.format.ValueFormat.parse;
import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.ledger.BookedEntry;
import gasbill.billing.ledger.LedgerMonth;
import gasbill.billing.ledger.Receivable;
import gasbill.billing.ledger.Statement;
import gasbill.billing.month.AccountMonth;
import gasbill.billing.month.AccountState;
import gasbill.billing.result.Bill;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.unbilled.UnbilledRevenue;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An account's month as the database holds it, apart from its ledger entries. A part is empty where the month has none,
 * or where it was not fetched. Damage is reported as a {@link RuntimeException}.
 *
 * @param content a {@code Stored.AccountMonth}
 * @param state the {@code Stored.BillState} of the account's latest bill, which may be of an earlier month
 * @param second the month's second bill, with its state and statement, or null
 */
public record EncodedAccount(
        ByteString content,
        ByteString bill,
        ByteString state,
        ByteString statement,
        ByteString history,
        @Nullable EncodedAccount second) {
    /** The version of what {@code stored.proto} describes. */
    public static final int FORMAT = 3;

    public static final EncodedAccount NONE = new EncodedAccount(
            ByteString.EMPTY, ByteString.EMPTY, ByteString.EMPTY, ByteString.EMPTY, ByteString.EMPTY);

    public EncodedAccount(
            ByteString content, ByteString bill, ByteString state, ByteString statement, ByteString history) {
        this(content, bill, state, statement, history, null);
    }

    /** @param last the month before, whose state stands if nothing was rated */
    public static EncodedAccount of(AccountMonth month, ByteString history, EncodedAccount last) {
        Bill bill = month.bill();
        boolean blank = bill.isBlank();
        return new EncodedAccount(
                contentOf(month),
                blank ? ByteString.EMPTY : BillFormat.write(bill).toByteString(),
                blank ? last.latest().state : BillFormat.writeState(bill).toByteString(),
                statementOf(month),
                history);
    }

    /** The same bill, with another statement or ledger. */
    public EncodedAccount withLedgerOf(AccountMonth month) {
        return new EncodedAccount(contentOf(month), bill, state, statementOf(month), history);
    }

    /** The same bills and statements, as after issue. */
    public EncodedAccount withClosingOf(AccountMonth month) {
        return new EncodedAccount(contentOf(month), bill, state, statement, history, second);
    }

    /** The same first bill and statement, and whatever now follows them. */
    public EncodedAccount withSecondOf(AccountMonth month) {
        Statement next = month.second();
        return new EncodedAccount(
                contentOf(month),
                bill,
                state,
                statement,
                history,
                next == null
                        ? null
                        : new EncodedAccount(
                                ByteString.EMPTY,
                                BillFormat.write(next.bill()).toByteString(),
                                BillFormat.writeState(next.bill()).toByteString(),
                                StatementFormat.write(next).toByteString(),
                                history));
    }

    /** The same bills, with another last statement. */
    public EncodedAccount withLastStatementOf(AccountMonth month) {
        return second == null
                ? withLedgerOf(month)
                : new EncodedAccount(
                        contentOf(month),
                        bill,
                        state,
                        statement,
                        history,
                        new EncodedAccount(
                                ByteString.EMPTY,
                                second.bill,
                                second.state,
                                StatementFormat.write(requireNonNull(month.second()))
                                        .toByteString(),
                                history));
    }

    /** The second bill, state and statement if there are any, and otherwise these. */
    public EncodedAccount latest() {
        return second == null ? this : second;
    }

    public @Nullable UUID secondDigest() {
        return second == null ? null : second.printDigest();
    }

    public AccountMonth read(YearMonth month, String id, List<BookedEntry> entries) {
        Stored.AccountMonth in = parse(Stored.AccountMonth.parser(), content);
        Stored.History past = parse(Stored.History.parser(), history);
        AccountInput standing = standingOf(id, in, HistoryFormat.read(past, month));
        Receivable closing = ReceivableFormat.read(in.getReceivable());
        Bill rated = in.hasBlankBill()
                ? BillFormat.readBlank(
                        in.getBlankBill(), BillFormat.read(in.getDates()), stateOf(month, in, standing, closing))
                : readBill(id, past);
        boolean billed = rated.status() == Bill.Status.BILLED;
        return new AccountMonth(
                rated,
                billed ? readStatement(rated) : null,
                second == null ? null : second.readStatement(id),
                new LedgerMonth(
                        new Money(in.getOpeningPosted()),
                        new Money(in.getOpeningDeposit()),
                        entries,
                        Lists.map(in.getAwaitedList(), ReceivableFormat::read),
                        closing,
                        Lists.map(in.getLedgerFlagsList(), FindingFormat::read)),
                standing,
                billed ? RowFormat.readAll(AccountRow.class, in.getWaitingRowsList()) : List.of(),
                new UnbilledRevenue(
                        Lists.map(in.getAccruedList(), UnbilledFormat::read),
                        Lists.map(in.getReversedList(), UnbilledFormat::read),
                        Lists.map(in.getAccrualFlagsList(), FindingFormat::read)),
                Lists.map(in.getBillFlagsList(), FindingFormat::read));
    }

    /** Needs only the content and the state. */
    public AccountState readState(YearMonth month, String id) {
        Stored.AccountMonth in = parse(Stored.AccountMonth.parser(), content);
        return stateOf(month, in, standingOf(id, in, List.of()), ReceivableFormat.read(in.getReceivable()));
    }

    public static AccountInput standingIn(String id, ByteString content) {
        return standingOf(id, parse(Stored.AccountMonth.parser(), content), List.of());
    }

    public static Receivable receivableIn(ByteString content) {
        return ReceivableFormat.read(
                parse(Stored.AccountMonth.parser(), content).getReceivable());
    }

    /** Needs all but the content. */
    public Statement readStatement(String id) {
        return readStatement(readBill(id, parse(Stored.History.parser(), history)));
    }

    /** Changes whenever the bill or the printed statement could. */
    public UUID printDigest() {
        return new Digest().add(bill).add(state).add(statement).add(history).result();
    }

    private Bill readBill(String id, Stored.History past) {
        return BillFormat.read(id, parse(Stored.Bill.parser(), bill), parse(Stored.BillState.parser(), state), past);
    }

    private Statement readStatement(Bill shown) {
        return StatementFormat.read(parse(Stored.Statement.parser(), statement), shown);
    }

    private AccountState stateOf(YearMonth month, Stored.AccountMonth in, AccountInput standing, Receivable closing) {
        Stored.BillState latest = parse(Stored.BillState.parser(), latest().state);
        CarriedForward carried = MonthFormat.read(latest.getCarriedForward())
                .withNothingWaiting()
                .waitingFor(RowFormat.readAll(AccountRow.class, in.getWaitingRowsList()));
        return new AccountState(
                month,
                in.getHeld(),
                standing,
                in.getDates().getCycle(),
                in.getPoolId().isEmpty() ? null : in.getPoolId(),
                carried,
                BillFormat.planOf(latest),
                closing,
                Lists.map(in.getAccruedList(), UnbilledFormat::read));
    }

    private static AccountInput standingOf(String id, Stored.AccountMonth in, List<HistoryRow> past) {
        return new AccountInput(
                id,
                RowFormat.readAll(AccountRow.class, in.getStandingList()),
                past,
                Lists.map(in.getInputProblemsList(), FindingFormat::read),
                List.of(),
                null);
    }

    private static ByteString statementOf(AccountMonth month) {
        Statement drawnUp = month.statement();
        return drawnUp == null
                ? ByteString.EMPTY
                : StatementFormat.write(drawnUp).toByteString();
    }

    private static ByteString contentOf(AccountMonth month) {
        AccountState left = month.state();
        var out = Stored.AccountMonth.newBuilder()
                .setDates(BillFormat.write(month.bill().dates()))
                .setHeld(left.held())
                .setPoolId(Objects.toString(left.poolId(), ""))
                .setReceivable(ReceivableFormat.write(left.receivable()))
                .setOpeningDeposit(month.ledger().openingDeposit().cents())
                .setOpeningPosted(month.ledger().openingPosted().cents());
        left.standing().rows().forEach(row -> out.addStanding(RowFormat.stored(row)));
        left.standing().problems().forEach(problem -> out.addInputProblems(FindingFormat.write(problem)));
        left.carriedForward().waiting().forEach(row -> out.addWaitingRows(RowFormat.stored(row)));
        month.unbilled().accrued().forEach(gas -> out.addAccrued(UnbilledFormat.write(gas)));
        month.unbilled().reversed().forEach(gas -> out.addReversed(UnbilledFormat.write(gas)));
        month.ledger().awaited().forEach(entry -> out.addAwaited(ReceivableFormat.write(entry)));
        month.billFlags().forEach(flag -> out.addBillFlags(FindingFormat.write(flag)));
        month.ledger().flags().forEach(flag -> out.addLedgerFlags(FindingFormat.write(flag)));
        month.unbilled().flags().forEach(flag -> out.addAccrualFlags(FindingFormat.write(flag)));
        if (month.bill().isBlank()) {
            out.setBlankBill(BillFormat.writeBlank(month.bill()));
        }
        return out.build().toByteString();
    }
}
