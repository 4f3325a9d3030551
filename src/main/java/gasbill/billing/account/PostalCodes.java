package gasbill.billing.account;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The two-letter codes of the places that the Postal Service serves as domestic mail. */
public final class PostalCodes {

    private static final Map<String, String> STATES = byName("""
            AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado, CT Connecticut, DE Delaware,
            DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho, IL Illinois, IN Indiana, IA Iowa,
            KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland, MA Massachusetts, MI Michigan, MN Minnesota,
            MS Mississippi, MO Missouri, MT Montana, NE Nebraska, NV Nevada, NH New Hampshire, NJ New Jersey,
            NM New Mexico, NY New York, NC North Carolina, ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon,
            PA Pennsylvania, RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah,
            VT Vermont, VA Virginia, WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming,
            AA Armed Forces Americas, AE Armed Forces Europe, AP Armed Forces Pacific""");

    /** These have country codes too, which equal their postal ones. */
    private static final Map<String, String> TERRITORIES = byName("""
            PR Puerto Rico, PR PRI, GU Guam, GU GUM, AS American Samoa, AS ASM, MP Northern Mariana Islands, MP MNP,
            VI Virgin Islands, VI US Virgin Islands, VI United States Virgin Islands, VI USVI, VI VIR,
            FM Micronesia, FM Federated States of Micronesia, FM FSM, MH Marshall Islands, MH MHL, PW Palau, PW PLW""");

    private PostalCodes() {}

    /** The code of a state, territory or military region, given its code or name. */
    public static Optional<String> ofState(String text) {
        return Optional.ofNullable(STATES.get(key(text))).or(() -> ofTerritory(text));
    }

    public static Optional<String> ofTerritory(String text) {
        return Optional.ofNullable(TERRITORIES.get(key(text)));
    }

    private static Map<String, String> byName(String list) {
        Map<String, String> codes = new HashMap<>();
        for (String place : list.split(",\\s", -1)) {
            String code = place.substring(0, 2);
            codes.put(code, code);
            codes.put(key(place.substring(3)), code);
        }
        return Map.copyOf(codes);
    }

    private static String key(String text) {
        return text.replace(" ", "").replace(".", "").toUpperCase(Locale.ROOT);
    }
}
