package gasbill.billing.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void caseSpacesAndPunctuationDoNotCount() {
        assertThat(Spelling.lettersOf("12 Sample St.")).isEqualTo("12samplest");
    }

    @Test
    void aHalfInAHouseNumberCounts() {
        assertThat(Spelling.lettersOf("12½ Sample St")).isEqualTo("12½samplest");
    }
}
