package gasbill.output.explain;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Charge;
import gasbill.billing.account.GasDay;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Line;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Collectors;

/**
 * One charge as arithmetic.
 *
 * @param arithmetic such as {@code 56.322 therms × $0.2431 × 16/31 of the days = $7.066775…, rounded to $7.07}
 * @param source the sheet and its effective date, or the input row
 */
public record ExplainedLine(Line line, String arithmetic, String source) {
    private static final int DECIMALS = 8;

    static ExplainedLine of(Line line, AccountInput input) {
        Fraction exact = line.billedQuantity().times(line.rate());
        String share = line.share().equals(Fraction.ONE) ? "" : " × " + line.share() + " of the days";
        String rounding = isWhole(exact, 2)
                ? ""
                : Numbers.price(cut(exact)) + (isWhole(exact, DECIMALS) ? "" : "...") + ", rounded to ";
        String result = rounding + line.amount().display();
        return new ExplainedLine(
                line,
                line.unit() == Line.Unit.EACH ? "A single amount of " + result : product(line) + share + " = " + result,
                source(line, input));
    }

    public String description() {
        return line.description();
    }

    public String amount() {
        return line.amount().display();
    }

    private static String product(Line line) {
        Fraction quantity = line.quantity();
        String price = Numbers.price(line.rate());
        return switch (line.unit()) {
            case THERM -> counted(quantity, "therm") + " × " + price;
            case DAY -> counted(quantity, "day") + " × " + price;
            case MONTH ->
                (isWhole(quantity, 0) ? counted(quantity, "month") : quantity + " of a month") + " × " + price;
            case DOLLAR ->
                quantity.roundToCent().display() + " × "
                        + Numbers.grouped(Numbers.trimmed(line.rate().movePointRight(2))) + "%";
            case SHARE ->
                "%s therms ÷ %s of all sales × %s"
                        .formatted(Numbers.grouped(quantity.dividend()), Numbers.grouped(quantity.divisor()), price);
            case EACH -> price;
        };
    }

    private static String counted(Fraction quantity, String noun) {
        BigDecimal shown = cut(quantity);
        return Numbers.grouped(shown)
                + (isWhole(quantity, DECIMALS) ? " " : "... ")
                + noun
                + (shown.abs().compareTo(BigDecimal.ONE) == 0 ? "" : "s");
    }

    /** Cut off rather than rounded, so that the digits shown never suggest the other cent. */
    private static BigDecimal cut(Fraction figure) {
        return Numbers.trimmed(figure.dividend().divide(figure.divisor(), DECIMALS, RoundingMode.DOWN));
    }

    private static boolean isWhole(Fraction figure, int decimals) {
        return figure.round(decimals).multiply(figure.divisor()).compareTo(figure.dividend()) == 0;
    }

    private static String source(Line line, AccountInput input) {
        if (line.kind() == ChargeKind.OTHER) {
            return input.all(Charge.class).stream()
                    .filter(row -> row.description().equals(line.description())
                            && row.amount().abs().equals(line.amount().abs()))
                    .map(row -> row.origin().toString())
                    .collect(Collectors.collectingAndThen(
                            Collectors.joining("; "),
                            rows -> rows.isEmpty() ? line.source() + " of an earlier month" : rows));
        }
        if (line.kind() == ChargeKind.TAX) {
            return line.source()
                    + input.address()
                            .map(place -> ", for " + place.city() + ", " + place.state())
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
