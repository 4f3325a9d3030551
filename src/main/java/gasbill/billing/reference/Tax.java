package gasbill.billing.reference;

import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import gasbill.billing.value.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code taxes.csv}: one tax of one area, from one date. It has a percent, a rate for each therm, or both.
 *
 * @param of the codes of the lines that the percent applies to
 * @param cap the most dollars that are taxed on one invoice
 * @param grossUp whether the tax is also due on itself
 * @param included whether it is already in the rates, and so is never charged
 */
public record Tax(
        String state,
        Label label,
        String areaAsWritten,
        LocalDate effective,
        @Nullable BigDecimal percent,
        @Nullable BigDecimal perTherm,
        List<String> of,
        @Nullable Money cap,
        boolean grossUp,
        boolean included,
        Origin origin) {

    /** The area of a tax that the whole state pays. */
    public static final String STATEWIDE = "*";

    /** Stands in {@code of} for every line that is no tax. */
    public static final String CHARGES = "charges";

    /**
     * Tells a tax from the others of its state.
     *
     * @param area a city or another tax area, in upper case
     * @param code empty unless the row gives a line code
     * @param name empty unless the row gives one
     */
    public record Label(String area, String code, String name) {
        /** What statements and the journal call it. */
        public String title() {
            if (!name.isEmpty() || !code.isEmpty()) {
                return name.isEmpty() ? code + " tax" : name;
            }
            return area.equals(STATEWIDE) ? "State tax" : "City tax";
        }

        public boolean isPlainCityTax() {
            return code.isEmpty() && name.isEmpty() && !area.equals(STATEWIDE);
        }
    }

    public Tax {
        of = List.copyOf(of);
    }

    public ReferenceData.City area() {
        return new ReferenceData.City(state, label.area());
    }

    public String lineCode() {
        return label.code().isEmpty() ? "tax" : "tax_" + label.code();
    }

    /** Whether this is its {@code line_code} in {@code taxes.csv}, or the code of its lines on an invoice. */
    public boolean isCalled(String code) {
        return code.equalsIgnoreCase(label.code()) || code.equalsIgnoreCase(lineCode());
    }

    /** All that decides its amount, so that two rows that charge the same are equal. */
    public List<Object> figures() {
        return List.of(
                label.code(),
                Optional.ofNullable(percent).map(Numbers::trimmed),
                Optional.ofNullable(perTherm).map(Numbers::trimmed),
                of,
                Optional.ofNullable(cap),
                grossUp,
                included);
    }
}
