package gasbill.service.send;

import gasbill.billing.reference.ReferenceData;
import gasbill.home.BilledMonths;
import gasbill.home.HomeFolder;
import gasbill.home.RunLock;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.service.issue.IssueStatus;
import gasbill.service.outbox.MailEvents;
import gasbill.service.outbox.Recovery;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.Emails;
import gasbill.store.Store;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what is left of a month's e-mail, under the run lock.
 *
 * @param from null for the address in the month's utility.yaml
 * @param reports null for the templates that the month was last run with
 */
public record Sending(
        HomeFolder home,
        YearMonth month,
        @Nullable String from,
        @Nullable Path reports,
        StopRequest stop) {

    /** A server drops a connection that is silent for a few minutes. */
    public static final double SLOWEST_RATE = 0.01;

    public record Result(long sent, long refused) {}

    /** @param firstMessage its headers and text, or empty if there is none */
    public record Preview(long messages, String firstMessage) {}

    /**
     * @param server asked for only if there is something to send
     * @param rate messages a second
     */
    public Result send(Supplier<MailServer> server, double rate) {
        try (RunLock lock = home.lockBilled();
                Store store = home.requireStoreToWrite()) {
            BilledMonths.of(store, month).rowOf(month);
            Recovery.run(home, store);
            Emails.Counts before = store.emails().count(month);
            Runnable guard = () -> {
                stop.throwIfRequested();
                lock.requireHeld();
            };
            try (var events = new MailEvents(home, store, month)) {
                deliver(store, events, server, rate, guard);
            } finally {
                store.database().sync();
                IssueStatus.report(home, store, month);
            }
            Emails.Counts after = store.emails().count(month);
            return new Result(after.sent() - before.sent(), after.refused() - before.refused());
        }
    }

    private void deliver(Store store, MailEvents events, Supplier<MailServer> server, double rate, Runnable guard) {
        var destinations = new Destinations(store, month);
        // This stops at the first e-mail. With none to send, no server or sender has to be configured.
        if (destinations.all().allMatch(to -> to.whyPaper() != null)) {
            readdressOrPutOnPaper(store, events, destinations, guard);
            return;
        }
        // Whatever can refuse the command comes before the first change.
        BilledMonths billedMonths = BilledMonths.of(store, month);
        var composer = new EmailComposer(store, billedMonths.reference(month), from, reports);
        var statements = new StoredStatements(home, billedMonths, month, reports);
        try (var deliveries = new Deliveries(store, events, month, server.get(), rate, home.monitor(), guard)) {
            readdressOrPutOnPaper(store, events, destinations, guard);
            home.monitor().began("send", store.emails().count(month).unsent());
            deliveries.sendAll(unsent -> composer.compose(unsent, statements));
        } finally {
            home.monitor().ended();
            statements.sync();
        }
    }

    /** This needs no server, so one that is down keeps no statement from going on paper. */
    private void readdressOrPutOnPaper(Store store, MailEvents events, Destinations destinations, Runnable guard) {
        events.sendUsed();
        destinations.all().forEach(to -> {
            guard.run();
            if (!to.address().equals(to.unsent().address())) {
                store.emails().readdress(to.unsent().id(), to.address());
            }
            if (to.whyPaper() != null) {
                events.refused(to.unsent().id(), to.whyPaper());
                home.monitor().warn(to.warning());
            }
        });
    }

    /** Changes nothing, takes no lock and contacts no server. */
    public Preview preview() {
        return home.readUnchanged(store -> {
            ReferenceData reference = BilledMonths.of(store, month).reference(month);
            long messages = 0;
            String first = "";
            for (var rest = new Destinations(store, month).all().iterator(); rest.hasNext(); ) {
                Destinations.Destination to = rest.next();
                if (to.whyPaper() != null) {
                    home.monitor().warn(to.warning());
                } else if (messages++ == 0) {
                    first = new EmailComposer(store, reference, from, reports).asText(to.unsent(), to.address());
                }
            }
            return new Preview(messages, first);
        });
    }
}
