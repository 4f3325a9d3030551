package gasbill.input;

import gasbill.billing.reference.LateChargeRate;
import gasbill.billing.value.Money;
import gasbill.billing.value.ProblemKind;
import gasbill.billing.value.Timeline;
import gasbill.input.cell.CellText;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code late-charges.csv}. Earlier files may have their own notes under its last two columns, so a fault there only warns. */
record LateChargeRows(ReferenceTables tables) {
    static final Columns COLUMNS = Columns.of(Column.key("state"), Column.date("effective"), Column.rate("percent"))
            .andOptional(Column.number("exempt_below"))
            .andLenient(Column.text("customers"), Column.text("after_statements"));

    /** In the order in which one row gives way to another of the same date. */
    private enum Covers {
        ALL,
        HOMES,
        OTHERS
    }

    private record Key(String state, LocalDate effective, Covers covers) {}

    Map<LateChargeRate.Customers, Timeline<LateChargeRate>> rates() {
        Map<Key, LateChargeRate> rows = tables.read(
                FileKind.LATE_CHARGES,
                "state, date and customers",
                row -> new Key(row.state("state"), row.date("effective"), covers(row)),
                this::rate);
        Map<LateChargeRate.Customers, Timeline<LateChargeRate>> rates = new HashMap<>();
        rows.entrySet().stream()
                .sorted(Comparator.comparing(row -> row.getKey().covers()))
                .forEach(row -> {
                    for (Covers covered : List.of(Covers.HOMES, Covers.OTHERS)) {
                        if (row.getKey().covers() == Covers.ALL || row.getKey().covers() == covered) {
                            rates.merge(
                                    new LateChargeRate.Customers(row.getKey().state(), covered == Covers.HOMES),
                                    Timeline.of(List.of(row.getValue()), LateChargeRate::effective),
                                    Timeline::with);
                        }
                    }
                });
        return rates;
    }

    private LateChargeRate rate(Row row) {
        String after = row.lenientText("after_statements").replaceFirst("[.,]0+$", "");
        if (!Set.of("", "1", "2").contains(after)) {
            warn(row, "after_statements", "1 or 2");
        }
        return new LateChargeRate(
                Cells.percentTo100(row, "percent"),
                row.or(Money.ZERO, "exempt_below", Cells::price),
                after.equals("2"),
                row.date("effective"));
    }

    private Covers covers(Row row) {
        return switch (CellText.letters(row.lenientText("customers"))) {
            case "", "all" -> Covers.ALL;
            case "homes", "home" -> Covers.HOMES;
            case "others", "other" -> Covers.OTHERS;
            default -> {
                warn(row, "customers", "homes or others");
                yield Covers.ALL;
            }
        };
    }

    private void warn(Row row, String column, String choices) {
        tables.warn(
                ProblemKind.BAD_CHOICE,
                row.origin(),
                "%s is %s, which is taken as empty. Write %s, or leave it empty."
                        .formatted(column, CellText.quoted(row.lenientText(column)), choices));
    }
}
