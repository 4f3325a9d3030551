package gasbill.input;

import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.month;
import static gasbill.input.table.Column.text;

import gasbill.billing.account.Rebill;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.table.BadRowException;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.YearMonth;

/** Reads the rows of {@code rebills.csv}. A bad row holds the account that it names, and one that names none refuses the run. */
final class RebillRows implements RowReader {
    static final Columns COLUMNS = Columns.of(key("action"), month("month"))
            .andOptional(month("through"), text("account_id"), text("schedule"))
            .and(text("reason"));

    /** The sink gets a row for a schedule or for everyone under an empty id. */
    @Override
    public void deliver(String action, Row row, Options options, RowSink sink) {
        String account = row.or("", "account_id", Row::id);
        try {
            sink.row(account, read(row, options));
        } catch (BadRowException e) {
            if (account.isEmpty()) {
                throw e;
            }
            sink.problem(account, e.problem());
        }
    }

    @Override
    public void reject(String action, Problem problem, RowSink sink, InputReport report) {
        report.refuse(problem);
    }

    @Override
    public Rebill read(Row row, Options options) {
        boolean named = row.has("account_id");
        Rebill.Action action = row.oneOf("action", Rebill.Action.class);
        YearMonth month = row.month("month");
        YearMonth through = row.or(month, "through", Row::month);
        Cells.requireOrder(row, "month", month, "through", through);
        if (action == Rebill.Action.CANCEL && (!named || row.has("schedule"))) {
            throw row.fault(
                    ProblemKind.BAD_REBILL,
                    "a cancel applies to one account, whatever its schedule. Fill in account_id, and leave schedule empty.");
        }
        if (!row.has("reason")) {
            throw row.fault(
                    ProblemKind.MISSING_VALUE,
                    "reason is empty. Fill it in, since it is printed on the customer's statement.");
        }
        return new Rebill(
                action,
                month,
                through,
                row.or("", "schedule", Row::code),
                named,
                Cells.shortText(row, "reason"),
                row.origin());
    }
}
