package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.InputFiles.row;

import gasbill.simulation.Entry.Kind;
import gasbill.simulation.Row.Form;
import gasbill.testing.Input;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;

/** Writes the files of payments and adjustments, in the three folders that a run reads. */
final class MoneyFiles {
    private final Office office;
    private final Input input;

    /** Each file's rows as they were last written. */
    private final Map<String, List<Line>> written = new TreeMap<>();

    private record Line(String text, long amount) {}

    MoneyFiles(Office office, Input input) {
        this.office = office;
        this.input = input;
    }

    /** A closed month's file is left as it is unless its rows have changed. */
    void write() {
        written.keySet().removeIf(file -> folderOf(file).isBefore(office.month().minusMonths(Row.CLOSED_MONTHS_READ)));
        Map<String, List<Line>> files = new HashMap<>();
        written.keySet().forEach(file -> files.put(file, new ArrayList<>()));
        for (AccountModel account : office.accounts) {
            account.customer.rows.stream()
                    .filter(row -> row.entry().kind() != Kind.TRANSFER_IN)
                    .forEach(row -> files.computeIfAbsent(row.file(), file -> new ArrayList<>())
                            .add(lineOf(row, account.customer.id)));
        }
        files.forEach((file, lines) -> {
            if (!lines.equals(written.put(file, lines)) || isOpen(file)) {
                write(file, lines);
            }
        });
    }

    /** Drops a row from above the totals row of one of the open month's files, until they are next written. */
    Optional<String> loseRowAboveTotal() {
        List<String> files = written.keySet().stream()
                .filter(file ->
                        isOpen(file) && hasTotals(file) && written.get(file).size() > 1)
                .toList();
        if (files.isEmpty()) {
            return Optional.empty();
        }
        String file = office.anyOf(files);
        List<String> lines = new ArrayList<>(input.lines(file));
        lines.remove(1);
        input.write(file, lines.toArray(String[]::new));
        return Optional.of(file);
    }

    private void write(String file, List<Line> rows) {
        List<String> lines = new ArrayList<>(rows.stream().map(Line::text).toList());
        Collections.shuffle(lines, new Random(office.shuffles));
        lines.add(
                0,
                file.contains("payments")
                        ? "payment_id,account_id,date,amount,status,method"
                        : "adjustment_id,account_id,date,kind,amount,to_account");
        if (hasTotals(file)) {
            long sum = rows.stream().mapToLong(Line::amount).sum();
            lines.add(row("Total", rows.size(), "", dollars(sum), "", ""));
        }
        input.write(file, lines.toArray(String[]::new));
    }

    private static Line lineOf(Row row, String accountId) {
        Entry entry = row.entry();
        if (!entry.isPayment()) {
            long amount = entry.kind() == Kind.REFUND ? entry.amount() : -entry.amount();
            return new Line(
                    row(entry.id(), accountId, entry.date(), entry.kind().code, dollars(amount), entry.otherAccount()),
                    amount);
        }
        long amount = row.form() == Form.RETURN_NOTICE ? entry.amount() : -entry.amount();
        String id = (row.form() == Form.PADDED ? "00" : "") + entry.id();
        String method = row.form().status.isEmpty() ? "check" : "card";
        return new Line(row(id, accountId, entry.date(), dollars(amount), row.form().status, method), amount);
    }

    /** The bank's files of even days end in a totals row. */
    private static boolean hasTotals(String file) {
        return file.matches(".*[02468]\\.csv");
    }

    private boolean isOpen(String file) {
        return folderOf(file).equals(office.month());
    }

    private static YearMonth folderOf(String file) {
        return YearMonth.parse(file.substring(0, file.indexOf('/')));
    }
}
