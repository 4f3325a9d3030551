package gasbill.home;

import gasbill.billing.month.AccountMonth;
import gasbill.input.MangledIds;
import gasbill.store.AccountHeader;
import gasbill.store.Store;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the month of an id as somebody typed it. */
public final class BillLookup {
    private static final int MOST_ZEROS = 20;
    private static final int PAGE = 1_000;

    private BillLookup() {}

    /** @throws Refusal naming the likely account, where the id has lost its zeros or its letter case */
    public static AccountMonth require(Store store, YearMonth month, String id) {
        return store.records().find(month, id).orElseThrow(() -> unknown(store, month, id));
    }

    /** Refuses an unknown id in the same way, but does not decode the stored bill. */
    public static AccountHeader requireHeader(Store store, YearMonth month, String id) {
        return store.headers().find(month, id).orElseThrow(() -> unknown(store, month, id));
    }

    private static Refusal unknown(Store store, YearMonth month, String id) {
        return new Refusal("There is no account %s in %s. %s".formatted(id, month, advice(store, month, id)));
    }

    private static String advice(Store store, YearMonth month, String id) {
        MangledIds mangled = new MangledIds(List.of(id));
        String bare = id.replaceFirst("^0+(?=.)", "");
        IntStream.rangeClosed(0, MOST_ZEROS)
                .mapToObj(zeros -> "0".repeat(zeros) + bare)
                .filter(padded -> store.headers().find(month, padded).isPresent())
                .forEach(mangled::offer);
        // Only a short id of digits alone is settled by those look-ups. Any other needs a scan of all ids.
        if (!bare.matches("\\d{1,15}")) {
            store.headers().eachPage(month, PAGE, page -> page.headers().forEach(header -> mangled.offer(header.id())));
        }
        List<String> likely = mangled.accountsFor(id);
        return likely.isEmpty()
                ? "Check the id and the month."
                : "Is it " + String.join(" or ", likely) + "? Leading zeros and letter case count in an id.";
    }
}
