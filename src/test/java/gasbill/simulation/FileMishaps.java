package gasbill.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What befalls a whole file of payments. The run that meets it must be refused. */
record FileMishaps(Office office, Bank bank, InputFiles files, Operator operator) {
    private static final int ROWS_CUT_OFF = 8;

    /** Another day's file is saved over one that has posted, and the operator gets the right one back. */
    boolean overwrite() {
        String lost = Bank.fileOf(office.today().minusDays(office.between(9, 12)));
        Map<Customer, List<Row>> before = new HashMap<>();
        for (AccountModel account : office.accounts) {
            before.put(account.customer, List.copyOf(account.customer.rows));
        }
        PostedRows whole = PostedRows.of(office);
        // After a restore the run may be refused in any case, and for other files.
        boolean refusedAnyway = operator.takesBackTooMuch();
        for (AccountModel account : office.accounts) {
            List<Row> rows = account.customer.rows;
            rows.removeIf(row -> row.name().equals(lost) && row.folder().equals(office.month()));
            for (Row row : List.copyOf(rows)) {
                if (row.name().equals(Bank.fileOf(office.today()))) {
                    rows.add(new Row(row.entry(), office.month(), lost, row.form()));
                }
            }
        }
        boolean refused = !refusedAnyway && whole.refuses(PostedRows.of(office)) && operator.takesBackTooMuch();
        if (refused) {
            office.note("file overwritten", lost);
            files.write();
            assertThat(operator.refusedRun()).contains(lost, "--allow-removals");
        }
        before.forEach((customer, rows) -> {
            customer.rows.clear();
            customer.rows.addAll(rows);
        });
        return refused;
    }

    /** The operator lets the run take the rows back, and the bank sends them again some days later. */
    boolean cutShort() {
        String cut = Bank.fileOf(office.today().minusDays(office.between(9, 12)));
        int lost = 0;
        for (AccountModel account : office.accounts) {
            for (Row row : account.rowsToPost().toList()) {
                if (lost < ROWS_CUT_OFF && row.name().equals(cut) && bank.isUndisturbed(row.entry())) {
                    lost++;
                    bank.leaveAlone(row.entry());
                    account.customer.remove(row.entry());
                    office.plan(office.today().plusDays(office.between(1, 15)), () -> bank.send(account, row.entry()));
                }
            }
        }
        if (lost > 0) {
            office.note("file cut short", cut);
        }
        return lost > 0;
    }

    boolean breakTotal() {
        files.write();
        return files.money()
                .loseRowAboveTotal()
                .map(file -> {
                    office.note("wrong control total", file);
                    assertThat(operator.refusedRun()).contains(file, "the rows come to");
                    return true;
                })
                .orElse(false);
    }
}
