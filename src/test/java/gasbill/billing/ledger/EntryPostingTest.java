package gasbill.billing.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Adjustment;
import gasbill.billing.account.Approvals;
import gasbill.billing.account.Payment;
import gasbill.billing.value.Lists;
import gasbill.billing.value.Money;
import gasbill.billing.value.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryPostingTest {
    private static final Function<String, Approvals> NONE_APPROVED = account -> Approvals.of(List.of());
    private static final PostedEntry EARLY = payment("A", 3, 50_00, 9);
    private static final PostedEntry LATE = payment("A", 4, 50_00, 2);

    @Test
    void ofTwoEqualPaymentsTheEarlierPostsWhereverItStands() {
        EntryPosting posting = EntryPosting.of(List.of(LATE, EARLY), List.of(), NONE_APPROVED);

        assertThat(posting).isEqualTo(EntryPosting.of(List.of(EARLY, LATE), List.of(), NONE_APPROVED));
        assertThat(posting.posted()).containsExactly(EARLY);
        assertThat(posting.holds()).isEmpty();
        assertThat(posting.flags())
                .singleElement()
                .satisfies(flag -> assertThat(flag.getValue().message())
                        .contains("(payments.csv, line 2) repeats payments.csv, line 9"));
    }

    @Test
    void aPaymentThatAClosedMonthPostedIsNotPostedAgain() {
        EntryPosting posting = EntryPosting.of(List.of(LATE), List.of(EARLY), NONE_APPROVED);

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.flags()).extracting(Map.Entry::getKey).containsExactly("A");
    }

    @Test
    void oneIdOnDifferentPaymentsHoldsEachAccountAndPostsNothing() {
        EntryPosting posting = EntryPosting.of(List.of(EARLY, payment("B", 4, 20_00, 10)), List.of(), NONE_APPROVED);

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.holds()).extracting(Map.Entry::getKey).containsExactly("A", "B");
        assertThat(posting.holds().get(0).getValue().message()).contains("$20.00 for account B");
    }

    /** Each row is an account, a day and whole dollars. Those before the bar were posted in a closed month. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        # rows,                                        posted,                    held, flagged
        | A 3 50; B 3 20,                              B 3 20; A 3 50,            ,
        | A 3 50; B 3 20; B 3 20,                      B 3 20; A 3 50,            ,     B
        | A 3 50; A 3 20,                              ,                          AA,
        A 3 50 | A 9 -50,                              A 9 -50,                   ,
        A 3 50 | B 9 50; A 9 -50,                      A 9 -50; B 9 50,           ,
        A 3 50; B 3 20 | A 9 -50; A 12 50,             A 9 -50; A 12 50,          ,
        A 3 50; A 9 -50 | A 12 50; A 14 70,            ,                          AA,
        A 3 50; A 9 -50 | A 10 -50,                    ,                          ,     A
        A 3 50; A 9 -50 | A 3 50,                      ,                          ,     A
        A 3 50; A 9 -50; A 12 50 | A 20 -50,           A 20 -50,                  ,
        A 3 50 | A 9 -40,                              ,                          A,
        A 3 50 | B 9 -50,                              ,                          B,
        """)
    void aSplitCheckPostsInFullAndAReturnFreesItsId(String rows, String posted, String held, String flagged) {
        EntryPosting posting = EntryPosting.of(rows(rows.split("\\|")[1]), rows(rows.split("\\|")[0]), NONE_APPROVED);

        assertThat(posting.posted())
                .map(row -> "%s %s %s"
                        .formatted(
                                row.accountId(),
                                row.entry().date().getDayOfMonth(),
                                row.entry().amount().cents() / 100))
                .isEqualTo(posted == null ? List.of() : List.of(posted.split("; ")));
        assertThat(String.join("", Lists.map(posting.holds(), Map.Entry::getKey)))
                .isEqualTo(Objects.toString(held, ""));
        assertThat(String.join("", Lists.map(posting.flags(), Map.Entry::getKey)))
                .isEqualTo(Objects.toString(flagged, ""));
    }

    @Test
    void anAdjustmentIdIsNeverSplitAndCannotBeApproved() {
        var row = new Adjustment(
                "J1",
                LocalDate.of(2021, 3, 3),
                Adjustment.Kind.WAIVER,
                new Money(100),
                "",
                false,
                "",
                new Origin("adjustments.csv", 2));

        EntryPosting posting = EntryPosting.of(
                List.of(new PostedEntry("A", row), new PostedEntry("B", row)),
                List.of(),
                account -> Approvals.ofEverything());

        assertThat(posting.posted()).isEmpty();
        assertThat(posting.holds())
                .extracting(hold -> hold.getValue().code())
                .containsExactly("adjustment_id_reused", "adjustment_id_reused");
    }

    private static List<PostedEntry> rows(String text) {
        List<PostedEntry> rows = new ArrayList<>();
        for (String row : text.isBlank() ? new String[0] : text.split(";")) {
            String[] cells = row.strip().split(" ");
            rows.add(payment(cells[0], Integer.parseInt(cells[1]), 100 * Long.parseLong(cells[2]), rows.size() + 2));
        }
        return rows;
    }

    private static PostedEntry payment(String account, int day, long cents, int line) {
        return new PostedEntry(
                account,
                new Payment("P1", LocalDate.of(2021, 3, day), new Money(cents), new Origin("payments.csv", line)));
    }
}
