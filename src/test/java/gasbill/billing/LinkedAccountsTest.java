package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.AccountInput;
import gasbill.billing.account.Predecessor;
import gasbill.billing.crossaccount.LinkedAccounts;
import gasbill.billing.crossaccount.ZipTaxes;
import gasbill.billing.value.Origin;
import gasbill.billing.value.Problem;
import gasbill.billing.value.ProblemKind;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinkedAccountsTest {
    private final Office office = new Office("2021-03");

    @Test
    void aMembersPoolMustBeListedThoughItsRowMayBeBad() {
        var badRow = new Problem(ProblemKind.BAD_STATE, new Origin("Pools.csv", 2), "Unreadable.");
        LinkedAccounts linked = seeing(
                office.customer("425").inPool("P"),
                office.customer("425").inPool("BAD"),
                office.customer("425").inPool("Q"),
                office.customer("410").inPool("R"),
                office.pool("P"));
        linked.see(AccountInput.of("BAD", List.of()).withProblems(List.of(badRow)));
        linked.see(office.pool("Q").unlisted().withBadRow().input());

        assertThat(linked.poolProblems()).containsOnlyKeys("A3");
        assertThat(linked.poolProblems().get("A3").code()).isEqualTo("unknown_pool");
    }

    @Test
    void ofMembersInTwoStatesThoseOutsideTheAgentsAreHeld() {
        LinkedAccounts linked = seeing(
                office.customer("425").inPool("P"),
                office.customer("116").inPool("P"),
                office.customer("116").inPool("Q"),
                office.pool("P"),
                office.pool("Q"));

        assertThat(linked.poolProblems()).containsOnlyKeys("A2");
        assertThat(linked.poolProblems().get("A2").code()).isEqualTo("pool_of_another_state");
    }

    @Test
    void anAccountFollowsTheLastThatClosedAtItsAddress() {
        LinkedAccounts linked = seeing(
                office.customer("122").until("2020-06-01"),
                office.customer("122").until("2020-09-01"),
                office.customer("122").until("2021-03-10"),
                office.customer("122").since("2021-02-01").livesIn("MILL-TOWN", "WA"),
                office.customer("122").since("2021-02-01").livesIn("Elsewhere", "WA"));

        assertThat(linked.predecessors()).isEqualTo(Map.of("A4", new Predecessor("A2", LocalDate.of(2020, 9, 1))));
    }

    @Test
    void anUntaxedCityIsDoubtedWhereMostOfItsZipCodeIsTaxed() {
        var zips = new ZipTaxes(
                office.market.tax("OR", "2020-01-01", "3").reference(office.month(), LocalDate.of(2021, 4, 1)));
        Predicate<Customer> lacksTax =
                customer -> zips.countAndLacksTax(customer.input().account().orElseThrow());
        String zip = ZipTaxes.zipOf(office.customer("410").input().address().orElseThrow());

        assertThat(lacksTax)
                .accepts(office.customer("410").livesIn("Mil Town", "OR"))
                .rejects(
                        office.customer("410"),
                        office.customer("410").livesIn("Farm", "OR").inTaxAreas("COUNTY"));
        assertThat(zips.doubt("Mil Town", zip)).isEmpty();
        assertThat(lacksTax).rejects(office.customer("410"));
        assertThat(zips.doubt("Mil Town", zip).orElseThrow().message()).contains("such as \"Mill Town\"");
        assertThat(lacksTax)
                .rejects(office.customer("410").livesIn("Farm", "OR").taxExempt());
    }

    private LinkedAccounts seeing(Customer... customers) {
        var linked = new LinkedAccounts(office.market.reference(office.month(), LocalDate.of(2021, 4, 1)));
        Stream.of(customers).map(Customer::input).forEach(linked::see);
        return linked;
    }
}
