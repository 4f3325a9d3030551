package gasbill.input.yaml;

import static gasbill.billing.value.Money.dollars;
import static gasbill.billing.value.Therms.therms;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.reference.LedgerAccount;
import gasbill.billing.reference.Utility;
import gasbill.billing.reference.Utility.Letterhead;
import gasbill.billing.reference.Utility.Settings;
import gasbill.billing.reference.Utility.Thresholds;
import gasbill.input.UtilityFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtilityLoaderTest {

    @Test
    void theManualsExampleLoads() throws IOException {
        Utility utility = load(Tariffs.examplesIn("input.md")[0]);

        assertThat(utility.letterhead())
                .isEqualTo(new Letterhead(
                        "Example Gas Company",
                        List.of("PO Box 100", "Medford, OR 97501"),
                        "Monday to Friday, 7 am to 7 pm",
                        "800-555-0100",
                        "800-555-0199",
                        "gas.example"));
        assertThat(utility.logo()).isEqualTo("logo.png");
        assertThat(utility.message()).isEqualTo("Call 811 before you dig.");
        assertThat(utility.ledger().numberOf(LedgerAccount.RECEIVABLES)).isEqualTo("142.100");
        assertThat(utility.ledger().numberOf(LedgerAccount.CASH)).isEqualTo("131");
    }

    @Test
    void everySettingCanBeChanged() {
        Utility utility = load("""
                settings:
                  due-days: 15
                  final-bill-days: 2
                  wait-for-close: yes
                  day-first-dates: TRUE
                  flags: {far-from-history: 2.5, least-therms: 10, least-amount: 20, estimates-in-a-row: 3,
                          large-home-bill: 900, large-bill: 50000}
                """);

        var flags =
                new Thresholds(new BigDecimal("2.5"), therms("10"), dollars("20"), 3, dollars("900"), dollars("50000"));
        assertThat(utility.settings())
                .isEqualTo(new Settings(
                        15,
                        2,
                        true,
                        true,
                        true,
                        false,
                        Utility.Payments.DEFAULT,
                        Utility.Reads.DEFAULT,
                        Utility.Unbilled.NONE,
                        flags));
    }

    @Test
    void anAddressMayBeTextWithLineBreaks() {
        assertThat(load("name: Gas\naddress: |\n  PO Box 1\n  Medford\n")
                        .letterhead()
                        .address())
                .containsExactly("PO Box 1", "Medford");
    }

    @Test
    void commentsAndBlankKeysLeaveTheDefaults() {
        assertThat(load("# nothing yet\n")).isEqualTo(Utility.UNKNOWN);
        assertThat(load("name:\nledger:\nsettings:\n  flags:\n")).isEqualTo(Utility.UNKNOWN);
    }

    @Test
    void faultsAreListedTogether() {
        List<String> faults = new ArrayList<>();
        byte[] yaml = "name: Gas\nemergancy-phone: 1\nsettings:\n  due-days: soon\n".getBytes(UTF_8);

        assertThat(UtilityFile.load("utility.yaml", yaml, fault -> faults.add(fault.toString())))
                .isEqualTo(Utility.UNKNOWN);
        assertThat(faults)
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("line 2", "Did you mean emergency-phone?"),
                        fault -> assertThat(fault).contains("line 4: settings.due-days is \"soon\""));
    }

    @Test
    void theSenderIsOnePlainAddress() {
        assertThat(load("email: billing+gas@mail.gas.example\n").email()).isEqualTo("billing+gas@mail.gas.example");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gas <billing@gas.example>", "a@gas.example, b@gas.example", "billing", "[a@gas.example]"})
    void anyOtherSenderIsRefusedWithItsLine(String email) {
        List<String> faults = new ArrayList<>();

        UtilityFile.load(
                "utility.yaml", ("name: Gas\nemail: " + email).getBytes(UTF_8), fault -> faults.add(fault.toString()));

        assertThat(faults).singleElement().asString().contains("line 2: email is", "one plain address");
    }

    private static Utility load(String yaml) {
        return UtilityFile.load("utility.yaml", yaml.getBytes(UTF_8), Tariffs.NO_FAULTS);
    }
}
