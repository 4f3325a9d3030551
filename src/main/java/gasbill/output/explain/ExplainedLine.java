package gasbill.output.explain;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.Charge;
import gasbill.billing.account.GasDay;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.invoice.Line;
import gasbill.billing.reference.Tax;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.GasUnit;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One charge as arithmetic.
 *
 * @param arithmetic such as {@code 56.322 therms × $0.2431 × 16/31 of the days = $7.066775…, rounded to $7.07}
 * @param source the sheet and its effective date, or the input row
 */
public record ExplainedLine(Line line, String arithmetic, String source) {
    private static final int DECIMALS = 8;

    /** Explains each line of an invoice, given the input of the month that the invoice bills. */
    public static List<ExplainedLine> of(Invoice invoice, AccountInput input) {
        List<Charge> rows = input.all(Charge.class);
        // Other charges are billed in order: those held over from earlier months, and then this month's rows.
        long otherLines = invoice.lines().stream()
                .filter(line -> line.kind() == ChargeKind.OTHER)
                .count();
        int row = rows.size() - (int) otherLines;
        List<ExplainedLine> explained = new ArrayList<>();
        for (Line line : invoice.lines()) {
            String source = source(line, input);
            if (line.kind() == ChargeKind.OTHER) {
                source = row < 0
                        ? source + " of an earlier month"
                        : rows.get(row).origin().toString();
                row++;
            }
            explained.add(new ExplainedLine(line, arithmetic(line, invoice), source));
        }
        return List.copyOf(explained);
    }

    static String arithmetic(Line line, Invoice invoice) {
        Fraction exact = line.billedQuantity().times(line.rate());
        String share = line.share().equals(Fraction.ONE) ? "" : " × " + line.share() + " of the days";
        String rounding = isExactTo(exact, 2)
                ? ""
                : Numbers.price(truncated(exact)) + (isExactTo(exact, DECIMALS) ? "" : "...") + ", rounded to ";
        String result = rounding + line.amount().display();
        return line.unit() == Line.Unit.EACH
                ? "A single amount of " + result
                : product(line, invoice) + share + " = " + result;
    }

    public String description() {
        return line.description();
    }

    public String amount() {
        return line.amount().display();
    }

    private static String product(Line line, Invoice invoice) {
        int meters = invoice.metersOf(line);
        Fraction all = line.quantity();
        if (meters == 1) {
            return product(line, all, invoice.unit());
        }
        // The divisor is kept, so that part of a month still reads as days over 30.
        var each =
                new Fraction(all.dividend().divide(BigDecimal.valueOf(meters), MathContext.DECIMAL64), all.divisor());
        return meters + " meters × " + product(line, each, invoice.unit());
    }

    private static String product(Line line, Fraction quantity, GasUnit unit) {
        String price = Numbers.price(line.rate());
        return switch (line.unit()) {
            case THERM -> counted(quantity, unit.symbol(), unit.plural()) + " × " + price;
            case DAY -> counted(quantity, "day", "days") + " × " + price;
            case MONTH ->
                (isExactTo(quantity, 0) ? counted(quantity, "month", "months") : quantity + " of a month") + " × "
                        + price;
            case DOLLAR ->
                dollars(quantity) + " × " + DisplayFormat.percent(line.rate().movePointRight(2));
            case SHARE ->
                "%s ÷ %s of all sales × %s"
                        .formatted(unit.of(quantity.dividend()), Numbers.grouped(quantity.divisor()), price);
            case EACH -> price;
        };
    }

    private static String counted(Fraction quantity, String one, String many) {
        BigDecimal shown = truncated(quantity);
        return Numbers.grouped(shown)
                + (isExactTo(quantity, DECIMALS) ? " " : "... ")
                + (shown.abs().compareTo(BigDecimal.ONE) == 0 ? one : many);
    }

    /** Only a grossed-up tax is charged on an amount that is not in whole cents. */
    private static String dollars(Fraction quantity) {
        return isExactTo(quantity, 2)
                ? quantity.roundToCent().display()
                : Numbers.price(truncated(quantity)) + "... with the tax in it";
    }

    /** Truncates rather than rounds, so that the digits shown never suggest the other cent. */
    private static BigDecimal truncated(Fraction figure) {
        return Numbers.trimmed(figure.dividend().divide(figure.divisor(), DECIMALS, RoundingMode.DOWN));
    }

    private static boolean isExactTo(Fraction figure, int decimals) {
        return figure.round(decimals).multiply(figure.divisor()).compareTo(figure.dividend()) == 0;
    }

    private static String areaOf(Tax.@Nullable Label tax, Address place) {
        if (tax == null) {
            return place.city() + ", ";
        }
        return tax.area().equals(Tax.STATEWIDE) ? "all of " : tax.area() + ", ";
    }

    private static String source(Line line, AccountInput input) {

        if (line.kind() == ChargeKind.TAX) {
            Tax.Label tax = line.detail().tax();
            return line.source()
                    + input.address()
                            .map(place -> ", for " + areaOf(tax, place) + place.state())
                            .orElse("");
        }
        if (line.source().equals("accounts.csv")) {
            return input.account().map(account -> account.origin().toString()).orElse(line.source());
        }
        String dayRow = input.all(GasDay.class).stream()
                .filter(day -> day.day().equals(line.detail().gasDay()))
                .map(day -> "; " + day.origin())
                .collect(Collectors.joining());
        return line.source() + (line.effective() == null ? "" : ", effective " + line.effective()) + dayRow;
    }
}
