package gasbill.input;

import gasbill.billing.account.AccountRow;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.input.table.Row;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/** A file whose rows each belong to an account or pool. */
public final class AccountFile extends InputFile {
    /** The rows of these files are held in memory, and the others are sorted on disk. */
    private static final Set<FileKind> LIMITED = Set.of(FileKind.ADJUSTMENTS, FileKind.APPROVALS);

    private static final int MOST_ROWS = 100_000;

    private final FileKind kind;
    private final YearMonth month;

    AccountFile(String name, Path path, FileKind kind, YearMonth month) {
        super(name, path);
        this.kind = kind;
        this.month = month;
    }

    public FileKind kind() {
        return kind;
    }

    /** Streams the rows to the sink. A fault of the whole file refuses the run, and may end the reading early. */
    public void read(Utility.Settings settings, String user, RowSink sink, InputReport report) {
        AtomicInteger rows = new AtomicInteger();
        TableReader.Listener listener = kind == FileKind.REBILLS
                ? new TableReader.Listener(
                        (action, row) -> RebillRows.read(row, sink),
                        (action, problem) -> report.refuse(problem),
                        report::refuse,
                        report::warn)
                : new TableReader.Listener(
                        (id, row) -> {
                            if (rows.incrementAndGet() > MOST_ROWS && LIMITED.contains(kind)) {
                                throw row.pastLimit(Numbers.count(MOST_ROWS, "row"), "Leave some for the next month.");
                            }
                            sink.row(id, rowOf(row, settings.reads().inclusiveEnd(), user));
                        },
                        sink::problem,
                        report::refuse,
                        report::warn);
        TableReader.read(TableSource.of(name(), path()), kind.columnsFor(month), settings, listener);
    }

    private AccountRow rowOf(Row row, boolean inclusiveEnd, String user) {
        return switch (kind) {
            case ACCOUNTS -> AccountRows.account(row);
            case POOLS -> AccountRows.pool(row);
            case SCHEDULE_CHANGES -> AccountRows.scheduleChange(row);
            case CHARGES -> AccountRows.charge(row);
            case PAYMENTS -> ReceivableRows.payment(row);
            case ADJUSTMENTS -> ReceivableRows.adjustment(row);
            case PROGRAMS -> ReceivableRows.program(row);
            case QUANTITIES -> AccountRows.quantity(row);
            case HISTORY -> UsageRows.history(row, inclusiveEnd);
            case USAGE -> UsageRows.usage(row, inclusiveEnd);
            case DAILY -> UsageRows.gasDay(row);
            case CORRECTIONS -> UsageRows.correction(row, inclusiveEnd);
            case APPROVALS -> AccountRows.approval(row, user);
            default -> throw new IllegalStateException(kind + " has no rows for accounts");
        };
    }
}
