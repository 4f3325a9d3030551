package gasbill.billing.crossaccount;

import static java.util.Objects.requireNonNull;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Correction;
import gasbill.billing.account.PresentRead;
import gasbill.billing.account.Usage;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of one account that names a meter.
 *
 * @param month the month of service, which for a correction is an earlier one
 * @param schedule the account's, which gives the unit of its gas
 * @param serviceStart the account's, where the row is a present read
 */
public record MeterUse(
        String accountId,
        YearMonth month,
        Usage row,
        String schedule,
        @Nullable LocalDate serviceStart) {
    /** A new account's first read may come this long after the read that it starts from. */
    private static final int MONTHS_TO_FIRST_READ = 3;

    public static List<MeterUse> in(AccountInput input, YearMonth month) {
        List<MeterUse> uses = new ArrayList<>(1);
        String schedule = input.account().map(Account::schedule).orElse("");
        for (AccountRow row : input.rows()) {
            if (row instanceof Usage usage) {
                uses.add(new MeterUse(input.id(), month, usage, schedule, null));
            } else if (row instanceof PresentRead read) {
                uses.add(new MeterUse(
                        input.id(),
                        month,
                        read.alone(),
                        schedule,
                        input.account().map(Account::serviceStart).orElse(null)));
            } else if (row instanceof Correction correction) {
                uses.add(new MeterUse(input.id(), correction.month(), correction.usage(), schedule, null));
            }
        }
        uses.removeIf(use -> use.row.meter().isEmpty() || (!use.row.hasDays() && !use.row.opens()));
        return uses;
    }

    /** Whether it is a present read that may be its account's first. */
    public boolean isOfNewTenant() {
        return serviceStart != null && serviceStart.isAfter(row.end().minusMonths(MONTHS_TO_FIRST_READ));
    }

    /** The first day that the row may turn out to cover. */
    public LocalDate earliestDay() {
        return row.opens() && isOfNewTenant() && requireNonNull(serviceStart).isBefore(row.end())
                ? serviceStart.minusDays(1)
                : row.start();
    }

    /** A present read from its account's read before it, where one of the others is that. */
    MeterUse fromReadAmong(List<MeterUse> others) {
        Usage.Reads reads = row.reads();
        return !row.opens() || reads == null
                ? this
                : others.stream()
                        .filter(other -> other.accountId.equals(accountId)
                                && other.row.reads() != null
                                && other.row.end().isBefore(row.end()))
                        .map(MeterUse::row)
                        .max(Comparator.comparing(Usage::end))
                        .map(last -> {
                            Usage.Reads whole =
                                    reads.between(requireNonNull(last.reads()).current(), reads.current());
                            return new MeterUse(
                                    accountId,
                                    month,
                                    new Usage(
                                            row.meter(),
                                            last.end(),
                                            row.end(),
                                            false,
                                            whole.therms(),
                                            whole,
                                            null,
                                            row.origin()),
                                    schedule,
                                    serviceStart);
                        })
                        .orElse(this);
    }

    boolean overlapsAnothers(MeterUse other) {
        return !accountId.equals(other.accountId)
                && row.hasDays()
                && other.row.hasDays()
                && row.period().overlaps(other.row.period());
    }

    /** Whether both rows have reads, and some of the register's travel is in both. */
    boolean countsTheSameGasAs(MeterUse other) {
        Usage.Reads mine = row.reads();
        Usage.Reads theirs = other.row.reads();
        return mine != null
                && theirs != null
                && mine.advance().signum() > 0
                && theirs.advance().signum() > 0
                && (startsWithin(mine, theirs) || startsWithin(theirs, mine));
    }

    private static boolean startsWithin(Usage.Reads one, Usage.Reads other) {
        BigDecimal ahead = other.between(other.prior(), one.prior()).advance();
        return ahead.signum() >= 0 && ahead.compareTo(other.advance()) < 0;
    }

    String inWords() {
        Usage.Reads reads = row.reads();
        return row.period()
                + (reads == null
                        ? ""
                        : " with reads " + reads.prior().toPlainString() + " to "
                                + reads.current().toPlainString());
    }
}
