package gasbill.billing.reference;

import gasbill.billing.value.Timeline;
import java.util.List;
import java.util.Map;

/**
 * The utility's terms for customers who owe it money, by state.
 *
 * @param noticeSteps in order, from the first
 */
public record CreditRules(
        Map<LateChargeRate.Customers, Timeline<LateChargeRate>> lateCharges,
        Map<String, Timeline<DepositRate>> depositRates,
        Map<String, List<NoticeStep>> noticeSteps) {
    public static final CreditRules NONE = new CreditRules(Map.of(), Map.of(), Map.of());
}
