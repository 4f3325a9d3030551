package gasbill.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextbookJobTest {
    @Test
    void everyLineOfEveryInvoiceIsStored(@TempDir Path dir) throws SQLException {
        assertThat(TextbookJob.store(dir, 150)).isEqualTo(150 * 11);
    }
}
