package gasbill.billing.reference;

import gasbill.billing.value.Origin;

/** The user's text in {@code utility.yaml}, and the line that has it. */
public record Given(String text, Origin origin) {}
