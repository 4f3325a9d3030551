package gasbill.store.format;

import com.google.protobuf.ByteString;
import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.HistoryRow;
import gasbill.billing.account.LedgerEntry;
import gasbill.billing.account.Pool;
import gasbill.billing.account.Predecessor;
import gasbill.billing.value.Flag;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/** Collects part of an account's input for a work file. Parts that were written apart can be joined end to end. */
public final class InputFormat {
    private final Work.Input.Builder out = Work.Input.newBuilder();
    private final List<HistoryRow> history = new ArrayList<>(0);

    public void add(AccountRow row) {
        int line = row.origin().line();
        if (row instanceof HistoryRow past) {
            history.add(past);
            out.addHistoryLines(line).setHistoryFile(row.origin().file());
        } else if (row instanceof LedgerEntry) {
            out.addEntries(RowFormat.stored(row).toByteString()).addEntryLines(line);
        } else {
            out.addRows(RowFormat.stored(row).toByteString()).addRowLines(line);
            out.setHasAccount(out.getHasAccount() || row instanceof Account)
                    .setHasPool(out.getHasPool() || row instanceof Pool);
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
            out.clearHistory().addHistory(HistoryFormat.write(history).toByteString());
        }
        return out.build().toByteString();
    }

    public static Work.Input parse(ByteString joined) {
        return ValueFormat.parse(Work.Input.parser(), joined);
    }

    /** The rows of today's {@code history.csv}, in the form that is stored. */
    public static ByteString historyOf(Work.Input in) {
        return ByteString.copyFrom(in.getHistoryList());
    }

    /** @param history what {@link HistoryFormat#carried} made of today's rows */
    public static AccountInput read(String id, Work.Input in, ByteString history, YearMonth month) {
        Stored.History carried = ValueFormat.parse(Stored.History.parser(), history);
        // A month that is given twice holds the account, and the exception cites both lines.
        return read(
                id,
                in,
                HistoryFormat.isAscending(carried) ? HistoryFormat.read(carried, month) : citedHistory(in, month));
    }

    /** For checking the input, which needs an account's history only if a month in it may be repeated. */
    public static AccountInput readToCheck(String id, Work.Input in, YearMonth month) {
        boolean needsHistory =
                !hasOwner(in) || !HistoryFormat.isAscending(ValueFormat.parse(Stored.History.parser(), historyOf(in)));
        return read(id, in, needsHistory ? citedHistory(in, month) : List.of());
    }

    /** Whether any row is from {@code accounts.csv} or {@code pools.csv}. */
    public static boolean hasOwner(Work.Input in) {
        return in.getHasAccount() || in.getHasPool();
    }

    /** In the order in which they post. */
    public static List<LedgerEntry> readEntries(Work.Input in) {
        return AccountInput.of("", rowsOf(in.getEntriesList(), in.getEntryLinesList()))
                .all(LedgerEntry.class);
    }

    private static AccountInput read(String id, Work.Input in, List<HistoryRow> history) {
        List<AccountRow> rows = rowsOf(in.getRowsList(), in.getRowLinesList());
        rows.addAll(rowsOf(in.getEntriesList(), in.getEntryLinesList()));
        return FindingFormat.read(in.getFindings(), id, rows, history);
    }

    private static List<HistoryRow> citedHistory(Work.Input in, YearMonth month) {
        return HistoryFormat.read(
                ValueFormat.parse(Stored.History.parser(), historyOf(in)),
                month,
                n -> new Origin(in.getHistoryFile(), in.getHistoryLines(n)));
    }

    private static List<AccountRow> rowsOf(List<ByteString> encoded, List<Integer> lines) {
        List<AccountRow> rows = new ArrayList<>();
        for (int n = 0; n < encoded.size(); n++) {
            Stored.Row row = ValueFormat.parse(Stored.Row.parser(), encoded.get(n));
            rows.add(RowFormat.read(row, new Origin(row.getFile(), lines.get(n))));
        }
        return rows;
    }
}
