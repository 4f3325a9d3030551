package gasbill.billing.reference;

import gasbill.billing.value.Timeline;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The utility's terms for customers who owe it money, by state.
 *
 * @param depositRates the interest on deposits, in percent for a year
 * @param noticeSteps in order, from the first
 */
public record CreditRules(
        Map<LateChargeRate.Customers, Timeline<LateChargeRate>> lateCharges,
        Map<String, Timeline<BigDecimal>> depositRates,
        Map<String, List<NoticeStep>> noticeSteps) {
    public static final CreditRules NONE = new CreditRules(Map.of(), Map.of(), Map.of());
}
