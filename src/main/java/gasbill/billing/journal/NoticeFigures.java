package gasbill.billing.journal;

import gasbill.billing.value.Money;

/** The notices of one step that a month's summary counts, and what they asked for. */
public record NoticeFigures(int step, String name, long count, Money amount) {}
