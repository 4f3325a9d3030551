package gasbill.simulation;

import static gasbill.simulation.Cents.dollars;
import static gasbill.simulation.InputFiles.row;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The model of one account's notices. It is told of every day, so unlike the product it never looks back. */
final class Dunning {
    static final List<Step> STEPS =
            List.of(new Step(1, 3, 3_000, 0), new Step(2, 5, 5_000, 20), new Step(3, 9, 5_000, 5));

    private final List<LocalDate> threats = new ArrayList<>();
    private int given;
    private LocalDate lastGiven = LocalDate.MIN;
    private LocalDate promised = LocalDate.MIN;

    /** @param disconnectDays zero for a reminder */
    record Step(int number, int afterDays, long least, int disconnectDays) {
        String line() {
            return row(
                    "IL",
                    number,
                    "Notice " + number,
                    afterDays,
                    dollars(least),
                    disconnectDays == 0 ? "" : disconnectDays);
        }
    }

    /** The day's notice, as its account, step, amount and day of disconnection. */
    Optional<String> on(LocalDate day, Debtor debtor) {
        long pastDue = debtor.pastDueOn(day);
        long amount = debtor.isAgreedOn(day) ? 0 : pastDue - debtor.shieldedOn(day, pastDue);
        if (amount < STEPS.get(0).least()) {
            given = 0;
        }
        if (given == STEPS.size() || !day.isBefore(debtor.serviceEnd)) {
            return Optional.empty();
        }
        Step step = STEPS.get(given);
        LocalDate from = given == 0 ? debtor.oldestUnpaidOn(day) : lastGiven;
        if (amount < step.least() || day.isBefore(from.plusDays(step.afterDays()))) {
            return Optional.empty();
        }
        given++;
        lastGiven = day;
        return Optional.of(
                row(debtor.id, given, dollars(amount), step.disconnectDays() == 0 ? "" : threaten(day, step)));
    }

    long threatsSince(LocalDate day) {
        return threats.stream().filter(threat -> !threat.isBefore(day)).count();
    }

    private LocalDate threaten(LocalDate day, Step step) {
        threats.add(day);
        LocalDate earliest = day.plusDays(step.disconnectDays());
        while (earliest.isBefore(promised) || earliest.getDayOfWeek().getValue() > DayOfWeek.THURSDAY.getValue()) {
            earliest = earliest.plusDays(1);
        }
        promised = earliest;
        return earliest;
    }
}
