package gasbill.job.step;

import gasbill.billing.journal.MonthBooks;
import gasbill.billing.journal.Totals;
import gasbill.billing.reference.Lockbox;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.home.Refusal;
import gasbill.home.Release;
import gasbill.input.ReferenceFiles;
import gasbill.output.pdf.TemplateException;
import gasbill.output.pdf.Templates;
import gasbill.output.statement.StatementRenderer;
import gasbill.output.summary.Summary;
import gasbill.store.format.Digest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The templates and renderer of one run, loaded when first needed. */
public final class RunTemplates {
    private final ReferenceData reference;
    private final ReferenceFiles files;
    private final @Nullable Path reports;
    private @Nullable Templates templates;
    private @Nullable StatementRenderer renderer;

    /** @param reports a folder of edited templates */
    public RunTemplates(ReferenceData reference, ReferenceFiles files, @Nullable Path reports) {
        this.reference = reference;
        this.files = files;
        this.reports = reports;
    }

    /** Tries the user's own templates, logo and font, so that a broken one refuses the run before it starts. */
    public void requireFit() {
        try {
            if (reports != null
                    || files.logo().isPresent()
                    || files.lockboxFont().isPresent()) {
                renderer().trial();
            }
            if (reports != null) {
                new Summary(reference, Map.of(reference.month(), Totals.NONE), MonthBooks.of(Totals.NONE), List.of())
                        .pdf(compiled());
            }
        } catch (TemplateException e) {
            throw new Refusal(e.getMessage() + " Nothing was changed.");
        }
    }

    public synchronized Templates compiled() {
        if (templates == null) {
            templates = reports == null ? Templates.shipped() : Templates.in(reports);
        }
        return templates;
    }

    public synchronized StatementRenderer renderer() {
        if (renderer == null) {
            renderer = new StatementRenderer(
                    compiled(),
                    reference,
                    files.logo().orElse(null),
                    files.lockboxFont().orElse(null));
        }
        return renderer;
    }

    /** Changes with whatever a statement shows that is not in its records. */
    public String look() {
        Utility utility = reference.utility();
        Digest digest = new Digest()
                .add(Release.version())
                .add(compiled().digest(StatementRenderer.TEMPLATE))
                .add(files.logo().orElse(new byte[0]));
        digest.add(utility.letterhead() + " " + utility.message() + " " + reference.billDate() + " "
                + reference.dueDate());
        files.lockboxFont().ifPresent(digest::add);
        Optional.ofNullable(utility.lockbox()).map(Lockbox::rule).ifPresent(digest::add);
        reference.book().schedules().values().forEach(schedule -> digest.add(schedule.name()));
        return digest.result().toString();
    }
}
