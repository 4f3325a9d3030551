package gasbill.input;

import static gasbill.input.table.Column.date;
import static gasbill.input.table.Column.key;
import static gasbill.input.table.Column.number;
import static gasbill.input.table.Column.rate;
import static gasbill.input.table.Column.text;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Tax;
import gasbill.billing.reference.TaxTable;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the rows of {@code taxes.csv}. */
record TaxRows(ReferenceTables tables, TariffBook book) {
    private static final Pattern CODE = Pattern.compile("[A-Z0-9][A-Z0-9._/-]{0,19}");

    private record Key(ReferenceData.City area, String code, LocalDate effective) {}

    static final Columns COLUMNS = Columns.of(key("state"), text("city"), date("effective"), rate("percent"))
            .andLenient(text("line_code"), text("name"), rate("per_therm"), text("of"))
            .andLenient(number("cap"), text("gross_up"), text("included"));

    TaxTable table() {
        Collection<Tax> rows = tables.read(
                        FileKind.TAXES,
                        "city, line_code and date",
                        row -> new Key(area(row), code(row), row.date("effective")),
                        this::tax)
                .values();
        TaxTable table = new TaxTable(rows);
        Map<String, Set<String>> codes = new HashMap<>();
        rows.forEach(
                tax -> codes.computeIfAbsent(tax.state(), this::chargeCodes).add(tax.lineCode()));
        for (Tax tax : rows) {
            checkNames(tax, codes.getOrDefault(tax.state(), Set.of()));
            checkJump(tax, table);
        }
        if (!tables.report().refused()) {
            checkOrder(rows, table);
        }
        return table;
    }

    private static ReferenceData.City area(Row row) {
        return new ReferenceData.City(row.state("state"), row.text("city"));
    }

    private static String code(Row row) {
        String code = row.or("", "line_code", Row::code);
        if (!code.isEmpty() && !CODE.matcher(code).matches()) {
            throw row.bad(
                    "line_code",
                    ProblemKind.BAD_TAX,
                    "which is not a line code. Give up to 20 letters, digits and dashes.");
        }
        return code;
    }

    private Tax tax(Row row) {
        ReferenceData.City area = area(row);
        BigDecimal perTherm =
                isNote(row, "per_therm", TaxRows::hasDigits) ? null : row.optional("per_therm", Row::rate);
        if (perTherm != null && perTherm.signum() < 0) {
            throw row.negative("per_therm");
        }
        BigDecimal percent = perTherm == null || hasPercent(row) ? Cells.percentTo100(row, "percent") : null;
        for (String column : percent == null ? List.of("of", "cap") : List.<String>of()) {
            if (row.has(column)) {
                throw row.bad(
                        column,
                        ProblemKind.BAD_TAX,
                        "but that is only for a tax with a percent. Leave it empty, or give the percent.");
            }
        }
        boolean grossUp = !isNote(row, "gross_up", CellText::isYesOrNo) && row.yes("gross_up");
        if (grossUp && (percent == null || percent.compareTo(Cells.HUNDRED) == 0)) {
            throw row.bad(
                    "gross_up",
                    ProblemKind.BAD_TAX,
                    "but only a percent below 100 can be grossed up. Correct one of the two.");
        }
        List<String> of = Stream.of(row.or(Tax.CHARGES, "of", Row::text).split("[\\s,;+]+"))
                .map(ChargeKind::spelling)
                .toList();
        return new Tax(
                area.state(),
                new Tax.Label(area.name(), code(row), Cells.shortText(row, "name")),
                row.text("city"),
                row.date("effective"),
                percent,
                perTherm,
                of,
                isNote(row, "cap", TaxRows::hasDigits) ? null : row.optional("cap", Cells::price),
                grossUp,
                !isNote(row, "included", CellText::isYesOrNo) && row.yes("included"),
                row.origin());
    }

    /** Earlier input may have kept its own notes in these columns, on a row with a percent and no line code. */
    private boolean isNote(Row row, String column, Predicate<String> looksLikeAValue) {
        boolean note =
                row.has(column) && hasPercent(row) && !row.has("line_code") && !looksLikeAValue.test(row.text(column));
        if (note) {
            tables.warn(
                    ProblemKind.UNREAD_NOTE,
                    row.origin(),
                    "%s is %s, which is taken for a note and not used. Correct it, or rename the column if it is your own."
                            .formatted(column, CellText.quoted(row.text(column))));
        }
        return note;
    }

    /** The column is required, but a tax by the therm leaves it empty, which a database exports as NULL. */
    private static boolean hasPercent(Row row) {
        return row.has("percent") && !CellText.isExportedNull(row.text("percent"));
    }

    private static boolean hasDigits(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** What a tax of the state may name, other than taxes. */
    private Set<String> chargeCodes(String state) {
        Set<String> codes = new TreeSet<>(Set.of(Tax.CHARGES));
        Stream.of(ChargeKind.values())
                .filter(kind -> kind.isTaxed() && kind != ChargeKind.RIDER)
                .forEach(kind -> codes.add(kind.code()));
        book.schedules().values().stream()
                .filter(schedule -> schedule.state().equals(state))
                .flatMap(schedule -> schedule.versions().values().stream())
                .forEach(version -> version.riders().forEach(rider -> codes.add(ChargeKind.RIDER.codeOf(rider))));
        return codes;
    }

    private void checkNames(Tax tax, Set<String> known) {
        if (tax.of().contains(tax.lineCode())) {
            refuse(
                    tax,
                    "the column \"of\" names " + tax.lineCode()
                            + ", which is this tax itself. Take it out, and set gross_up if the tax is due on itself.");
        }
        tax.of().stream()
                .filter(code -> !known.contains(code))
                .findFirst()
                .ifPresent(code -> refuse(
                        tax,
                        "the column \"of\" names " + CellText.quoted(code) + ", which is not a line that " + tax.state()
                                + " bills. Give charges, or line codes such as base, rider_461 or tax_CITY."));
    }

    /** The state's own taxes go with those of every area, so each area is tried on each day that either changes. */
    private void checkOrder(Collection<Tax> rows, TaxTable table) {
        List<Tax> onTaxes = rows.stream()
                .filter(tax -> tax.of().stream().anyMatch(code -> code.startsWith(ChargeKind.TAX.code())))
                .toList();
        Set<LocalDate> statewide = onTaxes.stream()
                .filter(tax -> tax.label().area().equals(Tax.STATEWIDE))
                .map(Tax::effective)
                .collect(Collectors.toSet());
        try {
            for (Tax tax : onTaxes) {
                Stream.concat(Stream.of(tax.effective()), statewide.stream())
                        .forEach(day -> table.due(tax.state(), tax.label().area(), List.of(), day));
            }
        } catch (Hold circle) {
            tables.report().refuse(circle.problem());
        }
    }

    private void checkJump(Tax tax, TaxTable table) {
        RateJumpCheck jumps = new RateJumpCheck(tables.report());
        for (Tax last : table.in(tax.area(), tax.effective().minusDays(1))) {
            if (last.lineCode().equals(tax.lineCode())) {
                jumps.check(tax.origin(), "the tax of " + tax.label().area(), last.percent(), tax.percent());
                jumps.check(tax.origin(), "the tax of " + tax.label().area(), last.perTherm(), tax.perTherm());
            }
        }
    }

    private void refuse(Tax tax, String message) {
        tables.report().refuse(new Problem(ProblemKind.BAD_TAX, tax.origin(), message));
    }
}
