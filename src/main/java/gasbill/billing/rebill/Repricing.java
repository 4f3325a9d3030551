package gasbill.billing.rebill;

import gasbill.billing.account.Account;
import gasbill.billing.account.AccountInput;
import gasbill.billing.account.ContractQuantity;
import gasbill.billing.account.Program;
import gasbill.billing.account.ScheduleChange;
import gasbill.billing.reference.ReferenceData;
import gasbill.billing.value.Lists;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What repricing a closed month takes from today's input.
 *
 * @param named whether the row names the account. One for many accounts takes nothing away from any of them.
 */
record Repricing(AccountInput today, YearMonth month, boolean named) {
    static final String OF_ANOTHER_CUSTOMER = "The id was another customer's, so the bill is not repriced.";

    AccountInput appliedTo(AccountInput then) {
        AccountInput input = withTodaysTerms(then)
                .replacing(
                        Account.class,
                        Lists.map(
                                then.all(Account.class),
                                was -> today.account()
                                        .map(named ? was::pricedAs : was::onScheduleOf)
                                        .orElse(was)));
        return named ? input : input.with(List.copyOf(programsGoneFrom(then)));
    }

    AccountInput withTodaysTerms(AccountInput input) {
        return input.replacing(ScheduleChange.class, today.all(ScheduleChange.class))
                .replacing(Program.class, today.all(Program.class))
                .replacing(ContractQuantity.class, today.all(ContractQuantity.class));
    }

    /** What only a row that names the account would apply, if that could change its price. */
    Optional<String> leftOutOf(AccountInput then) {
        Account was = then.account().orElse(null);
        Account now = today.account().orElse(null);
        if (was == null || now == null) {
            return Optional.empty();
        }
        if (!today.isOfSameCustomerAs(then)) {
            return Optional.of(OF_ANOTHER_CUSTOMER);
        }
        List<String> details = new ArrayList<>();
        if (!was.exemption().equals(now.exemption())) {
            details.add("tax exemption");
        }
        if (!Set.copyOf(was.taxAreas()).equals(Set.copyOf(now.taxAreas()))) {
            details.add("tax areas");
        }
        if (!cityOf(was).equals(cityOf(now))) {
            details.add("city");
        }
        if (programsGoneFrom(then).stream().anyMatch(program -> program.kind() == Program.Kind.DISCOUNT)) {
            details.add("discount");
        }
        return details.isEmpty()
                ? Optional.empty()
                : Optional.of("The repricing keeps the " + String.join(" and ", details)
                        + " of that time, and today's input differs.");
    }

    private List<Program> programsGoneFrom(AccountInput then) {
        // Each is cut to the month, so that it cannot overlap a later row of its kind.
        return Lists.map(
                Lists.filter(
                        then.all(Program.class),
                        program -> program.covers(month) && !today.isIn(program.kind(), month)),
                program -> program.onlyIn(month));
    }

    private static ReferenceData.City cityOf(Account account) {
        return new ReferenceData.City(
                account.address().state(), account.address().city());
    }
}
