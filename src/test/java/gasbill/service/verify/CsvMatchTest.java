package gasbill.service.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gasbill.store.CsvFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvMatchTest {
    private static final String WRITTEN = "account_id,code,message\n1,zero_usage,None\n";
    private static final byte[] WITH_NEW_COLUMN =
            "account_id,code,message,cycle\n1,zero_usage,None,7\n".getBytes(UTF_8);

    @TempDir
    Path dir;

    @Test
    void aFileFromBeforeAColumnWasAddedStillAgrees() throws IOException {
        assertThat(faultsOf(WRITTEN, "")).isEmpty();
        assertThat(faultsOf(WRITTEN, DigestUtils.sha256Hex(WRITTEN))).isEmpty();
    }

    @Test
    void aChangedCellOfSuchAFileIsFound() throws IOException {
        assertThat(faultsOf(WRITTEN.replace("None", "Some"), ""))
                .singleElement()
                .asString()
                .startsWith("flags.csv, line 2");
    }

    @Test
    void aColumnThatEveryReleaseWroteMayNotBeCutOff() throws IOException {
        assertThat(faultsOf("account_id,code\n1,zero_usage\n", ""))
                .singleElement()
                .asString()
                .startsWith("flags.csv, line 1");
    }

    @Test
    void theDigestShowsThatANewColumnWasCutOff() throws IOException {
        assertThat(faultsOf(WRITTEN, DigestUtils.sha256Hex(WITH_NEW_COLUMN)))
                .containsExactly("flags.csv has changed since it was written.");
    }

    private List<String> faultsOf(String onDisk, String sha256) throws IOException {
        FaultList faults = new FaultList();
        CsvMatch.whole(
                Files.writeString(dir.resolve("flags.csv"), onDisk),
                WITH_NEW_COLUMN,
                Map.of("flags.csv", new CsvFiles.Row(sha256, 3)),
                faults);
        return faults.lines();
    }
}
