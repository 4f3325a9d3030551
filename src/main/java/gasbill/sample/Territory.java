package gasbill.sample;

import static java.util.Objects.requireNonNull;

import gasbill.billing.tariff.TariffBook;
import java.util.HashMap;
import java.util.Map;

/** What all the made-up customers share: the dice, the calendar and the prices. */
final class Territory {
    final long accounts;
    final SeededRandom dice;
    final Almanac almanac;
    private final TariffBook book;
    private final Map<String, Map<Integer, Prices>> prices = new HashMap<>();

    Territory(long accounts, SeededRandom dice, Almanac almanac, TariffBook book) {
        this.accounts = accounts;
        this.dice = dice;
        this.almanac = almanac;
        this.book = book;
    }

    Prices prices(String schedule, int month) {
        return prices.computeIfAbsent(schedule, none -> new HashMap<>())
                .computeIfAbsent(
                        month,
                        none -> new Prices(book, requireNonNull(book.schedules().get(schedule)), almanac.month(month)));
    }

    /** Therms in a hundred cubic feet, in thousandths. */
    int thermFactor(int month) {
        return 1020 + dice.of("therm factor").of(month).below(45);
    }
}
