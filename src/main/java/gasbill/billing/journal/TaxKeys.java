package gasbill.billing.journal;

import gasbill.billing.reference.Tax;
import java.time.YearMonth;

/** How the totals tell one tax from another. A plain city tax is known by its city alone. */
public final class TaxKeys {
    private static final char BEFORE_TITLE = '\t';

    private TaxKeys() {}

    static Totals.Key of(Totals.Measure measure, YearMonth month, String state, Tax.Label tax) {
        return new Totals.Key(
                measure, month, state, tax.isPlainCityTax() ? tax.area() : tax.area() + BEFORE_TITLE + tax.title());
    }

    /** The tax and who levies it: {@code City tax, MEDFORD, OR}. */
    public static String name(Totals.Key key) {
        return title(key) + ", " + (area(key).equals(Tax.STATEWIDE) ? "" : area(key) + ", ") + key.of();
    }

    static String area(Totals.Key key) {
        int cut = key.detail().indexOf(BEFORE_TITLE);
        return cut < 0 ? key.detail() : key.detail().substring(0, cut);
    }

    static String title(Totals.Key key) {
        int cut = key.detail().indexOf(BEFORE_TITLE);
        return cut < 0
                ? new Tax.Label(key.detail(), "", "").title()
                : key.detail().substring(cut + 1);
    }

    /** Leaves out the words that every plain city tax shares. */
    public static String shortName(Totals.Key key) {
        return key.detail().indexOf(BEFORE_TITLE) < 0 ? key.detail() + ", " + key.of() : name(key);
    }
}
