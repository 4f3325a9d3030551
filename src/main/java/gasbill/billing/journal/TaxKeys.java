package gasbill.billing.journal;

import gasbill.billing.reference.Tax;
import java.time.YearMonth;

/** How the totals tell one tax from another. A plain city tax is known by its city alone. */
public final class TaxKeys {
    private static final char BEFORE_TITLE = '\t';

    private TaxKeys() {}

    static Totals.Key of(YearMonth month, String state, Tax.Label tax) {
        return new Totals.Key(
                Totals.Measure.TAX,
                month,
                state,
                tax.isPlainCityTax() ? tax.area() : tax.area() + BEFORE_TITLE + tax.title());
    }

    /** The tax and who levies it: {@code City tax, MEDFORD, OR}. */
    public static String name(Totals.Key key) {
        int cut = key.detail().indexOf(BEFORE_TITLE);
        String area = cut < 0 ? key.detail() : key.detail().substring(0, cut);
        String title =
                cut < 0 ? new Tax.Label(area, "", "").title() : key.detail().substring(cut + 1);
        return title + ", " + (area.equals(Tax.STATEWIDE) ? "" : area + ", ") + key.of();
    }

    /** Leaves out the words that every plain city tax shares. */
    public static String shortName(Totals.Key key) {
        return key.detail().indexOf(BEFORE_TITLE) < 0 ? key.detail() + ", " + key.of() : name(key);
    }
}
