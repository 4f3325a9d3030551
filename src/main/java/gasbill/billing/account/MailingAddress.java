package gasbill.billing.account;

import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a statement is posted. A part that was not given is empty, and no country means the United States. */
public record MailingAddress(String name, String street, String city, String state, String zip, String country) {

    public static final MailingAddress NONE = new MailingAddress("", "", "", "", "", "");

    /** A longer part is no address, and would shrink the window's text until nobody could read it. */
    private static final int MAX_PART_LENGTH = 200;

    private static final Pattern ZIP_CODE = Pattern.compile("\\d{5}(-\\d{4})?");

    /** Letters sort after digits in every collation. */
    private static final String AFTER_EVERY_ZIP_CODE = "ZZ ";

    public static MailingAddress of(Address address) {
        return new MailingAddress(address.name(), address.street(), address.city(), address.state(), address.zip(), "");
    }

    /** Returns the address to print: this one, with the service address in place of what is missing or can't be posted. */
    public MailingAddress orElse(Address service) {
        if (!faults().isEmpty()) {
            return of(service);
        }
        MailingAddress place = hasPlace() ? this : of(service);
        return new MailingAddress(
                name.isEmpty() ? service.name() : name,
                place.street,
                place.city,
                place.state,
                place.zip,
                place.country);
    }

    /** Tells a reviewer that the address can't be posted or is in doubt, and what to correct. */
    public Optional<Flag> flag() {
        List<String> faults = faults();
        return faults.isEmpty()
                ? doubt().map(doubt -> new Flag(
                        FlagKind.UNUSABLE_MAILING_ADDRESS,
                        "The mailing address is printed as it was given, but " + doubt + " in accounts.csv."))
                : Optional.of(new Flag(
                        FlagKind.UNUSABLE_MAILING_ADDRESS,
                        "The statement goes to the service address, because %s. Correct accounts.csv, or empty the account's mail_ columns."
                                .formatted(String.join(" and ", faults))));
    }

    /** The lines under the name. The Postal Service asks for a foreign country in capitals, alone on the last. */
    public List<String> lines() {
        if (!isForeign()) {
            return List.of(street, city + ", " + state + " " + zip);
        }
        String town =
                Stream.of(city, state, zip).filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
        return List.of(street, town, country.toUpperCase(Locale.ROOT));
    }

    /** Puts mail in the order of its ZIP codes, and then foreign mail by country. */
    public String sortKey() {
        return isForeign() ? AFTER_EVERY_ZIP_CODE + country.toUpperCase(Locale.ROOT) : zip;
    }

    private boolean isForeign() {
        return !country.isEmpty();
    }

    private boolean hasPlace() {
        return !(street.isEmpty() && city.isEmpty() && state.isEmpty() && zip.isEmpty() && country.isEmpty());
    }

    /** Such mail may well arrive, and the customer may have left the service address, so it is not sent there. */
    private Optional<String> doubt() {
        if (isForeign()) {
            return country.replace(".", "").length() > 2
                    ? Optional.empty()
                    : Optional.of("mail_country \"" + country
                            + "\" is too short to be sure of the country. Spell it out or empty it");
        }
        return state.isEmpty() || PostalCodes.ofState(state).isPresent()
                ? Optional.empty()
                : Optional.of("mail_state \"" + state + "\" is not a US state. Correct it, or fill in mail_country,");
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        check("mail_name", name, false, faults);
        if (hasPlace()) {
            check("mail_address", street, true, faults);
            check("mail_city", city, true, faults);
            check("mail_state", state, !isForeign(), faults);
            check("mail_zip", zip, !isForeign(), faults);
            check("mail_country", country, false, faults);
            if (!isForeign() && !zip.isEmpty() && !ZIP_CODE.matcher(zip).matches()) {
                faults.add("mail_zip is no ZIP code, though mail_country names no foreign country");
            }
        }
        return faults;
    }

    private static void check(String column, String part, boolean required, List<String> faults) {
        if (required && part.isEmpty()) {
            faults.add(column + " is empty");
        } else if (part.length() > MAX_PART_LENGTH) {
            faults.add(column + " is longer than " + MAX_PART_LENGTH + " characters");
        }
    }
}
