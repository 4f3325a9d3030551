package gasbill.site.page;

import gasbill.home.HomeFolder;
import gasbill.home.Refusal;
import gasbill.site.data.MonthSnapshot;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What had been done to a month when a page was loaded, so that its forms cannot act on what it no longer shows.
 *
 * @param mail grows with each batch and each recall
 * @param marks grows with each mark that is made or taken back
 */
record Seen(long mail, long marks) {
    static Seen of(Store store, YearMonth month) {
        return new Seen(
                store.batches().of(month).size() + store.recalls().count(month),
                store.reviewQueue().changes(month));
    }

    /** The figures that a form sends back. A script written for an earlier release sends no mail or marks. */
    record Form(
            @Nullable Long run,
            @Nullable Long mail,
            @Nullable Long marks) {
        /** @param retry what to do once the month has been looked at again */
        Consumer<Store> check(YearMonth month, String retry) {
            return store -> require(
                    store, month, store.runs().last(month).orElseThrow().id(), month + " has been run again", retry);
        }

        /** For a signature, which is also on what the next month's runs have added to open books. */
        Consumer<Store> checkBooks(HomeFolder home, YearMonth month) {
            return store -> {
                MonthSnapshot now = MonthSnapshot.of(home, store, month);
                require(
                        store,
                        month,
                        now.booksRun(),
                        now.booksRun() == now.runId()
                                ? month + " has been run again"
                                : month.plusMonths(1) + ", which adds to the books of " + month + ", has been run",
                        "close it");
            };
        }

        private void require(Store store, YearMonth month, long lastRun, String ifRun, String retry) {
            Seen now = of(store, month);
            String change = run != null && run != lastRun
                    ? ifRun
                    : mail != null && mail != now.mail
                            ? "Somebody has issued or recalled statements"
                            : marks != null && marks != now.marks ? "Somebody has marked or reopened a finding" : null;
            if (change != null) {
                throw new Refusal(
                        change + " since this page was loaded, so nothing was done. Look at it again, and then " + retry
                                + ".");
            }
        }
    }
}
