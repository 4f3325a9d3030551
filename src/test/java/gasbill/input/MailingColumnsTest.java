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
            ,4 Test Rd,Victoria,BC,V8W 1P6,ca         | Ada Sample/4 Test Rd/Victoria BC V8W 1P6/CANADA   | ZZ CANADA
            ,4 Test Rd,Perth,WA,6000,AUS              | Ada Sample/4 Test Rd/Perth WA 6000/AUSTRALIA      | ZZ AUSTRALIA
            ,4 Test Rd,Leeds,,LS1 1AA,U.K.            | Ada Sample/4 Test Rd/Leeds LS1 1AA/UNITED KINGDOM | ZZ UNITED KINGDOM
            ,4 Test Rd,Curitiba,PR,80010,BR           | Ada Sample/4 Test Rd/Curitiba PR 80010/BRAZIL     | ZZ BRAZIL
            ,4 Test Rd,Tbilisi,,0105,Georgia          | Ada Sample/4 Test Rd/Tbilisi 0105/GEORGIA         | ZZ GEORGIA
            ,PO Box 7,San Juan,PR,901,Puerto Rico     | Ada Sample/PO Box 7/San Juan, PR 00901            | 00901
            ,PO Box 7,San Juan,,00901,PR              | Ada Sample/PO Box 7/San Juan, PR 00901            | 00901
            ,PO Box 7,San Juan,Puerto Rico,901,       | Ada Sample/PO Box 7/San Juan, PR 00901            | 00901
            ,PO Box 7,St Thomas,,802,U.S. Virgin Islands | Ada Sample/PO Box 7/St Thomas, VI 00802        | 00802
            ,PO Box 7,Hagatna,GU,96910,GU             | Ada Sample/PO Box 7/Hagatna, GU 96910             | 96910
            ,PSC 2 Box 7,APO,AE,9012,Germany          | Ada Sample/PSC 2 Box 7/APO, AE 09012              | 09012
            ,PO Box 7,Trenton,new jersey,8601,        | Ada Sample/PO Box 7/Trenton, NJ 08601             | 08601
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,PO Box 7,Bend,OE,97701,     | Bend, OE 97701 | mail_state "OE" is not a US state
            ,PO Box 7,Leon,GTO,37000,    | Leon, GTO 37000 | mail_state "GTO" is not a US state
            ,PO Box 7,Bend,OR,97701,XQ   | XQ             | mail_country "XQ" is too short to be sure of the country
            ,PO Box 7,Fresno,CA,93701,CA | CA             | mail_country "CA" is too short to be sure of the country
            """)
    void oneInDoubtIsFlaggedAndPrintedAsGiven(String cells, String lastLine, String doubt) {
        Account account = read(cells + ",");

        assertThat(account.mailTo().lines()).startsWith("PO Box 7").endsWith(lastLine);
        assertThat(account.mailing().flag().orElseThrow().message()).contains(doubt);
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
