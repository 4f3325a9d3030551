package gasbill.billing.crossaccount;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.AccountRow;
import gasbill.billing.account.Correction;
import gasbill.billing.account.Usage;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of one account that names a meter.
 *
 * @param month the month of service, which for a correction is an earlier one
 */
public record MeterUse(String accountId, YearMonth month, Usage row) {

    public static List<MeterUse> in(AccountInput input, YearMonth month) {
        List<MeterUse> uses = new ArrayList<>(1);
        for (AccountRow row : input.rows()) {
            if (row instanceof Usage usage) {
                uses.add(new MeterUse(input.id(), month, usage));
            } else if (row instanceof Correction correction) {
                uses.add(new MeterUse(input.id(), correction.month(), correction.usage()));
            }
        }
        uses.removeIf(use -> use.row.meter().isEmpty() || !use.row.hasDays());
        return uses;
    }

    boolean overlapsAnothers(MeterUse other) {
        return !accountId.equals(other.accountId) && row.period().overlaps(other.row.period());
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
