package gasbill.job.load;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Numbers;
import gasbill.home.BilledMonths;
import gasbill.input.AccountFile;
import gasbill.job.workfile.SortedMerge;
import gasbill.store.AccountHeader;
import gasbill.store.IdRange;
import gasbill.store.PagedCursor;
import gasbill.store.Runs;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the accounts in service that {@code accounts.csv} had at the last run, and no longer has. */
final class LostAccounts {
    private static final int MOST_WITHOUT_LEAVE = 5;
    private static final int MOST_PERCENT = 2;

    private LostAccounts() {}

    /**
     * Empty unless so many are lost that the file may have been cut short.
     *
     * @param sorted the file's rows by account
     */
    static Optional<String> inWords(AccountFile file, Path sorted, BilledMonths billed, YearMonth month) {
        Store store = billed.lastRunOf(month);
        List<Runs.Row> runs = Lists.concat(store.runs().of(month), store.runs().of(month.minusMonths(1)));
        Runs.Row done = runs.stream()
                .filter(run -> run.outcome() == Runs.Outcome.DONE)
                .findFirst()
                .orElse(null);
        if (done == null || file.sha256().equals(store.runs().inputs(done.id()).get(file.name()))) {
            return Optional.empty();
        }
        List<String> named = new ArrayList<>();
        long lost = 0;
        PagedCursor<AccountHeader> before = store.headers().of(done.month(), IdRange.ALL);
        try (SortedMerge now = new SortedMerge(List.of(sorted), 0)) {
            for (AccountHeader account = before.next(); account != null; account = before.next()) {
                while (now.hasNext() && now.nextKey().compareTo(account.id()) < 0) {
                    now.next();
                }
                boolean gone = !now.hasNext() || !now.nextKey().equals(account.id());
                if (gone && isInService(account, month) && lost++ < MOST_WITHOUT_LEAVE) {
                    named.add(account.id());
                }
            }
        }
        long inService =
                lost > MOST_WITHOUT_LEAVE ? countInService(store.headers().of(done.month(), IdRange.ALL), month) : 0;
        return lost > MOST_WITHOUT_LEAVE && 100 * lost > MOST_PERCENT * inService
                ? Optional.of("%s no longer has %s of the %s in service, such as %s."
                        .formatted(
                                file.name(),
                                Numbers.grouped(lost),
                                Numbers.count(inService, "account"),
                                String.join(", ", named)))
                : Optional.empty();
    }

    private static long countInService(PagedCursor<AccountHeader> accounts, YearMonth month) {
        return Stream.generate(accounts::next)
                .takeWhile(Objects::nonNull)
                .filter(account -> isInService(account, month))
                .count();
    }

    private static boolean isInService(AccountHeader account, YearMonth month) {
        return account.listed()
                && account.standing()
                        .account()
                        .filter(row -> !row.endsBy(month.atDay(1)))
                        .isPresent();
    }
}
