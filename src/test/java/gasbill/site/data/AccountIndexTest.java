package gasbill.site.data;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.result.Bill;
import gasbill.billing.value.Money;
import gasbill.store.AccountList;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountIndexTest {
    private final AccountIndex index = new AccountIndex();

    @ParameterizedTest
    @CsvSource({
        "lukasz,A-1",
        "WIŚNIEWSKI,A-1",
        "yildiz,b 2",
        "obrien,b 2",
        "O’Brien,b 2",
        "kestrel 15,b 2",
        "court-77,A-1"
    })
    void caseAccentsPunctuationAndOrderDoNotCount(String query, String id) {
        add("A-1", "Łukasz Wiśniewski", "77 Tamarack Court", "410", Bill.Status.BILLED);
        add("b 2", "Işıl O'Brien-Yıldız", "1520 Kestrel Way", "410", Bill.Status.BILLED);

        assertThat(index.search(query)).containsExactly(id);
    }

    @Test
    void theWordsAsTypedComeBeforeChanceMatches() {
        add("1", "Ann", "112 Oak Street", "410", Bill.Status.BILLED);
        add("2", "Bo", "12 Oak Street", "410", Bill.Status.HELD);
        add("3", "Cy", "12 Elm Street", "410", Bill.Status.BILLED);

        assertThat(index.search("12 oak")).containsExactly("2", "1");
        assertThat(index.search("")).containsExactly("1", "2", "3");
    }

    @Test
    void aSampleDrawsDifferentBilledAccountsOfEachSchedule() {
        IntStream.range(100, 400).forEach(id -> add("H" + id, "", "", "410", Bill.Status.BILLED));
        add("S1", "", "", "420", Bill.Status.BILLED);
        add("S2", "", "", "420", Bill.Status.HELD);

        List<AccountIndex.Sample> samples = index.samples(5, 1);

        assertThat(samples.get(0).ids()).hasSize(5).doesNotHaveDuplicates().allMatch(id -> id.startsWith("H"));
        assertThat(samples.get(1)).isEqualTo(new AccountIndex.Sample("420", 1, List.of("S1")));
        assertThat(samples).isEqualTo(index.samples(5, 1)).isNotEqualTo(index.samples(5, 2));
    }

    @Test
    void accountsAreFoundInEveryBlockOfALargeMonth() {
        IntStream.range(10_000, 15_000)
                .forEach(id -> add("A" + id, id % 2 == 0 ? "Zoë Ash" : "Zoë Ashby", "", "410", Bill.Status.BILLED));

        List<String> found = index.search("ash");

        assertThat(found).hasSize(5_000);
        assertThat(found.subList(2_498, 2_502)).containsExactly("A14996", "A14998", "A10001", "A10003");
        assertThat(index.search("zoe a1102").subList(3, 5)).containsExactly("A11023", "A11024");
        assertThat(index.search("").get(4_999)).isEqualTo("A14999");
    }

    private void add(String id, String name, String address, String schedule, Bill.Status status) {
        index.add(
                new AccountList.Row(
                        YearMonth.of(2021, 3),
                        id,
                        status,
                        name,
                        address,
                        "OR",
                        "97500",
                        schedule,
                        Money.ZERO,
                        Money.ZERO,
                        Money.ZERO,
                        Map.of()),
                List.of());
    }
}
