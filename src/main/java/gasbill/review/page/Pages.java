package gasbill.review.page;

import gasbill.job.home.Home;
import gasbill.job.home.Release;
import gasbill.job.home.RunLock;
import gasbill.review.data.AccountIndex;
import gasbill.review.data.AccountIndexes;
import gasbill.review.data.Edition;
import gasbill.review.data.References;
import gasbill.review.data.SharedStore;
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
record Pages(Home home, SharedStore shared, References references, AccountIndexes indexes) {

    ModelAndView show(String template, YearMonth month, BiFunction<Store, Frame, Object> content) {
        return read(
                month,
                (store, frame) ->
                        new ModelAndView(template, Map.of("frame", frame, "page", content.apply(store, frame))));
    }

    <T> T read(YearMonth month, BiFunction<Store, Frame, T> reader) {
        return shared.use(store -> reader.apply(store, frame(store, month)));
    }

    AccountIndex index(YearMonth month) {
        return indexes.of(read(month, (store, frame) -> frame.edition()));
    }

    static ResponseStatusException notFound(String reason) {
        return new ResponseStatusException(HttpStatus.NOT_FOUND, reason);
    }

    /** Whoever signed in, or else whoever started the site. */
    static String reviewer(@Nullable Principal user) {
        return user == null ? Release.user() : user.getName();
    }

    private Frame frame(Store store, YearMonth month) {
        List<Months.Row> months = new ArrayList<>(store.months().all());
        Collections.reverse(months);
        Months.Row state = months.stream()
                .filter(row -> row.month().equals(month))
                .findFirst()
                .orElseThrow(() -> notFound(month + " has not been billed."));
        Edition edition = Edition.of(home, store, month);
        return new Frame(
                state,
                months,
                edition,
                references.of(store, edition),
                store.reviewQueue().counts(month),
                RunLock.holder(home, store).orElse(null));
    }
}
