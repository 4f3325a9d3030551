package gasbill.service.send;

import gasbill.billing.value.Numbers;
import gasbill.home.ProgressMonitor;
import gasbill.home.Release;
import gasbill.job.step.JobFailure;
import gasbill.output.mail.MailServer;
import gasbill.output.mail.Mailer;
import gasbill.output.mail.StatementEmail;
import gasbill.service.outbox.MailEvents;
import gasbill.store.Emails;
import gasbill.store.PagedCursor;
import gasbill.store.Pause;
import gasbill.store.Store;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Sends messages one at a time and records each before the next, so that a kill repeats at most the one in flight. */
final class Deliveries implements AutoCloseable {

    /** Three days, less an hour, so that a daily job which starts a little early does not wait a fourth. */
    private static final Duration LONGEST_DEFERRAL = Duration.ofDays(3).minusHours(1);

    /** So many failures in a row that are no address's fault end a round, since providers block a client that keeps on. */
    private static final int MOST_IN_A_ROW = 20;

    private static final List<Integer> BACK_OFF_SECONDS = List.of(1, 2, 4);
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(100);

    private final Emails emails;
    private final MailEvents events;
    private final YearMonth month;
    private final MailServer server;
    private final Mailer mailer;
    private final Duration interval;
    private final ProgressMonitor monitor;
    private final Runnable guard;
    private final Set<Emails.Id> forbidden = new HashSet<>();
    private long nextTurn = System.nanoTime();
    private String lastFailure = "";

    /** @param guard throws if the work is to stop */
    Deliveries(
            Store store,
            MailEvents events,
            YearMonth month,
            MailServer server,
            double rate,
            ProgressMonitor monitor,
            Runnable guard) {
        this.emails = store.emails();
        this.events = events;
        this.month = month;
        this.server = server;
        this.mailer = new Mailer(server);
        this.interval = Duration.ofNanos(Math.round(1e9 / rate));
        this.monitor = monitor;
        this.guard = guard;
    }

    /** A message that the server does not take holds up no other. One that was put off is tried again once the rest have gone. */
    void sendAll(Function<Emails.Unsent, StatementEmail> composer) {
        Iterator<Integer> waits = BACK_OFF_SECONDS.iterator();
        while (true) {
            sendRound(composer);
            long left = emails.count(month).unsent();
            if (left == 0) {
                return;
            }
            if (left == forbidden.size() || !waits.hasNext()) {
                throw new JobFailure("The mail server %s has not taken %s. %s"
                        .formatted(server, Numbers.count(left, "message"), lastFailure));
            }
            delay(Duration.ofSeconds(waits.next()));
        }
    }

    private void sendRound(Function<Emails.Unsent, StatementEmail> composer) {
        PagedCursor<Emails.Unsent> rows = emails.unsent(month);
        int inARow = 0;
        for (Emails.Unsent unsent = rows.next(); unsent != null && inARow < MOST_IN_A_ROW; unsent = rows.next()) {
            if (!forbidden.contains(unsent.id())) {
                Mailer.Answer answer = send(composer.apply(unsent));
                record(unsent, answer);
                boolean ofTheServer =
                        answer.outcome() == Mailer.Outcome.FORBIDDEN || answer.outcome() == Mailer.Outcome.BUSY;
                inARow = ofTheServer ? inARow + 1 : 0;
            }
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
        String words = answer.words();
        switch (answer.outcome()) {
            case SENT -> {
                events.sent(unsent.id(), unsent.address());
                monitor.advanced(1);
            }
            case REFUSED -> putOnPaper(unsent, words);
            case DEFERRED -> defer(unsent, words);
            case BUSY -> noteFailure(unsent, words, "Send again later, or with a lower --rate.");
            case FORBIDDEN -> {
                forbidden.add(unsent.id());
                noteFailure(
                        unsent,
                        words,
                        "Check the quota, the sender and the right to relay. If only this message is refused, put it on paper with bounce.");
            }
            case UNREACHABLE -> throw failure("cannot be reached (" + words + "). Check it, and GASBILL_SMTP_URL.");
            case SILENT -> throw failure("did not answer in " + words + ". Check it, and GASBILL_SMTP_URL.");
            case UNTRUSTED ->
                throw failure(
                        "cannot be used, since its certificate is not trusted (" + words
                                + "). Check the host's name, and javax.net.ssl.trustStore and javax.net.ssl.trustStorePassword in JAVA_OPTS.");
            case MISCONFIGURED ->
                throw failure(
                        "cannot be used (" + words + "). Check the login, the sender, its quota and the encryption.");
        }
    }

    private void defer(Emails.Unsent unsent, String words) {
        OffsetDateTime now = Release.now();
        OffsetDateTime since = unsent.deferredSince();
        if (since == null) {
            emails.markDeferred(unsent.id(), now);
        } else if (!now.isBefore(since.plus(LONGEST_DEFERRAL))) {
            putOnPaper(unsent, "deferred for three days: " + words);
            return;
        }
        // A fault of the server needs the operator, so no deferral hides one.
        if (forbidden.isEmpty()) {
            noteFailure(unsent, words, "An address that is deferred for three days goes on paper.");
        }
    }

    private void putOnPaper(Emails.Unsent unsent, String why) {
        events.refused(unsent.id(), why);
        monitor.warn(new Destinations.Destination(unsent, unsent.address(), why).warning());
        monitor.advanced(1);
    }

    private void noteFailure(Emails.Unsent unsent, String words, String remedy) {
        lastFailure = "For account %s it said \"%s\". %s".formatted(unsent.accountId(), words, remedy);
    }

    private JobFailure failure(String what) {
        return new JobFailure("The mail server " + server + " " + what);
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
