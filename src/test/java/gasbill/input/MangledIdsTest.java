package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MangledIdsTest {

    @ParameterizedTest
    @CsvSource({
        "4417,               0004417,            Excel",
        "0000555,            555,                Excel",
        "4417.0,             0004417,            Excel",
        "1.23E+11,           123456789012,       Excel",
        "1.23457E+11,        123456789012,       Excel",
        "'1,23457E+11',      123456789012,       Excel",
        "987654321098765000, 987654321098765432, Excel",
        "ab-7,               AB-7,               Letter case"
    })
    void suggestsTheAccount(String unknown, String account, String cause) {
        assertThat(offered(unknown).adviceFor(unknown).orElseThrow()).startsWith("Is it " + account + "? " + cause);
    }

    @Test
    void suggestsNothingForAnIdThatIsSimplyUnknown() {
        assertThat(offered("44170").adviceFor("44170")).isEmpty();
    }

    @Test
    void stillNamesTheCauseWhereNoAccountFits() {
        assertThat(offered("9.9E+11").adviceFor("9.9E+11").orElseThrow()).startsWith("Excel");
    }

    private static MangledIds offered(String unknown) {
        MangledIds ids = new MangledIds(List.of(unknown));
        List.of("0004417", "555", "123456789012", "124000000000", "987654321098765432", "AB-7")
                .forEach(ids::offer);
        return ids;
    }
}
