package gasbill.job.load;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.InputReport;
import java.util.HashMap;
import java.util.Map;

/** Finds a file that is mostly about ids that are no account, and so is another company's or has its columns mixed up. */
final class WrongFiles {
    private static final int MOST_UNKNOWN_IDS = 1_000;

    private static final class Count {
        long rows;
        long unknownRows;
        long unknownIds;
        String lastUnknown = "";
    }

    private final Map<String, Count> byFile = new HashMap<>();

    void see(AccountInput input) {
        // A bad row of accounts.csv is in no month's folder, and shows that the id is known.
        boolean known = input.address().isPresent()
                || input.problems().stream()
                        .anyMatch(problem -> problem.origin().folder().isEmpty());
        for (AccountRow row : input.rows()) {
            if (!row.billsNothing()) {
                count(row.origin().file(), input.id(), known);
            }
        }
        input.problems().forEach(problem -> count(problem.origin().file(), input.id(), known));
    }

    void report(InputReport report) {
        byFile.forEach((file, count) -> {
            if (count.unknownIds > MOST_UNKNOWN_IDS && 2 * count.unknownRows > count.rows) {
                report.refuse(new Problem(
                        ProblemKind.WRONG_FILE,
                        Origin.of(file),
                        "%s of its %s name ids that are not in accounts.csv, such as %s. Check that it is the right file, that its account_id column holds account ids, and that accounts.csv is complete."
                                .formatted(
                                        Numbers.grouped(count.unknownRows),
                                        Numbers.count(count.rows, "row"),
                                        count.lastUnknown)));
            }
        });
    }

    private void count(String file, String id, boolean known) {
        Count count = byFile.computeIfAbsent(file, name -> new Count());
        count.rows++;
        if (!known) {
            count.unknownRows++;
            count.unknownIds += id.equals(count.lastUnknown) ? 0 : 1;
            count.lastUnknown = id;
        }
    }
}
