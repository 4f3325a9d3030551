package gasbill.billing.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Payment;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Payment files that give a row more than once, in one month's folder or in a closed month's. */
class OverlappingFilesTest {
    private static final PostedEntry POSTED = row("2021-03/payments.csv", "A", 3, "50");

    @Test
    void aRowCountsAsOftenAsTheFileThatHasItMostOftenGivesIt() {
        PostedEntry daily = row("payments-daily.csv", "A", 3, "50");
        PostedEntry monthly = row("payments.csv", "A", 3, "50");

        assertThat(PostedEntry.withoutOverlap(List.of(daily))).containsExactly(daily);
        assertThat(PostedEntry.withoutOverlap(List.of(daily, monthly))).containsExactly(daily);
        assertThat(PostedEntry.withoutOverlap(List.of(daily, monthly, monthly))).containsExactly(daily, monthly);
    }

    @Test
    void aRowOfAnotherAccountOrDateIsNoOverlap() {
        List<PostedEntry> rows = List.of(POSTED, row("payments.csv", "B", 3, "50"), row("payments.csv", "A", 4, "50"));

        assertThat(PostedEntry.withoutOverlap(rows)).isEqualTo(rows);
    }

    @Test
    void aRowOfAClosedFolderIsLateUnlessItPostedOrIsGivenAgain() {
        PostedEntry late = row("2021-03/payments.csv", "B", 3, "20");
        List<PostedEntry> folder = List.of(POSTED, late);

        assertThat(new LateRows(folder, List.of(POSTED), List.of()).unposted()).containsExactly(late);
        assertThat(new LateRows(folder, List.of(POSTED), List.of(row("2021-04/payments.csv", "B", 3, "20"))).unposted())
                .isEmpty();
    }

    /** Another account on the same date is the rest of a split check. */
    @ParameterizedTest
    @CsvSource({"B, 3, 20, true, false", "A, 4, 50, false, false", "B, 4, 20, false, true"})
    void aLateRowPostsUnlessItRepeatsOrContradictsOneThatPosted(
            String account, int day, String amount, boolean posts, boolean contradicts) {
        List<PostedEntry> late = List.of(row("2021-03/payments-late.csv", account, day, amount));
        var rows = new LateRows(late, List.of(POSTED), List.of());

        assertThat(rows.postingOf(late)).isEqualTo(posts ? late : List.of());
        assertThat(rows.contradicts(late)).isEqualTo(contradicts);
    }

    @Test
    void aPostedRowIsNotMissedWhereTheReportOfItsReturnHasTakenItsPlace() {
        var returned = new Payment(
                "P1",
                LocalDate.of(2021, 3, 9),
                Money.dollars("-50"),
                "",
                true,
                POSTED.entry().origin());

        assertThat(folderHasPostedRow(POSTED)).isTrue();
        assertThat(folderHasPostedRow(new PostedEntry("A", returned))).isTrue();
        assertThat(folderHasPostedRow(new PostedEntry("B", returned))).isFalse();
        assertThat(folderHasPostedRow(row("2021-03/payments.csv", "A", 3, "55")))
                .isFalse();
    }

    private static boolean folderHasPostedRow(PostedEntry inFolder) {
        return new LateRows(List.of(inFolder), List.of(POSTED), List.of()).stillHas(POSTED);
    }

    private static PostedEntry row(String file, String account, int day, String amount) {
        return new PostedEntry(
                account, new Payment("P1", LocalDate.of(2021, 3, day), Money.dollars(amount), new Origin(file, 2)));
    }
}
