package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.Columns;
import gasbill.input.table.ControlTotals;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.time.YearMonth;

/** A file whose rows each belong to an account or pool. */
public final class AccountFile extends InputFile {
    private final FileKind kind;
    private final YearMonth month;

    AccountFile(InputFile file, FileKind kind, YearMonth month) {
        super(file.name(), file.path(), file.mapping());
        this.kind = kind;
        this.month = month;
    }

    public FileKind kind() {
        return kind;
    }

    public YearMonth month() {
        return month;
    }

    /**
     * Streams the rows to the sink. A fault of the whole file refuses the run, and may end the reading early.
     *
     * @return how many rows were left out for their status
     */
    public long read(Utility.Settings settings, String user, RowSink sink, InputReport report) {
        RowReader reader = kind.reader().orElseThrow();
        RowReader.Options options = new RowReader.Options(settings.reads().inclusiveEnd(), user);
        long[] rows = {0};
        TableReader.Listener listener = new TableReader.Listener(
                (key, row) -> {
                    if (++rows[0] > kind.mostRows()) {
                        throw row.pastLimit(
                                Numbers.count(kind.mostRows(), "row"),
                                "Check that it is the right file, or leave some for the next month.");
                    }
                    reader.deliver(key, row, options, sink);
                },
                (key, problem) -> reader.reject(key, problem, sink, report),
                report::refuse,
                report::warn);
        TableSource source = TableSource.of(name(), path());
        Columns columns = kind.columnsFor(month).mappedBy(mapping());
        if (!kind.hasEntries()) {
            TableReader.read(source, columns, settings, listener);
            return 0;
        }
        if (isPassedOver()) {
            report.warn(
                    new Problem(
                            ProblemKind.UNREAD_FILE,
                            Origin.of(name()),
                            "it lacks the columns of " + kind.fileName()
                                    + ", so none of its rows is posted. To post them, give it that file's header. Otherwise move it out of the folder."));
            return 0;
        }
        ControlTotals totals =
                new ControlTotals(row -> kind == FileKind.PAYMENTS && ReceivableRows.isUnpaid(row, report));
        TableReader.read(source, columns, settings, listener, totals);
        return totals.leftOut();
    }

    /** Whether this is some other file, whose name only happens to begin like that of payments or adjustments. */
    public boolean isPassedOver() {
        return kind.hasEntries()
                && mapping().isNone()
                && !kind.isExactly(String.valueOf(path().getFileName()))
                && TableReader.lacksColumns(TableSource.of(name(), path()), kind.columns());
    }
}
