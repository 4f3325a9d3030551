package gasbill.service.verify;

import java.time.YearMonth;
import java.util.List;

/**
 * What verifying one month found.
 *
 * @param faults the first few of each kind, each naming the account, table or file at fault
 * @param faultCount all of them
 */
public record Verification(YearMonth month, long bills, long statements, List<String> faults, long faultCount) {

    public boolean isSound() {
        return faultCount == 0;
    }
}
