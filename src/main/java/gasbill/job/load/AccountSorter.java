package gasbill.job.load;

import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Adjustment;
import gasbill.billing.ledger.EntryPosting;
import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Problem;
import gasbill.input.RowSink;
import gasbill.job.workfile.ExternalSorter;
import gasbill.output.statement.UnprintableLetters;
import gasbill.store.format.InputFormat;
import java.nio.file.Path;

/** Sorts a file's rows by account, joining those of one account that stand together. */
final class AccountSorter implements RowSink, AutoCloseable {
    private static final int LONGEST_RUN = 1_000;
    private static final int RUNS_BETWEEN_CHECKPOINTS = 10_000;

    private final ExternalSorter sorter;

    private final Runnable checkpoint;
    private String id = "";
    private InputFormat run = new InputFormat();
    private int inRun;
    private long runs;

    AccountSorter(Path dir, Runnable checkpoint) {

        this.checkpoint = checkpoint;
        this.sorter = new ExternalSorter(dir);
    }

    @Override
    public void row(String account, AccountRow row) {
        runOf(account).add(row);
    }

    @Override
    public void problem(String account, Problem problem) {
        runOf(account).add(problem);
    }

    /** Hands each account its part of what became of one id's rows. */
    void add(EntryPosting posting) {
        for (PostedEntry posted : posting.posted()) {
            for (PostedEntry side : posted.sides()) {
                row(side.accountId(), side.entry());
                if (side.entry() instanceof Adjustment adjustment) {
                    UnprintableLetters.in(adjustment.reason()).ifPresent(runOf(side.accountId())::add);
                }
            }
        }
        posting.holds().forEach(hold -> problem(hold.getKey(), hold.getValue()));
        posting.flags().forEach(flag -> runOf(flag.getKey()).add(flag.getValue()));
    }

    private InputFormat runOf(String account) {
        if (!account.equals(id) || inRun == LONGEST_RUN) {
            flush();
            id = account;
            if (++runs % RUNS_BETWEEN_CHECKPOINTS == 0) {
                checkpoint.run();
            }
        }
        inRun++;
        return run;
    }

    private void flush() {
        if (inRun > 0) {
            sorter.add(id, run.toBytes());
            run = new InputFormat();
            inRun = 0;
        }
    }

    @Override
    public void close() {
        flush();
        sorter.close();
    }
}
