package gasbill.simulation;

import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one run posts from rows, which decides whether the month's next run takes back too much.
 *
 * @param files the file that each entry counts for
 */
record PostedRows(YearMonth month, Map<Posted, String> files) {
    private static final int MOST_TAKEN_BACK = 5;

    record Posted(String accountId, Entry entry) {}

    /** A row that is in several files counts for the open month's first. A transfer is one row. */
    static PostedRows of(Office office) {
        Comparator<Row> firstFile = Comparator.comparing(
                        (Row row) -> !row.folder().equals(office.month()))
                .thenComparing(Row::file);
        Map<Posted, String> files = new HashMap<>();
        for (AccountModel account : office.accounts) {
            account.rowsToPost()
                    .filter(row -> row.entry().kind() != Entry.Kind.TRANSFER_IN)
                    .sorted(firstFile)
                    .forEach(row -> files.putIfAbsent(new Posted(account.customer.id, row.entry()), row.file()));
        }
        return new PostedRows(office.month(), files);
    }

    /** The file of each entry that the next run no longer posts. */
    List<String> takenBackBy(PostedRows next) {
        return files.entrySet().stream()
                .filter(posted -> month.equals(next.month) && !next.files.containsKey(posted.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    boolean refuses(PostedRows next) {
        List<String> lost = takenBackBy(next);
        return lost.size() > MOST_TAKEN_BACK
                || lost.stream()
                        .anyMatch(file -> Collections.frequency(lost, file) > 1
                                && Collections.frequency(lost, file) == Collections.frequency(files.values(), file));
    }
}
