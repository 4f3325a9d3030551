package gasbill.output.summary;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.output.format.DisplayFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** How a column's numbers are shown. */
enum FigureFormat {
    DOLLARS("$#,##0.00;-$#,##0.00"),
    /** Therms, which are shown whole, and counts. */
    WHOLE("#,##0"),
    /** A fraction, shown as a signed percent. */
    CHANGE("+0.0%;-0.0%;0.0%");

    private final String cellFormat;

    FigureFormat(String cellFormat) {
        this.cellFormat = cellFormat;
    }

    String cellFormat() {
        return cellFormat;
    }

    String text(BigDecimal number) {
        return switch (this) {
            case DOLLARS -> Money.of(number).display();
            case WHOLE -> DisplayFormat.whole(number);
            case CHANGE -> Numbers.signedPercent(number.movePointRight(2).setScale(1, RoundingMode.HALF_UP));
        };
    }
}
