package gasbill.input;

import gasbill.billing.value.Lists;
import gasbill.input.cell.CellText;
import gasbill.input.table.Column;
import gasbill.input.table.Columns;
import gasbill.input.table.TableSample;
import gasbill.input.table.TableSample.SampledColumn;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Which of a file's headers might be which column of a kind. A header is offered only where its cells fit.
 *
 * @param headers by column
 */
record HeaderGuess(FileKind kind, Map<Column, SampledColumn> headers) {
    /** What other systems call a column, as letters and digits in lower case. */
    private static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("account_id", "(cust(omer)?)?(acc(oun)?t|acc|cust(omer)?)(id|no|nbr|num(ber)?)?"),
            Map.entry("meter_id", "(me?te?r)(id|no|nbr|num(ber)?|serial)?|serial.*"),
            Map.entry(
                    "payment_id",
                    "(trace|ref(erence)?|trans(action)?|txn|receipt|conf(irmation)?|pmt|seq)(id|no|nbr|num(ber)?)?|id"),
            Map.entry("adjustment_id", "(adj|ref(erence)?|trans(action)?)(id|no|nbr|num(ber)?)?|id"),
            Map.entry("period_start", "(service|svc)?(from|start|begin)(date|dt)?|(pr(ior|ev(ious)?)|last).*(date|dt)"),
            Map.entry("period_end", "(service|svc)?(to|end|thru|through)(date|dt)?|(cur|pres|read).*(date|dt)|date"),
            Map.entry("prior_read", "(pr(ior|ev(ious)?)|last)(read(ing)?|rdg|index)"),
            Map.entry("current_read", "(cur+(ent)?|pres(ent)?|meter)?(read(ing)?|rdg|index)"),
            Map.entry("therms", "(billed)?(use|usage|consumption|therms)"),
            Map.entry("therm_factor", ".*factor|btu"),
            Map.entry("multiplier", "mult.*"),
            Map.entry("date", ".*(date|dt)|paidon|posted|created|day"),
            Map.entry("effective", "eff.*|from|start.*|date"),
            Map.entry("amount", ".*(amt|amount)|paid|total"),
            Map.entry("name", "(cust(omer)?|acc(oun)?t|full)name"),
            Map.entry("address", "(service|svc)?(addr(ess)?|street)(line)?1?"),
            Map.entry("city", "(service|svc)?(city|town)"),
            Map.entry("state", "(service|svc)?(st|state)"),
            Map.entry("zip", "(service|svc)?(zip|postal|post)(code)?"),
            Map.entry("schedule", "(rate|tariff|sched)(code|class|schedule)?"),
            Map.entry("service_start", "(start|movein|connect|turnon).*"),
            Map.entry("service_end", "(end|moveout|disconnect|turnoff|final).*"),
            Map.entry("opening_balance", "(current|total)?bal(ance)?(due)?"),
            Map.entry("description", "desc.*|memo"),
            Map.entry("method", "tender.*|paymenttype"));

    /** The better evidence goes first, so that a loose likeness takes no header that another column spells. */
    static HeaderGuess of(FileKind kind, TableSample sample) {
        Map<Column, SampledColumn> found = new HashMap<>();
        List<BiPredicate<SampledColumn, Column>> likenesses = List.of(
                SampledColumn::spells,
                (header, column) -> header.fits(column)
                        && CellText.letters(header.header()).matches(ALIASES.getOrDefault(column.name(), "")),
                (header, column) -> header.fits(column) && header.nearlySpells(column));
        for (BiPredicate<SampledColumn, Column> likeness : likenesses) {
            for (Column column : kind.columns().all()) {
                sample.columns().stream()
                        .filter(header -> !found.containsValue(header) && likeness.test(header, column))
                        .findFirst()
                        .ifPresent(header -> found.putIfAbsent(column, header));
            }
        }
        return new HeaderGuess(kind, found);
    }

    /** The required columns for which no header was found, and the first of the kind's choices if it has none. */
    List<Column> missing() {
        Columns columns = kind.columns();
        List<String> found = headers.keySet().stream().map(Column::name).toList();
        List<String> chosen =
                columns.choices().isEmpty() || columns.choices().stream().anyMatch(found::containsAll)
                        ? List.of()
                        : columns.choices().get(0);
        return Lists.filter(
                columns.all(),
                column -> (column.required() || chosen.contains(column.name())) && !headers.containsKey(column));
    }

    /** A missing column counts against a kind more than a found one counts for it. */
    int score() {
        return headers.size() - 2 * missing().size();
    }
}
