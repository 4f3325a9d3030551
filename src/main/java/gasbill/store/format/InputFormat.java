package gasbill.store.format;

import com.google.protobuf.ByteString;
import com.google.protobuf.WireFormat;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.Predecessor;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Collects part of an account's input for a work file. Parts that were written apart can be joined end to end. */
public final class InputFormat {

    private static final Set<Stored.Row.KindCase> REACH_GAS_DAYS = EnumSet.of(
            Stored.Row.KindCase.GAS_DAY,
            Stored.Row.KindCase.POOL,
            Stored.Row.KindCase.CORRECTION,
            Stored.Row.KindCase.REBILL);

    private final Work.Input.Builder out = Work.Input.newBuilder();
    private final List<Origin> origins = new ArrayList<>();
    private final List<HistoryRow> history = new ArrayList<>();

    public void add(AccountRow row) {
        if (row instanceof HistoryRow past) {
            history.add(past);
        } else {
            out.addRows(RowFormat.write(row).build().toByteString());
            origins.add(row.origin());
        }
    }

    public void add(Problem problem) {
        out.getFindingsBuilder().addInputProblems(FindingFormat.write(problem));
    }

    public void add(Flag flag) {
        out.getFindingsBuilder().addInputFlags(FindingFormat.write(flag));
    }

    public void add(Predecessor earlier) {
        out.getFindingsBuilder().setPredecessor(FindingFormat.write(earlier));
    }

    public ByteString toBytes() {
        if (!history.isEmpty()) {
            out.setHistory(HistoryFormat.write(history))
                    .setHistoryOrigins(OriginTable.write(Lists.map(history, HistoryRow::origin)));
        }
        return out.setOrigins(OriginTable.write(origins)).build().toByteString();
    }

    public static Work.Input parse(ByteString joined) {
        return ValueFormat.parse(Work.Input.parser(), joined);
    }

    public static AccountInput read(String id, Work.Input in) {
        List<Origin> origins = OriginTable.read(in.getOrigins());
        List<AccountRow> rows = new ArrayList<>(origins.size());
        for (int n = 0; n < origins.size(); n++) {
            rows.add(RowFormat.read(ValueFormat.parse(Stored.Row.parser(), in.getRows(n)), origins.get(n)));
        }
        rows.addAll(HistoryFormat.read(in.getHistory(), OriginTable.read(in.getHistoryOrigins())::get));
        return FindingFormat.read(in.getFindings(), id, rows);
    }

    /** For checking the input, which needs an account's history only if a month in it may be repeated. */
    public static AccountInput readToCheck(String id, Work.Input in) {
        boolean needsHistory = !HistoryFormat.isAscending(in.getHistory()) || !hasOwner(in);
        return read(
                id,
                needsHistory
                        ? in
                        : in.toBuilder().clearHistory().clearHistoryOrigins().build());
    }

    /** Adds what the rows say, and nothing of where they stand, except for the order of the charges. */
    public static Digest addTo(Digest digest, Work.Input in) {
        List<ByteString> rows = new ArrayList<>(in.getRowsList());
        rows.sort((one, other) -> isCharge(one) && isCharge(other)
                ? 0
                : ByteString.unsignedLexicographicalComparator().compare(one, other));
        rows.forEach(digest::add);
        return digest.add(HistoryFormat.inOrder(in.getHistory()).toByteString())
                .add(in.getFindings().toByteString());
    }

    /** Whether any row is from {@code accounts.csv} or {@code pools.csv}. */
    public static boolean hasOwner(Work.Input in) {
        return in.getRowsList().stream()
                .map(InputFormat::kindOf)
                .anyMatch(kind -> kind == Stored.Row.KindCase.ACCOUNT || kind == Stored.Row.KindCase.POOL);
    }

    /** Whether its bill can depend on the orders and prices of gas days, this month's or those that a restated one lacked. */
    public static boolean mayHaveGasDays(Work.Input in) {
        for (ByteString row : in.getRowsList()) {
            if (REACH_GAS_DAYS.contains(kindOf(row))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCharge(ByteString row) {
        return kindOf(row) == Stored.Row.KindCase.CHARGE;
    }

    /** A row's first byte names its kind. */
    private static Stored.Row.KindCase kindOf(ByteString row) {
        return Stored.Row.KindCase.forNumber(WireFormat.getTagFieldNumber(row.byteAt(0)));
    }
}
