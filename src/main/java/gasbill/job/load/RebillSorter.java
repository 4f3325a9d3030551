package gasbill.job.load;

import com.google.protobuf.ByteString;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Rebill;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.home.BilledMonths;
import gasbill.input.AccountFile;
import gasbill.input.InputReport;
import gasbill.input.RowSink;
import gasbill.job.workfile.PartitionedInput;
import gasbill.store.format.InputFormat;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of {@code rebills.csv} that name an account, and sets aside those that every account is given.
 *
 * @param billed null for checking input without the database
 */
record RebillSorter(
        ReferenceData reference,
        PartitionedInput partitioned,
        @Nullable BilledMonths billed,
        Runnable checkpoint,
        InputReport report) {

    /** Each of these rows is stored with every bill. */
    private static final int MOST_FOR_EVERYONE = 50;

    /** @return a folder sorted by account */
    Path sort(List<AccountFile> files) {
        Path sorted = partitioned.dir().resolve("rebills-by-account");
        List<Rebill> forEveryone = new ArrayList<>();
        try (AccountSorter accounts = new AccountSorter(sorted, checkpoint)) {
            files.forEach(file -> file.read(
                    reference.utility().settings(),
                    "",
                    new RowSink() {
                        @Override
                        public void row(String id, AccountRow row) {
                            Rebill rebill = (Rebill) row;
                            Optional<Problem> fault = faultOf(rebill);
                            if (rebill.named()) {
                                fault.ifPresentOrElse(
                                        problem -> accounts.problem(id, problem), () -> accounts.row(id, rebill));
                            } else if (forEveryone.size() < MOST_FOR_EVERYONE) {
                                fault.ifPresentOrElse(report::refuse, () -> forEveryone.add(rebill));
                            } else {
                                report.refuse(
                                        new Problem(
                                                ProblemKind.TOO_MANY_ROWS,
                                                Origin.of(file.name()),
                                                "over " + MOST_FOR_EVERYONE
                                                        + " rows name no account. Fill in account_id, or cover several months in one row with the through column."));
                            }
                        }

                        @Override
                        public void problem(String id, Problem problem) {
                            accounts.problem(id, problem);
                        }
                    },
                    report));
        }
        InputFormat rows = new InputFormat();
        forEveryone.forEach(rows::add);
        partitioned.writeForEveryone(forEveryone.isEmpty() ? ByteString.EMPTY : rows.toBytes());
        return sorted;
    }

    private Optional<Problem> faultOf(Rebill row) {
        if (!row.schedule().isEmpty()
                && reference.book().schedule(row.schedule()).isEmpty()) {
            return Optional.of(new Problem(
                    ProblemKind.UNKNOWN_SCHEDULE,
                    row.origin(),
                    "Schedule " + row.schedule()
                            + " is not in the tariff book. Correct it, or leave it empty for every schedule."));
        }
        return row.faultOfMonths(billed == null ? row.month() : billed.firstMonth(), reference.month());
    }
}
