package gasbill.billing.crossaccount;

import gasbill.billing.month.BillHistory;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;

/** Finds what the rules that span accounts need, in the draft and in closed months, without reading every bill. */
public interface BillIndex extends BillHistory {

    /**
     * Some of a state's bills on one schedule, added up.
     *
     * @param held how many of the bills are held
     * @param waiting how many are waiting for their bill date
     */
    record Sales(String state, String schedule, Therms therms, long held, long waiting) {}

    /** In account order. */
    List<AccountLink> links(YearMonth month, AccountLink.Kind kind);

    List<Sales> sales(YearMonth month);

    /** What the gas cost rider has billed in a month, by state. For the month in hand, this reads every bill. */
    Function<String, Money> gasCostRecovered(YearMonth month, ReferenceData inHand);
}
