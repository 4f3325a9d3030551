package gasbill.site.page;

import gasbill.billing.value.Lists;
import gasbill.home.Refusal;
import gasbill.job.step.DatabaseFailures;
import gasbill.site.data.BackgroundThreads;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.springframework.web.servlet.ModelAndView;

/** Runs a slow action, such as closing a month, while its page refreshes itself. A month has one action at a time. */
final class LongActions {
    private static final Duration REQUEST_WAIT = Duration.ofSeconds(2);

    private final Map<YearMonth, CompletableFuture<State>> attempts = new ConcurrentHashMap<>();

    /**
     * @param report what the last action did, in sentences
     * @param refusal why it was not done, or what went wrong beside it
     */
    record State(boolean busy, List<String> report, List<String> refusal) {
        static final State NONE = new State(false, List.of(), List.of());

        static State done(List<String> report) {
            return new State(false, report, List.of());
        }

        static State failed(List<String> refusal) {
            return new State(false, List.of(), refusal);
        }
    }

    /**
     * Waits a moment, so that a quick action has ended by the next page.
     *
     * @param ifItFails a sentence that says what was then not done
     */
    void start(YearMonth month, String ifItFails, Supplier<State> action) {
        attempts.compute(
                        month,
                        (key, last) -> last != null && !last.isDone()
                                ? last
                                : CompletableFuture.supplyAsync(
                                        () -> attempt(ifItFails, action),
                                        work -> BackgroundThreads.start("review-action", work)))
                .copy()
                .completeOnTimeout(State.NONE, REQUEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** An action's result is shown once. */
    ModelAndView show(YearMonth month, HttpServletResponse response, Function<State, ModelAndView> page) {
        CompletableFuture<State> attempt = attempts.get(month);
        State state = attempt == null ? State.NONE : attempt.getNow(new State(true, List.of(), List.of()));
        ModelAndView shown = page.apply(state);
        if (state.busy()) {
            response.setHeader("Refresh", "2");
        } else if (attempt != null) {
            attempts.remove(month, attempt);
        }
        return shown;
    }

    private static State attempt(String ifItFails, Supplier<State> action) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return State.failed(Lists.concat(List.of(String.valueOf(refusal.getMessage())), refusal.faults()));
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(LongActions.class).error(ifItFails, e);
            return State.failed(List.of(ifItFails, DatabaseFailures.describe(e)));
        }
    }
}
