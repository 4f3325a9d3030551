package gasbill.billing.crossaccount;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.Address;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Counts, for each ZIP code, the accounts whose city is taxed, to find an account whose misspelt city escapes its tax. */
public final class ZipTaxes {
    private static final int ZIP_DIGITS = 5;

    private static final class Count {
        long all;
        final Map<String, Long> taxedByCity = new TreeMap<>();
    }

    private final ReferenceData reference;
    private final Map<String, Count> zips = new HashMap<>();

    public ZipTaxes(ReferenceData reference) {
        this.reference = reference;
    }

    /** @return whether the account would owe a tax if its city had one */
    public boolean countAndLacksTax(Account account) {
        if (!account.taxAreas().isEmpty()) {
            return false;
        }
        Address address = account.address();
        Count count = zips.computeIfAbsent(zipOf(address), zip -> new Count());
        count.all++;
        if (reference.taxesCity(address.state(), address.city())) {
            count.taxedByCity.merge(address.city(), 1L, Long::sum);
            return false;
        }
        return !account.exemption().fromAll();
    }

    /** For an account that lacks a tax, once all have been counted. */
    public Optional<Flag> doubt(String city, String zip) {
        Count count = requireNonNull(zips.get(zip));
        long taxed =
                count.taxedByCity.values().stream().mapToLong(Long::longValue).sum();
        if (2 * taxed <= count.all) {
            return Optional.empty();
        }
        String usual = Collections.max(count.taxedByCity.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return Optional.of(new Flag(
                FlagKind.DOUBTFUL_CITY,
                "\"%s\" has no tax, while most accounts in ZIP code %s are in a taxed city, such as \"%s\". Correct the city, unless the account lies outside it."
                        .formatted(city, zip, usual)));
    }

    public static String zipOf(Address address) {
        return address.zip().substring(0, Math.min(ZIP_DIGITS, address.zip().length()));
    }
}
