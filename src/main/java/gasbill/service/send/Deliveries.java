package gasbill.service.send;

import gasbill.billing.value.Numbers;
import gasbill.home.ProgressMonitor;
import gasbill.home.Release;
import gasbill.job.step.JobFailure;
import gasbill.output.mail.MailServer;
import gasbill.output.mail.Mailer;
import gasbill.output.mail.StatementEmail;
import gasbill.store.Emails;
import gasbill.store.PagedCursor;
import gasbill.store.Pause;
import gasbill.store.Store;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Sends messages one at a time and records each before the next, so that a kill repeats at most the one in flight. */
final class Deliveries implements AutoCloseable {

    static final String MALFORMED = "it is not one e-mail address";

    private static final List<Integer> BACK_OFF_SECONDS = List.of(1, 2, 4);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(100);

    private final Emails emails;
    private final YearMonth month;
    private final MailServer server;
    private final Mailer mailer;
    private final Duration interval;
    private final ProgressMonitor monitor;
    private final Runnable guard;
    private long nextTurn = System.nanoTime();
    private boolean anySent;
    private String lastDeferral = "";

    /** @param guard throws if the work is to stop */
    Deliveries(Store store, YearMonth month, MailServer server, double rate, ProgressMonitor monitor, Runnable guard) {
        this.emails = store.emails();
        this.month = month;
        this.server = server;
        this.mailer = new Mailer(server);
        this.interval = Duration.ofNanos(Math.round(1e9 / rate));
        this.monitor = monitor;
        this.guard = guard;
        this.anySent = emails.count(month).sent() > 0;
    }

    static String warning(Emails.Unsent unsent, String why) {
        return "Account %s cannot be e-mailed at %s (%s), so its statement goes on paper. Correct its email in accounts.csv."
                .formatted(unsent.accountId(), unsent.address(), why);
    }

    /** A message that the server defers holds up no other, and is tried again once the rest have gone. */
    void sendAll(Function<Emails.Unsent, Optional<StatementEmail>> composer) {
        Iterator<Integer> waits = BACK_OFF_SECONDS.iterator();
        while (true) {
            PagedCursor<Emails.Unsent> rows = emails.unsent(month);
            for (Emails.Unsent unsent = rows.next(); unsent != null; unsent = rows.next()) {
                record(
                        unsent,
                        composer.apply(unsent)
                                .map(this::send)
                                .orElse(new Mailer.Answer(Mailer.Outcome.REFUSED, MALFORMED)));
            }
            long left = emails.count(month).unsent();
            if (left == 0) {
                return;
            }
            if (!waits.hasNext()) {
                throw new JobFailure("The mail server %s has not taken %s. It last said: %s"
                        .formatted(server, Numbers.count(left, "message"), lastDeferral));
            }
            delay(Duration.ofSeconds(waits.next()));
        }
    }

    private Mailer.Answer send(StatementEmail email) {
        Iterator<Integer> waits = BACK_OFF_SECONDS.iterator();
        while (true) {
            awaitTurn();
            Mailer.Answer answer = mailer.send(email);
            if (answer.outcome() != Mailer.Outcome.UNREACHABLE || !waits.hasNext()) {
                return answer;
            }
            delay(Duration.ofSeconds(waits.next()));
        }
    }

    private void record(Emails.Unsent unsent, Mailer.Answer answer) {
        // Until the server has taken some message, a rejection may be the sender's fault and not the address's.
        Mailer.Outcome forbidden = anySent ? Mailer.Outcome.REFUSED : Mailer.Outcome.DEFERRED;
        Mailer.Outcome outcome = answer.outcome() == Mailer.Outcome.FORBIDDEN ? forbidden : answer.outcome();
        switch (outcome) {
            case SENT -> {
                emails.markSent(month, unsent.accountId(), Release.now());
                anySent = true;
                monitor.advanced(1);
            }
            case REFUSED -> {
                emails.markRefused(month, unsent.accountId(), answer.words());
                monitor.warn(warning(unsent, answer.words()));
                monitor.advanced(1);
            }
            case DEFERRED, FORBIDDEN -> lastDeferral = answer.words();
            case UNREACHABLE ->
                throw new JobFailure("The mail server %s cannot be reached (%s). Check it, and GASBILL_SMTP_URL."
                        .formatted(server, answer.words()));
            case MISCONFIGURED ->
                throw new JobFailure(
                        "The mail server %s cannot be used (%s). Check the login, the sender and the server's certificate."
                                .formatted(server, answer.words()));
        }
    }

    private void delay(Duration time) {
        nextTurn = Math.max(nextTurn, System.nanoTime() + time.toNanos());
    }

    private void awaitTurn() {
        guard.run();
        for (long left = nextTurn - System.nanoTime(); left > 0; left = nextTurn - System.nanoTime()) {
            Pause.of(Duration.ofNanos(Math.min(left, BETWEEN_CHECKS.toNanos())).plusMillis(1));
            guard.run();
        }
        nextTurn = System.nanoTime() + interval.toNanos();
    }

    @Override
    public void close() {
        mailer.close();
    }
}
