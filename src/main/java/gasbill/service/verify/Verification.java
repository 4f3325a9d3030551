package gasbill.service.verify;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;

/**
 * What verifying one month found.
 *
 * @param faults the first few of each kind, each naming the account, table or file at fault
 * @param faultCount all of them
 * @param storedFaults those of the faults that lie in the database, which no reprint can mend
 * @param damagedFiles the names of the CSV and summary files at fault
 */
public record Verification(
        YearMonth month,
        long bills,
        long statements,
        List<String> faults,
        long faultCount,
        List<String> storedFaults,
        Set<String> damagedFiles) {

    public boolean isSound() {
        return faultCount == 0;
    }
}
