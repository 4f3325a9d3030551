package gasbill.sample;

import static java.util.Objects.requireNonNull;

import gasbill.billing.tariff.TariffBook;
import java.util.HashMap;
import java.util.Map;

/** What all the made-up customers share: the random source, the calendar and the prices. */
final class SampleUtility {
    final long accounts;
    final SeededRandom random;
    final ReadCalendar calendar;
    private final TariffBook book;
    private final Map<String, Map<Integer, BillEstimator>> estimators = new HashMap<>();

    SampleUtility(long accounts, SeededRandom random, ReadCalendar calendar, TariffBook book) {
        this.accounts = accounts;
        this.random = random;
        this.calendar = calendar;
        this.book = book;
    }

    BillEstimator estimator(String schedule, int month) {
        return estimators
                .computeIfAbsent(schedule, none -> new HashMap<>())
                .computeIfAbsent(
                        month,
                        none -> new BillEstimator(
                                book, requireNonNull(book.schedules().get(schedule)), calendar.month(month)));
    }

    /** Therms in a hundred cubic feet, in thousandths. */
    int thermFactor(int month) {
        return 1020 + random.of("therm factor").of(month).below(45);
    }
}
