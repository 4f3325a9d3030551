package gasbill.job.load;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Charge;
import gasbill.billing.account.MeterHistory;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.charge.Taxes;
import gasbill.billing.flag.ChargeFlags;
import gasbill.billing.flag.RowChecks;
import gasbill.billing.meter.MeterReads;
import gasbill.billing.meter.ReadChecks;
import gasbill.billing.rating.PresentReads;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.reference.Utility;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import gasbill.input.InputReport;
import java.time.YearMonth;
import java.util.List;

/** What {@code check} can say of an account's reads and charges without its earlier months. */
final class ReadDoubts {
    private ReadDoubts() {}

    static void report(AccountInput input, ReferenceData reference, InputReport report) {
        RowChecks.badOpening(input)
                .ifPresent(problem -> report.hold(
                        input.id(), with(problem, "The account is held only if it has had no statement yet.")));
        input.account()
                .flatMap(account -> Taxes.unknownExemption(account, reference))
                .ifPresent(problem -> report.hold(input.id(), problem));
        reportFactors(input, reference, report);
        YearMonth month = reference.month();
        Utility.Reads settings = reference.utility().settings().reads();
        ChargeFlags.repeatedCharges(input)
                .forEach(flag -> report.doubt(
                        input.id(),
                        new Problem(
                                ProblemKind.REPEATED_CHARGE,
                                input.all(Charge.class).get(0).origin(),
                                flag.message())));
        List<Usage> rows = input.all(Usage.class);
        List<Problem> holds;
        try {
            holds = new MeterReads(
                            month,
                            rows,
                            MeterHistory.NONE,
                            new ReadChecks(
                                    settings.usualThermFactor(),
                                    reference.book().unitOf(input.scheduleIn(month))),
                            days -> false)
                    .checks()
                    .holds();
        } catch (Hold hold) {
            holds = List.of(hold.problem());
        }
        for (Problem problem : Approvals.in(input).unapproved(holds)) {
            if (problem.kind() == ProblemKind.DOUBTFUL_FACTOR) {
                report.doubt(
                        input.id(),
                        with(
                                problem,
                                "The run will hold the account unless the meter's last factor was close to this one."));
            } else if (problem.kind() == ProblemKind.READ_DOES_NOT_FOLLOW) {
                report.hold(input.id(), problem);
            } else if (settings.estimateMissing()) {
                report.doubt(
                        input.id(),
                        with(problem, "The run will hold the account unless the prior read was estimated."));
            } else {
                report.hold(
                        input.id(),
                        with(
                                problem,
                                "If the prior read was estimated, the run corrects that estimate and does not hold the account."));
            }
        }
    }

    private static void reportFactors(AccountInput input, ReferenceData reference, InputReport report) {
        List<PresentRead> rows = input.all(PresentRead.class);
        if (!rows.isEmpty()) {
            PresentRead last = rows.get(rows.size() - 1);
            PresentReads.missingFactor(last, input.account().orElseThrow(), reference)
                    .ifPresent(problem -> report.hold(input.id(), problem));
        }
    }

    private static Problem with(Problem problem, String more) {
        return new Problem(problem.kind(), problem.origin(), problem.message() + " " + more);
    }
}
