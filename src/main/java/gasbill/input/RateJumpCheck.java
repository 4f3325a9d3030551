package gasbill.input;

import gasbill.billing.tariff.RateVersion;
import gasbill.billing.tariff.Schedule;
import gasbill.billing.tariff.TariffBook;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Warns of a rate a hundred times its last version: cents typed for dollars, or a percent for a fraction. */
record RateJumpCheck(InputReport report) {
    private static final Origin TARIFFS = Origin.of("tariffs");

    void check(Origin origin, String what, @Nullable BigDecimal last, @Nullable BigDecimal next) {
        if (last != null
                && next != null
                && last.signum() != 0
                && next.abs().compareTo(last.abs().movePointRight(2)) >= 0) {
            report.warn(new Problem(
                    ProblemKind.RATE_JUMP,
                    origin,
                    what + " goes from " + last.toPlainString() + " to " + next.toPlainString()
                            + ", a hundred times as much or more. Check the decimal point."));
        }
    }

    void check(TariffBook book) {
        for (Schedule schedule : book.schedules().values()) {
            List<RateVersion> versions = List.copyOf(schedule.versions().values());
            for (int at = 1; at < versions.size(); at++) {
                check(schedule.number(), versions.get(at - 1), versions.get(at));
            }
        }
    }

    private void check(String schedule, RateVersion last, RateVersion next) {
        String of = " of schedule " + schedule + " from " + next.effective();
        check(TARIFFS, "the customer charge" + of, last.customerCharge(), next.customerCharge());
        check(TARIFFS, "the daily charge" + of, last.customerChargePerDay(), next.customerChargePerDay());
        if (last.minimum() != null && next.minimum() != null) {
            check(
                    TARIFFS,
                    "the minimum" + of,
                    last.minimum().toDecimal(),
                    next.minimum().toDecimal());
        }
        for (int at = 0; at < Math.min(last.blocks().size(), next.blocks().size()); at++) {
            check(
                    TARIFFS,
                    "block " + (at + 1) + of,
                    last.blocks().get(at).rate(),
                    next.blocks().get(at).rate());
        }
    }
}
