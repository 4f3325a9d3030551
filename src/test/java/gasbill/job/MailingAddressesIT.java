package gasbill.job;

import static org.assertj.core.api.Assertions.assertThat;

import gasbill.billing.result.Bill;
import gasbill.testing.Db;
import gasbill.testing.Input;
import gasbill.testing.Output;
import gasbill.testing.TestHome;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MailingAddressesIT {

    @TempDir
    Path dir;

    /** Paris's postcode would sort before every ZIP code of the sample. Foreign mail goes last, from Canada to Japan. */
    @ParameterizedTest
    @EnumSource(Db.class)
    void addressesAreStoredFlaggedAndSortedForTheMail(Db db) {
        Input input = Input.sample(dir.resolve("input"))
                .replace("accounts.csv", "91.73,,,,,,,", "91.73,,4 Rue Exemple,Paris,,75001,France,")
                .replace("accounts.csv", "117.95,,,,,,,", "117.95,,1 Example Road,東京,,,Japan,")
                .replace("accounts.csv", "PO Box 212,Bonanza", "PO Box 212,");
        TestHome home = db.home(dir.resolve("home"));

        home.bill("2021-03", input, "--print-bundles").exits(0);

        Output out = home.out("2021-03");
        assertThat(out.rows("print/manifest.csv"))
                .extracting(row -> row.get("account_id"))
                .startsWith("2000004")
                .endsWith("1000010", "1000001", "1000002");
        assertThat(out.rows("flags.csv", "1000002"))
                .extracting(row -> row.get("code"))
                .containsExactly("unprintable_letter");
        assertThat(out.rows("flags.csv", "1000009"))
                .extracting(row -> row.get("code"))
                .containsExactly("unusable_mailing_address");
        assertThat(out.rows("print/manifest.csv", "1000009").get(0)).containsEntry("zip", "97601");
        Bill stored = home.read(store -> store.records()
                .find(YearMonth.of(2021, 3), "1000003")
                .orElseThrow()
                .bill());
        assertThat(stored.input().account().orElseThrow().email()).isEqualTo("lan.nguyen@mail.example");
    }
}
