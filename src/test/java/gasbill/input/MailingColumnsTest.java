package gasbill.input;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.account.Account;
import gasbill.billing.account.MailingAddress;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailingColumnsTest {

    private static final String HEADER =
            "account_id,name,address,city,state,zip,schedule,service_start,mail_name,mail_address,mail_city,mail_state,mail_zip,mail_country,email\n";
    private static final MailingAddress SERVICE =
            new MailingAddress("Ada Sample", "1 Example St", "Medford", "OR", "97501", "");

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,,,,,                                     | Ada Sample/1 Example St/Medford, OR 97501         | 97501
            Bo Sample,,,,,                            | Bo Sample/1 Example St/Medford, OR 97501          | 97501
            ,,,,,U.S.A.                               | Ada Sample/1 Example St/Medford, OR 97501         | 97501
            NULL,#N/A,#N/A,#N/A,#N/A,NULL             | Ada Sample/1 Example St/Medford, OR 97501         | 97501
            ,PO Box 7,Bend,or,97701.0,United States   | Ada Sample/PO Box 7/Bend, OR 97701                | 97701
            ,PO Box 7,Boston,MA,2101,                 | Ada Sample/PO Box 7/Boston, MA 02101              | 02101
            ,PO Box 7,Boston,MA,21011234,             | Ada Sample/PO Box 7/Boston, MA 02101-1234         | 02101-1234
            ,4 Test Rd,Victoria,BC,v8w 1p6,Canada     | Ada Sample/4 Test Rd/Victoria BC V8W 1P6/CANADA   | ZZ CANADA
            ,4 Test Rd,Sydney,NSW,2000,Australia      | Ada Sample/4 Test Rd/Sydney NSW 2000/AUSTRALIA    | ZZ AUSTRALIA
            ,4 Test Rd,Doha,,,Qatar                   | Ada Sample/4 Test Rd/Doha/QATAR                   | ZZ QATAR
            """)
    void anAddressThatCanBePostedIsPrinted(String cells, String printed, String sortKey) {
        Account account = read(cells + ",");

        assertThat(account.mailTo().name() + "/"
                        + String.join("/", account.mailTo().lines()))
                .isEqualTo(printed);
        assertThat(account.mailTo().sortKey()).isEqualTo(sortKey);
        assertThat(account.mailing().flag()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bo Sample,PO Box 7,,OR,97701,      | mail_city is empty.
            ,PO Box 7,Bend,,,                  | mail_state is empty and mail_zip is empty.
            ,PO Box 7,Bend,OR,9770,            | mail_zip is no ZIP code
            ,4 Test Rd,Victoria,BC,V8W 1P6,    | mail_country names no foreign country
            ,,,,,Canada                        | mail_address is empty and mail_city is empty.
            """)
    void oneThatCannotIsFlaggedAndNeverGuessed(String cells, String fault) {
        Account account = read(cells + ",");

        assertThat(account.mailTo()).isEqualTo(SERVICE);
        assertThat(account.mailing().flag().orElseThrow().message()).contains(fault);
    }

    @Test
    void cellsBeyondTheLimitRefuseNothing() {
        Account account = read(String.join(",", Collections.nCopies(7, "9".repeat(5000))));

        assertThat(account.mailTo()).isEqualTo(SERVICE);
        assertThat(account.mailing().flag().orElseThrow().message())
                .contains("mail_name is longer than 200 characters");
    }

    @Test
    void anEmailAddressIsKeptAsItWasGiven() {
        assertThat(read(",,,,,,Ada at Mail.Example").email()).isEqualTo("Ada at Mail.Example");
    }

    private Account read(String cells) {
        Folder.Read read = Folder.least(dir)
                .with(
                        "accounts.csv",
                        HEADER + "7,Ada Sample,1 Example St,Medford,OR,97501,410,2020-01-01," + cells + "\n")
                .read();
        assertThat(read.refusals()).isEmpty();
        assertThat(read.holds()).isEmpty();
        return read.rows(Account.class).get(0);
    }
}
