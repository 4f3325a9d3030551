package gasbill.site.page;

import gasbill.home.HomeFolder;
import gasbill.home.Release;
import gasbill.home.RunLock;
import gasbill.site.data.AccountIndex;
import gasbill.site.data.AccountIndexes;
import gasbill.site.data.MonthSnapshot;
import gasbill.site.data.ReferenceDataCache;
import gasbill.site.data.SharedStore;
import gasbill.store.Months;
import gasbill.store.Store;
import java.security.Principal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** Reads a page and its frame in one use of the store. */
@Component
record PageReader(HomeFolder home, SharedStore shared, ReferenceDataCache references, AccountIndexes indexes) {

    ModelAndView show(String template, YearMonth month, BiFunction<Store, PageFrame, Object> content) {
        return read(
                month,
                (store, frame) ->
                        new ModelAndView(template, Map.of("frame", frame, "page", content.apply(store, frame))));
    }

    <T> T read(YearMonth month, BiFunction<Store, PageFrame, T> reader) {
        return shared.use(store -> reader.apply(store, frame(store, month)));
    }

    AccountIndex index(YearMonth month) {
        return indexes.of(read(month, (store, frame) -> frame.snapshot()));
    }

    static ResponseStatusException notFound(String reason) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, reason);
    }

    /** Returns the signed-in user's name, or else the operating-system user who started the site. */
    static String reviewer(@Nullable Principal user) {
        return user == null ? Release.user() : user.getName();
    }

    private PageFrame frame(Store store, YearMonth month) {
        List<Months.Row> months = new ArrayList<>(store.months().all());
        Collections.reverse(months);
        Months.Row state = months.stream()
                .filter(row -> row.month().equals(month))
                .findFirst()
                .orElseThrow(() -> notFound(month + " has not been billed."));
        MonthSnapshot snapshot = MonthSnapshot.of(home, store, month);

        return new PageFrame(
                state,
                months,
                snapshot,
                Seen.of(store, month),
                store.totals().of(month),
                references.of(store, snapshot),
                store.reviewQueue().counts(month),
                RunLock.holder(home, store).orElse(null));
    }
}
