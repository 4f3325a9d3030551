package gasbill.output.statement;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.ledger.SentNotice;
import gasbill.billing.notice.PastDueAccount;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.CompiledTemplate;
import gasbill.output.pdf.PdfExporter;
import gasbill.output.pdf.StatementFont;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.sf.jasperreports.engine.JasperPrint;
import org.jspecify.annotations.Nullable;

/** Renders past-due notices. Thread-safe. */
public final class NoticeRenderer {
    private static final String TEMPLATE = "notice";

    private final CompiledTemplate template;
    private final Utility utility;
    private final Map<String, Object> letterhead;
    private final List<Map<String, ?>> text;

    /** @throws TemplateException if the template, a font or the logo cannot be used, or a letter cannot be printed */
    public NoticeRenderer(
            Templates templates,
            ReferenceData reference,
            byte @Nullable [] logo,
            byte @Nullable [] lockboxFont,
            List<byte[]> fonts) {
        this.template = templates.get(TEMPLATE);
        this.utility = reference.utility();
        template.requireKnownTo(Templates.shipped().get(TEMPLATE), "notice");
        this.letterhead = LetterheadSection.parameters(utility, logo);
        Lockbox lockbox = utility.lockbox();
        if (lockbox != null && lockboxFont != null) {
            letterhead.put(StubSection.FONT, StubSection.font(lockbox, lockboxFont));
        }
        this.text = NoticeTextRows.of(utility.noticeText(), fonts);
        if (!text.isEmpty()
                && !template.fields()
                        .containsAll(text.stream()
                                .flatMap(row -> row.keySet().stream())
                                .toList())) {
            throw new TemplateException(
                    template.file(),
                    "it has no place for all of notice-text",
                    "Copy the fields and the detail bands from the shipped template.",
                    null);
        }
        reference
                .credit()
                .noticeSteps()
                .values()
                .forEach(steps -> steps.forEach(step -> NoticeTextRows.requireNone(
                        StatementFont.lacks(step.name()), step.origin(), "Give the step a name in other letters")));
    }

    /** Whether every letter of the account's name and addresses can be printed. */
    public static boolean canAddress(AccountInput account) {
        MailingAddress to = account.mailTo().orElseThrow();
        return StatementFont.lacks(
                        account.address().orElseThrow().onOneLine() + to.name() + String.join("", to.lines()))
                .isEmpty();
    }

    public PrintBundles bundlesIn(Path folder) {
        return new PrintBundles(folder, "Past-due notices", utility.settings().duplexPrinting());
    }

    public FilledStatement fill(PastDueAccount account) {
        SentNotice notice = account.notice().orElseThrow();
        String id = account.account().id();
        MailingAddress to = account.account().mailTo().orElseThrow();
        Map<String, Object> parameters = new HashMap<>(letterhead);
        parameters.put("account", id);
        parameters.put("name", to.name());
        parameters.put("address", String.join("\n", to.lines()));
        parameters.put(
                "serviceAddress",
                HeaderSection.serviceAddress(account.account().address().orElseThrow(), to));
        parameters.put("step", notice.step());
        parameters.put("title", notice.name());
        parameters.put("date", DisplayFormat.date(notice.date()));
        parameters.put("amount", notice.amount().display());
        parameters.put("dueSince", DisplayFormat.date(account.oldestDueDate()));
        parameters.put(
                "protectedAmount",
                account.covered().isZero() ? null : account.covered().display());
        Optional.ofNullable(notice.disconnectOn())
                .ifPresent(day -> parameters.put("disconnectOn", DisplayFormat.date(day)));
        StubSection.put(id, notice.amount(), utility.lockbox(), parameters);
        JasperPrint print = template.fill(parameters, text);
        if (print.getPages().isEmpty()) {
            throw new TemplateException(template.file(), "it prints no page", "Take out its filter expression.", null);
        }
        return new FilledStatement(id, to, print);
    }

    /** The PDF of what {@link #fill} returned. */
    public byte[] render(PastDueAccount account, FilledStatement filled) {
        SentNotice notice = account.notice().orElseThrow();
        return PdfExporter.export(
                notice.name() + " " + filled.accountId + ", " + DisplayFormat.date(notice.date()),
                List.of(filled.print));
    }
}
