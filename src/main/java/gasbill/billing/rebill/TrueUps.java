package gasbill.billing.rebill;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Usage;
import gasbill.billing.meter.TrueUp;
import gasbill.billing.result.CarriedForward;
import gasbill.billing.value.Hold;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The rows that true-ups have changed so far in billing one account. Each stands in for the row of its meter and closing date. */
public final class TrueUps {

    private record Key(YearMonth month, String meter, LocalDate end, boolean hasDays) {
        static Key of(YearMonth month, Usage row) {
            return new Key(month, row.meter(), row.end(), row.hasDays());
        }
    }

    private final Map<Key, Optional<Usage>> rows = new HashMap<>(0);
    private final Map<YearMonth, TrueUp.Cause> causes = new TreeMap<>();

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
        Map<Key, Optional<Usage>> before = Map.copyOf(rows);
        List<TrueUp.Revision> revisions = trueUp.revisions();
        for (TrueUp.Revision revision : revisions) {
            rows.put(Key.of(revision.month(), revision.was()), Optional.ofNullable(revision.replacement()));
            Optional.ofNullable(revision.cause()).ifPresent(cause -> causes.put(revision.month(), cause));
        }
        if (rows.equals(before)) {
            throw new Hold(
                    ProblemKind.READ_BELOW_PRIOR,
                    revisions.get(revisions.size() - 1).was().origin(),
                    "The read is below an earlier estimate, which could not be corrected automatically. Restate the estimated bill in corrections.csv.");
        }
    }

    /** The months whose estimates are revised. */
    Set<YearMonth> months() {
        return causes.keySet();
    }

    /** Empty for any other month. */
    String reasonFor(YearMonth month) {
        return Optional.ofNullable(causes.get(month)).map(TrueUp.Cause::reason).orElse("");
    }

    /** @param before has any reads that waited, which a true-up may change too */
    public AccountInput appliedTo(AccountInput input, YearMonth month, CarriedForward before) {
        return rows.isEmpty()
                ? input
                : input.replacing(
                        Usage.class,
                        before.readsWith(input.all(Usage.class)).stream()
                                .flatMap(row -> rows
                                        .getOrDefault(Key.of(month, row), Optional.of(row))
                                        .map(now -> now.at(row.origin()))
                                        .stream())
                                .toList());
    }
}
