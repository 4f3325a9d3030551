package gasbill.billing.crossaccount;

import gasbill.billing.account.Usage;
import gasbill.billing.value.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The rows that name one meter, where more than one account has any.
 *
 * @param given the month's, each present read taken from its account's read before it where that is known
 * @param billed what accounts stand billed for in closed months
 */
public record MeterAccounts(List<MeterUse> given, List<MeterUse> billed) {
    /**
     * @param earlier the rows that closed months were given for the meter
     * @param standing gives what such a row's account now stands billed for in that month, since it may have been held or corrected
     */
    public static Optional<MeterAccounts> of(
            List<MeterUse> now, List<MeterUse> earlier, Function<MeterUse, List<Usage>> standing) {
        List<MeterUse> all = Lists.concat(now, earlier);
        if (all.stream().allMatch(use -> use.accountId().equals(now.get(0).accountId()))) {
            return Optional.empty();
        }
        List<MeterUse> billed = earlier.stream()
                .flatMap(use -> standing.apply(use).stream()
                        .filter(row -> row.meter().equals(use.row().meter()))
                        .map(row ->
                                new MeterUse(use.accountId(), use.month(), row, use.schedule(), use.serviceStart())))
                .distinct()
                .toList();
        return Optional.of(new MeterAccounts(
                Lists.map(now, use -> use.fromReadAmong(Lists.concat(now, billed))), billed));
    }

    List<MeterUse> all() {
        return Lists.concat(given, billed);
    }
}
