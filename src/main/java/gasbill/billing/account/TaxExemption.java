package gasbill.billing.account;

import gasbill.billing.reference.Tax;
import java.util.List;

/**
 * The taxes that an account does not pay.
 *
 * @param codes the line codes of some taxes, in upper case and as {@code accounts.csv} gives them
 */
public record TaxExemption(boolean fromAll, List<String> codes) {
    public static final TaxExemption NONE = new TaxExemption(false, List.of());
    public static final TaxExemption ALL = new TaxExemption(true, List.of());

    public static TaxExemption of(boolean fromAll) {
        return fromAll ? ALL : NONE;
    }

    public boolean covers(Tax tax) {
        return fromAll || codes.stream().anyMatch(tax::isCalled);
    }
}
