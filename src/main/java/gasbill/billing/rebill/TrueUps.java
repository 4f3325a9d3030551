package gasbill.billing.rebill;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.BilledRead;
import gasbill.billing.account.Usage;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.value.Hold;
import gasbill.billing.value.Lists;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** The rows that true-ups have changed so far in billing one account. Each stands in for the row of its meter and closing date. */
public final class TrueUps {
    static final String REASON = "A later meter reading showed that the estimate was too high.";

    private record Key(YearMonth month, String meter, LocalDate end, boolean hasDays) {
        static Key of(YearMonth month, Usage row) {
            return new Key(month, row.meter(), row.end(), row.hasDays());
        }
    }

    private final Map<Key, Usage> rows = new HashMap<>(0);
    private final Set<YearMonth> months = new TreeSet<>();

    /** Makes the attempt again, with each true-up that it finds, until it finds none. */
    public static <T> T settledBy(Function<TrueUps, T> attempt) {
        var trueUps = new TrueUps();
        while (true) {
            try {
                return attempt.apply(trueUps);
            } catch (TrueUp trueUp) {
                trueUps.add(trueUp);
            }
        }
    }

    /** @throws Hold if it changes nothing, since billing would then go round for ever */
    private void add(TrueUp trueUp) {
        BilledRead read = trueUp.rows().get(trueUp.rows().size() - 1);
        Map<Key, Usage> before = Map.copyOf(rows);
        for (BilledRead revised : Lists.concat(trueUp.revised(), trueUp.rows())) {
            rows.put(Key.of(revised.month(), revised.row()), revised.row());
        }
        trueUp.revised().forEach(estimate -> months.add(estimate.month()));
        if (rows.equals(before)) {
            throw new Hold(
                    ProblemKind.READ_BELOW_PRIOR,
                    read.row().origin(),
                    "The read is below an estimate that cannot be trued up. Restate the estimated bill in corrections.csv.");
        }
    }

    /** The months that were estimated too high. */
    Set<YearMonth> months() {
        return months;
    }

    /** @param before has any reads that waited, which a true-up may change too */
    public AccountInput appliedTo(AccountInput input, YearMonth month, CarriedForward before) {
        return rows.isEmpty()
                ? input
                : input.replacing(
                        Usage.class,
                        Lists.map(
                                before.readsWith(input.all(Usage.class)),
                                row -> rows.getOrDefault(Key.of(month, row), row)
                                        .at(row.origin())));
    }
}
