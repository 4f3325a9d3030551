package gasbill.output.statement;

import gasbill.billing.reference.Utility;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Warns of details of the utility that WAC 480-90-178 wants on every bill, and that {@code utility.yaml} lacks. */
public final class LetterheadCheck {

    private LetterheadCheck() {}

    public static Optional<String> atRun(Utility utility) {
        return fault(utility).map(fault -> fault + " Add what is missing, and run the month again before you issue.");
    }

    public static Optional<String> atIssue(Utility utility) {
        return fault(utility)
                .map(fault -> fault + " Before this batch is mailed or sent, recall it, add what is missing,"
                        + " and run and issue the month again.");
    }

    private static Optional<String> fault(Utility utility) {
        Utility.Letterhead given = utility.letterhead();
        if (given == null) {
            return Optional.of("There is no utility.yaml with the utility's name, so statements carry a placeholder."
                    + " A bill must show the name, address, hours, phone and emergency-phone.");
        }
        List<String> missing = new ArrayList<>();
        if (given.address().isEmpty()) {
            missing.add("address");
        }
        if (given.hours().isEmpty()) {
            missing.add("hours");
        }
        if (given.phone().isEmpty()) {
            missing.add("phone");
        }
        if (given.emergencyPhone().isEmpty()) {
            missing.add("emergency-phone");
        }
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("utility.yaml has no " + String.join(" and no ", missing) + ", which a bill must show.");
    }
}
