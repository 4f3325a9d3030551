package gasbill.service.send;

import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.home.Refusal;
import gasbill.output.mail.EmailTemplate;
import gasbill.output.mail.StatementEmail;
import gasbill.output.pdf.TemplateException;
import gasbill.service.reprint.StoredStatements;
import gasbill.store.AccountHeader;
import gasbill.store.Emails;
import gasbill.store.Store;
import gasbill.store.StoredStatement;
import gasbill.store.format.Digest;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.util.ByteArrayDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes an issued statement's message from its stored bill and its file. */
final class EmailComposer {

    private final Store store;
    private final ReferenceData reference;
    private final EmailTemplate template;
    private final InternetAddress sender;

    EmailComposer(Store store, ReferenceData reference, @Nullable String from, @Nullable Path reports) {
        this.store = store;
        this.reference = reference;
        this.sender = senderOf(reference.utility(), from);
        if (reports != null && !Files.isDirectory(reports)) {
            throw new Refusal("There is no folder " + reports + ". Give --reports the one that holds email.txt.");
        }
        try {
            this.template = EmailTemplate.in(StoredStatements.reportsOf(store, reference.month(), reports));
        } catch (TemplateException e) {
            throw new Refusal(e.getMessage() + " Nothing was sent.");
        }
    }

    /** The address must be well formed. */
    StatementEmail compose(Emails.Unsent unsent, StoredStatements statements) {
        YearMonth month = reference.month();
        StoredStatement statement = statementOf(unsent);
        EmailTemplate.Text text = template.fill(statement.readAsMailed(), reference);
        UUID id = Digest.of(
                month + " " + unsent.id().batch() + " " + unsent.issuedAt().toEpochSecond(), unsent.accountId());
        return new StatementEmail(
                sender,
                StatementEmail.address(unsent.address(), text.name()).orElseThrow(),
                id,
                fileName(unsent),
                text,
                new ByteArrayDataSource(statements.pdfAsMailed(statement), "application/pdf"));
    }

    String asText(Emails.Unsent unsent, String address) {
        EmailTemplate.Text text = template.fill(statementOf(unsent).readAsMailed(), reference);
        return String.join(
                "\n",
                "From: " + sender.toUnicodeString(),
                "To: " + address,
                "Subject: " + text.subject(),
                "Attached: " + fileName(unsent),
                "",
                text.body());
    }

    private StoredStatement statementOf(Emails.Unsent unsent) {
        AccountHeader account =
                store.headers().find(reference.month(), unsent.accountId()).orElseThrow();
        return store.records()
                .statement(account.statements()
                        .get(unsent.id().key().sequence() - 1)
                        .mailedWith(unsent.movedDue()));
    }

    private String fileName(Emails.Unsent unsent) {
        return "statement-" + reference.month() + (unsent.id().key().sequence() == 1 ? "" : "-2") + ".pdf";
    }

    private static InternetAddress senderOf(Utility utility, @Nullable String from) {
        String address = from != null ? from.strip() : utility.email();
        if (address == null) {
            throw new Refusal(
                    "The month was billed with no sender's address. Give email in utility.yaml and run it again, or give --sender.");
        }
        Utility.Letterhead letterhead = utility.letterhead();
        return StatementEmail.address(address, letterhead == null ? "" : letterhead.name())
                .orElseThrow(() -> new Refusal("The sender " + address
                        + " is not an e-mail address. Give one such as billing@gas.example with --sender."));
    }
}
