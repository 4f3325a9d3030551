package gasbill.job.load;

import gasbill.billing.ledger.PostedEntry;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.util.Map;

/** Some of a file's payments or adjustments, added up for a message. Signs are dropped, so that a return cannot hide a payment. */
record FileTally(long rows, Money amount, PostedEntry first) {
    static void add(Map<String, FileTally> byFile, PostedEntry row) {
        byFile.merge(row.file(), new FileTally(1, row.entry().amount().abs(), row), FileTally::plus);
    }

    FileTally plus(FileTally other) {
        return new FileTally(rows + other.rows, amount.plus(other.amount), first);
    }

    String example() {
        return first.entry().id() + " of account " + first.accountId();
    }

    @Override
    public String toString() {
        return Numbers.count(rows, "row") + " for " + amount.display();
    }
}
