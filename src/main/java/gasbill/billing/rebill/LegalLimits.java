package gasbill.billing.rebill;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Address;
import gasbill.billing.account.PastBill;
import gasbill.billing.account.PastBills;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.invoice.Invoice;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.RatingResult;
import gasbill.billing.tariff.Proration;
import gasbill.billing.tariff.StateRules;
import gasbill.billing.value.BillingPeriod;
import gasbill.billing.value.Flag;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Fraction;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Therms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Flags the dollars of a bill that reach further back than its state allows. They are billed all the same. */
public final class LegalLimits {
    private LegalLimits() {}

    /** Dollars that were under-billed or over-billed, taken to be spread evenly over their days. */
    private record Misbilled(BillingPeriod days, Money dollars) {

        Fraction before(LocalDate limit) {
            long early = Math.min(days.days(), Math.max(0, ChronoUnit.DAYS.between(days.start(), limit)));
            return dollars.abs().times(Fraction.ratio(early, days.days()));
        }
    }

    public static List<Flag> of(
            AccountInput input, RatingResult rated, List<Invoice> creditsAndRebills, ReferenceData reference) {
        StateRules rules =
                reference.book().rulesOf(input.address().map(Address::state).orElse(""), reference.billDate());
        StateRules.CorrectionLimits limits = rules.corrections();
        if (limits == null) {
            return List.of();
        }
        List<Misbilled> all =
                Lists.concat(restated(creditsAndRebills), caughtUp(rated, rules.proration(), reference.month()));
        if (all.isEmpty()) {
            return List.of();
        }
        List<Misbilled> under = Lists.filter(all, each -> each.dollars().isPositive());
        List<Misbilled> over = Lists.filter(all, each -> each.dollars().isNegative());
        LocalDate billDate = reference.billDate();
        return Stream.of(
                        flag(
                                under,
                                limitOf(under, billDate, limits.collectMonths(), limits.collectSpanMonths()),
                                "collects",
                                limits),
                        flag(
                                over,
                                limitOf(over, billDate, limits.refundMonths(), limits.refundSpanMonths()),
                                "refunds",
                                limits))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The later of so many months before the bill date, and so many before the last day that was misbilled. */
    private static LocalDate limitOf(
            List<Misbilled> amounts, LocalDate billDate, @Nullable Integer months, @Nullable Integer span) {
        LocalDate misbilledTo = amounts.stream()
                .map(each -> each.days().end())
                .max(LocalDate::compareTo)
                .orElse(billDate);
        return Collections.max(List.of(back(billDate, months), back(misbilledTo, span)));
    }

    private static List<Misbilled> restated(List<Invoice> creditsAndRebills) {
        SortedMap<YearMonth, Misbilled> byMonth = new TreeMap<>();
        for (Invoice invoice : creditsAndRebills) {
            YearMonth month = invoice.forMonth();
            BillingPeriod days = Objects.requireNonNullElse(
                    invoice.period(),
                    new BillingPeriod(month.atDay(1), month.plusMonths(1).atDay(1)));
            byMonth.merge(
                    month,
                    new Misbilled(days, invoice.total()),
                    (one, other) -> new Misbilled(
                            one.days().span(other.days()), one.dollars().plus(other.dollars())));
        }
        return List.copyOf(byMonth.values());
    }

    /** What the month's own bill collects for earlier months: all of a long period, or what estimates fell short by. */
    private static List<Misbilled> caughtUp(RatingResult rated, Proration proration, YearMonth month) {
        PastBills bills = new PastBills(rated.carriedForward().bills());
        PastBill own = bills.in(month).orElse(null);
        if (own == null) {
            return List.of();
        }
        List<Invoice> gas = Lists.filter(rated.invoices(), Invoice::billsGas);
        Money charged = Money.sum(gas, invoice -> invoice.totalOf(line -> line.kind() != ChargeKind.OTHER));
        if (own.period().days() > proration.longest()
                || own.period().end().isBefore(month.minusMonths(1).atDay(1))) {
            return List.of(new Misbilled(own.period(), charged));
        }
        List<PastBill> earlier = bills.all().subList(0, bills.all().size() - 1);
        List<PastBill> estimated =
                earlier.subList(earlier.size() - new PastBills(earlier).estimatesInARow(), earlier.size());
        if (own.estimated() || estimated.isEmpty() || own.metered().isZero()) {
            return List.of();
        }
        BillingPeriod run = estimated
                .get(0)
                .period()
                .span(estimated.get(estimated.size() - 1).period());
        Fraction ownShare = Fraction.ratio(
                        own.period().days(), run.days() + own.period().days())
                .times(Therms.sum(estimated, PastBill::metered)
                        .plus(own.metered())
                        .value());
        Fraction late = own.metered()
                .exact()
                .minus(ownShare)
                .max(Fraction.ZERO)
                .times(new Fraction(BigDecimal.ONE, own.metered().value()));
        Money fixed = Money.sum(gas, invoice -> invoice.totalOf(line -> line.kind() == ChargeKind.CUSTOMER_CHARGE));
        return List.of(new Misbilled(run, charged.minus(fixed).times(late).roundToCent()));
    }

    private static LocalDate back(LocalDate from, @Nullable Integer months) {
        return months == null ? LocalDate.MIN : from.minusMonths(months);
    }

    private static Optional<Flag> flag(
            List<Misbilled> amounts, LocalDate limit, String verb, StateRules.CorrectionLimits limits) {
        Money beyond = amounts.stream()
                .map(each -> each.before(limit))
                .reduce(Fraction.ZERO, Fraction::plus)
                .roundToCent();
        return beyond.isZero()
                ? Optional.empty()
                : Optional.of(new Flag(
                        FlagKind.CORRECTION_BEYOND_LIMIT,
                        "The bill %s %s for days before %s, which is as far back as %s reaches. To take that back, enter it in charges.csv."
                                .formatted(verb, beyond.display(), limit, limits.source())));
    }
}
