package gasbill.service.status;

import gasbill.billing.journal.CycleFigures;
import gasbill.billing.journal.Totals;
import gasbill.billing.journal.Totals.Measure;
import gasbill.store.RunOptions;
import gasbill.store.Runs;
import gasbill.store.StepHistory;
import java.io.StringWriter;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes a month's status as JSON. The names are written out, since scripts rely on them. */
public final class StatusJson {
    private StatusJson() {}

    public static String of(MonthStatus status) {
        return write(json -> month(json, status));
    }

    /** @param activeRun who holds the run lock, if anyone does */
    public static String of(List<MonthStatus> months, @Nullable String activeRun) {
        return write(json -> {
            json.writeStartObject().writeStringProperty("active_run", activeRun).writeArrayPropertyStart("months");
            months.forEach(status -> month(json, status));
            json.writeEndArray().writeEndObject();
        });
    }

    private static void month(JsonGenerator json, MonthStatus status) {
        Totals totals = status.totals();
        json.writeStartObject()
                .writeStringProperty("month", status.month().toString())
                .writeStringProperty("state", status.state().state().code())
                .writeStringProperty("bill_date", status.state().billDate().toString())
                .writeStringProperty("closed_by", status.state().closedBy())
                .writeStringProperty("closed_at", time(status.state().closedAt()))
                .writeBooleanProperty("bills_fixed", status.state().fixed().contains("bills"))
                .writeBooleanProperty("books_fixed", status.state().fixed().contains("books"))
                .writeNumberProperty("billed", status.counts().billed())
                .writeNumberProperty("held", status.held())
                .writeNumberProperty("waiting", status.waiting())
                .writeNumberProperty("issued", status.issued())
                .writeNumberProperty("undelivered", status.undelivered())
                .writeNumberProperty(
                        "flagged",
                        totals.sum(Measure.FLAGGED_ACCOUNTS, key -> true).longValueExact())
                .writeNumberProperty("invoiced", status.counts().invoiced().toDecimal())
                .writeNumberProperty(
                        "payments", totals.dollars(Measure.PAYMENTS).toDecimal())
                .writeNumberProperty(
                        "receivables", totals.dollars(Measure.RECEIVABLES).toDecimal());
        json.writeObjectPropertyStart("revenue");
        totals.by(Measure.BILLED, Totals.Key::of)
                .keySet()
                .forEach(schedule -> json.writeNumberProperty(
                        schedule.isEmpty() ? "pools" : schedule,
                        totals.revenueOf(schedule).toDecimal()));
        json.writeEndObject().writeArrayPropertyStart("decoupling");
        status.decoupling()
                .forEach(entry -> json.writeStartObject()
                        .writeStringProperty("group", entry.group())
                        .writeNumberProperty("deferral", entry.deferral().toDecimal())
                        .writeNumberProperty("closing_balance", entry.closing().toDecimal())
                        .writeEndObject());
        json.writeEndArray().writeObjectPropertyStart("exceptions");
        status.exceptions().forEach(group -> json.writeNumberProperty(group.code(), group.count()));
        json.writeEndObject().writeObjectPropertyStart("flags");
        totals.by(Measure.FLAGS, Totals.Key::of)
                .forEach((code, count) -> json.writeNumberProperty(code, count.longValueExact()));
        json.writeEndObject().writeArrayPropertyStart("approvals");
        status.approvals()
                .forEach(row -> json.writeStartObject()
                        .writeStringProperty("account_id", row.accountId())
                        .writeStringProperty("message", row.message())
                        .writeEndObject());
        json.writeEndArray().writeArrayPropertyStart("cycles");
        status.cycles().forEach(cycle -> cycle(json, cycle));
        json.writeEndArray().writeArrayPropertyStart("steps");
        status.steps().forEach(step -> step(json, step));
        run(json.writeEndArray(), status);
        json.writeStringProperty("next", "gasbill " + status.next()).writeEndObject();
    }

    private static void cycle(JsonGenerator json, CycleFigures cycle) {
        json.writeStartObject()
                .writeStringProperty("cycle", cycle.cycle())
                .writeStringProperty("bill_date", cycle.billDate().toString())
                .writeStringProperty("state", cycle.state());
        cycle.counts().forEach(json::writeNumberProperty);
        json.writeEndObject();
    }

    private static void step(JsonGenerator json, StepHistory.Step step) {
        json.writeStartObject()
                .writeStringProperty("name", step.name())
                .writeStringProperty("status", step.status())
                .writeNumberProperty("chunks_done", step.chunksDone())
                .writeNumberProperty("chunks_failed", step.chunksFailed())
                .writeNumberProperty("read", step.read())
                .writeNumberProperty("written", step.written())
                .writeNumberProperty("millis", step.millis())
                .writeStringProperty("cause", step.cause().isEmpty() ? null : step.cause())
                .writeEndObject();
    }

    private static void run(JsonGenerator json, MonthStatus status) {
        Runs.Row run = status.run();
        RunOptions options = run.options();
        json.writeObjectPropertyStart("run")
                .writeNumberProperty("id", run.id())
                .writeStringProperty("outcome", status.outcome().code())
                .writeStringProperty("failure", status.failure())
                .writeStringProperty("by", run.by())
                .writeStringProperty("version", run.version())
                .writeStringProperty("started_at", time(run.startedAt()))
                .writeStringProperty("ended_at", time(run.endedAt()))
                .writeNumberProperty("bills_written", status.billsWritten())
                .writeNumberProperty("statements_written", status.statementsWritten())
                .writeNumberProperty("entries_taken_back", status.takenBack().entries())
                .writeNumberProperty(
                        "dollars_taken_back", status.takenBack().amount().toDecimal());
        json.writeObjectPropertyStart("options")
                .writeStringProperty("input", options.input().toString())
                .writeStringProperty("tariffs", Objects.toString(options.tariffs(), null))
                .writeStringProperty("reports", Objects.toString(options.reports(), null))
                .writeStringProperty("bill_date", Objects.toString(options.billDate(), null))
                .writeStringProperty("as_of", Objects.toString(options.asOf(), null))
                .writeNumberProperty("threads", options.threads())
                .writeBooleanProperty("statements", options.statements())
                .writeBooleanProperty("print_bundles", options.printBundles())
                .writeBooleanProperty("distributed", options.distributed());
        json.writeEndObject().writeObjectPropertyStart("input_sha256");
        status.inputs().forEach(json::writeStringProperty);
        json.writeEndObject().writeEndObject();
    }

    private static @Nullable String time(@Nullable OffsetDateTime time) {
        return time == null ? null : time.toInstant().toString();
    }

    private static String write(Consumer<JsonGenerator> content) {
        StringWriter text = new StringWriter();
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
                return new DefaultPrettyPrinter(
                                Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                        .withArrayIndenter(indenter)
                        .withObjectIndenter(indenter);
            }
        };
        try (JsonGenerator json = new JsonFactory().createGenerator(indented, text)) {
            content.accept(json);
        }
        return text + "\n";
    }
}
