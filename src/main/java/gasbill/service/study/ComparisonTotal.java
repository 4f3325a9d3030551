package gasbill.service.study;

import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;

/** The count and sums of some compared accounts, and the first few of them. */
public final class ComparisonTotal {
    private static final int LISTED = 15;

    private final List<ComparedAccount> largest = new ArrayList<>();
    private long accounts;
    private Money ours = Money.ZERO;
    private Money theirs = Money.ZERO;

    /** Accounts are added in order, the largest difference first. */
    void add(ComparedAccount account) {
        if (accounts++ < LISTED) {
            largest.add(account);
        }
        ours = ours.plus(account.ours());
        theirs = theirs.plus(account.theirs());
    }

    public List<ComparedAccount> largest() {
        return List.copyOf(largest);
    }

    public long accounts() {
        return accounts;
    }

    public Money ours() {
        return ours;
    }

    public Money theirs() {
        return theirs;
    }

    public Money difference() {
        return ours.minus(theirs);
    }
}
