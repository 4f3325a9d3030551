package gasbill.input;

import static gasbill.input.table.Column.text;

import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.PostalCodes;
import gasbill.input.cell.CellText;
import gasbill.input.table.Columns;
import gasbill.input.table.Row;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an account's mailing address. Earlier input may have used these columns for its own notes, so nothing in them
 * is a fault of the row.
 */
final class MailingColumns {

    private static final Set<String> UNITED_STATES = Set.of("us", "usa", "unitedstates", "unitedstatesofamerica");

    /** Military mail is domestic wherever the base is, and a country's name would send it to that country's post. */
    private static final Set<String> MILITARY_POST_OFFICES = Set.of("apo", "fpo", "dpo");

    /** The states, territories and military post offices that have ZIP codes with a leading zero. */
    private static final Set<String> LEADING_ZERO =
            Set.of("AE", "CT", "MA", "ME", "NH", "NJ", "NY", "PR", "RI", "VI", "VT");

    private static final Pattern ZERO_DECIMALS = Pattern.compile("(\\d+)[.,]0+");
    private static final Pattern SHORT_OF_ZEROS = Pattern.compile("\\d{3,4}|\\d{7,8}");
    private static final Pattern ZIP_PLUS_FOUR = Pattern.compile("(\\d{5}) ?(\\d{4})");

    private MailingColumns() {}

    static final Columns COLUMNS = Columns.of()
            .andLenient(text("mail_name"), text("mail_address"), text("mail_city"))
            .andLenient(text("mail_state"), text("mail_zip"), text("mail_country"));

    static MailingAddress read(Row row) {
        String city = row.lenientText("mail_city");
        String state = row.lenientText("mail_state");
        String country = row.lenientText("mail_country");
        Optional<String> territory = PostalCodes.ofTerritory(country);
        boolean domestic = country.isEmpty()
                || territory.isPresent()
                || UNITED_STATES.contains(CellText.letters(country))
                || MILITARY_POST_OFFICES.contains(CellText.letters(city));
        if (domestic) {
            state = PostalCodes.ofState(state).or(() -> territory).orElse(state.toUpperCase(Locale.ROOT));
        }
        return new MailingAddress(
                row.lenientText("mail_name"),
                row.lenientText("mail_address"),
                city,
                state,
                postcode(row.lenientText("mail_zip"), domestic, state),
                domestic ? "" : countryName(country, state));
    }

    /** The Postal Service wants the name in full. A code that repeats a US state, as CA or DE may, is left to be flagged. */
    private static String countryName(String country, String state) {
        if (country.equalsIgnoreCase(state) && PostalCodes.ofState(state).isPresent()) {
            return country;
        }
        return Countries.BY_CODE.getOrDefault(country.replace(".", "").toUpperCase(Locale.ROOT), country);
    }

    /** A class of its own, so that the JDK's names are loaded only for foreign mail. */
    private static final class Countries {
        static final Map<String, String> BY_CODE = new HashMap<>(Map.of("UK", "United Kingdom"));

        static {
            for (String code : Locale.getISOCountries()) {
                Locale country = new Locale.Builder().setRegion(code).build();
                BY_CODE.put(code, country.getDisplayCountry(Locale.US));
                BY_CODE.put(country.getISO3Country(), country.getDisplayCountry(Locale.US));
            }
        }
    }

    /** Undoes what a spreadsheet does to a code that it takes for a number, where there is no doubt of the code. */
    private static String postcode(String cell, boolean domestic, String state) {
        if (cell.isEmpty()) {
            return "";
        }
        Matcher number = ZERO_DECIMALS.matcher(cell);
        String code = number.matches() ? number.group(1) : cell.toUpperCase(Locale.ROOT);
        if (!domestic) {
            return code;
        }
        if (LEADING_ZERO.contains(state) && SHORT_OF_ZEROS.matcher(code).matches()) {
            code = "0".repeat((code.length() < 5 ? 5 : 9) - code.length()) + code;
        }
        Matcher nineDigits = ZIP_PLUS_FOUR.matcher(code);
        return nineDigits.matches() ? nineDigits.group(1) + "-" + nineDigits.group(2) : code;
    }
}
