package gasbill.billing.account;

/** Whom a statement goes to, and where gas is taken. The state is in upper case. */
public record Address(String name, String street, String city, String state, String zip) {}
