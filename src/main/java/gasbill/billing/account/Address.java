package gasbill.billing.account;

/** The customer, and where gas is taken. The state is in upper case. */
public record Address(String name, String street, String city, String state, String zip) {

    public String onOneLine() {
        return "%s, %s, %s, %s %s".formatted(name, street, city, state, zip);
    }
}
