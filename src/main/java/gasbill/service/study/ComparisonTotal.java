package gasbill.service.study;

import gasbill.billing.value.Money;
import gasbill.home.FirstFew;
import java.util.List;

/** The count and sums of some compared accounts, and the first few of them. */
public final class ComparisonTotal {

    private final FirstFew<ComparedAccount> accounts = new FirstFew<>(15);
    private Money ours = Money.ZERO;
    private Money theirs = Money.ZERO;

    /** Accounts are added in order, the largest difference first. */
    void add(ComparedAccount account) {
        accounts.add(account);
        ours = ours.plus(account.ours());
        theirs = theirs.plus(account.theirs());
    }

    public List<ComparedAccount> largest() {
        return accounts.first();
    }

    public long accounts() {
        return accounts.count();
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
