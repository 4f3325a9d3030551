package gasbill.cli;

import gasbill.billing.value.Numbers;
import gasbill.home.Refusal;
import gasbill.job.step.StopRequest;
import gasbill.output.mail.MailServer;
import gasbill.service.send.Sending;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "send",
        description = {
            "E-mails the issued statements of paperless accounts. Running it again sends only what is left.",
            "The server is GASBILL_SMTP_URL, as smtp://host:port or smtps://host:port, with GASBILL_SMTP_USER and GASBILL_SMTP_PASSWORD.",
            "For XOAUTH2, set GASBILL_SMTP_TOKEN or GASBILL_SMTP_TOKEN_FILE in place of the password."
        },
        footer = "  GASBILL_SMTP_URL=smtp://localhost:25 gasbill send --month 2021-03")
@SuppressWarnings("NullAway.Init")
final class SendCommand extends Subcommand {
    @Mixin
    MonthOption billed;

    @Option(
            names = "--sender",
            paramLabel = "ADDRESS",
            order = 2,
            description = "The sender's e-mail address. Default: email in the month's utility.yaml.")
    @Nullable
    String from;

    @Option(
            names = "--reports",
            paramLabel = "DIR",
            order = 3,
            description = "A folder with an edited email.txt. Default: the one that the month was last run with.")
    @Nullable
    Path reports;

    @Option(
            names = "--rate",
            paramLabel = "N",
            order = 4,
            description = "Sends at most this many messages a second, such as 0.5 or 20. Default: no limit.")
    double rate = Double.POSITIVE_INFINITY;

    @Option(
            names = "--dry-run",
            order = 5,
            description = "Shows the first message and every statement that would go on paper, and sends nothing.")
    boolean dryRun;

    @Override
    boolean reportsKilledRun() {
        return !dryRun;
    }

    @Override
    public Integer call() {
        if (Double.isNaN(rate) || rate < Sending.SLOWEST_RATE) {
            throw new Refusal(
                    "For --rate, give a number of messages a second, of " + Sending.SLOWEST_RATE + " or more.");
        }
        StopRequest stop = new StopRequest();
        Sending sending = new Sending(where.home(), billed.month, from, reports, stop);
        if (dryRun) {
            Sending.Preview preview = sending.preview();
            preview.firstMessage().lines().forEach(console()::print);
            console().section("Dry run: " + Numbers.count(preview.messages(), "message") + " would be sent.");
            return Gasbill.DONE;
        }
        if (Files.isDirectory(where.dir)) {
            LogConfigurator.writeTo(where.home());
        }
        ShutdownHandler.stopDuring(console(), stop, () -> print(sending.send(SendCommand::server, rate)));
        return Gasbill.DONE;
    }

    private static MailServer server() {
        try {
            return MailServer.of(System.getenv());
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    private void print(Sending.Result result) {
        console()
                .heading(
                        result.sent() + result.refused() == 0
                                ? "There was nothing to send."
                                : "Sent " + Numbers.count(result.sent(), "statement") + ".");
        if (result.refused() > 0) {
            console()
                    .print(Numbers.count(result.refused(), "statement")
                            + " could not be e-mailed, and will be on paper in the next batch.");
            console().print("Next: " + where.command("issue --month " + billed.month));
        }
    }
}
