package gasbill.billing.tariff;

import gasbill.billing.value.Lists;
import gasbill.billing.value.Spelling;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The daily and monthly balancing that customer-owned gas is held to. */
public record TransportRules(Overrun overrun, Underrun underrun, Imbalance imbalance) {

    /**
     * @param floorRate the least that an overrun therm costs
     * @param marketPercent the share of the day's highest midpoint that it costs otherwise
     * @param stages by number; empty where each order states its own tolerance
     */
    public record Overrun(
            String source,
            BigDecimal floorRate,
            BigDecimal marketPercent,
            List<PricePoint> points,
            Map<Integer, Stage> stages) {}

    /** @param shortNoticePercent the tolerance for an order given on short notice, where it differs */
    public record Stage(BigDecimal percent, @Nullable BigDecimal shortNoticePercent) {}

    /** A pricing point, with the other spellings that a price file may use. */
    public record PricePoint(String name, List<String> aliases) {

        /** Letter case, spaces and punctuation don't count. */
        public boolean isCalled(String spelling) {
            return Lists.map(Lists.concat(List.of(name), aliases), Spelling::lettersOf)
                    .contains(Spelling.lettersOf(spelling));
        }
    }

    /** @param removal null where an order cannot require the gas to be taken off the system */
    public record Underrun(
            String source, BigDecimal rate, @Nullable Removal removal) {}

    /** @param rate dollars a therm for each gas day after the days allowed */
    public record Removal(int days, BigDecimal rate) {}

    /**
     * @param percent the tolerance, as a share of the month's nominations
     * @param noticeByDay the last day of the month on which the notice is in time
     * @param cureDays from the notice's bill date to the deadline
     */
    public record Imbalance(
            String source,
            BigDecimal percent,
            List<SeasonalTolerance> seasons,
            int noticeByDay,
            int cureDays,
            BigDecimal rate) {

        public BigDecimal percentIn(YearMonth month) {
            return seasons.stream()
                    .filter(season -> season.months().contains(month))
                    .map(SeasonalTolerance::percent)
                    .findFirst()
                    .orElse(percent);
        }
    }

    public record SeasonalTolerance(Season months, BigDecimal percent) {}
}
