package gasbill.output.mail;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.internet.InternetAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatementEmailTest {

    @ParameterizedTest
    @CsvSource({
        "ben@straße.example, ben@xn--strae-oqa.example",
        "ben@βόλος.example, ben@xn--nxasmm1c.example",
        "Ben@BÜCHER.example, Ben@xn--bcher-kva.example",
        "Ben@ab--cd.Example, Ben@ab--cd.Example"
    })
    void aDomainIsSpelledByIdna2008(String written, String sent) {
        assertThat(StatementEmail.address(written, "").map(InternetAddress::getAddress))
                .contains(sent);
    }

    @Test
    void aDomainThatCannotExistIsNoAddress() {
        assertThat(StatementEmail.address("ben@-ü.example", "")).isEmpty();
    }
}
