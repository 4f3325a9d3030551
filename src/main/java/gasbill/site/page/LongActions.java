package gasbill.site.page;

import gasbill.billing.value.Lists;
import gasbill.home.Refusal;
import gasbill.job.step.DatabaseFailures;
import gasbill.site.data.BackgroundThreads;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Runs the slow actions, such as closing a month, one at a time. Each one's outcome is shown once, on the next page that its own sender loads. */
@Component
public final class LongActions implements HandlerInterceptor {
    private static final Duration REQUEST_WAIT = Duration.ofSeconds(2);
    private static final String ATTEMPTS = "attempts";
    private static final String ENDED = "endedAttempts";

    private final AtomicReference<@Nullable String> runningFor = new AtomicReference<>();

    private record Attempts(List<CompletableFuture<Outcome>> all) {}

    /**
     * Waits a moment, so that a quick action has ended by the next page.
     *
     * @param ifItFails a sentence that says what was then not done
     */
    void start(HttpServletRequest request, String ifItFails, Supplier<Outcome> action) {
        Map<String, String> typed = new HashMap<>();
        request.getParameterMap().forEach((field, values) -> typed.put(field, values[0]));
        String other = runningFor.compareAndExchange(null, PageReader.reviewer(request.getUserPrincipal()));
        CompletableFuture<Outcome> attempt = other != null
                ? CompletableFuture.completedFuture(Outcome.refused(
                        List.of(
                                ifItFails,
                                "An action of " + other + " was under way. Look at what it did, and try again."),
                        typed))
                : CompletableFuture.supplyAsync(
                        () -> attempt(ifItFails, action, typed),
                        work -> BackgroundThreads.start("review-action", work));
        attemptsOf(request.getSession()).add(attempt);
        attempt.copy()
                .completeOnTimeout(Outcome.NONE, REQUEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** An action counts as ended only if it was before the page was read, or the page might not show what it did. */
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        request.setAttribute(
                ENDED, new Attempts(Lists.filter(attemptsOf(request.getSession(false)), CompletableFuture::isDone)));
        return true;
    }

    @Override
    @SuppressWarnings("CollectionUndefinedEquality") // An attempt is equal only to itself.
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page == null
                || !page.getModel().containsKey("frame")
                || page.getModel().containsKey("outcome")) {
            return;
        }
        List<CompletableFuture<Outcome>> ended = ((Attempts) request.getAttribute(ENDED)).all();
        List<CompletableFuture<Outcome>> attempts = attemptsOf(request.getSession(false));
        attempts.removeAll(ended);
        page.addObject(
                "outcome",
                ended.stream()
                        .map(CompletableFuture::join)
                        .reduce(attempts.isEmpty() ? Outcome.NONE : Outcome.BUSY, Outcome::and));
        // A refresh would take an outcome off the page before it is read.
        if (!attempts.isEmpty() && ended.isEmpty()) {
            response.setHeader("Refresh", "2");
        }
    }

    private synchronized List<CompletableFuture<Outcome>> attemptsOf(@Nullable HttpSession session) {
        if (session == null) {
            return new ArrayList<>();
        }
        if (session.getAttribute(ATTEMPTS) == null) {
            session.setAttribute(ATTEMPTS, new Attempts(new CopyOnWriteArrayList<>()));
        }
        return ((Attempts) session.getAttribute(ATTEMPTS)).all();
    }

    private Outcome attempt(String ifItFails, Supplier<Outcome> action, Map<String, String> typed) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return Outcome.refused(
                    Lists.concat(List.of(String.valueOf(refusal.getMessage())), refusal.faults()), typed);
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(LongActions.class).error(ifItFails, e);
            return Outcome.refused(List.of(ifItFails, DatabaseFailures.describe(e)), typed);
        } finally {
            runningFor.set(null);
        }
    }
}
