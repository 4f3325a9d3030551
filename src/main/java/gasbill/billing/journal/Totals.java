package gasbill.billing.journal;

import gasbill.billing.deferral.Activity;
import gasbill.billing.invoice.ChargeKind;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.result.Bill;
import gasbill.billing.value.FlagKind;
import gasbill.billing.value.Money;
import gasbill.billing.value.Numbers;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** The sums over one month's bills. Their number depends on the tariff book and the taxed cities, not on the accounts. */
public record Totals(Map<Totals.Key, BigDecimal> sums) {

    public static final Totals NONE = new Totals(Map.of());

    /** What a sum counts, and what its key's {@code of} and {@code detail} then name. */
    public enum Measure {
        /** Dollars, by schedule (empty for pools) and line code. */
        BILLED,
        /** The part of those dollars that fees post to accounts of their own, by schedule and account number. */
        FEE_ACCOUNTS,
        /** By schedule and unit. */
        THERMS,
        /** Invoices for gas, by schedule. */
        INVOICES,
        /** Dollars, by state and tax, as {@link TaxKeys} writes them. */
        TAX,
        /** For the tax return, with the same keys: the charges, the part that was taxed, the gas that was, and what the rates include. */
        TAX_GROSS,
        TAX_TAXABLE,
        TAX_GAS,
        TAX_IN_RATES,
        /** For the sales report, by state and as {@link SalesFigures} writes them. */
        SALES_CUSTOMERS,
        SALES_GAS,
        SALES_REVENUE,
        /** By decoupling group, as are the next two. */
        CUSTOMERS,
        ACTUAL,
        AMORTIZATION,
        /** Bills that stand for a skipped month too, by decoupling group and that month. */
        SKIPPED_CUSTOMERS,
        /** By schedule and {@link UnbilledFigures.Figure}. */
        UNBILLED,
        /** By schedule and unit. */
        UNBILLED_GAS,
        /** The change in the accrual of the gas cost rider, by schedule. */
        UNBILLED_GAS_COST,
        /** By {@link RebillFigures.Figure}. */
        RESTATED,
        /** What the credits and rebills of the few accounts with the largest came to, by account. */
        LARGEST_CHANGES,
        /** Accounts that had a row to reprice a schedule, by that schedule, which is empty for all. */
        REPRICED,
        /** By status. */
        ACCOUNTS,
        FLAGGED_ACCOUNTS,
        /** Accounts, by cycle and then by bill date and status, as {@link CycleFigures} reads them. */
        CYCLES,
        /** Counts, by code. */
        EXCEPTIONS,
        FLAGS,
        /** By {@link Figure} and, for gas, its unit. So is the next. */
        ESTIMATES,
        TRUE_UPS,
        PAYMENTS,
        /** What they add to receivables, by kind. A transfer adds nothing, and is left out. */
        ADJUSTMENTS,
        OPENING_BALANCES,
        /** Dollars and then entries, as {@link CashFigures} reads them. */
        CASH,
        CASH_ENTRIES,
        /** What the month's entries add to last month's books. */
        BACKDATED,
        /** What next month's entries add to this month's books. */
        POSTED_LATER,
        /** Dollars and then accounts, by aging band. */
        AGING,
        AGED_ACCOUNTS,
        /** Dollars and then accounts, by {@link NotableBalances.Kind}. */
        NOTABLE_DOLLARS,
        NOTABLE_ACCOUNTS,
        /** What the first few accounts of each {@link NotableBalances.Kind} owe, by kind and account. */
        NOTABLE_BALANCES,
        /** What is held, the accounts that it is held for, and what was taken on from the older system. */
        DEPOSITS,
        DEPOSIT_ACCOUNTS,
        OPENING_DEPOSITS,
        /** The agreements that the month's statements acted on, and what they had left before, by their state. */
        AGREEMENTS,
        AGREEMENT_DOLLARS,
        /** The sum of every account's balance at the month's end. */
        RECEIVABLES
    }

    /** What is added up of estimated bills and of true-ups. A true-up's therms and dollars are its rebills less its credits. */
    public enum Figure {
        BILLS,
        THERMS,
        DOLLARS
    }

    /** @param forMonth the month of service, which for a credit or rebill is an earlier one; for a notable balance, that of its oldest debt */
    public record Key(Measure measure, YearMonth forMonth, String of, String detail) {

        /** Only a key of {@link Measure#BILLED} has one. */
        public ChargeKind chargeKind() {
            return ChargeKind.ofCode(detail);
        }
    }

    public Totals {
        Map<Key, BigDecimal> trimmed = new HashMap<>();
        sums.forEach((key, sum) -> trimmed.put(key, Numbers.trimmed(sum)));
        sums = Collections.unmodifiableMap(trimmed);
    }

    public BigDecimal sum(Measure measure, Predicate<Key> wanted) {
        return sums.entrySet().stream()
                .filter(entry -> entry.getKey().measure() == measure && wanted.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** For a measure whose keys are the names of an enum's constants. */
    public BigDecimal sum(Measure measure, Enum<?> of) {
        return sum(measure, key -> key.of().equals(of.name()));
    }

    public Money dollars(Measure measure) {
        return Money.of(sum(measure, key -> true));
    }

    public long accounts(Bill.Status status) {
        return sum(Measure.ACCOUNTS, key -> key.of().equals(status.code())).longValueExact();
    }

    public long flags(FlagKind kind) {
        return sum(Measure.FLAGS, key -> key.of().equals(kind.code())).longValueExact();
    }

    /** The measure's sums, grouped by a name that each key gives. */
    public SortedMap<String, BigDecimal> by(Measure measure, Function<Key, String> name) {
        SortedMap<String, BigDecimal> grouped = new TreeMap<>();
        sums.forEach((key, sum) -> {
            if (key.measure() == measure) {
                grouped.merge(name.apply(key), sum, BigDecimal::add);
            }
        });
        return grouped;
    }

    /** The dollars of one schedule, state or the like, by the detail of their keys. */
    public SortedMap<String, Money> dollarsByDetail(Measure measure, String of) {
        SortedMap<String, Money> grouped = new TreeMap<>();
        sums.forEach((key, sum) -> {
            if (key.measure() == measure && key.of().equals(of)) {
                grouped.merge(key.detail(), Money.of(sum), Money::plus);
            }
        });
        return grouped;
    }

    /** All that a schedule billed, without tax. */
    public Money revenueOf(String schedule) {
        return Money.of(sum(
                Measure.BILLED,
                key -> key.of().equals(schedule) && key.chargeKind().isRevenue()));
    }

    /** What the accounts' balances must come to, given the month before. */
    public Money receivablesFrom(Totals before) {
        return before.dollars(Measure.RECEIVABLES)
                .minus(before.dollars(Measure.POSTED_LATER))
                .plus(dollars(Measure.BACKDATED))
                .plus(dollars(Measure.OPENING_BALANCES))
                .plus(dollars(Measure.BILLED))
                .plus(dollars(Measure.ADJUSTMENTS))
                .minus(dollars(Measure.PAYMENTS));
    }

    /** The decoupling groups' activity over several months' totals. */
    public static Map<ReferenceData.GroupMonth, Activity> activity(Collection<Totals> months) {
        Map<ReferenceData.GroupMonth, Activity> activity = new HashMap<>();
        for (Totals totals : months) {
            totals.sums.forEach((key, sum) -> {
                Activity part = switch (key.measure()) {
                    case CUSTOMERS -> new Activity(sum.longValueExact(), Money.ZERO, Money.ZERO);
                    case SKIPPED_CUSTOMERS ->
                        new Activity(
                                sum.longValueExact(),
                                Money.ZERO,
                                Money.ZERO,
                                Map.of(YearMonth.parse(key.detail()), sum.longValueExact()));
                    case ACTUAL -> new Activity(0, Money.of(sum), Money.ZERO);
                    case AMORTIZATION -> new Activity(0, Money.ZERO, Money.of(sum));
                    default -> null;
                };
                if (part != null) {
                    activity.merge(new ReferenceData.GroupMonth(key.of(), key.forMonth()), part, Activity::plus);
                }
            });
        }
        return activity;
    }
}
