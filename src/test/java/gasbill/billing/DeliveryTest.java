package gasbill.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Address;
import gasbill.billing.account.MailingAddress;
import gasbill.billing.account.Program;
import gasbill.billing.issue.Delivery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final Address SERVICE = new Address("Ada Example", "1 Sample St", "Bend", "OR", "97701");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,,,,                            | Ada Example / 1 Sample St / Bend, OR 97701 | 97701
            Bo,,,,,                          | Bo / 1 Sample St / Bend, OR 97701          | 97701
            ,Box 7,Boston,MA,02101-1234,     | Ada Example / Box 7 / Boston, MA 02101-1234 | 02101-1234
            Bo,2 Rue A,Lyon,,69001 A,France  | Bo / 2 Rue A / Lyon 69001 A / FRANCE       | ZZ FRANCE
            Bo,2 Rue A,Lyon,,,France         | Bo / 2 Rue A / Lyon / FRANCE               | ZZ FRANCE
            """)
    void theWindowTakesWhatIsMissingFromTheServiceAddress(String cells, String window, String sortKey) {
        MailingAddress to = mailing(cells).orElse(SERVICE);

        assertThat(to.name() + " / " + String.join(" / ", to.lines())).isEqualTo(window);
        assertThat(to.sortKey()).isEqualTo(sortKey);
        assertThat(mailing(cells).flag()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bo,,Boston,MA,02101,         | mail_address is empty
            Bo,Box 7,,MA,02101,          | mail_city is empty
            Bo,Box 7,Boston,,02101,      | mail_state is empty
            Bo,Box 7,Boston,MA,,         | mail_zip is empty
            Bo,Box 7,Boston,MA,K1A 0B1,  | mail_zip is no ZIP code
            LONG,,,,,                    | mail_name is longer
            Bo,Box 7,Lyon,,,LONG         | mail_country is longer
            """)
    void anAddressThatCannotBePostedIsFlaggedAndPassedOver(String cells, String fault) {
        MailingAddress given = mailing(cells.replace("LONG", "x".repeat(201)));

        assertThat(given.orElse(SERVICE)).isEqualTo(MailingAddress.of(SERVICE));
        assertThat(given.flag().orElseThrow().message()).contains("because " + fault);
    }

    @Test
    void autopayDrawsOnlyWhatIsDueAndPaperlessNeedsAnAddress() {
        Office office = new Office("2021-03");
        Customer home = office.customer("410").uses("50");

        assertThat(Delivery.of(home.billed().account().statement())).isEqualTo(new Delivery(null, false, false));
        home.joins(Program.Kind.AUTOPAY, "2021-03", null, null).joins(Program.Kind.PAPERLESS, "2021-03", null, null);
        assertThat(Delivery.of(home.billed().account().statement())).isEqualTo(new Delivery(null, true, true));
        assertThat(Delivery.of(home.pays("44.03").billed().account().statement())
                        .autopay())
                .isFalse();
        assertThat(home.input().mailTo()).map(MailingAddress::city).contains("Mill Town");
        assertThat(office.pool("P").input().mailTo()).map(MailingAddress::city).contains("Mill Town");
    }

    private static MailingAddress mailing(String cells) {
        String[] part = cells.split(",", -1);
        return new MailingAddress(part[0], part[1], part[2], part[3], part[4], part[5]);
    }
}
