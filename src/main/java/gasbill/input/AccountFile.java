package gasbill.input;

import gasbill.billing.reference.Utility;
import gasbill.billing.value.Numbers;
import gasbill.input.table.TableReader;
import gasbill.input.table.TableSource;
import java.nio.file.Path;
import java.time.YearMonth;

/** A file whose rows each belong to an account or pool. */
public final class AccountFile extends InputFile {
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
        RowReader reader = kind.reader().orElseThrow();
        RowReader.Options options = new RowReader.Options(settings.reads().inclusiveEnd(), user);
        long[] rows = {0};
        TableReader.Listener listener = new TableReader.Listener(
                (key, row) -> {
                    if (++rows[0] > kind.mostRows()) {
                        throw row.pastLimit(Numbers.count(kind.mostRows(), "row"), "Leave some for the next month.");
                    }
                    reader.deliver(key, row, options, sink);
                },
                (key, problem) -> reader.reject(key, problem, sink, report),
                report::refuse,
                report::warn);
        TableReader.read(TableSource.of(name(), path()), kind.columnsFor(month), settings, listener);
    }
}
