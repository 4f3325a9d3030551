package gasbill.store.format;

import static gasbill.store.format.ValueFormat.digits;
import static gasbill.store.format.ValueFormat.month;
import static gasbill.store.format.ValueFormat.text;
import static gasbill.store.format.ValueFormat.therms;

import gasbill.billing.result.LevelPlan;
import gasbill.billing.result.PlanEstimate;
import gasbill.billing.value.Money;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A level plan, and the working behind its amount. */
public final class PlanFormat {
    private PlanFormat() {}

    static Stored.LevelPlan write(LevelPlan plan) {
        var out = Stored.LevelPlan.newBuilder()
                .setStart(digits(plan.start()))
                .setAmount(plan.amount().cents());
        Optional.ofNullable(plan.basis()).map(PlanFormat::write).ifPresent(out::setBasis);
        Optional.ofNullable(plan.review()).map(PlanFormat::write).ifPresent(out::setReview);
        return out.build();
    }

    public static LevelPlan read(Stored.LevelPlan in) {
        return new LevelPlan(
                month(in.getStart()),
                new Money(in.getAmount()),
                in.hasBasis() ? read(in.getBasis()) : null,
                in.hasReview() ? read(in.getReview()) : null);
    }

    private static Stored.PlanEstimate write(PlanEstimate estimate) {
        var out = Stored.PlanEstimate.newBuilder()
                .setMonth(digits(estimate.month()))
                .setDeferred(estimate.deferred().cents());
        estimate.bills()
                .forEach(bill -> out.addTherms(text(bill.therms()))
                        .addTotals(bill.total().cents()));
        return out.build();
    }

    private static PlanEstimate read(Stored.PlanEstimate in) {
        List<PlanEstimate.PricedMonth> bills = new ArrayList<>();
        for (int n = 0; n < in.getThermsCount(); n++) {
            bills.add(new PlanEstimate.PricedMonth(therms(in.getTherms(n)), new Money(in.getTotals(n))));
        }
        return new PlanEstimate(month(in.getMonth()), bills, new Money(in.getDeferred()));
    }
}
