package gasbill.billing.crossaccount;

import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import gasbill.billing.value.Lists;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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

    /** By account, a row that passes on the last tenant's dials and multiplier, which a present read may leave out. */
    public Map<String, PresentRead> passedOn() {
        Map<String, PresentRead> rows = new TreeMap<>();
        for (MeterUse use : Lists.filter(given, each -> each.serviceStart() != null)) {
            PresentRead.Dials dials = dialsBefore(use);
            Usage row = use.row();
            if (!dials.equals(PresentRead.Dials.NONE)) {
                rows.putIfAbsent(
                        use.accountId(),
                        new PresentRead(row.meter(), null, row.end(), false, null, dials, row.origin()));
            }
        }
        return rows;
    }

    /** The dials and multiplier of the other accounts' last rows before this one. */
    PresentRead.Dials dialsBefore(MeterUse next) {
        Integer count = null;
        BigDecimal multiplier = null;
        List<MeterUse> others = Lists.filter(
                all(),
                use -> !use.accountId().equals(next.accountId())
                        && !use.row().end().isAfter(next.row().end()));
        others.sort(Comparator.comparing(use -> use.row().end()));
        for (MeterUse use : others) {
            Usage.Reads reads = use.row().reads();
            if (reads != null) {
                // This month's present reads are not yet completed, so their 1 may be no multiplier at all.
                boolean leftOut = use.serviceStart() != null
                        && given.contains(use)
                        && reads.multiplier().compareTo(BigDecimal.ONE) == 0;
                count = reads.dials() != null ? reads.dials() : count;
                multiplier = leftOut ? multiplier : reads.multiplier();
            }
        }
        return new PresentRead.Dials(null, null, count, multiplier, null);
    }

    List<MeterUse> all() {
        return Lists.concat(given, billed);
    }
}
