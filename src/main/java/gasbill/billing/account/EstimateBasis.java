package gasbill.billing.account;

/**
 * How we estimated a period that was not read.
 *
 * @param arithmetic the figures, for {@code explain}
 */
public record EstimateBasis(Method method, String arithmetic) {
    /** In order of preference. The database stores these names. */
    public enum Method {
        DEGREE_DAYS("your past use and this period's weather"),
        YEAR_AGO("your daily use in the same period a year ago"),
        LAST_BILL("your daily use on your last actual bill");

        private final String inWords;

        Method(String inWords) {
            this.inWords = inWords;
        }

        /** Continues "We estimated it from". */
        public String inWords() {
            return inWords;
        }
    }
}
