package gasbill.billing.tariff;

import gasbill.billing.value.Origin;
import java.util.List;

/**
 * What a version charges a rider on.
 *
 * @param of the codes of the lines that a percent rider applies to, or none for the usual ones
 * @param per the name of the account's quantity that takes the place of the gas used, or empty
 * @param origin where the tariff file says so
 */
public record RiderBasis(List<String> of, String per, Origin origin) {
    public static final RiderBasis USUAL = new RiderBasis(List.of(), "", Origin.of(""));

    public RiderBasis {
        of = List.copyOf(of);
    }

    public RiderBasis uncited() {
        return new RiderBasis(of, per, USUAL.origin);
    }
}
