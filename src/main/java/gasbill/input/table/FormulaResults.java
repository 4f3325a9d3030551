package gasbill.input.table;

import gasbill.input.table.WorkbookContents.Calculation;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a formula's result from a placeholder. A program that writes formulas without calculating them stores nothing
 * or a zero in their place. Any other value is one that it worked out.
 */
final class FormulaResults {
    /** The text of a cell whose formula has no result. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern ZERO_OR_EMPTY = Pattern.compile("(0(\\.0+)?)?");

    private final Calculation calculation;
    private final BooleanSupplier askSheet;
    private @Nullable Boolean sheetPending;

    /** @param askSheet whether the sheet itself asks to be calculated when it is opened */
    FormulaResults(Calculation calculation, BooleanSupplier askSheet) {
        this.calculation = calculation;
        this.askSheet = askSheet;
    }

    /** Takes every stored value for a result. */
    static FormulaResults asStored() {
        return new FormulaResults(Calculation.DONE, () -> false);
    }

    /** @param stored null if the cell stores no value */
    boolean isPlaceholder(String type, @Nullable String stored) {
        // Only a formula that gives text can have an empty result.
        if (stored == null || (stored.isEmpty() && !type.equals("str") && !type.equals("inlineStr"))) {
            return true;
        }
        if (type.equals("s")
                || type.equals("b")
                || !ZERO_OR_EMPTY.matcher(stored).matches()) {
            return false;
        }
        // POI's streaming writer stores 0.0, and says nothing of calculation.
        return calculation == Calculation.PENDING
                || (calculation == Calculation.UNSTATED && stored.equals("0.0"))
                || isSheetPending();
    }

    private boolean isSheetPending() {
        if (sheetPending == null) {
            sheetPending = askSheet.getAsBoolean();
        }
        return sheetPending;
    }
}
