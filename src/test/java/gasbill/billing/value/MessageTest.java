package gasbill.billing.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class MessageTest {
    private static final Origin ROW = new Origin("payments.csv", 7);

    @Test
    void aCitedRowsLineIsShownAndIsNoPartOfTheWording() {
        Message message = Message.format("Payment %s (%s) repeats %s.", "P1", ROW, new Origin("payments.csv", 2));

        assertThat(message).hasToString("Payment P1 (payments.csv, line 7) repeats payments.csv, line 2.");
        assertThat(message.wording()).isEqualTo("Payment P1 (payments.csv) repeats payments.csv.");
    }

    @Test
    void aQuotedMessageKeepsItsCitations() {
        assertThat(Message.format("Held (%s).", Message.format("See %s", ROW)))
                .hasToString("Held (See payments.csv, line 7).");
    }

    @Test
    void wordsThatOnlyLookLikeALineNumberOrAPlaceholderStayWords() {
        Message message = Message.format("%s: %s", "Main, line 4 at 100%s", Origin.of("usage.csv"));

        assertThat(message).isEqualTo(Message.of("Main, line 4 at 100%s: usage.csv"));
    }

    @Test
    void aCutKeepsTheCitationsUpToIt() {
        assertThat(Message.format("%s and %s", ROW, ROW).cutTo("payments.csv".length()))
                .hasToString("payments.csv, line 7");
    }

    @Test
    void aCitationStaysWithAFileThatIsRenamed() {
        Message message = Message.format("See %s today.", ROW);

        assertThat(message.replacing(Pattern.compile("payments"), name -> "bank"))
                .hasToString("See bank.csv, line 7 today.");
    }
}
