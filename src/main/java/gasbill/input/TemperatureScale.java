package gasbill.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from one station's temperatures whether they are in °C or in tenths of °C, and not in °F. */
final class TemperatureScale {
    /** No inhabited place stays this cold, in tenths of a degree Fahrenheit, from April to October or for weeks on end. */
    private static final int MILD_SEASON_HIGH = 420;

    private static final int WINTER_HIGH = 220;
    /** A day's mean seldom moves by 12 °F from the day before, and often moves by 1.2 °C. */
    private static final int RARE_SWING = 120;

    private static final int DAYS_TO_JUDGE_BY = 20;
    private static final int VALUES_TO_JUDGE_BY = 10;
    /** NOAA's US stations measure whole °F, so its tenths of °C take only about one value in three. */
    private static final Set<Integer> CONVERTED = IntStream.rangeClosed(-80, 135)
            .boxed()
            .flatMap(fahrenheit ->
                    Stream.of(Math.floorDiv((fahrenheit - 32) * 50, 9), -Math.floorDiv((32 - fahrenheit) * 50, 9)))
            .collect(Collectors.toSet());

    private final Set<Integer> converted = new HashSet<>();
    private boolean allConverted = true;
    private int warmest = Integer.MIN_VALUE;
    private int lastMean;
    private LocalDate lastDay = LocalDate.MIN;
    private long days;
    private long mildSeasonDays;
    private long swings;

    /** @param mean in tenths of a degree */
    void add(LocalDate day, int mean) {
        warmest = Math.max(warmest, mean);
        days++;
        mildSeasonDays += day.getMonthValue() >= 4 && day.getMonthValue() <= 10 ? 1 : 0;
        swings += lastDay.plusDays(1).equals(day) && Math.abs(mean - lastMean) > RARE_SWING ? 1 : 0;
        lastDay = day;
        lastMean = mean;
    }

    /** @param degrees a day's high or low */
    void addExtreme(BigDecimal degrees) {
        allConverted &= degrees.scale() <= 0 && CONVERTED.contains(degrees.intValue());
        if (allConverted) {
            converted.add(degrees.intValue());
        }
    }

    /** Why the temperatures do not look like °F, if they do not. */
    Optional<String> doubt() {
        if ((mildSeasonDays >= 10 && warmest <= MILD_SEASON_HIGH)
                || (days >= DAYS_TO_JUDGE_BY && warmest <= WINTER_HIGH)) {
            return Optional.of("the warmest day has a mean of " + BigDecimal.valueOf(warmest, 1)
                    + ", so the temperatures look like °C (Celsius)");
        }
        boolean tenths = (days >= DAYS_TO_JUDGE_BY && 2 * swings > days)
                || (allConverted && converted.size() >= VALUES_TO_JUDGE_BY);
        return tenths ? Optional.of("the temperatures look like tenths of °C (Celsius)") : Optional.empty();
    }
}
