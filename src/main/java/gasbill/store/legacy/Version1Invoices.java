package gasbill.store.legacy;

import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.BillingPeriod;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Invoices and their lines, which a bill keeps in two texts and a restatement in one. */
final class Version1Invoices {

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern LATER_BLOCK = Pattern.compile(", (next|all further) ");

    private Version1Invoices() {}

    static List<Invoice> read(int count, Fields invoices, Fields lines) {
        return Fields.times(count, () -> invoice(invoices, lines));
    }

    private static Invoice invoice(Fields in, Fields lines) {
        return new Invoice(
                in.text(),
                Invoice.Kind.ofCode(in.text()),
                Invoice.Kind.ofCode(in.text()),
                in.month(),
                in.text(),
                period(in),
                in.therms(),
                false,
                in.fraction(),
                lines(in, lines));
    }

    private static @Nullable BillingPeriod period(Fields in) {
        LocalDate start = in.orNull(Fields::date);
        LocalDate end = in.orNull(Fields::date);
        return start == null || end == null ? null : new BillingPeriod(start, end);
    }

    /** The invoice's total and each line's invoice number served only the SQL views, so they are passed over. */
    private static List<Line> lines(Fields invoice, Fields in) {
        invoice.cents();
        int count = invoice.count();
        invoice.endRow();
        List<Line> lines = new ArrayList<>();
        while (lines.size() < count) {
            in.count();
            String code = in.text();
            String description = in.text();
            lines.add(new Line(
                    ChargeKind.ofCode(code),
                    detail(code, description, lines),
                    description,
                    in.fraction(),
                    Line.Unit.ofCode(in.text()),
                    in.decimal(),
                    in.fraction(),
                    in.cents(),
                    in.text(),
                    in.orNull(Fields::date)));
            in.endRow();
        }
        return lines;
    }

    /** Version 1 kept a line's block and gas day only in its description. */
    private static Line.Detail detail(String code, String description, List<Line> above) {
        return switch (ChargeKind.ofCode(code)) {
            case RIDER -> new Line.Detail(ChargeKind.riderOf(code), 0, null, null);
            case BASE -> {
                int blockAbove = LATER_BLOCK.matcher(description).find()
                        ? above.get(above.size() - 1).detail().block()
                        : 0;
                yield new Line.Detail("", blockAbove + 1, null, null);
            }
            case OVERRUN, UNDERRUN -> {
                Matcher day = DATE.matcher(description);
                yield new Line.Detail("", 0, day.find() ? LocalDate.parse(day.group()) : null, null);
            }
            default -> Line.Detail.NONE;
        };
    }
}
