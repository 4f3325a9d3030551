package gasbill.output.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the variables come to. Nothing here connects. */
class MailServerTest {
    private static final String TOKEN = "GASBILL_SMTP_TOKEN";
    private static final String FILE = "GASBILL_SMTP_TOKEN_FILE";

    @Test
    void aReplyMayTakeTenMinutesAndATokenCrossesNoNetworkInTheClear() {
        assertThat(serverWith(Map.of(TOKEN, "Secret")).session().getProperties())
                .containsEntry("mail.smtp.timeout", "600000")
                .containsEntry("mail.smtp.starttls.required", "true");
    }

    @Test
    void aLoginHasExactlyOneSecret() {
        assertThatThrownBy(() -> serverWith(Map.of())).hasMessageContaining("with one of");
        assertThatThrownBy(() -> serverWith(Map.of(TOKEN, "Secret", "GASBILL_SMTP_PASSWORD", "Secret")))
                .hasMessageContaining("with one of");
    }

    @Test
    void aBadTokenIsRefusedWithoutBeingRepeated(@TempDir Path dir) throws IOException {
        Path json = Files.writeString(dir.resolve("token"), "{\"access_token\":\"Secret\"}");

        assertThatThrownBy(() -> serverWith(Map.of(FILE, json.toString())))
                .hasMessageContaining("Give the token alone")
                .hasMessageNotContaining("Secret");
        assertThatThrownBy(() -> serverWith(Map.of(FILE, dir.resolve("Secret").toString())))
                .hasMessageContaining("cannot be read")
                .hasMessageNotContaining("Secret");
    }

    private static MailServer serverWith(Map<String, String> secrets) {
        Map<String, String> variables = new HashMap<>(secrets);
        variables.put("GASBILL_SMTP_URL", "smtp://mail.example:587");
        variables.put("GASBILL_SMTP_USER", "billing");
        return MailServer.of(variables);
    }
}
