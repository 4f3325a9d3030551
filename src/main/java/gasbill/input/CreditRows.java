package gasbill.input;

import gasbill.billing.reference.CreditRules;
import gasbill.billing.reference.NoticeStep;
import gasbill.billing.reference.NoticeText;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the rows of late charges, deposit rates and notice steps. */
record CreditRows(ReferenceTables tables) {
    private static final int MOST_STEPS = 20;
    private static final BigDecimal MOST_DAYS = BigDecimal.valueOf(365);

    static final Columns DEPOSIT_RATES =
            Columns.of(Column.key("state"), Column.date("effective"), Column.rate("percent"));

    static final Columns NOTICE_STEPS = Columns.of(Column.key("state"), Column.number("step"), Column.text("name"))
            .and(Column.number("after_days"), Column.number("least_amount"))
            .andOptional(Column.number("disconnect_days"));

    CreditRules rules(NoticeText text) {
        return new CreditRules(new LateChargeRows(tables).rates(), depositRates(), noticeSteps(text));
    }

    private Map<String, Timeline<BigDecimal>> depositRates() {
        return tables.readDated(
                FileKind.DEPOSIT_RATES, "state", row -> row.state("state"), row -> Cells.percentTo100(row, "percent"));
    }

    private Map<String, List<NoticeStep>> noticeSteps(NoticeText text) {
        Map<String, List<NoticeStep>> byState = new HashMap<>();
        tables.read(
                        FileKind.NOTICE_STEPS,
                        "state and step",
                        row -> Map.entry(row.state("state"), row.count("step", MOST_STEPS)),
                        row -> step(row, text))
                .forEach((key, step) -> byState.computeIfAbsent(key.getKey(), state -> new ArrayList<>())
                        .add(step));
        // A bad row has been reported already, and would also seem to leave a gap.
        if (!tables.report().refused()) {
            byState.forEach(this::putInOrder);
        }
        return byState;
    }

    private void putInOrder(String state, List<NoticeStep> steps) {
        steps.sort(Comparator.comparing(NoticeStep::number));
        IntStream.range(0, steps.size())
                .filter(n -> steps.get(n).number() != n + 1)
                .findFirst()
                .ifPresent(n -> tables.report()
                        .refuse(new Problem(
                                ProblemKind.BAD_NOTICE_STEP,
                                steps.get(n).origin(),
                                "%s has a step %s and no step %s. Number each state's steps 1, 2, 3 and so on."
                                        .formatted(state, steps.get(n).number(), n + 1))));
    }

    private static NoticeStep step(Row row, NoticeText text) {
        Integer disconnectDays =
                row.optional("disconnect_days", (cells, column) -> cells.count(column, MOST_DAYS.intValue()));
        if (disconnectDays != null && text.words().isEmpty()) {
            throw row.bad(
                    "disconnect_days",
                    ProblemKind.BAD_NOTICE_STEP,
                    "but utility.yaml has no notice-text. Add there what the law requires a disconnection notice to say about instalments, medical certificates, assistance and complaints.");
        }
        BigDecimal afterDays = row.quantity("after_days", MOST_DAYS);
        if (afterDays.scale() > 0) {
            throw row.bad("after_days", ProblemKind.BAD_NUMBER, "which is not a whole number. Correct it.");
        }
        return new NoticeStep(
                row.count("step", MOST_STEPS),
                row.text("name"),
                afterDays.intValue(),
                Cells.price(row, "least_amount"),
                disconnectDays,
                row.origin());
    }
}
