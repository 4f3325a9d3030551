package gasbill.output.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import gasbill.billing.account.Address;
import gasbill.billing.issue.Delivery;
import gasbill.billing.ledger.Statement;
import gasbill.billing.reference.BillDates;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.output.format.DisplayFormat;
import gasbill.output.pdf.TemplateException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The subject and text of a statement's e-mail, from a Mustache template whose first line is the subject. */
public final class EmailTemplate {

    private static final String FILE = "email.txt";
    private static final Pattern SUBJECT_AND_BODY =
            Pattern.compile("(?is)\\uFEFF?Subject:[ \\t]*(\\S[^\\r\\n]*)\\R\\R(.*)");
    private static final Pattern NAME = Pattern.compile("\\{\\{[{&#^]?\\s*([^!/=\\s}][^\\s}]*)");
    private static final List<String> NAMES = List.of(
            "account",
            "amountDue",
            "autopay",
            "billDate",
            "credit",
            "dueDate",
            "emergencyPhone",
            "month",
            "name",
            "pastDue",
            "phone",
            "replaces",
            "serviceAddress",
            "utility",
            "website");

    private final Template subject;
    private final Template body;

    /** @param name the customer's */
    public record Text(String name, String subject, String body) {}

    private EmailTemplate(String file, String source) {
        Matcher parts = SUBJECT_AND_BODY.matcher(source);
        if (!parts.matches()) {
            throw new TemplateException(
                    file + ", line 1",
                    "it does not start with a subject",
                    "Start it with \"Subject: ...\" and an empty line.",
                    null);
        }
        // A name inside a section would otherwise fail only at the first statement that has the section.
        NAME.matcher(source)
                .results()
                .filter(name -> !NAMES.contains(name.group(1)))
                .findFirst()
                .ifPresent(unknown -> {
                    throw new TemplateException(
                            file + ", line "
                                    + source.substring(0, unknown.end()).lines().count(),
                            "an e-mail has no \"" + unknown.group(1) + "\"",
                            "Use one of: " + String.join(", ", NAMES) + ".",
                            null);
                });
        try {
            Mustache.Compiler compiler = Mustache.compiler().escapeHTML(false).emptyStringIsFalse(true);
            compiler.compile(source);
            this.subject = compiler.compile(parts.group(1));
            this.body = compiler.compile(parts.group(2));
        } catch (MustacheException e) {
            throw new TemplateException(file, String.valueOf(e.getMessage()), "Close each section that you open.", e);
        }
    }

    /** @param reports a folder of edited templates, which may have this one */
    public static EmailTemplate in(@Nullable Path reports) {
        Path edited = reports == null || !Files.exists(reports.resolve(FILE)) ? null : reports.resolve(FILE);
        String name = edited == null ? "reports/" + FILE : edited.toString();
        try {
            return new EmailTemplate(
                    name, edited == null ? IOUtils.resourceToString("/" + name, UTF_8) : Files.readString(edited));
        } catch (IOException e) {
            throw new TemplateException(
                    name, "it cannot be read as UTF-8 text", "Check its permissions, and save it as UTF-8.", e);
        }
    }

    public Text fill(Statement statement, ReferenceData reference) {
        Bill bill = statement.bill();
        Address address = bill.input().address().orElseThrow();
        BillDates dates = statement.dates();
        Money due = statement.balance().amountDue();
        Money pastDue = statement.balance().pastDue().min(due);
        Utility.Letterhead utility = Objects.requireNonNullElse(
                reference.utility().letterhead(),
                new Utility.Letterhead("your gas utility", List.of(), "", "", "", ""));
        Map<String, String> values = new HashMap<>(Map.of(
                "utility",
                utility.name(),
                "phone",
                utility.phone(),
                "emergencyPhone",
                utility.emergencyPhone(),
                "website",
                utility.website()));
        values.put("account", bill.id());
        values.put("name", address.name());
        values.put("serviceAddress", address.street() + ", " + address.city());
        values.put("month", DisplayFormat.month(bill.month()));
        values.put("billDate", DisplayFormat.date(dates.billDate()));
        values.put("dueDate", DisplayFormat.date(dates.dueDate()));
        values.put("amountDue", due.display());
        values.put("credit", due.isNegative() ? due.negate().display() : "");
        values.put("pastDue", pastDue.isPositive() ? pastDue.display() : "");
        values.put("autopay", Delivery.of(statement).autopay() ? "yes" : "");
        values.put("replaces", statement.replaces() ? "yes" : "");
        values.replaceAll((name, value) -> onOneLine(value));
        return new Text(onOneLine(address.name()), subject.execute(values), body.execute(values));
    }

    /** A line break in a customer's text must not start a header. */
    static String onOneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }
}
