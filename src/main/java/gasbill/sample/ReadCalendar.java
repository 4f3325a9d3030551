package gasbill.sample;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The read dates and the weather, from before the oldest history to after the last month. */
final class ReadCalendar {
    static final int HISTORY_MONTHS = 12;
    static final int CYCLES = 21;

    /** The cycle of the large accounts, which are billed by the calendar month. */
    static final int CALENDAR_MONTH = CYCLES;

    private static final int MONTHS_BEFORE = HISTORY_MONTHS + 2;

    private static final int HEATING_BELOW = 65;
    private static final int DEGREE_DAYS_A_YEAR = 4_500;

    /** Percent of a year's heating, from January. */
    private static final double[] HEATING = {18, 14, 12, 9, 4.5, 1.5, 0.3, 0.3, 1.9, 7, 13.5, 18};

    private final YearMonth first;
    private final LocalDate start;
    private final int[][] readDays;
    private final String[] months;
    private final String[] dates;
    private final double[] heatingBefore;

    ReadCalendar(YearMonth first, int span, SeededRandom random) {
        this.first = first;
        this.start = first.minusMonths(MONTHS_BEFORE).atDay(1);
        this.readDays = new int[MONTHS_BEFORE + span + 1][];
        this.months = new String[readDays.length];
        for (int i = 0; i < readDays.length; i++) {
            readDays[i] = readDaysOf(month(i - MONTHS_BEFORE));
            months[i] = month(i - MONTHS_BEFORE).toString();
        }
        this.dates = new String[day(month(span + 1).atDay(1)) + 1];
        this.heatingBefore = new double[dates.length + 1];
        for (int day = 0; day < dates.length; day++) {
            LocalDate date = start.plusDays(day);
            double spell = random.of("weather").of(date.toEpochDay() / 10).between(0.85, 1.15);
            dates[day] = date.toString();
            heatingBefore[day + 1] =
                    heatingBefore[day] + spell * HEATING[date.getMonthValue() - 1] / 100 / date.lengthOfMonth();
        }
    }

    /** Each cycle is read on its own working day of the month. */
    private int[] readDaysOf(YearMonth month) {
        LocalDate next = month.plusMonths(1).atDay(1);
        List<LocalDate> workdays = month.atDay(1)
                .datesUntil(next)
                .filter(date -> date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .toList();
        int[] days = new int[CYCLES + 1];
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            days[cycle] = day(workdays.get(Math.min(cycle, workdays.size() - 1)));
        }
        days[CALENDAR_MONTH] = day(next);
        return days;
    }

    void writeCycles(Path dir, int span) throws IOException {
        try (var file = SampleCsv.create(dir, "cycles.csv", "cycle,month,read_date,bill_date")) {
            for (int month = 0; month < span; month++) {
                for (int cycle = 0; cycle < CYCLES; cycle++) {
                    file.printRecord(
                            cycle + 1,
                            monthText(month),
                            dateText(readDay(month, cycle)),
                            dateText(billDay(month, cycle)));
                }
            }
        }
    }

    /** The temperatures that would cause the heating that the meters show. */
    void writeWeather(Path dir, int span) throws IOException {
        try (var file = SampleCsv.create(dir, "weather.csv", "date,tavg")) {
            for (int day = 0; day < firstDay(span); day++) {
                file.printRecord(
                        dateText(day),
                        Math.round(HEATING_BELOW - DEGREE_DAYS_A_YEAR * (heatingBefore[day + 1] - heatingBefore[day])));
            }
        }
    }

    private int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(start, date);
    }

    YearMonth month(int month) {
        return first.plusMonths(month);
    }

    String monthText(int month) {
        return months[MONTHS_BEFORE + month];
    }

    String dateText(int day) {
        return dates[day];
    }

    /** The day that ends a cycle's period in a month, and starts its next. */
    int readDay(int month, int cycle) {
        return readDays[MONTHS_BEFORE + month][cycle];
    }

    /** A cycle is billed on the day after its read, and the large accounts on the first of the next month. */
    int billDay(int month, int cycle) {
        return readDay(month, cycle) + (cycle == CALENDAR_MONTH ? 0 : 1);
    }

    int firstDay(int month) {
        return readDay(month - 1, CALENDAR_MONTH);
    }

    /** An account's use from the calendar's start to a day, in years of use, given the share that is for heating. */
    double yearsOfUseBefore(int day, double heatingShare) {
        return heatingShare * heatingBefore[day] + (1 - heatingShare) * day / 365;
    }
}
