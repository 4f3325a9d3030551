package gasbill.home;

import gasbill.input.InputReport;
import java.util.List;

/** The command was not carried out, and nothing was changed. Each reason says what to do. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<String> faults;

    public Refusal(String message) {
        this(message, List.of());
    }

    public Refusal(String message, List<String> faults) {
        super(message);
        this.faults = List.copyOf(faults);
    }

    /** Keeps the failure behind it, so that a full disk is still reported as one. */
    public Refusal(String message, Throwable cause) {
        super(message, cause);
        this.faults = List.of();
    }

    public static void ifRefused(InputReport report, String message) {
        if (report.refused()) {
            throw new Refusal(
                    message,
                    report.refusals().stream().map(InputReport.Group::toString).toList());
        }
    }

    public List<String> faults() {
        return faults;
    }
}
