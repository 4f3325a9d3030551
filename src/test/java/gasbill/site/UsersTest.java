package gasbill.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gasbill.home.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

class UsersTest {
    private static final String HASH = "$2y$10$" + "a".repeat(53);

    @TempDir
    Path dir;

    @Test
    void aNewPasswordReplacesTheOldAndOnlyItsHashIsKept() throws IOException {
        Path file = Files.writeString(dir.resolve("users"), "# Finance\nDana:" + HASH + "\nlee:" + HASH + "\n");

        Users.add(file, "dana", "a long enough password", null);

        Map<String, String> hashes = Users.read(file).hashes();
        assertThat(hashes).containsOnlyKeys("dana", "lee");
        assertThat(new BCryptPasswordEncoder().matches("a long enough password", hashes.get("dana")))
                .isTrue();
        assertThat(file).content().contains("# Finance").doesNotContain("enough");
    }

    @Test
    void aPlainPasswordInTheFileIsRefusedAndNotRepeated() throws IOException {
        Path file = Files.writeString(dir.resolve("users"), "lee:" + HASH + "\ndana:swordfish\n");

        assertThatThrownBy(() -> Users.read(file))
                .hasMessageContaining("users, line 2")
                .hasMessageNotContaining("swordfish");
    }

    @Test
    void anEmptyFileDoesNotOpenTheSiteToAll() throws IOException {
        Path file = Files.writeString(dir.resolve("users"), "# Nobody\n");

        assertThatThrownBy(() -> Users.read(file)).hasMessageContaining("names nobody");
    }

    @ParameterizedTest
    @CsvSource({"dana,short,at least 12 characters", "da:na,a long enough password,A user's name"})
    void aPoorNameOrPasswordWritesNothing(String name, String password, String reason) {
        assertThatThrownBy(() -> Users.add(dir.resolve("users"), name, password, null))
                .hasMessageContaining(reason);
        assertThat(dir).isEmptyDirectory();
    }

    /** The refusal comes before there is a server, so nothing listens on these. */
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1"})
    void anAddressBeyondLoopbackNeedsUsers(String literal) throws IOException {
        InetAddress address = InetAddress.getByName(literal);

        assertThatThrownBy(() -> new SiteAccess(address, 8080, Users.NONE, TrustedProxies.of(List.of())))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("--users");
        assertThat(new SiteAccess(
                                address, 8080, new Users(Map.of("dana", HASH), Map.of()), TrustedProxies.of(List.of()))
                        .acceptsHost("billing.example"))
                .isTrue();
    }

    @Test
    void aRoleFollowsTheHashAndOutlastsANewPassword(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("users");
        Users.add(file, "dana", "a long enough password", Role.CLERK);
        Users.add(file, "dana", "another long password", null);
        Users.add(file, "ned", "a long enough password", null);
        assertThat(Stream.of("dana", "ned").map(Users.read(file)::roleOf)).containsExactly(Role.CLERK, Role.FINANCE);

        Files.writeString(file, "dana:" + HASH + ":boss");
        assertThatThrownBy(() -> Users.read(file)).hasMessageContaining("line 1: the role is none of");
    }
}
