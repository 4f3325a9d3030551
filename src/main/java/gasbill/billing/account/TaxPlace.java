package gasbill.billing.account;

import java.util.List;
import java.util.Optional;

/** Where gas is taken, as far as that decides which taxes are due. */
public record TaxPlace(String state, String city, List<String> areas) {

    public TaxPlace {
        areas = List.copyOf(areas);
    }

    /** Empty for an id that has no address. */
    public static Optional<TaxPlace> of(AccountInput input) {
        return input.address()
                .map(address -> new TaxPlace(
                        address.state(),
                        address.city(),
                        input.account().map(Account::taxAreas).orElse(List.of())));
    }
}
